#include "app/window/actions.h"

#include "app/captions/titles.h"
#include "app/captions/words.h"
#include "app/lesson/examples.h"

#include <QActionGroup>
#include <QMainWindow>
#include <QMenuBar>

namespace satlens {

namespace {

constexpr std::array speeds{0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 32.0, 256.0, 2048.0};

QAction* add(QMenu* menu, const char* name, const QString& text, const QList<QKeySequence>& keys = {}) {
    QAction* action = menu->addAction(text);
    action->setObjectName(name);
    action->setShortcuts(keys);
    if (!keys.isEmpty()) {
        action->setToolTip(
            QString("%1 (%2)").arg(action->iconText(), keys.first().toString(QKeySequence::NativeText)));
        // The keys must work while presenting too, when the menu bar is hidden.
        menu->parentWidget()->window()->addAction(action);
    }
    return action;
}

QAction* checkable(QAction* action, bool checked = false) {
    action->setCheckable(true);
    action->setChecked(checked);
    return action;
}

} // namespace

Actions::Actions(QMainWindow& window, const OptionMenus& options) {
    addFileMenus(window);
    addViewMenu(window);
    addRunMenu(window, options);
    addSteerMenu(window, options);
    QMenu* help = window.menuBar()->addMenu(Words::tr("&Help"));
    guide = add(help, "guide", Words::tr("&Keys and symbols"), {Qt::Key_F1});
    about = add(help, "about", Words::tr("&About SatLens"));
}

void Actions::addFileMenus(QMainWindow& window) {
    QMenu* file = window.menuBar()->addMenu(Words::tr("&File"));
    open = add(file, "open", Words::tr("&Open…"), {QKeySequence::Open});
    recent = file->addMenu(Words::tr("Open &recent"));
    recent->setObjectName("recent");
    examples = file->addMenu(Words::tr("&Examples"));
    examples->setObjectName("examples");
    for (int index = 0; const Example& example : satlens::examples()) {
        examples->addAction(example.title)->setData(index++);
    }
    file->addSeparator();
    saveProof = add(file, "saveProof", Words::tr("Save the &proof…"));
    saveProof->setEnabled(false);
    file->addSeparator();
    quit = add(file, "quit", Words::tr("&Quit"), {Qt::CTRL | Qt::Key_Q});

    QMenu* editMenu = window.menuBar()->addMenu(Words::tr("&Edit"));
    edit = add(editMenu, "edit", Words::tr("Edit the &formula"), {Qt::CTRL | Qt::Key_L, Qt::Key_F2});
}

void Actions::addViewMenu(QMainWindow& window) {
    view = window.menuBar()->addMenu(Words::tr("&View"));
    zoomIn =
        add(view, "zoomIn", Words::tr("Zoom &in"), {Qt::Key_Plus, Qt::Key_Equal, Qt::CTRL | Qt::Key_Plus});
    zoomOut = add(view, "zoomOut", Words::tr("Zoom &out"), {Qt::Key_Minus, Qt::CTRL | Qt::Key_Minus});
    fit = add(view, "fit", Words::tr("&Fit and follow"), {Qt::Key_0, Qt::CTRL | Qt::Key_0});
    closeFolds = add(view, "closeFolds", Words::tr("&Close opened folds"));
    view->addSeparator();
    sidePanes = checkable(add(view, "sidePanes", Words::tr("&Side panes"), {Qt::Key_F9}), true);
    restorePanes = add(view, "restorePanes", Words::tr("&Restore hidden panes"));
    view->addSeparator();
    themes = new QActionGroup(view);
    themes->addAction(checkable(add(view, "lightTheme", Words::tr("&Light theme"))));
    themes->addAction(checkable(add(view, "darkTheme", Words::tr("&Dark theme"))));
    view->addSeparator();
    notations = new QActionGroup(view);
    notations->addAction(
        checkable(add(view, "asciiNotation", Words::tr("Show formulas with %1").arg("! && |"))));
    notations->addAction(
        checkable(add(view, "unicodeNotation", Words::tr("Show formulas with %1").arg("¬ ∧ ∨"))));
    view->addSeparator();
    reduceMotion = checkable(add(view, "reduceMotion", Words::tr("Reduce &motion")));
    view->addSeparator();
    present = checkable(add(view, "present", Words::tr("&Present"), {Qt::Key_F5}));
    stopPresenting = add(view, "stopPresenting", Words::tr("Stop presenting"), {Qt::Key_Escape});
    stopPresenting->setEnabled(false);
}

void Actions::addRunMenu(QMainWindow& window, const OptionMenus& options) {
    QMenu* run = window.menuBar()->addMenu(Words::tr("&Run"));
    transport.play = checkable(add(run, "play", Words::tr("&Play or pause"), {Qt::Key_Space}));
    transport.forward = add(run, "forward", Words::tr("Step &forward"), {Qt::Key_Right, Qt::Key_PageDown});
    transport.back = add(run, "back", Words::tr("Step &back"), {Qt::Key_Left, Qt::Key_PageUp});
    nextLandmark =
        add(run, "nextLandmark", Words::tr("&Next decision or stage"), {Qt::SHIFT | Qt::Key_Right});
    previousLandmark =
        add(run, "previousLandmark", Words::tr("P&revious decision or stage"), {Qt::SHIFT | Qt::Key_Left});
    transport.first = add(run, "first", Words::tr("Go to the &start"), {Qt::Key_Home});
    transport.last = add(run, "last", Words::tr("Go to the &end"), {Qt::Key_End});
    QMenu* stageMenu = run->addMenu(Words::tr("Go to a stage"));
    stages = new QActionGroup(stageMenu);
    for (std::size_t stage = 0; stage < stageCount; ++stage) {
        stages->addAction(stageMenu->addAction(stageTitle(idAt<Stage>(stage))));
    }
    transport.speed = run->addMenu(Words::tr("Speed"));
    transport.speed->setObjectName("speed");
    auto* speedGroup = new QActionGroup(transport.speed);
    for (const double speed : speeds) {
        speedGroup->addAction(checkable(transport.speed->addAction(speedText(speed)), speed == 1))
            ->setData(speed);
    }
    transport.stop = add(run, "stop", Words::tr("S&top solving"), {Qt::CTRL | Qt::Key_Period});
    run->addSeparator();
    run->addAction(options.entry(OptionId::Question));
    run->addAction(options.entry(OptionId::Method));
    options.addTuningTo(*run);
}

void Actions::addSteerMenu(QMainWindow& window, const OptionMenus& options) {
    QMenu* steer = window.menuBar()->addMenu(Words::tr("&Steer"));
    const auto submenu = [steer](const char* name, const QString& title) {
        QMenu* menu = steer->addMenu(title);
        menu->setObjectName(name);
        return menu;
    };
    steering.detail = options.entry(OptionId::Detail)->menu();
    steer->addMenu(steering.detail);
    steering.whatIf = submenu("whatIf", Words::tr("What if?"));
    steering.why = submenu("why", Words::tr("Why?"));
    steer->addSeparator();
    steering.breakpoints = submenu("breakpoints", Words::tr("Breakpoints"));
    steering.runToBreakpoint =
        add(steer, "runToBreakpoint", Words::tr("Run to the next &breakpoint"), {Qt::Key_F8});
    steer->addSeparator();
    steering.nextModel = add(steer, "nextModel", Words::tr("&Next model"), {Qt::CTRL | Qt::Key_M});
    steering.runs = submenu("runs", Words::tr("Runs so far"));
}

} // namespace satlens
