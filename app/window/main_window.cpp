#include "app/window/main_window.h"

#include "app/lesson/examples.h"
#include "app/panes/table_pane.h"
#include "app/window/help.h"
#include "app/window/style.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QFileInfo>
#include <QMenuBar>
#include <QScreen>

namespace satlens {

namespace {

constexpr double zoomStep = 1.25;

} // namespace

MainWindow::MainWindow(LayoutService& layouts)
    : navigator_(session_, player_), presenter_(player_, layouts), options_(this), actions_(*this, options_),
      files_(*this, *actions_.recent, settings_),
      steering_(*this, actions_.steering, session_, player_, navigator_, options_),
      header_(new Header(ambience_, options_, actions_.examples)), board_(new Board(ambience_)),
      caption_(new TextLine(ambience_, 23, 44)), reason_(new TextLine(ambience_, 16, 24)),
      transport_(new Transport(ambience_, actions_.transport)) {
    setWindowTitle("SatLens");
    buildLayout();
    connectRun();
    connectPlayback();
    connectView();
    connectSteering();
    setThemeKind(desktopThemeKind());
    setNotation(settings_.notation());
    resize(QSize(1440, 860).boundedTo(screen()->availableSize()));
    board_->setFocus();
}

MainWindow::~MainWindow() {
    // The panes refer to our members, which go before Qt would delete the panes.
    delete takeCentralWidget();
}

void MainWindow::buildLayout() {
    caption_->setObjectName("captionLine");
    reason_->setObjectName("reasonLine");
    auto* captions = new QWidget;
    captions->setObjectName("caption");
    auto* lines = new QVBoxLayout(captions);
    lines->setContentsMargins(22, 3, 22, 9);
    lines->setSpacing(0);
    lines->addWidget(caption_);
    lines->addWidget(reason_);

    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(header_);
    column->addWidget(board_, 1);
    column->addWidget(steering_.bar());
    column->addWidget(captions);
    column->addWidget(transport_);
}

void MainWindow::connectRun() {
    connect(&header_->editor(), &Editor::edited, this, [this] {
        showFileName({});
        steering_.forgetInput();
        reload();
    });
    connect(&header_->editor(), &Editor::committed, this, [this](bool play) {
        board_->setFocus();
        player_.setPlaying(play);
    });
    connect(&options_, &OptionMenus::chosen, this, &MainWindow::applyOption);
    connect(&session_, &Session::started, this, &MainWindow::startRun);
    connect(&session_, &Session::grew, this, &MainWindow::followRun);
    connect(&session_, &Session::finished, this, &MainWindow::followRun);
    connect(&session_, &Session::refused, this, [this](const Diagnostic& diagnostic) {
        playWhenRead_ = false;
        navigator_.giveUp();
        actions_.transport.play->setChecked(player_.isPlaying());
        header_->showRefusal(diagnostic, session_.text());
    });
    connect(actions_.transport.stop, &QAction::triggered, &session_, &Session::stop);
    connect(actions_.open, &QAction::triggered, &files_, &FileOpener::ask);
    connect(&files_, &FileOpener::opened, this, [this](const QString& path, const std::string& text) {
        steering_.forgetChoices();
        open(text, askedOptions());
        showFileName(path);
    });
    connect(&files_, &FileOpener::failed, this,
            [this](const QString& message) { header_->showNotice(message, Tone::False); });
    connect(actions_.examples, &QMenu::triggered, this,
            [this](const QAction* entry) { openExample(entry->data().toUInt()); });
    connect(actions_.edit, &QAction::triggered, this, [this] {
        setPresenting(false);
        header_->editor().setFocus();
        header_->editor().selectAll();
    });
    connect(actions_.quit, &QAction::triggered, this, &QWidget::close);
    connect(actions_.guide, &QAction::triggered, this, [this] { showGuide(this); });
    connect(actions_.about, &QAction::triggered, this, [this] { showAbout(this); });
}

void MainWindow::connectPlayback() {
    const TransportActions& transport = actions_.transport;
    const auto jump = [this](QAction* action, auto target) {
        connect(action, &QAction::triggered, this, [this, target] {
            if (session_.timeline()) {
                navigator_.goTo(target(*session_.timeline(), player_.step()));
            }
        });
    };
    jump(transport.first, [](const Timeline&, StepIndex) { return StepIndex{0}; });
    jump(transport.last, [](const Timeline& run, StepIndex) { return run.size() - 1; });
    jump(actions_.nextLandmark, [](const Timeline& run, StepIndex step) { return run.nextLandmark(step); });
    jump(actions_.previousLandmark,
         [](const Timeline& run, StepIndex step) { return run.previousLandmark(step); });
    connect(transport.play, &QAction::triggered, this, [this](bool play) {
        playWhenRead_ = play && session_.isReading();
        player_.setPlaying(play && !playWhenRead_);
    });
    connect(transport.forward, &QAction::triggered, &player_, &Player::stepForward);
    connect(transport.back, &QAction::triggered, &player_, &Player::stepBack);
    for (const QAction* action : {transport.play, transport.forward, transport.back}) {
        connect(action, &QAction::triggered, this, [this] { navigator_.giveUp(); });
    }
    connect(transport.speed, &QMenu::triggered, this,
            [this](const QAction* entry) { player_.setSpeed(entry->data().toDouble()); });
    connect(actions_.stages, &QActionGroup::triggered, this, [this](QAction* entry) {
        goToStage(static_cast<Stage>(actions_.stages->actions().indexOf(entry)));
    });
    connect(&header_->stages(), &StageBar::stageChosen, this, &MainWindow::goToStage);
    connect(transport_, &Transport::sought, this, [this](StepIndex step) { navigator_.goTo(step); });
    connect(board_, &Board::jumpRequested, this, [this](StepIndex step) { navigator_.goTo(step); });
    connect(&board_->table(), &TablePane::rowChosen, this, &MainWindow::evaluateRow);

    connect(&player_, &Player::moved, this, &MainWindow::showPosition);
    connect(&player_, &Player::progressed, this, [this] { board_->setProgress(player_.progress()); });
    connect(&player_, &Player::playingChanged, transport.play, &QAction::setChecked);
    connect(&player_, &Player::speedChanged, transport_, &Transport::showSpeed);
    connect(&presenter_, &Presenter::sceneChanged, this, [this](const Scene& scene) {
        caption_->setText(headlineText(scene.caption));
        reason_->setText(reasonText(scene.caption));
        board_->showLists(scene);
    });
    connect(&presenter_, &Presenter::staged, this,
            [this](const Staging& staging) { board_->showPictures(staging, player_.progress()); });
    connect(&presenter_, &Presenter::layoutFailed, this,
            [this](const QString& message) { header_->showNotice(message, Tone::False); });
}

void MainWindow::connectView() {
    connect(&ambience_, &Ambience::pointed, &presenter_, &Presenter::pointAt);
    connect(&presenter_, &Presenter::highlightChanged, &ambience_, &Ambience::setHighlight);
    connect(board_, &Board::foldClicked, &presenter_, &Presenter::openFold);
    connect(actions_.closeFolds, &QAction::triggered, &presenter_, &Presenter::closeFolds);
    connect(actions_.zoomIn, &QAction::triggered, this, [this] { board_->zoomBy(zoomStep); });
    connect(actions_.zoomOut, &QAction::triggered, this, [this] { board_->zoomBy(1 / zoomStep); });
    connect(actions_.fit, &QAction::triggered, board_, &Board::fit);
    connect(actions_.sidePanes, &QAction::toggled, board_, &Board::setListsVisible);
    connect(actions_.restorePanes, &QAction::triggered, this, [this] {
        actions_.sidePanes->setChecked(true);
        board_->restorePanes();
    });
    connect(actions_.themes, &QActionGroup::triggered, this, [this](QAction* entry) {
        setThemeKind(static_cast<Theme::Kind>(actions_.themes->actions().indexOf(entry)));
    });
    connect(actions_.notations, &QActionGroup::triggered, this, [this](QAction* entry) {
        settings_.setNotation(static_cast<Notation>(actions_.notations->actions().indexOf(entry)));
        setNotation(settings_.notation());
    });
    actions_.view->insertMenu(actions_.sidePanes, board_->table().menu());
    connect(actions_.reduceMotion, &QAction::toggled, this, [this](bool reduced) {
        player_.setReducedMotion(reduced);
        ambience_.setReducedMotion(reduced);
    });
    connect(actions_.present, &QAction::triggered, this, &MainWindow::setPresenting);
    connect(actions_.stopPresenting, &QAction::triggered, this, [this] { setPresenting(false); });
}

void MainWindow::connectSteering() {
    connect(&steering_, &Steering::rerunRequested, this, &MainWindow::reload);
    connect(&steering_, &Steering::explanationRequested, &presenter_, &Presenter::explain);
    connect(&steering_, &Steering::failed, this,
            [this](const QString& message) { header_->showNotice(message, Tone::False); });
    board_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(board_, &QWidget::customContextMenuRequested, this, [this](QPoint position) {
        steering_.showMenuFor(Link(ambience_.highlight().pointed), board_->mapToGlobal(position));
    });
    connect(actions_.saveProof, &QAction::triggered, this,
            [this] { proofs_.ask(*this, *std::shared_ptr(session_.timeline())); });
    connect(&proofs_, &ProofSaver::finished, this, [this](const QString& message, bool saved) {
        header_->showNotice(message, saved ? Tone::Accent : Tone::False);
    });
}

void MainWindow::applyOption(OptionId id) {
    if (id == OptionId::Detail && session_.timeline()) {
        const Navigator::Place place = navigator_.placeOf(player_.step());
        reload();
        navigator_.awaitPlace(place);
        return;
    }
    questionIsImplied_ = questionIsImplied_ && id != OptionId::Question;
    if (id == OptionId::WhatIf || id == OptionId::Exclude) {
        steering_.forgetRuns();
    } else {
        steering_.forgetChoices();
    }
    reload();
}

Options MainWindow::askedOptions() const {
    Options options = options_.options();
    options.question = questionIsImplied_ ? Question::Satisfiable : options.question;
    return options;
}

void MainWindow::open(std::string text, const Options& options, std::optional<StepIndex> step) {
    showFileName({});
    header_->editor().setSource(std::move(text));
    steering_.forgetInput();
    questionIsImplied_ = false;
    options_.setOptions(options);
    board_->setFocus();
    reload();
    if (step) {
        navigator_.awaitStep(*step);
    }
}

void MainWindow::showFileName(const QString& path) {
    setWindowTitle(path.isEmpty() ? QString("SatLens") : QFileInfo(path).fileName() + " – SatLens");
    if (!path.isEmpty()) {
        files_.remember(path);
    }
}

void MainWindow::openExample(std::size_t index) {
    const Example example = examples().at(index);
    open(example.text.toStdString(), example.options);
}

void MainWindow::setThemeKind(Theme::Kind kind) {
    const Theme theme(kind);
    actions_.themes->actions().at(static_cast<qsizetype>(kind))->setChecked(true);
    applyStyle(theme);
    ambience_.setTheme(theme);
    presenter_.setTheme(theme);
}

void MainWindow::setPresenting(bool presenting) {
    actions_.present->setChecked(presenting);
    actions_.stopPresenting->setEnabled(presenting);
    menuBar()->setVisible(!presenting);
    header_->setEditorVisible(!presenting);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    board_->setFocus();
}

void MainWindow::resizeEvent(QResizeEvent* /*event*/) {
    const double factor = std::clamp(std::min(width() / 1440.0, height() / 860.0), 1.0, 2.5);
    caption_->setMagnification(factor);
    reason_->setMagnification(factor);
    board_->setMagnification(factor);
}

void MainWindow::reload() {
    navigator_.giveUp();
    session_.load(header_->editor().source(), askedOptions());
    files_.cancel();
}

void MainWindow::startRun() {
    header_->showReading(session_.timeline(), session_.plan(), session_.text());
    questionIsImplied_ = session_.plan().options.question != askedOptions().question;
    options_.setOptions(session_.plan().options);
    player_.setPlaying(false);
    presenter_.setTimeline(session_.timeline());
    player_.setStepCount(session_.timeline()->size(), true);
    board_->forgetViews();
    player_.setLanding(session_.timeline()->landing());
    player_.seek(session_.timeline()->landing());
    followRun();
    player_.setPlaying(std::exchange(playWhenRead_, false));
}

void MainWindow::followRun() {
    player_.setStepCount(session_.timeline()->size(), session_.isRunning());
    board_->table().refresh();
    navigator_.follow();
    showPosition();
}

void MainWindow::showPosition() {
    if (const auto& run = session_.timeline()) {
        header_->stages().showRun(*run, player_.step());
        transport_->showRun(run, player_.step(), session_.isRunning());
        actions_.transport.stop->setEnabled(session_.isRunning());
        actions_.saveProof->setEnabled(run->cnf() != nullptr &&
                                       run->answer().verdict == Verdict::Unsatisfiable);
        steering_.refresh();
        for (std::size_t stage = 0; QAction * entry : actions_.stages->actions()) {
            entry->setEnabled(run->startOf(idAt<Stage>(stage++)).has_value());
        }
    }
}

void MainWindow::goToStage(Stage stage) {
    if (const auto start = session_.timeline() ? session_.timeline()->startOf(stage) : std::nullopt) {
        navigator_.goTo(*start);
    }
}

void MainWindow::evaluateRow(Row row) {
    presenter_.chooseRow(row);
    goToStage(Stage::Solve);
    // The verdict is about the whole table, so it would only hide the row's result.
    player_.playUntil(player_.lastStep() - (session_.isRunning() ? 0 : 1));
}

void MainWindow::setNotation(Notation notation) {
    actions_.notations->actions().at(static_cast<qsizetype>(notation))->setChecked(true);
    header_->setNotation(notation);
    presenter_.setNotation(notation);
    steering_.setNotation(notation);
}

} // namespace satlens
