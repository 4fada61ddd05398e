#include "app/window/talk/presentation_mode.h"

#include "app/window/talk/detour_dialog.h"
#include "app/window/talk/hall_screens.h"

#include <QApplication>
#include <QDialog>
#include <QMenuBar>
#include <QMouseEvent>
#include <QWindow>

namespace satlens {

PresentationMode::PresentationMode(QMainWindow& window, const ViewState& viewState, const Actions& actions,
                                   LessonDocument& document, TalkController& talk, ProblemStack& views,
                                   LayoutService& layouts)
    : window_(window), viewState_(viewState), actions_(actions), document_(document), talk_(talk),
      views_(views), layouts_(layouts), inkOverlay_(new InkOverlay(ink_, viewState, window)),
      ring_(new PointerRing(viewState, window)),
      bar_(new FloatingBar({actions.talk.pageBack, actions.talk.pageForward, actions.smallerText,
                            actions.largerText, actions.talk.askFirst, actions.talk.contrast,
                            actions.talk.pointer, actions.talk.pen, actions.talk.highlighter,
                            actions.talk.clearMarks, actions.talk.showNotes, actions.talk.blank,
                            actions.talk.detour, actions.talk.stop},
                           window)),
      frozenScreen_(new QLabel(&window)), blankScreen_(new QWidget(&window)) {
    frozenScreen_->setObjectName("frozen");
    frozenScreen_->setScaledContents(true);
    blankScreen_->setObjectName("curtain");
    blankScreen_->setStyleSheet("background: black");
    blankScreen_->setCursor(Qt::BlankCursor);
    const TalkActions& commands = actions.talk;
    const auto on = [this](const QAction* action, const std::function<void()>& act) {
        connect(action, &QAction::triggered, this, act);
    };
    connect(commands.present, &QAction::triggered, this, &PresentationMode::setPresenting);
    on(commands.fromStart, [this] {
        setPresenting(true);
        talk_.startProblem(0);
        sinceStart_.start();
    });
    on(commands.rehearse, [this] {
        isRehearsing_ = true;
        setPresenting(true);
    });
    on(commands.stop, [this] { setPresenting(false); });
    on(commands.pageForward, [this] { talk_.turnPage(true); });
    on(commands.pageBack, [this] { talk_.turnPage(false); });
    on(commands.detour, [this] { askForAnotherFormula(); });
    on(commands.backToTalk, [this] { talk_.returnFromDetour(); });
    on(commands.swapScreens, [this] {
        isSwapped_ = !isSwapped_;
        actions_.talk.freeze->setChecked(false);
        arrangeScreens();
    });
    // Qt has moved the windows off a screen only after it has told of its removal.
    for (const auto changed : {&QGuiApplication::screenAdded, &QGuiApplication::screenRemoved,
                               &QGuiApplication::primaryScreenChanged}) {
        connect(qApp, changed, this,
                [this] { QTimer::singleShot(0, this, &PresentationMode::arrangeScreens); });
    }
    connectTools();
    refresh();
}

void PresentationMode::connectTools() {
    const TalkActions& commands = actions_.talk;
    for (const auto& [action, other] :
         {std::pair(commands.pen, commands.highlighter), {commands.highlighter, commands.pen}}) {
        connect(action, &QAction::toggled, other,
                [rival = other](bool chosen) { rival->setChecked(rival->isChecked() && !chosen); });
    }
    connect(commands.freeze, &QAction::toggled, this, [this](bool frozen) {
        ring_->hide();
        frozenScreen_->setPixmap(frozen ? window_.grab() : QPixmap());
    });
    for (const QAction* action : {commands.blank, commands.freeze, commands.pointer, commands.pen,
                                  commands.highlighter, commands.showNotes}) {
        connect(action, &QAction::toggled, this, &PresentationMode::refresh);
    }
    connect(commands.clearMarks, &QAction::triggered, &ink_, &Ink::clear);
    connect(&document_, &LessonDocument::changed, this, &PresentationMode::refresh);
    connect(&talk_, &TalkController::moved, this, &PresentationMode::showMarks);
    connect(&document_.demonstration().playback().player(), &Player::progressed, this,
            &PresentationMode::showMarks);
    connect(&document_, &LessonDocument::reordered, this, [this] {
        ink_.setMarks(nullptr);
        marks_.clear();
    });
    connect(&document_.demonstration(), &DemonstrationController::runStarted, this, [this] {
        ink_.setMarks(nullptr);
        detourMarks_.clear();
    });
}

void PresentationMode::setPresenting(bool presenting) {
    if (presenting == std::exchange(presenting_, presenting)) {
        return;
    }
    actions_.talk.present->setChecked(presenting);
    if (presenting) {
        hadSidePanes_ = actions_.sidePanes->isChecked();
        homeScreen_ = window_.screen();
        homeGeometry_ = window_.isMaximized() ? window_.normalGeometry() : window_.geometry();
        homeState_ = window_.windowState();
        sinceStart_.start();
        qApp->installEventFilter(this);
    } else {
        qApp->removeEventFilter(this);
        talk_.returnFromDetour();
        isRehearsing_ = false;
    }
    document_.setPresenting(presenting);
    actions_.sidePanes->setChecked(!presenting && hadSidePanes_);
    for (QAction* action :
         {actions_.talk.blank, actions_.talk.freeze, actions_.talk.pen, actions_.talk.highlighter}) {
        action->setChecked(false);
    }
    window_.menuBar()->setVisible(!presenting);
    views_.setPresenting(presenting);
    bar_->hide();
    if (presenting) {
        arrangeScreens();
    } else {
        setPresenterOpen(false);
        window_.setWindowState(homeState_);
        if (homeScreen_ != nullptr && !homeState_.testFlag(Qt::WindowMaximized)) {
            // With the geometry alone, Qt 6.8 leaves the window on the projector.
            window_.setScreen(homeScreen_);
            window_.setGeometry(homeGeometry_);
        }
        window_.activateWindow();
    }
    views_.currentView().takeFocus();
    refresh();
}

void PresentationMode::arrangeScreens() {
    if (!presenting_) {
        return;
    }
    const auto [projector, lecturer] = hallScreens(homeScreen_, isSwapped_);
    setPresenterOpen(isRehearsing_ || lecturer != nullptr);
    if (!isRehearsing_) {
        showOnWholeScreen(window_, *projector);
    }
    if (presenter_ && isRehearsing_ && !presenter_->isVisible()) {
        presenter_->resize(QSize(1280, 740).boundedTo(window_.screen()->availableSize() - QSize(4, 40)));
    } else if (presenter_ && !isRehearsing_ && lecturer != nullptr) {
        showOnWholeScreen(*presenter_, *lecturer);
    }
    if (presenter_) {
        bar_->hide();
        presenter_->show();
    }
    // The main window may not be shown yet, and would then take the keys.
    QTimer::singleShot(0, this, [this] {
        QWidget& keyed = presenter_ ? *presenter_ : static_cast<QWidget&>(window_);
        keyed.raise();
        keyed.activateWindow();
    });
    refresh();
}

void PresentationMode::setPresenterOpen(bool open) {
    if (open && !presenter_) {
        presenter_ = std::make_unique<PresenterWindow>(window_, actions_, viewState_, document_, talk_, ink_,
                                                       sinceStart_, layouts_);
        connect(&presenter_->mirror(), &ProjectorMirror::pointed, ring_, &PointerRing::centreOn);
    } else if (!open && presenter_) {
        // One of its own buttons may have asked for this, so it is deleted only once that has returned.
        presenter_->hide();
        presenter_->setParent(&window_);
        presenter_.release()->deleteLater();
        actions_.talk.freeze->setChecked(false);
    }
}

void PresentationMode::askForAnotherFormula() {
    const Setup current = document_.kind() == ProblemKind::Demonstration
                              ? document_.demonstration().setup()
                              : Setup{{}, document_.optionsForNewProblems()};
    if (const std::optional<LessonProblem> problem = askForDetour(window_, current); problem && presenting_) {
        document_.takeDetour(*problem);
    }
}

void PresentationMode::refresh() {
    const TalkActions& commands = actions_.talk;
    for (QAction* action :
         {commands.stop, commands.blank, commands.pointer, commands.pen, commands.highlighter,
          commands.clearMarks, commands.contrast, commands.showNotes, commands.detour}) {
        action->setEnabled(presenting_);
    }
    commands.rehearse->setEnabled(!presenting_);
    commands.freeze->setEnabled(presenter_ != nullptr);
    commands.swapScreens->setEnabled(presenter_ && !isRehearsing_);
    commands.backToTalk->setEnabled(document_.isOnDetour());
    const LessonBar::Mode presented = commands.showNotes->isChecked() && !document_.isOnDetour()
                                          ? LessonBar::Mode::NoteOnly
                                          : LessonBar::Mode::Hidden;
    views_.demonstrationView().lessonBar().setMode(presenting_ ? presented : LessonBar::Mode::Whole);

    const Ink::Tool otherTool = commands.highlighter->isChecked() ? Ink::Tool::Highlighter : Ink::Tool::None;
    ink_.setTool(commands.pen->isChecked() ? Ink::Tool::Pen : otherTool);
    showMarks();
    const bool blank = commands.blank->isChecked();
    if (ring_->isHidden()) {
        ring_->centreOn(window_.mapFromGlobal(QCursor::pos()));
    }
    ring_->setVisible(presenting_ && commands.pointer->isChecked() && !blank &&
                      !commands.freeze->isChecked());
    frozenScreen_->setVisible(commands.freeze->isChecked());
    blankScreen_->setVisible(blank);
    placeOverlays();
    if (blank) {
        document_.demonstration().playback().pause();
    }
}

void PresentationMode::showMarks() {
    const Player& player = document_.demonstration().playback().player();
    const bool isMoving = document_.kind() == ProblemKind::Demonstration &&
                          (player.isMoving() || player.isPlaying() || talk_.isArriving());
    if (!presenting_ || isMoving) {
        ink_.setMarks(nullptr);
    } else {
        ink_.setMarks(document_.isOnDetour() ? &detourMarks_[player.destination()] : &marks_[talk_.place()]);
    }
}

void PresentationMode::placeOverlays() {
    for (QWidget* cover : std::initializer_list<QWidget*>{inkOverlay_, frozenScreen_, blankScreen_}) {
        cover->setGeometry(window_.rect());
    }
    for (QWidget* overlay :
         std::initializer_list<QWidget*>{inkOverlay_, ring_, bar_, frozenScreen_, blankScreen_}) {
        overlay->raise();
    }
    bar_->placeAbove(views_.currentView().bottomOfPictures());
}

bool PresentationMode::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Resize &&
        (watched == &window_ || watched == &views_.demonstrationView().sceneView())) {
        placeOverlays();
    }
    if (watched == window_.windowHandle() && type == QEvent::MouseMove && blankScreen_->isHidden()) {
        followMouse(static_cast<QMouseEvent*>(event)->position().toPoint());
    }
    if (presenter_ && watched == &window_ && type == QEvent::UpdateRequest) {
        presenter_->mirror().refreshSoon();
    }
    // A dialog belongs to the main window, and would open on the projector.
    if (auto* dialog = presenter_ && type == QEvent::Show ? qobject_cast<QDialog*>(watched) : nullptr) {
        dialog->move(presenter_->geometry().center() - dialog->rect().center());
    }
    const bool isKey = (type == QEvent::Shortcut || type == QEvent::KeyPress) &&
                       QApplication::activeModalWidget() == nullptr;
    // An input that ends the blank screen does nothing else.
    if ((isKey || (type == QEvent::MouseButtonRelease && watched == blankScreen_)) &&
        blankScreen_->isVisible()) {
        actions_.talk.blank->setChecked(false);
        return true;
    }
    return false;
}

void PresentationMode::followMouse(QPoint position) {
    // With the pointer or a pen on, the bar would be in the way, so it appears only when the mouse is below
    // the pictures.
    const bool isInUse = ring_->isVisible() || ink_.tool() != Ink::Tool::None;
    if (!presenter_ && (!isInUse || position.y() > views_.currentView().bottomOfPictures())) {
        bar_->showForAWhile();
    }
    ring_->centreOn(position);
}

} // namespace satlens
