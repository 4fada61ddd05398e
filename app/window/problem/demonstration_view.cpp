#include "app/window/problem/demonstration_view.h"

#include "app/captions/diagnostics.h"
#include "app/captions/language.h"
#include "app/panes/scene/table_pane.h"
#include "app/panes/widgets.h"
#include "app/scenes/text_slide.h"

#include "app/window/menus.h"
#include <QActionGroup>
#include <QMenu>

namespace satlens {

DemonstrationView::DemonstrationView(QWidget& window, DemonstrationController& controller,
                                     ViewState& viewState, const Actions& actions, OptionMenus& options)
    : ProblemView(controller, viewState, actions, actions.playback), controller_(controller),
      playback_(controller.playback()), actions_(actions),
      steering_(new SteeringMenus(window, controller, actions.steering, options)),
      header_(new Header(viewState, options, actions, *this)), title_(new TextLine(viewState, 20, 28)),
      playbackBar_(new PlaybackBar(viewState, actions.playback, actions.overview,
                                   {actions.steering.whatIf, actions.steering.why}, actions.stops.menu)) {
    steering_->setParent(this);
    title_->setObjectName("titleLine");
    titleBar_->setProperty("role", "canvas");
    makeBox<QHBoxLayout>(titleBar_, {20, 3, 16, 0}, 0, {title_});
    titleBar_->hide();
    makeBox<QVBoxLayout>(
        this, {}, 0,
        {header_, titleBar_, {&sceneView(), 1}, steering_->bar(), &captions(), &lessonBar(), playbackBar_});

    makeBox<QHBoxLayout>(besideCaption_, {}, 0, {makePassingButton(actions.steering.nextModel)});
    captions().addBeside(besideCaption_);

    connectInput(options);
    connectPlayback();
    connectPanes();
    connect(&Language::current(), &Language::changed, this, &DemonstrationView::retranslate);
}

void DemonstrationView::connectInput(OptionMenus& options) {
    Editor* editor = &header_->editor();
    connect(editor, &Editor::sourceChanged, &controller_, &DemonstrationController::setInput);
    connect(editor, &Editor::edited, &controller_, &DemonstrationController::commitInput);
    connect(editor, &Editor::committed, this, [this](bool playing) {
        takeFocus();
        playback_.player().setPlaying(playing);
    });
    connect(&options, &OptionMenus::chosen, this, [this, &options](const OptionInfo& option) {
        controller_.chooseOption(option, options.options());
    });
    connect(&options, &OptionMenus::refused, this,
            [this](const QString& message) { showMessage(message, Tone::False); });

    connect(&controller_, &DemonstrationController::inputOpened, this,
            [this, editor](const std::string& text) {
                editor->setSource(text);
                showPosition();
                takeFocus();
            });
    connect(&controller_, &DemonstrationController::optionsChanged, &options, &OptionMenus::setOptions);
    connect(&controller_, &DemonstrationController::recordingBytesChanged, this,
            [this](quint64 bytes) { checkEntry(*actions_.memory, bytes); });
    connect(&controller_, &DemonstrationController::runStarted, this, &DemonstrationView::showReading);
    connect(&controller_, &DemonstrationController::refused, this, [this](const Diagnostic& diagnostic) {
        header_->showRefusal(diagnostic, playback_.session().text());
        showErrorIfPresenting(describeAt(diagnostic, playback_.session().text()));
    });
    connect(&controller_, &DemonstrationController::noticeRaised, this,
            [this](const QString& message) { showMessage(message, Tone::Accent); });
}

void DemonstrationView::connectPlayback() {
    connect(actions_.nextLandmark, &QAction::triggered, this, [this] { controller_.goToLandmark(true); });
    connect(actions_.previousLandmark, &QAction::triggered, this,
            [this] { controller_.goToLandmark(false); });
    connect(actions_.stages, &QActionGroup::triggered, this,
            [this](const QAction* entry) { controller_.goToStage(entry->data().value<Stage>()); });
    connect(actions_.playback.speed, &QMenu::triggered, this,
            [this](const QAction* entry) { playback_.player().setSpeed(entry->data().toDouble()); });
    connect(actions_.playback.stop, &QAction::triggered, &playback_.session(), &Session::stop);
    connect(actions_.talk.askFirst, &QAction::toggled, &controller_, &DemonstrationController::setAskFirst);
    connect(&header_->stages(), &StageBar::stageChosen, &controller_, &DemonstrationController::goToStage);
    connect(playbackBar_, &PlaybackBar::seekRequested, &controller_, &DemonstrationController::goTo);
    connect(&sceneView().table(), &TablePane::rowChosen, &controller_, &DemonstrationController::evaluateRow);

    connect(&playback_, &Playback::moved, this, &DemonstrationView::showPosition);
    connect(&playback_.player(), &Player::speedChanged, playbackBar_, &PlaybackBar::showSpeed);
    connect(&controller_, &DemonstrationController::questionAsked, &captions(), &CaptionPane::showQuestion);
}

void DemonstrationView::connectPanes() {
    connect(actions_.sidePanes, &QAction::toggled, &sceneView(), &SceneView::setListsVisible);
    connect(actions_.algorithm, &QAction::toggled, this,
            [this](bool wanted) { controller_.scenes().setWantsAlgorithm(wanted); });
    connect(actions_.algorithm, &QAction::triggered, this, [this](bool wanted) {
        // While presenting, the algorithm is all that the side panes are switched on for.
        actions_.sidePanes->setChecked(wanted || (actions_.sidePanes->isChecked() && !header_->isHidden()));
    });
    connect(actions_.restorePanes, &QAction::triggered, this,
            [this] { actions_.sidePanes->setChecked(true); });
    actions_.view->insertMenu(actions_.sidePanes, sceneView().table().menu());
    connect(&viewState(), &ViewState::preferenceChanged, this, [this](ViewState::Preference which) {
        // A window that is not visible yet is scaled by its first resize event.
        if (which == ViewState::Preference::TextScale && window()->isVisible()) {
            refit();
        } else if (which == ViewState::Preference::Notation) {
            showNotation();
        }
    });

    connect(steering_, &SteeringMenus::explanationRequested, &controller_.scenes(),
            &SceneController::explain);
    connect(steering_, &SteeringMenus::failed, this,
            [this](const QString& message) { showMessage(message, Tone::False); });
    connect(&viewState(), &ViewState::clicked, this, [this](const Link& link) {
        if (link.node != noNode && sceneView().pointsAtPicture("formula")) {
            popUp(steering_->lawsFor(link.node), QCursor::pos());
        }
    });

    connect(&sceneView(), &QWidget::customContextMenuRequested, this, [this](QPoint position) {
        QMenu* menu = steering_->menuFor(Link(viewState().highlight().pointed));
        addCopyEntry(*menu);
        popUp(menu, sceneView().mapToGlobal(position));
    });
}

void DemonstrationView::showMessage(const QString& message, Tone tone) {
    header_->showNotice(message, tone);
    if (tone == Tone::False) {
        showErrorIfPresenting(message);
    }
}

void DemonstrationView::showErrorIfPresenting(const QString& message) {
    if (header_->isHidden()) {
        controller_.dismissQuestion();
        captions().showError(message);
    }
}

void DemonstrationView::showTitle(const QString& title, bool isDetour) {
    title_->setText(isDetour ? paragraphsText(Words::tr("A question from the room"), Tone::Accent, true)
                             : paragraphsText(titleText(title, viewState().notation()), Tone::Plain, true));
    placeTitle();
}

void DemonstrationView::placeTitle() {
    titleBar_->setVisible(header_->isHidden() && !title_->text().isEmpty());
    captions().setLarge(header_->isHidden(), !titleBar_->isHidden());
}

void DemonstrationView::editFormula() {
    header_->editor().setFocus();
    header_->editor().selectAll();
}

void DemonstrationView::setPresenting(bool presenting) {
    // The header has the errors from now on.
    if (!presenting && header_->isHidden()) {
        captions().showLatest();
    }
    header_->setVisible(!presenting);
    playbackBar_->setVisible(!presenting);
    besideCaption_->setVisible(!presenting);
    placeTitle();
    viewState().setPresenting(presenting);
    refit();
}

void DemonstrationView::rescale() {
    const double factor = magnification();
    const bool presenting = header_->isHidden();
    const bool low = !presenting && isInLowWindow(*this);
    header_->setLow(low);
    sceneView().setLow(low);
    playbackBar_->setCompact(low);
    // The steering bar can give up its room, because the Steer menu has the same commands.
    steering_->setBarAllowed(!presenting && !low);
    captions().setMagnification(low ? 0.8 * factor : factor);
    lessonBar().setMagnification(low ? 0.8 * factor : factor);
    title_->setMagnification(factor);
    sceneView().setMagnification(factor);
}

void DemonstrationView::showReading() {
    header_->showReading(playback_.timeline(), playback_.session().plan(), playback_.session().text());
}

void DemonstrationView::showPosition() {
    const Session& session = playback_.session();
    // The run of the problem before is still drawn, but may be gone before a dialog about it has closed.
    const auto run = controller_.run();
    header_->stages().setEnabled(run != nullptr);
    if (run) {
        header_->stages().showRun(*run, playback_.step());
    }
    playbackBar_->showRun(session.timeline(), playback_.step(), session.isRunning(), session.rerunProgress());
    actions_.playback.stop->setEnabled(session.isRunning() || session.rerunProgress());
    actions_.saveProof->setEnabled(run && run->cnf() != nullptr &&
                                   run->answer().verdict == Verdict::Unsatisfiable);
    actions_.copyPicture->setEnabled(run != nullptr);
    steering_->refresh();
    for (QAction* entry : actions_.stages->actions()) {
        entry->setEnabled(run && run->startOf(entry->data().value<Stage>()));
    }
}

void DemonstrationView::showNotation() {
    header_->showNotation();
    if (playback_.timeline() && !playback_.session().isReading()) {
        steering_->showRuns();
    }
}

void DemonstrationView::retranslate() {
    if (const auto& refusal = controller_.refusal()) {
        header_->showRefusal(*refusal, playback_.session().text());
    } else if (controller_.isUpToDate()) {
        showReading();
    }
    controller_.scenes().setNotation(viewState().notation());
    showNotation();
    playbackBar_->showSpeed(playback_.player().speed());
    showPosition();
}

} // namespace satlens
