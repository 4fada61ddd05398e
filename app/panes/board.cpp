#include "app/panes/board.h"

#include "app/captions/words.h"
#include "app/panes/canvas.h"
#include "app/panes/list_view.h"
#include "app/panes/pane_frame.h"
#include "app/panes/table_pane.h"
#include "app/panes/text_line.h"

#include <QBoxLayout>

namespace satlens {

Board::Board(Ambience& ambience)
    : ambience_(ambience), headline_(new TextLine(ambience, 25, 52, Qt::AlignHCenter)),
      pictures_{new QSplitter(Qt::Horizontal)}, lists_{new QSplitter(Qt::Vertical)},
      table_(new TablePane(ambience)) {
    table_->setObjectName("table");
    addFrame(pictures_, "table", table_)->setTitle(Words::tr("Truth table"));
    setFocusPolicy(Qt::StrongFocus);
    // On a low screen the panes are cut before the caption and the transport are.
    setMinimumHeight(150);
    headline_->setObjectName("headline");
    auto* stage = new QWidget;
    stage->setProperty("role", "canvas");
    auto* column = new QVBoxLayout(stage);
    column->setContentsMargins(6, 4, 6, 0);
    column->setSpacing(0);
    column->addWidget(headline_);
    column->addWidget(pictures_.splitter, 1);
    lists_.splitter->setObjectName("lists");
    lists_.splitter->setMinimumWidth(290);
    addWidget(stage);
    addWidget(lists_.splitter);
    setSizes({7400, 2600});
    for (QSplitter* splitter : {static_cast<QSplitter*>(this), pictures_.splitter, lists_.splitter}) {
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(1);
    }
}

void Board::showLists(const Scene& scene) {
    table_->setContent(scene.table);
    std::vector<std::pair<PaneFrame*, int>> wanted;
    for (const ListPanel& list : scene.lists) {
        if (!lists_.frames.contains(list.id)) {
            auto* view = new ListView(ambience_);
            view->setObjectName(list.id + "List");
            view->setMagnification(magnification_);
            connect(view, &ListView::jumpRequested, this, &Board::jumpRequested);
            addFrame(lists_, list.id, view);
        }
        PaneFrame* frame = lists_.frames.at(list.id);
        frame->setTitle(list.title);
        qobject_cast<ListView*>(frame->content())->setPanel(list);
        wanted.emplace_back(frame, list.style == ListPanel::Style::Scrolling ? list.weight : 0);
    }
    // A list's rows read from its run, which may be gone by the time that the list is shown again.
    for (const auto& [frame, weight] : lists_.wanted) {
        if (std::ranges::find(wanted, frame, &std::pair<PaneFrame*, int>::first) == wanted.end()) {
            qobject_cast<ListView*>(frame->content())->setPanel({{}, {}, ListPanel::Style::Scrolling, 0, {}});
        }
    }
    want(lists_, std::move(wanted));
}

void Board::showPictures(const Staging& staging, double progress) {
    std::vector<std::pair<PaneFrame*, int>> wanted;
    if (table_->hasContent()) {
        wanted.emplace_back(pictures_.frames.at("table"), 2);
    }
    for (const StagedPicture& picture : staging.pictures) {
        if (!pictures_.frames.contains(picture.id)) {
            auto* canvas = new Canvas(ambience_);
            canvas->setObjectName(picture.id + "Canvas");
            connect(canvas, &Canvas::foldClicked, this, &Board::foldClicked);
            addFrame(pictures_, picture.id, canvas);
        }
        PaneFrame* frame = pictures_.frames.at(picture.id);
        frame->setTitle(picture.title);
        qobject_cast<Canvas*>(frame->content())
            ->showMotion(picture.motion, progress, staging.jumped || frame->isHidden());
        wanted.emplace_back(frame, picture.weight);
    }
    pointedHeadline_ = staging.pointedHeadline;
    restHeadline_ = staging.headline;
    showsRestHeadline_.reset();
    headline_->setVisible(!restHeadline_.empty());
    want(pictures_, std::move(wanted));
    setProgress(progress);
}

void Board::setProgress(double progress) {
    for (Canvas* canvas : canvases()) {
        canvas->setProgress(progress);
    }
    // The text changes when the nodes are half way.
    if (const bool rest = progress > (1 + Motion::movesAt) / 2; rest != showsRestHeadline_) {
        showsRestHeadline_ = rest;
        headline_->setText(rest ? restHeadline_ : pointedHeadline_);
    }
}

void Board::zoomBy(double factor) {
    const std::vector<Canvas*> all = canvases();
    const bool pointsAtOne = std::ranges::any_of(all, &QWidget::underMouse);
    for (Canvas* canvas : all) {
        if (!pointsAtOne || canvas->underMouse()) {
            canvas->zoomBy(factor);
        }
    }
}

void Board::fit() {
    std::ranges::for_each(canvases(), &Canvas::fit);
}

void Board::forgetViews() {
    std::ranges::for_each(findChildren<Canvas*>(), &Canvas::forgetView);
}

void Board::setListsVisible(bool visible) {
    listsVisible_ = visible;
    arrange();
}

void Board::restorePanes() {
    hidden_.clear();
    maximised_.clear();
    arrange();
}

void Board::setMagnification(double factor) {
    headline_->setMagnification(factor);
    magnification_ = factor;
    for (ListView* view : findChildren<ListView*>()) {
        view->setMagnification(factor);
    }
}

PaneFrame* Board::addFrame(Group& group, const QString& id, QWidget* content) {
    auto* frame = new PaneFrame(content);
    frame->setObjectName(content->objectName() + "Frame");
    frame->hide();
    group.splitter->addWidget(frame);
    connect(frame, &PaneFrame::maximiseClicked, this, [this, frame] {
        maximised_ = maximised_.isEmpty() ? frame->objectName() : QString();
        arrange();
    });
    connect(frame, &PaneFrame::hideClicked, this, [this, frame] {
        hidden_.insert(frame);
        maximised_.clear();
        arrange();
    });
    return group.frames[id] = frame;
}

void Board::want(Group& group, std::vector<std::pair<PaneFrame*, int>> frames) {
    if (frames == group.wanted) {
        return;
    }
    group.wanted = std::move(frames);
    QList<int> sizes(group.splitter->count(), 0);
    for (int index = 0; const auto& [frame, weight] : group.wanted) {
        group.splitter->insertWidget(index, frame);
        frame->setSizePolicy(QSizePolicy::Preferred,
                             weight == 0 ? QSizePolicy::Fixed : QSizePolicy::Preferred);
        sizes[index++] = 1 + 1000 * weight;
    }
    arrange();
    group.splitter->setSizes(sizes);
}

bool Board::arrange(const Group& group, bool allowed) {
    bool any = false;
    for (const auto& [id, frame] : group.frames) {
        const bool wanted =
            std::ranges::find(group.wanted, frame, &std::pair<PaneFrame*, int>::first) != group.wanted.end();
        const bool shown = allowed && wanted && !hidden_.contains(frame) &&
                           (maximised_.isEmpty() || maximised_ == frame->objectName());
        frame->setMaximised(!maximised_.isEmpty() && shown);
        frame->setVisible(shown);
        any = any || shown;
    }
    return any;
}

void Board::arrange() {
    bool anyPicture = arrange(pictures_, true);
    bool anyList = arrange(lists_, listsVisible_);
    // The maximised pane may belong to another stage, and a blank board helps nobody.
    if (!anyPicture && !anyList) {
        hidden_.clear();
        maximised_.clear();
        anyPicture = arrange(pictures_, true);
        anyList = arrange(lists_, listsVisible_);
    }
    widget(0)->setVisible(anyPicture || !anyList);
    lists_.splitter->setVisible(anyList);
}

std::vector<Canvas*> Board::canvases() const {
    std::vector<Canvas*> shown;

    for (const auto& [frame, weight] : pictures_.wanted) {
        if (auto* canvas = qobject_cast<Canvas*>(frame->content())) {
            shown.push_back(canvas);
        }
    }
    return shown;
}

} // namespace satlens
