#include "app/panes/scene/scene_view.h"

#include "app/captions/language.h"
#include "app/panes/keys.h"
#include "app/panes/scene/canvas.h"
#include "app/panes/scene/equation_view.h"
#include "app/panes/scene/flight_overlay.h"
#include "app/panes/scene/list_view.h"
#include "app/panes/scene/pane_frame.h"
#include "app/panes/scene/table_pane.h"
#include "app/panes/text_line.h"
#include "app/panes/widgets.h"

#include <QJsonArray>
#include <QKeyEvent>
#include <numeric>

namespace satlens {

namespace {

constexpr QMargins stageMargins(6, 2, 6, 0);
constexpr int leastListWidth = 290;

QList<int> usualBoardSizes() {
    return {7400, 2600};
}

} // namespace

SceneView::SceneView(ViewState& viewState)
    : viewState_(viewState), headline_(new TextLine(viewState, 25, 52, Qt::AlignHCenter)),
      equation_(new EquationView(viewState)), recap_(new TextLine(viewState, 21, 62, Qt::AlignHCenter)),
      pictures_{new QSplitter(Qt::Horizontal)}, column_{new QSplitter(Qt::Vertical)},
      laterPictures_{new QSplitter(Qt::Horizontal)}, lists_{new QSplitter(Qt::Vertical)},
      table_(new TablePane(viewState)) {
    table_->setObjectName("table");
    pictureFrames_["table"] = makeFrame(table_);
    onRetranslate(this, [this] { pictureFrames_["table"]->setTitle(Words::tr("Truth table")); });
    pictures_.splitter->setObjectName("pictures");
    column_.splitter->setObjectName("column");
    laterPictures_.splitter->setObjectName("later");
    column_.splitter->addWidget(laterPictures_.splitter);
    pictures_.splitter->addWidget(column_.splitter);
    setFocusPolicy(Qt::StrongFocus);
    onRetranslate(this, [this] { setAccessibleName(Words::tr("Pictures and lists")); });
    // On a low screen the panes are cut before the caption and the playback bar are.
    setMinimumHeight(150);
    headline_->setObjectName("headline");
    auto* stage = new QWidget;
    stage->setProperty("role", "canvas");
    makeBox<QVBoxLayout>(stage, stageMargins, 0, {headline_, equation_, recap_, {pictures_.splitter, 1}});
    flights_ = new FlightOverlay(viewState, stage);
    recap_->setObjectName("recap");
    recap_->hide();
    equation_->setObjectName("equation");
    equation_->hide();

    lists_.splitter->setObjectName("lists");
    lists_.splitter->setMinimumWidth(leastListWidth);
    addWidget(stage);
    // Lists of fixed height would otherwise limit the height of the whole view, and the header would swell.
    auto* side = new QWidget;
    makeBox<QVBoxLayout>(side, {}, 0, {{lists_.splitter, 1}})->addStretch();
    addWidget(side);
    restoreLayout({});
    for (QSplitter* splitter : {static_cast<QSplitter*>(this), pictures_.splitter, column_.splitter,
                                laterPictures_.splitter, lists_.splitter}) {
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(1);
    }
    connect(this, &QSplitter::splitterMoved, this, [this] { rememberSizes("board", sizes()); });
    for (const Group* group : {&pictures_, &laterPictures_, &lists_}) {
        connect(group->splitter, &QSplitter::splitterMoved, this, [this, group] {
            rememberSizes(group->name(), group->splitter->sizes().first(std::ssize(group->shares)));
        });
    }
}

void SceneView::showLists(const Scene& scene) {
    table_->setContent(scene.table);
    offerCopy(*pictureFrames_.at("table"), "table");
    Shares beside;
    for (const ListPanel& list : scene.lists) {
        if (!listFrames_.contains(list.id)) {
            auto* view = new ListView(viewState_);
            view->setObjectName(list.id + "List");
            view->setMagnification(magnification_);
            connect(view, &ListView::jumpRequested, this, &SceneView::jumpRequested);
            listFrames_[list.id] = makeFrame(view);
        }
        PaneFrame* frame = listFrames_.at(list.id);
        frame->setTitle(list.title);
        offerCopy(*frame, list.id);
        qobject_cast<ListView*>(frame->content())->setPanel(list);
        beside.emplace_back(frame, list.style == ListPanel::Style::Scrolling ? list.weight : 0);
    }
    // A list's rows read from its run, which may be gone by the time that the list is shown again.
    for (const auto& [id, frame] : listFrames_) {
        if (std::ranges::find(scene.lists, id, &ListPanel::id) == scene.lists.end()) {
            qobject_cast<ListView*>(frame->content())->setPanel({{}, {}, ListPanel::Style::Scrolling, 0, {}});
        }
    }
    if (beside != lists_.shares) {
        lists_.shares = std::move(beside);
        applyShares({&lists_});
    }
}

namespace {

/// Two wide pictures of the same graph come out larger when one is above the other.
bool areWideAndAlike(const std::vector<LaidOutPicture>& pictures) {
    constexpr double leastAspect = 2.5;
    if (pictures.size() != 2) {
        return false;
    }
    const QSizeF size = pictures.front().motion.rest.room.size();
    return pictures.back().motion.rest.room.size() == size && size.width() > leastAspect * size.height();
}

} // namespace

PaneFrame* SceneView::frameFor(const LaidOutPicture& picture) {
    if (!pictureFrames_.contains(picture.id)) {
        auto* canvas = new Canvas(viewState_);
        canvas->setObjectName(picture.id + "Canvas");
        connect(canvas, &Canvas::foldClicked, this, &SceneView::foldClicked);
        // The call is queued, so that a pane reports only the size that the layouts settle on.
        connect(
            canvas, &Canvas::roomChanged, this,
            [this, canvas, id = picture.id] { emit roomChanged(id, canvas->room()); }, Qt::QueuedConnection);
        pictureFrames_[picture.id] = makeFrame(canvas);
    }
    PaneFrame* frame = pictureFrames_.at(picture.id);
    frame->setStripHeight(picture.stripHeight);
    frame->setTitle(picture.title);
    offerCopy(*frame, picture.id);
    return frame;
}

void SceneView::showPictures(const LaidOutScene& laidOut, double progress) {
    Shares beside;
    Shares strips;
    std::map<QString, const Canvas*> canvases;
    if (table_->hasContent()) {
        beside.emplace_back(pictureFrames_.at("table"), 2);
    }
    for (const LaidOutPicture& picture : laidOut.pictures) {
        PaneFrame* frame = frameFor(picture);
        std::vector<ViewChoice> others =
            picture.id == laidOut.view ? laidOut.views : std::vector<ViewChoice>();
        std::erase_if(others, [&](const ViewChoice& view) {
            return std::ranges::count(laidOut.pictures, view.id, &LaidOutPicture::id) > 0;
        });
        frame->setOtherViews(others, viewState_.isPresenting());
        auto* canvas = qobject_cast<Canvas*>(frame->content());
        canvas->showMotion(picture.motion, progress, laidOut.jumped || frame->isHidden());
        canvases[picture.id] = canvas;
        (picture.stripHeight > 0 ? strips : beside).emplace_back(frame, picture.weight);
    }
    flights_->setFlights(laidOut, std::move(canvases));
    shown_ = {{}, laidOut.lines, laidOut.clauseLine, laidOut.earlierClauseLine,
              {}, laidOut.views, laidOut.view,       laidOut.timing};
    showsRestHeadline_.reset();
    headline_->setVisible(!laidOut.lines.rest.empty() && !laidOut.hasEquation());
    equation_->setVisible(laidOut.hasEquation());
    equation_->setText(laidOut.hasEquation() ? laidOut.lines : EquationText(), laidOut.timing);
    showRecap();
    pictures_.splitter->setOrientation(!low_ && areWideAndAlike(laidOut.pictures) ? Qt::Vertical
                                                                                  : Qt::Horizontal);
    placePictures(std::move(beside), std::move(strips));
    setProgress(progress);
}

void SceneView::placePictures(Shares beside, Shares strips) {
    Shares later;
    if (!strips.empty()) {
        later.assign(beside.begin() + 1, beside.end());
        const int weight = std::accumulate(later.begin(), later.end(), 0,
                                           [](int sum, const auto& share) { return sum + share.second; });
        beside = {beside.front(), {column_.splitter, weight}};
        strips.emplace(strips.begin(), laterPictures_.splitter, 1);
    }
    // The groups change together, since a pane that is in none of them for a moment would be hidden.
    const bool changes =
        beside != pictures_.shares || later != laterPictures_.shares || strips != column_.shares;
    if (changes) {
        pictures_.shares = std::move(beside);
        laterPictures_.shares = std::move(later);
        column_.shares = std::move(strips);
        applyShares({&pictures_, &column_, &laterPictures_});
    }
}

void SceneView::setProgress(double progress) {
    for (const auto& [id, frame] : pictureFrames_) {
        if (auto* canvas = qobject_cast<Canvas*>(frame->content()); canvas != nullptr && isInScene(frame)) {
            canvas->setProgress(progress);
            frame->setRemark(canvas->motion().remarkAt(progress));
        }
    }
    for (const auto& [id, frame] : listFrames_) {
        qobject_cast<ListView*>(frame->content())->setShowsResult(shown_.timing.hasTurned(progress));
    }
    flights_->setProgress(progress);
    equation_->setProgress(progress);
    if (const bool rest = shown_.timing.hasTurned(progress); rest != showsRestHeadline_) {
        showsRestHeadline_ = rest;
        headline_->setText(rest ? shown_.lines.rest : shown_.lines.pointed);
        recap_->setText(shown_.clauseLineAt(progress));
    }
}

void SceneView::chooseNextView() {
    const auto current = std::ranges::find(shown_.views, shown_.view, &ViewChoice::id);
    if (current != shown_.views.end()) {
        emit viewChosen(current + 1 == shown_.views.end() ? shown_.views.front().id : (current + 1)->id);
    }
}

void SceneView::reportRoom() {
    const QList<int> board = sizesFor("board", usualBoardSizes());
    const double lists =
        std::max<double>(leastListWidth, width() * static_cast<double>(board[1]) / (board[0] + board[1]));
    Room whole = roomOf(viewState_, *this);
    // Each strip has a splitter's handle above it, and a scene has at most two.
    whole.viewport = size().shrunkBy(stageMargins) - QSize(0, 2);
    emit wholeRoomChanged({.whole = whole,
                           .paneFrame = PaneFrame::frameAt(magnification_) + QSize(1, 0),
                           .listWidth = listsVisible_ ? lists + 1 : 0});
}

void SceneView::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    QMetaObject::invokeMethod(this, &SceneView::reportRoom, Qt::QueuedConnection);
}

