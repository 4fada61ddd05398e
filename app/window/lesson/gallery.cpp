#include "app/window/lesson/gallery.h"

#include "app/captions/diagnostics.h"
#include "app/diagram/rich_text.h"
#include "app/export/thumbnail.h"
#include "app/glossary/glossary.h"
#include "app/lesson/examples.h"
#include "app/panes/text_fields.h"
#include "app/panes/widgets.h"
#include <QPainter>
#include <QStyledItemDelegate>

namespace satlens {
namespace {

constexpr QSize cardSize(312, 284);
constexpr QSize thumbnailSize(288, 150);
constexpr int topicRole = Qt::UserRole;
constexpr int noteRole = Qt::AccessibleDescriptionRole;

class CardDelegate : public QStyledItemDelegate {
public:
    CardDelegate(const Theme& theme, QObject* parent) : QStyledItemDelegate(parent), theme_(theme) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return cardSize;
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const bool chosen = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(
            theme_[chosen || option.state.testFlag(QStyle::State_MouseOver) ? Role::Accent : Role::Border],
            chosen ? 3 : 1));
        painter->setBrush(theme_[Role::Canvas]);
        painter->drawRoundedRect(QRectF(option.rect).adjusted(4.5, 4.5, -4.5, -4.5), 9, 9);
        QPointF pen = option.rect.topLeft() + QPointF(12, 10);
        painter->drawImage(pen, index.data(Qt::DecorationRole).value<QImage>());
        pen += QPointF(4, thumbnailSize.height() + 4);
        const auto write = [&](const RichText& text, int pixels, double height) {
            TextBlock::fitted(text, pixels, 11, {thumbnailSize.width() - 8.0, height})
                .paint(*painter, pen, theme_);
            pen.ry() += height;
        };
        write(paragraphsText(index.data(topicRole).toString().toUpper(), Tone::Accent, true), 11, 16);
        write(paragraphsText(index.data().toString(), Tone::Plain, true), 15, 23);
        write(paragraphsText(index.data(noteRole).toString(), Tone::Muted), 13, 72);
        painter->restore();
    }

private:
    Theme theme_;
};

/// A lecture's card shows its first demonstration.
const LessonProblem& problemOf(const Lesson& example) {
    return *std::ranges::find(example.problems, ProblemKind::Demonstration, &LessonProblem::kind);
}

/// A lecture is described by its outline.
QString descriptionOf(const Lesson& example) {
    return example.problems.size() == 1 ? example.problem().note.text()
                                        : stringListOf(example.problems, [](const LessonProblem& each) {
                                              return each.title.text();
                                          }).join(" · ");
}

/// An example is also found by the terms that the glossary sends to it. The English words are included,
/// because the subject's terms are often the English ones.
QString wordsOf(std::size_t index) {
    const Lesson& example = examples()[index];
    const LessonProblem& problem = problemOf(example);
    QStringList words{descriptionOf(example), fromUtf8(problem.setup.input),
                      fromUtf8(methodOption.get(problem.setup.options))};
    for (const LocalisedText& wording : {example.topic, exampleWording(example), problem.note}) {
        words << wording.text() << wording.byLanguage().value("en");
    }
    for (const GlossaryEntry& entry : Glossary::current().entries()) {
        words << (entry.example == exampleName(index) ? entry.names : QStringList());
    }
    return words.join(u' ');
}

} // namespace

Gallery::Gallery(QWidget& window, LayoutService& layouts, const Theme& theme,
                 std::optional<std::size_t> current)
    : QDialog(&window), layouts_(layouts), theme_(theme), examples_(examples()), search_(new LineField),
      topics_(new QComboBox), cards_(new QListView), count_(new QLabel),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(Words::tr("Examples"));
    resizeToFit(*this, {3 * cardSize.width() + 44, 720});
    search_->setPlaceholderText(Words::tr("Search, such as: pure literal"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    topics_->addItem(Words::tr("All topics"));
    for (const Lesson& example : examples_) {
        auto* card =
            new QStandardItem(QString("%1. %2").arg(model_.rowCount() + 1).arg(exampleTitle(example)));
        card->setData(example.topic.text(), topicRole);
        card->setData(descriptionOf(example), noteRole);
        model_.appendRow(card);
        if (topics_->findText(example.topic.text()) < 0) {
            topics_->addItem(example.topic.text());
        }
    }
    topics_->setMaxVisibleItems(topics_->count());
    cards_->setModel(&model_);
    cards_->setItemDelegate(new CardDelegate(theme, this));
    cards_->setViewMode(QListView::IconMode);
    cards_->setMovement(QListView::Static);
    cards_->setResizeMode(QListView::Adjust);
    cards_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    cards_->setFrameShape(QFrame::NoFrame);
    cards_->setObjectName("cards");
    cards_->setAccessibleName(windowTitle());
    cards_->viewport()->setAttribute(Qt::WA_Hover);
    addLoadButtons(*buttons_, mode_);

    auto* top = makeBox<QHBoxLayout>(nullptr, {{search_, 1}, topics_});
    auto* bottom = makeBox<QHBoxLayout>(nullptr, {{count_, 1}, buttons_});
    makeBox<QVBoxLayout>(this, {top, {cards_, 1}, bottom});

    connect(search_, &QLineEdit::textChanged, this, &Gallery::filter);
    connect(topics_, &QComboBox::currentIndexChanged, this, &Gallery::filter);
    connect(cards_, &QListView::doubleClicked, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&thumbnailTimer_, &QTimer::timeout, this, &Gallery::drawNextThumbnail);
    thumbnailTimer_.start();
    filter();
    cards_->setCurrentIndex(model_.index(static_cast<int>(current.value_or(0)), 0));
}

void Gallery::filter() {

    QList<int> rows;
    for (int row = 0; const Lesson& example : examples_) {
        const bool fits = (topics_->currentIndex() == 0 || example.topic.text() == topics_->currentText()) &&
                          hasAllWords(wordsOf(static_cast<std::size_t>(row)), search_->text());
        cards_->setRowHidden(row, !fits);
        if (fits) {
            rows << row;
        }
        ++row;
    }
    // Enter opens an example that has the words in its title before one that only mentions them.
    std::ranges::stable_partition(
        rows, [this](int row) { return hasAllWords(model_.item(row)->text(), search_->text()); });
    cards_->setCurrentIndex(model_.index(rows.value(0, -1), 0));
    count_->setText(Words::tr("%Ln example(s)", nullptr, static_cast<int>(rows.size())));
    setAcceptEnabled(*buttons_, !rows.isEmpty());
}

void Gallery::drawNextThumbnail() {
    try {
        model_.item(drawn_)->setData(thumbnailOf(problemOf(examples_.at(static_cast<std::size_t>(drawn_))),
                                                 thumbnailSize, devicePixelRatioF(), layouts_, theme_),
                                     Qt::DecorationRole);
    } catch (const Failure& failure) {
        count_->setText(failure.message());
    }
    if (++drawn_ == model_.rowCount()) {
        thumbnailTimer_.stop();
    }
}

} // namespace satlens
