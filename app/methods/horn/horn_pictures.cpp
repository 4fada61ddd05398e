// One picture has the clauses as implications, and the other lists the marks. Both are tables of rows.

#include "app/diagram/metrics.h"
#include "app/methods/horn/view.h"
#include "app/scenes/keys.h"
#include "app/scenes/room_sharing.h"
#include "app/scenes/search/placed_line.h"

#include <numeric>
#include <set>

namespace satlens {

namespace {

using Phase = HornMoment::Phase;

enum class HornKey : std::uint8_t { Clause = firstOwnKey, Mark };

constexpr double rowPitch = 31;
constexpr double rowGap = 3;
constexpr double columnGap = 12;
/// A table with more rows than this fits in no room.
constexpr std::size_t mostWholeRows = 120;
constexpr std::size_t mostColumns = 4;

/// The mark comes to the head first, and goes on from there to the bodies.
constexpr Beat headBeat{0, 0.3};
constexpr Beat listBeat{0.3, 0.55};
constexpr Beat bodyBeat{0.6, 0.95};

struct FramedRow {
    Item frame;
    std::vector<Item> items;
    bool isShown = true;
};

/// A table makes its rows on demand, since it may have a million.
struct RowTable {
    std::size_t count;
    std::function<FramedRow(std::size_t row, bool points)> row;
    std::size_t focus;
    QString remark{};
};

double nameWidthOf(const Item& frame) {
    return metrics::textWidth(metrics::labelFont(Shape::Frame), frame.label) + 2 * metrics::framePadding;
}

struct ColumnWidths {
    double name = 0;
    double items = 0;

    double whole() const { return name + items + metrics::framePadding; }
};

ColumnWidths widthsOf(const RowTable& table, std::size_t first, std::size_t end) {
    ColumnWidths widths;
    for (std::size_t index = first; index < end; ++index) {
        const FramedRow row = table.row(index, false);
        widths.name = std::max(widths.name, nameWidthOf(row.frame));
        widths.items = std::max(widths.items, std::transform_reduce(row.items.begin(), row.items.end(), 0.0,
                                                                    std::plus(), widthOf));
    }
    return widths;
}

/// Draws the rows from `first` up to `end` in columns of `height` rows.
Diagram drawRows(const RowTable& table, std::size_t first, std::size_t end, std::size_t height, bool points) {
    Diagram diagram{.flow = Flow::Placed, .area = {0, 0, 1, rowPitch}, .remark = table.remark};
    double left = 0;
    for (std::size_t top = first; top < end; top += height) {
        const ColumnWidths widths = widthsOf(table, top, std::min(top + height, end));
        for (std::size_t index = top; index < std::min(top + height, end); ++index) {
            const QRectF place(left, rowPitch * static_cast<double>(index - top), widths.whole(),
                               rowPitch - rowGap);
            diagram.area |= place;
            if (FramedRow row = table.row(index, points); row.isShown) {
                PlacedLine line(diagram, place.adjusted(widths.name, 0, 0, 0), row.frame.key);
                diagram.add({.item = row.frame, .place = place});
                std::ranges::for_each(row.items, [&](Item& item) { line.add(std::move(item)); });
            }
        }
        left += widths.whole() + columnGap;
    }
    if (end - first < table.count) {
        diagram.remark =
            Words::tr("%1 to %2 of %3").arg(numberText(first + 1), numberText(end), numberText(table.count));
    }
    return diagram;
}

std::size_t heightIn(std::size_t columns, const RowTable& table) {
    return std::max<std::size_t>(1, (table.count + columns - 1) / columns);
}

DrawnPicture drawTable(const RowTable& table, const std::vector<QSizeF>& forms, QSizeF capacity) {
    std::size_t first = 0;
    std::size_t end = table.count;
    std::size_t height = std::max<std::size_t>(1, static_cast<std::size_t>(capacity.height() / rowPitch));
    if (const auto form = std::ranges::find_if(forms, [&](QSizeF size) { return fitsIn(size, capacity); });
        form != forms.end()) {
        height = heightIn(static_cast<std::size_t>(form - forms.begin()) + 1, table);
    } else {
        // The rows come in pages, so that they hold still while the action stays on one.
        first = table.focus / height * height;
        end = std::min(first + height, table.count);
    }
    return {drawRows(table, first, end, height, true), drawRows(table, first, end, height, false)};
}

Picture tablePicture(const QString& id, const QString& title, const RowTable& table) {
    std::vector<QSizeF> forms;
    for (std::size_t columns = 1; columns <= mostColumns && table.count <= mostWholeRows; ++columns) {
        forms.push_back(drawRows(table, 0, table.count, heightIn(columns, table), false).area.size());
    }
    return {.id = id,
            .title = title,
            .fitting = Fitting::Search,
            .claim = RoomClaim{.forms = forms,
                               .draw = [=](QSizeF capacity) { return drawTable(table, forms, capacity); }}};
}

class HornRows {
public:
    HornRows(HornMoment moment, Speller spell) : moment_(std::move(moment)), spell_(std::move(spell)) {
        if (moment_.phase == Phase::Chain) {
            const std::vector<ClauseId> chain = moment_.marks->chain();
            chain_.insert(chain.begin(), chain.end());
        }
    }