void SceneView::setCopyMenus(std::function<QMenu*(const QString&)> menuFor) {
    copyMenuFor_ = std::move(menuFor);
}

void SceneView::offerCopy(PaneFrame& frame, const QString& id) const {
    frame.setCopyMenu(copyMenuFor_ && !viewState_.isPresenting() ? copyMenuFor_(id) : nullptr);
}

QString SceneView::findPane(const std::function<bool(const PaneFrame&)>& test) const {
    for (const Frames* frames : {&pictureFrames_, &listFrames_}) {
        for (const auto& [id, frame] : *frames) {
            if (frame->isVisible() && test(*frame)) {
                return id;
            }
        }
    }
    return {};
}

QString SceneView::paneWithFocus() const {
    return findPane(&PaneFrame::holdsFocus);
}

QString SceneView::paneUnderMouse() const {
    return findPane(&PaneFrame::underMouse);
}

bool SceneView::pointsAtPicture(const QString& id) const {
    return pictureFrames_.contains(id) && pictureFrames_.at(id)->underMouse();
}

void SceneView::zoomBy(double factor) {
    const std::vector<Canvas*> all = canvases();
    const bool pointsAtOne = std::ranges::any_of(all, &QWidget::underMouse);
    for (Canvas* canvas : all) {
        if (!pointsAtOne || canvas->underMouse()) {
            canvas->zoomBy(factor);
        }
    }
}

