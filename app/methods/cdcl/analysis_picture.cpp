#include "app/methods/cdcl/view.h"

#include "app/diagram/metrics.h"
#include "app/scenes/search/placed_line.h"

namespace satlens {

namespace {

constexpr double analysisPitch = metrics::literalHeight + 4;
constexpr double premiseGap = 22;
constexpr double wordGap = 8;
/// The line appears first, and then the resolvent under it.
constexpr Beat lineBeat{0, 0.4};
constexpr Beat resolventBeat{0.4, 0.8};

/// A clause in the strip has a name or a word before it.
struct AnalysedClause {
    Key key;
    QString name;
    std::vector<Item> literals;
};

/// Without premises, the conclusion stands alone. Each remark follows a line.
struct Inference {
    std::vector<AnalysedClause> premises{};
    std::optional<AnalysedClause> conclusion{};
    QString rule{};
    QString remark{};
    /// These two say why, and follow the rule and the remark where there is room.
    QString ruleReason{};
    QString remarkReason{};
};

class InferenceWriter {
public:
    InferenceWriter(const SceneContext& context, StepIndex index)
        : context_(context), segment_(*context.segment), index_(index), step_(segment_[index]) {
        const BranchSteps steps = segment_.stepsOf(segment_.search().latestAt(index), index);
        conflict_ = steps.leaf && segment_[*steps.leaf].is<ConflictStep>() ? steps.leaf : std::nullopt;
        for (const StepIndex entry :
             conflict_ ? segment_.stateAt(*conflict_).trail : std::vector<StepIndex>()) {
            const AssignStep assigned = segment_.assignmentAt(entry);
            levels_[assigned.literal.variable()] = level_ = assigned.level;
        }
    }

    Inference write() const {
        if (!conflict_ || context_.timeline.isAfterSearch(index_)) {
            return {};
        }
        if (step_.is<ResolveStep, TrimStep, ShrinkStep>()) {
            return resolution();
        }
        if (step_.is<ConflictStep>()) {
            const ClauseId id = step_.get<ConflictStep>().clause;
            return {.conclusion = clause(0, context_.spell.name(id), segment_.clauses()[id], id),
                    .remark =
                        level_ > 0 ? countRemark(segment_.clauses()[id]) : Words::tr("false at level 0"),
                    .remarkReason = level_ > 0 ? aimAfter(segment_.clauses()[id]) : QString()};
        }
        const auto learned = idAt<ClauseId>(segment_.clauses().countAt(index_) - 1);
        Inference result{.conclusion =
                             clause(0, context_.spell.name(learned), segment_.clauses()[learned], learned),
                         .remark = Words::tr("learned")};
        if (step_.is<LearnStep>() && !context_.viewing.isExercise) {
            result.remarkReason = Words::tr("since only one literal of level %1 is left").arg(level_);
        } else if (const auto* jump = step_.as<BackjumpStep>()) {
            result.remark = segment_.clauses()[learned].size() > 1
                                ? Words::tr("jump to level %1, the second highest").arg(jump->level)
                                : Words::tr("one literal: jump to level 0");
            result.remarkReason = Words::tr("where it is unit");
            for (Item& literal : result.conclusion->literals) {
                literal.glows = literal.link.variable && levels_.at(*literal.link.variable) == jump->level;
            }
        }
        return result;
    }

private:
    AnalysedClause clause(std::size_t place, const QString& name, Clause literals, std::optional<ClauseId> id,
                          std::optional<Variable> pivot = {}) const {
        AnalysedClause result{keyOf(CdclKey::AnalysedClause, index_, place), name, {}};
        for (const Literal literal : literals) {
            const auto level = levels_.find(literal.variable());
            const bool isOfThisLevel = level != levels_.end() && level->second == level_;
            result.literals.push_back(
                {.key = pieceKey(keyOf(CdclKey::AnalysedLiteral, index_, literal.index()), place),
                 .shape = Shape::Literal,
                 .label = context_.spell(literal),
                 .note =
                     place == 0 && level != levels_.end() ? u'@' + QString::number(level->second) : QString(),
                 .tone = isOfThisLevel ? conflictLevelTone : Tone::Plain,
                 .glows = literal.variable() == pivot,
                 .watched = isOfThisLevel,
                 .link = {.variable = literal.variable(), .clause = id}});
        }
        return result;
    }

    int countOfThisLevel(Clause literals) const {
        return static_cast<int>(std::ranges::count(
            literals, level_, [&](Literal literal) { return levels_.at(literal.variable()); }));
    }

    QString countRemark(Clause literals) const {
        return context_.viewing.isExercise
                   ? QString()
                   : Words::tr("%Ln literal(s) of level %1", nullptr, countOfThisLevel(literals)).arg(level_);
    }