    FramedRow clauseRow(std::size_t index, bool points) const {
        constexpr std::size_t mostBodyAtoms = 8;
        const auto id = idAt<ClauseId>(index);
        const Clause clause = moment_.marks->cnf()[id];
        const Key key = keyOf(HornKey::Clause, id);
        FramedRow row{frameOf(key, spell_.name(id), id, points), {}};
        const auto addText = [&](const QString& text) {
            row.items.push_back({.key = pieceKey(key, row.items.size()),
                                 .shape = Shape::Text,
                                 .label = u'\u00A0' + text + u'\u00A0',
                                 .tone = Tone::Muted});
        };
        const std::vector<Variable> body = bodyOf(clause);
        for (const Variable atom : std::span(body).first(std::min(body.size(), mostBodyAtoms))) {
            if (!row.items.empty()) {
                addText(spell_(Op::And));
            }
            row.items.push_back(atomItem(pieceKey(key, row.items.size()), atom, id, points));
        }
        if (body.empty() || body.size() > mostBodyAtoms) {
            addText(body.empty() ? spell_(Op::True) : QString(ellipsis));
        }
        addText(spell_(Op::Implies));
        row.items.push_back(atomItem(pieceKey(key, row.items.size()), headOf(clause), id, points));
        return row;
    }

    FramedRow markRow(std::size_t index, bool points) const {
        const ClauseId reason = moment_.marks->reasons()[index];
        const Key key = keyOf(HornKey::Mark, index);
        FramedRow row{frameOf(key, numberText(index + 1) + u'.', reason, points),
                      {atomItem(pieceKey(key, 0), moment_.marks->head(reason), reason, false),
                       smallText(pieceKey(key, 1), u'\u00A0' + Words::tr("by %1").arg(spell_.name(reason)))},
                      index < countAt(points)};
        row.frame.beat = row.items.front().beat = row.items.back().beat = listBeat;
        return row;
    }

private:
    std::size_t countAt(bool points) const {
        return moment_.count - (points && moment_.phase == Phase::Marking ? 1 : 0);
    }
    bool isMarking(ClauseId clause) const {
        return moment_.phase == Phase::Marking && clause == moment_.latest();
    }

    Item frameOf(Key key, const QString& name, ClauseId clause, bool points) const {
        Item frame{.key = key, .shape = Shape::Frame, .label = name, .link = {.clause = clause}};
        if (isMarking(clause) || (chain_.contains(clause) && !points)) {
            frame.tone = moment_.marks->head(clause) ? Tone::Reason : Tone::False;
            frame.watched = true;
        }
        return frame;
    }

    /// A marked atom has a box, and the newest mark fills it. Without an atom, the item is ⊥.
    Item atomItem(Key key, std::optional<Variable> atom, ClauseId clause, bool points) const {
        const HornMarks& marks = *moment_.marks;
        const std::size_t bottom =
            marks.isRefuted() && marks.reasons().back() == clause ? marks.reasons().size() : 0;
        const std::size_t number = atom ? marks.numberOf(*atom) : bottom;
        Item item{.key = key,
                  .shape = Shape::Literal,
                  .label = atomText(atom, spell_),
                  .link = linkToAtom(atom, clause)};
        if (number > 0 && number <= countAt(points)) {
            item.tone = atom ? Tone::True : Tone::False;
            item.isSolid = moment_.phase == Phase::Marking && number == moment_.count;
            item.beat = isMarking(clause) ? headBeat : bodyBeat;
            item.tip = Words::tr("Marked by %1").arg(spell_.name(marks.reasons()[number - 1]));
        }
        return item;
    }

    HornMoment moment_;
    Speller spell_;
    std::set<ClauseId> chain_;
};

} // namespace

std::vector<Picture> hornPictures(const HornMoment& moment, const Speller& spell) {
    const auto rows = std::make_shared<const HornRows>(moment, spell);
    const ClauseId focus = moment.cursor.value_or(moment.count > 0 ? moment.latest() : ClauseId());
    Picture clauses = tablePicture("implications", Words::tr("Implications"),
                                   {moment.marks->cnf().size(), std::bind_front(&HornRows::clauseRow, rows),
                                    indexOf(focus), Words::tr("a marked atom has a box")});
    clauses.weight = 3;
    clauses.isChief = true;
    Picture marked = tablePicture("marked", Words::tr("Marked atoms"),
                                  {moment.marks->reasons().size(), std::bind_front(&HornRows::markRow, rows),
                                   std::max<std::size_t>(moment.count, 1) - 1});
    // The implications show the marks too, so the list gives way to them.
    if (marked.claim) {
        marked.claim->isOptional = !marked.claim->forms.empty();
    }
    return {std::move(clauses), std::move(marked)};
}

} // namespace satlens