void SceneView::fit() {
    std::ranges::for_each(canvases(), &Canvas::fit);
    QMetaObject::invokeMethod(this, &SceneView::reportRoom, Qt::QueuedConnection);
}

void SceneView::resetCameras() {
    std::ranges::for_each(findChildren<Canvas*>(), &Canvas::resetCamera);
}

void SceneView::setListsVisible(bool visible) {
    listsVisible_ = visible;
    QMetaObject::invokeMethod(this, &SceneView::reportRoom, Qt::QueuedConnection);
    showRecap();
    arrange();
}

void SceneView::showRecap() {
    recap_->setVisible(!listsVisible_ && !shown_.clauseLine.empty());
}

QJsonObject SceneView::layoutState() const {
    return {{"hidden", QJsonArray::fromStringList(hidden_)}, {"sizes", draggedSizes_}};
}

void SceneView::restoreLayout(const QJsonObject& state) {
    hidden_ = state["hidden"].toVariant().toStringList();
    draggedSizes_ = state["sizes"].toObject();
    setSizes(sizesFor("board", usualBoardSizes()));
}

QString SceneView::Group::name() const {
    QStringList names;
    for (const auto& [pane, weight] : shares) {
        names << pane->objectName();
    }
    // Stored layouts know the first picture by this name, whichever it is.
    if (splitter->objectName() == "pictures" && !names.isEmpty()) {
        names.front() = "lead";
    }
    return names.join(u'+');
}