    QString aimAfter(Clause literals) const {
        if (context_.viewing.isExercise ||
            Conventions::of(context_.options()).learning != Learning::FirstUip) {
            return {};
        }
        return countOfThisLevel(literals) > 1 ? Words::tr("so resolve until 1 is left")
                                              : Words::tr("so stop at this first UIP");
    }

    Inference resolution() const {
        const Speller& spell = context_.spell;
        const StepInfo info = step_.info();
        const Variable pivot = info.subject.literal.value_or(Literal()).variable();
        const ClauseId reason = info.clause.value_or(ClauseId());
        const std::optional<ClauseId> first =
            index_ - 1 == conflict_ ? segment_[index_ - 1].info().clause : std::nullopt;
        const std::vector<Literal> resolvent = segment_.resolventAt(index_);
        Inference result{{clause(1, first ? spell.name(*first) : QString(), segment_.resolventAt(index_ - 1),
                                 first, pivot)},
                         clause(0, {}, resolvent, std::nullopt),
                         Words::tr("drop %1").arg(spell(info.subject.literal.value_or(Literal()))),
                         countRemark(resolvent)};
        if (step_.is<ResolveStep>()) {
            result.premises.push_back(
                clause(2, spell.name(reason), segment_.clauses()[reason], reason, pivot));
            result.rule = Words::tr("resolve on %1").arg(spell(pivot));
            result.ruleReason = Words::tr("the latest in the clause");
            result.remarkReason = aimAfter(resolvent);
        } else if (const auto* shrink = step_.as<ShrinkStep>()) {
            result.rule = Words::tr("replace %1 by %2").arg(spell(shrink->literal), spell(shrink->uip));
        }
        return result;
    }

    const SceneContext& context_;
    const Segment& segment_;
    StepIndex index_;
    Step step_;
    std::optional<StepIndex> conflict_;
    std::map<Variable, Level> levels_;
    Level level_ = 0;
};

double widthOfText(const QString& text) {
    return text.isEmpty() ? 0 : widthOf(smallText({}, text)) + wordGap;
}

double widthOfAnalysed(const AnalysedClause& clause, const Speller& spell) {
    return widthOfText(clause.name) + widthOfClause(clause.literals, spell);
}

/// The level of a literal that glows is what the step is about, so that stays.
AnalysedClause withoutLevels(AnalysedClause clause) {
    for (Item& literal : clause.literals) {
        literal.note = literal.glows ? literal.note : QString();
    }
    return clause;
}

double widthOfPremises(const Inference& inference, const Speller& spell) {
    double width = 0;
    for (const AnalysedClause& premise : inference.premises) {
        width += widthOfAnalysed(premise, spell) + (width > 0 ? premiseGap : 0);
    }
    return width;
}

/// The premises stand side by side, or one above the other if `stacks` is set.
class InferenceDrawer {
public:
    InferenceDrawer(const Speller& spell, double width, bool stacks)
        : spell_(spell), stacks_(stacks),
          diagram_{.flow = Flow::Placed, .area = {0, 0, width, heightOf(stacks)}} {}

    static double heightOf(bool stacks) { return (stacks ? 3 : 2) * analysisPitch + 4; }

    Diagram draw(const Inference& inference, bool showsConclusion) && {
        const double width = diagram_.area.width();
        const double lineY = diagram_.area.bottom() - analysisPitch - 2;
        const double upperY = lineY - 2 - analysisPitch;
        double right = 0;
        double lowerRight = 0;
        for (std::size_t index = 0; index < inference.premises.size(); ++index) {
            const double left = stacks_ || index == 0 ? 0 : right + premiseGap;
            const bool isAbove = stacks_ && index + 1 < inference.premises.size();
            lowerRight =
                add(inference.premises[index], {left, upperY - (isAbove ? analysisPitch : 0)}, width - left);
            right = std::max(right, lowerRight);
        }
        if (inference.premises.empty()) {
            addText(keyOf(CdclKey::AnalysisLabel), Words::tr("Conflict analysis").toUpper(), {0, 0});
        }
        if (!showsConclusion || !inference.conclusion) {
            return std::move(diagram_);
        }
        const std::size_t step = inference.conclusion->key.first;
        beat_ = resolventBeat;
        const bool hasRoom = widthOfAnalysed(*inference.conclusion, spell_) <= width;
        const double end = add(hasRoom ? *inference.conclusion : withoutLevels(*inference.conclusion),
                               {0, lineY + 2}, width);
        // With no premises, a strip that stacks them has a line to spare for the remark.
        const bool hasOwnLine = stacks_ && inference.premises.empty();
        addText(keyOf(CdclKey::AnalysisLabel, step, 1), inference.remark,
                hasOwnLine ? QPointF(0, upperY) : QPointF(end + 2 * wordGap, lineY + 2),
                inference.remarkReason);
        if (!inference.premises.empty()) {
            beat_ = lineBeat;
            addLine(diagram_, keyOf(CdclKey::AnalysisLabel, step, 2), {0, lineY},
                    {std::max(right, end), lineY});
            diagram_.nodes.back().item.beat = beat_;
            addText(keyOf(CdclKey::AnalysisLabel, step, 3), inference.rule, {lowerRight + wordGap, upperY},
                    inference.ruleReason);
        }
        return std::move(diagram_);
    }

private:
    /// The caption says the same, so a text that has no room is left out.
    void addText(Key key, const QString& text, QPointF corner, const QString& addition = {}) {
        Item item = smallText(key, text + ", " + addition);
        if (addition.isEmpty() || corner.x() + widthOf(item) > diagram_.area.width()) {
            item.label = text;
        }
        item.beat = beat_;
        if (corner.x() + widthOf(item) <= diagram_.area.width()) {
            PlacedLine(diagram_, {corner, QSizeF(1, analysisPitch)}).add(std::move(item));
        }
    }

