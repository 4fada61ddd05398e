#include "app/window/help/help_window.h"

#include "app/captions/language.h"
#include "app/panes/scene/pane_frame.h"
#include "app/panes/term_line.h"
#include "app/panes/text_fields.h"
#include "app/panes/widgets.h"
#include "app/window/dialogs.h"
#include <QApplication>
#include <QKeyEvent>
#include <QListWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QPushButton>
#include <QTextBrowser>
#include <QTextDocumentFragment>

namespace satlens {

namespace {

QString withoutTags(const QString& html) {
    return QTextDocumentFragment::fromHtml(html).toPlainText();
}

/// A lower rank is a better match, and nothing is no match.
std::optional<int> rankOf(const HelpPage& page, const QString& query) {
    const QStringList names = page.names + QStringList{page.title};
    if (query.isEmpty() || std::ranges::any_of(names, [&](const QString& name) {
            return searchable(name) == searchable(query);
        })) {
        return 0;
    }
    if (hasAllWords(names.join(u' '), query)) {
        return 1;
    }
    // A whole question, such as "what is a UIP?", finds the terms in it.
    if (std::ranges::any_of(Glossary::current().findIn(query),
                            [&](const Glossary::Match& match) { return match.entry->id == page.id; })) {
        return 2;
    }
    return std::ranges::any_of(page.parts,
                               [&](const QString& part) { return hasAllWords(withoutTags(part), query); })
               ? std::optional(3)
               : std::nullopt;
}

} // namespace

HelpWindow::HelpWindow(QMainWindow& window)
    : QDialog(&window), window_(window), search_(new LineField), list_(new QListWidget),
      text_(new QTextBrowser) {
    setObjectName("helpWindow");
    search_->setObjectName("helpSearch");
    search_->setClearButtonEnabled(true);
    list_->setObjectName("helpPages");
    list_->setFixedWidth(260);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    text_->setObjectName("helpText");
    text_->setOpenLinks(false);
    text_->document()->setDocumentMargin(14);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    makeBox<QVBoxLayout>(this, {search_, {makeBox<QHBoxLayout>(nullptr, {list_, {text_, 1}}), 1}, buttons});
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(search_, &QLineEdit::textChanged, this, &HelpWindow::search);
    connect(list_, &QListWidget::currentRowChanged, this, &HelpWindow::showCurrent);
    // The call is queued, since it replaces the text whose link was clicked.
    connect(text_, &QTextBrowser::anchorClicked, this, &HelpWindow::follow, Qt::QueuedConnection);
    connect(&Language::current(), &Language::changed, this, &QWidget::hide);
    resizeToFit(*this, {860, 600});
}

void HelpWindow::showPage(const QString& id) {
    openAt(helpPages(*window_.menuBar()), id);
}

void HelpWindow::explainScreen() {
    QStringList texts;
    for (const TermLine* line : window_.centralWidget()->findChildren<TermLine*>()) {
        texts << (line->isVisible() ? line->text() : QString());
    }
    for (const PaneFrame* frame : window_.centralWidget()->findChildren<PaneFrame*>()) {
        texts << (frame->isVisible() ? frame->headerTexts() : QStringList());
    }
    std::vector<HelpPage> pages = helpPages(*window_.menuBar());
    pages.insert(pages.begin(), termsPage(texts));
    const QString id = pages.front().id;
    openAt(std::move(pages), id);
}

void HelpWindow::openAt(std::vector<HelpPage> pages, const QString& id) {
    setWindowTitle(Words::tr("SatLens Help"));
    search_->setPlaceholderText(Words::tr("Search for a term, a key or a task"));
    search_->setAccessibleName(search_->placeholderText());
    list_->setAccessibleName(Words::tr("Pages"));
    text_->setAccessibleName(windowTitle());
    list_->clear();
    pages_ = std::move(pages);
    search_->clear();
    search();
    list_->setCurrentRow(static_cast<int>(std::ranges::find(pages_, id, &HelpPage::id) - pages_.begin()));
    show();
    raise();
    activateWindow();
    search_->setFocus();
}

void HelpWindow::search() {
    std::vector<std::pair<int, std::size_t>> found;
    for (std::size_t index = 0; index < pages_.size(); ++index) {
        if (const std::optional<int> rank = rankOf(pages_[index], search_->text().simplified())) {
            found.emplace_back(*rank, index);
        }
    }
    std::ranges::sort(found);
    list_->clear();
    for (const auto& [rank, index] : found) {
        auto* item = new QListWidgetItem(pages_[index].title, list_);
        item->setData(Qt::UserRole, static_cast<uint>(index));
        item->setToolTip(item->text().toHtmlEscaped());
    }
    list_->setCurrentRow(0);
    showCurrent();
}

void HelpWindow::showCurrent() {
    if (list_->currentItem() == nullptr) {
        text_->setPlainText(Words::tr("Nothing in the help has these words."));
        return;
    }
    const HelpPage& page = pages_.at(list_->currentItem()->data(Qt::UserRole).toUInt());
    QStringList parts = page.parts;
    if (rankOf(page, search_->text().simplified()) == 3 && page.names.isEmpty()) {
        parts.removeIf(
            [this](const QString& part) { return !hasAllWords(withoutTags(part), search_->text()); });
    }
    const QString body = parts.join(QString());
    text_->setHtml("<h2>" + page.title.toHtmlEscaped() + "</h2>" +
                   (page.isTable ? "<table cellpadding='4'>" + body + "</table>" : body));
}

void HelpWindow::follow(const QUrl& link) {
    if (link.scheme() == "page") {
        openAt(std::vector(pages_), link.path());
        return;
    }
    hide();
    if (link.scheme() == "example") {
        emit exampleRequested(link.path());
    } else if (auto* action = window_.findChild<QAction*>(link.path())) {
        action->trigger();
    }
}

void HelpWindow::keyPressEvent(QKeyEvent* event) {
    if (search_->hasFocus() && (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down)) {
        list_->setCurrentRow(std::clamp(list_->currentRow() + (event->key() == Qt::Key_Up ? -1 : 1), 0,
                                        std::max(list_->count() - 1, 0)));
    } else {
        QDialog::keyPressEvent(event);
    }
}

} // namespace satlens