void SceneView::rememberSizes(const QString& name, const QList<int>& sizes) {
    draggedSizes_[name] = QJsonArray::fromVariantList({sizes.begin(), sizes.end()});
}

QList<int> SceneView::sizesFor(const QString& name, const QList<int>& usual) const {
    QList<int> sizes;
    for (const QJsonValue size : draggedSizes_[name].toArray()) {
        // The sizes are far above any minimum, so that only their proportions count.
        sizes << 10 * std::clamp(size.toInt(), 1, 100'000);
    }
    return sizes.size() == usual.size() ? sizes : usual;
}

void SceneView::restorePanes() {
    hidden_.clear();
    maximised_.clear();
    arrange();
}

void SceneView::setMagnification(double factor) {
    headline_->setMagnification(factor);
    recap_->setMagnification(factor);
    equation_->layOut();
    table_->setMagnification(factor);
    for (PaneFrame* frame : findChildren<PaneFrame*>()) {
        frame->setMagnification(factor);
    }
    magnification_ = factor;
    for (ListView* view : findChildren<ListView*>()) {
        view->setMagnification(factor);
    }
}

bool SceneView::event(QEvent* event) {
    // Esc leaves a pane before it ends presenting.
    return claimKey(*event,
                    [this](const QKeyEvent& key) { return key.key() == Qt::Key_Escape && !hasFocus(); }) ||
           QSplitter::event(event);
}

void SceneView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && !hasFocus()) {
        setFocus();
    } else {
        event->ignore();
    }
}

PaneFrame* SceneView::makeFrame(QWidget* content) {
    auto* frame = new PaneFrame(content);
    frame->setObjectName(content->objectName() + "Frame");
    frame->setMagnification(magnification_);
    frame->hide();
    lists_.splitter->addWidget(frame);
    connect(frame, &PaneFrame::maximiseClicked, this, [this, frame] {
        maximised_ = maximised_.isEmpty() ? frame->objectName() : QString();
        arrange();
    });
    connect(frame, &PaneFrame::viewChosen, this, &SceneView::viewChosen);
    connect(frame, &PaneFrame::hideClicked, this, [this, frame] {
        hidden_ << frame->objectName();
        maximised_.clear();
        arrange();
    });
    return frame;
}