    /// Returns where the clause ends.
    double add(const AnalysedClause& clause, QPointF corner, double room) {
        const std::size_t first = diagram_.nodes.size();
        PlacedLine line(diagram_, {corner + QPointF(0, 1), QSizeF(room, analysisPitch - 2)});
        if (!clause.name.isEmpty()) {
            line.add(smallText(clause.key, clause.name, Tone::Plain));
            line.skip(wordGap);
        }
        line.addClause(clause.key,
                       cutToFit(clause.literals, clause.key, room - widthOfText(clause.name), spell_),
                       spell_);
        for (Diagram::Node& node : std::span(diagram_.nodes).subspan(first)) {
            node.item.beat = beat_;
        }
        return line.right();
    }

    const Speller& spell_;
    bool stacks_;
    Diagram diagram_;
    /// What is added appears during this beat.
    std::optional<Beat> beat_;
};

/// These widths hold every inference of a run.
struct InferenceWidths {
    /// The premises stand side by side, and nothing is left out.
    double whole = 0;
    /// Only the widest clause has to fit, without its levels.
    double least = 0;
    /// The steps before this one have been measured.
    StepIndex end = 0;
};

/// Returns nothing for a long run.
std::optional<InferenceWidths> inferenceWidths(const SceneContext& context) {
    const std::optional<StepIndex> end = context.foreseenEnd();
    if (!end) {
        return std::nullopt;
    }
    const Speller& spell = context.spell;
    auto& widths = context.run.cached<InferenceWidths>([] { return InferenceWidths(); });
    for (widths.end = std::max(widths.end, context.timeline.searchStart().value_or(0)); widths.end <= *end;
         ++widths.end) {
        const Inference inference = InferenceWriter(context, widths.end).write();
        if (inference.conclusion) {
            widths.whole = std::max(
                {widths.whole,
                 widthOfAnalysed(*inference.conclusion, spell) + wordGap + widthOfText(inference.remark),
                 widthOfPremises(inference, spell) + widthOfText(inference.rule)});
            widths.least =
                std::max(widths.least, widthOfAnalysed(withoutLevels(*inference.conclusion), spell));
        }
        for (const AnalysedClause& premise : inference.premises) {
            widths.least = std::max(widths.least, widthOfAnalysed(premise, spell));
        }
    }
    return widths;
}

} // namespace

Picture analysisPicture(const SceneContext& context) {
    const std::optional<InferenceWidths> widths = inferenceWidths(context);
    const auto stacksIn = [widths](double width) { return !widths || widths->whole > width; };
    const auto zoomIn = [stacksIn](double width) { return stacksIn(width / stripZoom) ? 1 : stripZoom; };
    const auto draw = [context, stacksIn, zoomIn](QSizeF capacity) {
        const auto drawn = [&](StepIndex index, bool showsConclusion) {
            return InferenceDrawer(context.spell, capacity.width() / zoomIn(capacity.width()),
                                   stacksIn(capacity.width()))
                .draw(InferenceWriter(context, index).write(), showsConclusion);
        };
        // The premises of a resolution are there while it points. Any other step starts from the one before.
        const bool infers = context.step().is<ResolveStep, TrimStep, ShrinkStep>();
        return DrawnPicture{infers ? drawn(context.index, false)
                                   : drawn(std::max(context.previous(), context.segment->first()), true),
                            drawn(context.index, true)};
    };
    return {.id = "analysis",
            .title = Words::tr("Conflict analysis"),
            .fitting = Fitting::Search,
            .claim = RoomClaim{.draw = draw,
                               .stripHeight =
                                   [stacksIn, zoomIn](double width) {
                                       return zoomIn(width) * InferenceDrawer::heightOf(stacksIn(width));
                                   },
                               .leastStripWidth = widths ? widths->least : 0}};
}

} // namespace satlens