void SceneView::applyShares(std::initializer_list<const Group*> groups) {
    for (const Group* group : groups) {
        for (int index = 0; const auto& [pane, weight] : group->shares) {
            group->splitter->insertWidget(index++, pane);
            pane->setSizePolicy(QSizePolicy::Preferred,
                                weight == 0 ? QSizePolicy::Maximum : QSizePolicy::Preferred);
        }
    }
    arrange();
    for (const Group* group : groups) {
        const int total = std::accumulate(group->shares.begin(), group->shares.end(), 1,
                                          [](int sum, const auto& share) { return sum + share.second; });
        QList<int> sizes;
        for (const auto& [pane, weight] : group->shares) {
            // A pane with weight 0 asks for so much that it gets its full height.
            sizes << (weight == 0 ? 100'000 : 10'000 * weight / total);
        }
        sizes = sizesFor(group->name(), sizes);
        sizes.resize(group->splitter->count());
        group->splitter->setSizes(sizes);
    }
}

bool SceneView::isInScene(const QWidget* frame) const {
    return std::ranges::any_of(
        std::array{&pictures_, &column_, &laterPictures_, &lists_}, [&](const Group* group) {
            return std::ranges::count(group->shares, frame, &Shares::value_type::first) > 0;
        });
}

void SceneView::setLow(bool low) {
    if (low != std::exchange(low_, low)) {
        arrange();
    }
}

bool SceneView::lacksRoom(const QWidget* frame) const {
    constexpr std::ptrdiff_t mostLists = 2;
    if (!low_) {
        return false;
    }
    // The lists that scroll hold the run's data, so they are the first to be kept.
    Shares lists = lists_.shares;
    std::ranges::stable_partition(lists, [](const auto& share) { return share.second > 0; });
    lists.erase(lists.begin(), lists.begin() + std::min(mostLists, std::ssize(lists)));
    return std::ranges::count(lists, frame, &Shares::value_type::first) > 0;
}

bool SceneView::arrange(const Frames& frames, bool allowed) {
    bool any = false;
    for (const auto& [id, frame] : frames) {
        const bool shown = allowed && isInScene(frame) && !lacksRoom(frame) &&
                           !hidden_.contains(frame->objectName()) &&
                           (maximised_.isEmpty() || maximised_ == frame->objectName());
        // Qt would hand the focus to whatever comes next, such as the editor.
        if (!shown && frame->holdsFocus()) {
            setFocus();
        }
        frame->setMaximised(!maximised_.isEmpty() && shown);
        frame->setVisible(shown);
        any = any || shown;
    }
    return any;
}

void SceneView::arrange() {
    const bool anyPicture = arrange(pictureFrames_, true);
    // The maximised pane may belong to another stage, and then all panes return so that the view is not
    // blank.
    if (!arrange(listFrames_, listsVisible_) && !anyPicture) {
        hidden_.clear();
        maximised_.clear();
        arrange(pictureFrames_, true);
        arrange(listFrames_, listsVisible_);
    }
    const auto showsAny = [](const Group& group) {
        return std::ranges::any_of(group.shares, [](const auto& share) { return !share.first->isHidden(); });
    };
    laterPictures_.splitter->setVisible(showsAny(laterPictures_));
    column_.splitter->setVisible(showsAny(column_));
    widget(0)->setVisible(showsAny(pictures_) || !showsAny(lists_));
    widget(1)->setVisible(showsAny(lists_));
}

std::vector<Canvas*> SceneView::canvases() const {
    std::vector<Canvas*> shown;
    for (const auto& [id, frame] : pictureFrames_) {
        if (auto* canvas = qobject_cast<Canvas*>(frame->content()); canvas != nullptr && isInScene(frame)) {
            shown.push_back(canvas);
        }
    }
    return shown;
}

} // namespace satlens
