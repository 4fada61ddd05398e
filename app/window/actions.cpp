#include "app/window/actions.h"

#include "app/captions/language.h"
#include "app/captions/titles.h"
#include "app/panes/widgets.h"
#include "app/practice/words/exercise_words.h"

#include "app/export/text/run_text.h"
#include <QActionGroup>
#include <QMainWindow>
#include <QMenuBar>

namespace satlens {

namespace {

/// On macOS, Qt::CTRL is the Command key, with which H hides a program and M minimises it.
#ifdef Q_OS_MACOS
constexpr Qt::Modifier controlKey = Qt::META;
#else
constexpr Qt::Modifier controlKey = Qt::CTRL;
#endif

constexpr std::array speeds{0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 32.0, 256.0, 2048.0, 32768.0};

using Label = std::function<QString()>;

QAction* add(QMenu* menu, const QString& name, const Label& label, const QList<QKeySequence>& keys = {}) {
    QAction* action = menu->addAction(QString());
    action->setObjectName(name);
    action->setShortcuts(keys);
    onRetranslate(action, [=] {
        action->setText(label());
        action->setToolTip(keys.isEmpty()
                               ? label().remove(u'&')
                               : QString("%1 (%2)").arg(label().remove(u'&'),
                                                        keys.first().toString(QKeySequence::NativeText)));
    });
    if (!keys.isEmpty()) {
        // The keys must work while presenting too, when the menu bar is hidden.
        QWidget* window = menu;
        // A menu is a window itself, so `window()` would stop at the one above a submenu.
        while (window->parentWidget() != nullptr) {
            window = window->parentWidget();
        }
        window->addAction(action);
    }
    return action;
}

template <class Parent>
QMenu* addMenu(Parent* parent, const char* name, Words::Phrase title) {
    QMenu* menu = parent->addMenu(QString());
    menu->setObjectName(name);
    onRetranslate(menu, [=] { menu->setTitle(title()); });
    return menu;
}

/// Gives the action a shorter text for its buttons.
QAction* withIconText(QAction* action, const Label& label) {
    onRetranslate(action, [=] { action->setIconText(label()); });
    return action;
}

Label sign(const char* text) {
    return [text] { return QString(text); };
}

template <class Value>
void addEntry(QActionGroup* group, QAction* entry, const Value& data) {
    group->addAction(entry)->setData(QVariant::fromValue(data));
}

} // namespace

void checkEntry(const QActionGroup& group, const QVariant& data) {
    for (QAction* entry : group.actions()) {
        entry->setChecked(entry->data() == data);
    }
}

Actions::Actions(QMainWindow& window, const OptionMenus& menus) {
    addFileMenu(window);
    addEditMenu(window);
    addViewMenu(window);
    addRunMenu(window, menus);
    addSteerMenu(window, menus);
    addPracticeMenu(window);
    addLessonMenu(window);
    addPresentMenu(window);
    groupByMode(window);
    QMenu* helpMenu = addMenu(window.menuBar(), "helpMenu", Words::later("&Help"));
    help = add(helpMenu, "help", Words::later("&Help and glossary"), {Qt::Key_F1});
    explain =
        add(helpMenu, "explain", Words::later("&Explain the terms on the screen"), {Qt::SHIFT | Qt::Key_F1});
    keys = add(helpMenu, "keys", Words::later("&Keys"));
    helpMenu->addSeparator();
    about = add(helpMenu, "about", Words::later("&About SatLens"));
}

void Actions::addFileMenu(QMainWindow& window) {
    QMenu* file = addMenu(window.menuBar(), "fileMenu", Words::later("&File"));
    newLesson = add(file, "newLesson", Words::later("&New lesson"), {QKeySequence::New});
    open = add(file, "open", Words::later("&Open…"), {QKeySequence::Open});
    recent = addMenu(file, "recent", Words::later("Open &recent"));
    file->addSeparator();
    examples = withIconText(add(file, "examples", Words::later("&Examples…"), {Qt::CTRL | Qt::Key_E}),
                            Words::later("Examples"));
    lesson.nextExample =
        withIconText(add(file, "nextExample", Words::later("Next example"), {Qt::ALT | Qt::Key_Right}),
                     [] { return Words::tr("Next example") + " ›"; });
    previousExample =
        add(file, "previousExample", Words::later("Previous example"), {Qt::ALT | Qt::Key_Left});
    generate = add(file, "generate", Words::later("&Generate an instance…"), {Qt::CTRL | Qt::Key_G});
    file->addSeparator();
    save = add(file, "save", Words::later("&Save the lesson"), {QKeySequence::Save});
    saveAs = add(file, "saveAs", Words::later("Save the lesson &as…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S});
    exportSteps = add(file, "export", Words::later("E&xport…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_E});
    worksheet = add(file, "worksheet", Words::later("Make a &worksheet of the lesson…"));
    saveProof = add(file, "saveProof", Words::later("Save the &proof…"));
    saveProof->setEnabled(false);
    file->addSeparator();
    quit = add(file, "quit", Words::later("&Quit"), {Qt::CTRL | Qt::Key_Q});
}

void Actions::addEditMenu(QMainWindow& window) {
    QMenu* menu = addMenu(window.menuBar(), "editMenu", Words::later("&Edit"));
    edit = add(menu, "edit", Words::later("Edit the &formula"), {Qt::CTRL | Qt::Key_L, Qt::Key_F2});
    menu->addSeparator();
    copy = add(menu, "copy", Words::later("&Copy what is selected"), {QKeySequence::Copy});
    copyPicture =
        add(menu, "copyPicture", Words::later("Copy the &picture"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C});
    menu->addSeparator();
    using Title = std::pair<const char*, Words::Phrase>;
    constexpr auto parts = enumTable<RunPart, Title>(
        {{RunPart::Formula, {"copyFormula", Words::later("Copy the formula")}},
         {RunPart::Derivation, {"copyDerivation", Words::later("Copy the derivation")}},
         {RunPart::Clauses, {"copyClauses", Words::later("Copy the clauses")}},
         {RunPart::Trace, {"copyTrace", Words::later("Copy the trace table")}},
         {RunPart::Model, {"copyModel", Words::later("Copy the model or counterexample")}},
         {RunPart::Table, {"copyTable", Words::later("Copy the truth table")}}});
    constexpr auto formats =
        enumTable<TextFormat, Words::Phrase>({{TextFormat::Ascii, Words::later("As plain text, with ! && |")},
                                              {TextFormat::Unicode, Words::later("As Unicode, with ¬ ∧ ∨")},
                                              {TextFormat::Latex, Words::later("As LaTeX")},
                                              {TextFormat::Markdown, Words::later("As Markdown")}});
    for (const auto& [name, title] : parts.values) {
        QMenu* part = copyMenus.emplace_back(addMenu(menu, name, title));
        for (const TextFormat format :
             {TextFormat::Unicode, TextFormat::Ascii, TextFormat::Latex, TextFormat::Markdown}) {
            add(part, name + ('=' + fromUtf8(textFormatNames[format])), formats[format])
                ->setData(QVariant::fromValue(format));
        }
    }
}

void Actions::addLessonMenu(QMainWindow& window) {
    QMenu* menu = addMenu(window.menuBar(), "lessonMenu", Words::later("&Lesson"));
    lesson.outline =
        checkable(add(menu, "showOutline", Words::later("&Outline"), {Qt::CTRL | Qt::SHIFT | Qt::Key_O}));
    lesson.addProblem = withIconText(
        add(menu, "addProblem", Words::later("&Add a problem"), {Qt::CTRL | Qt::SHIFT | Qt::Key_N}),
        Words::later("+ Problem"));
    lesson.addSlide =
        withIconText(add(menu, "addSlide", Words::later("Add a &slide of text")), Words::later("+ Slide"));
    lesson.addFile = add(menu, "addFile", Words::later("Add from a &file…"));
    lesson.describe = add(menu, "describe", Words::later("&Title and notes…"));
    lesson.moveEarlier = withIconText(add(menu, "moveEarlier", Words::later("Move this problem earlier"),
                                          {Qt::CTRL | Qt::SHIFT | Qt::Key_PageUp}),
                                      sign("↑"));
    lesson.moveLater = withIconText(add(menu, "moveLater", Words::later("Move this problem later"),
                                        {Qt::CTRL | Qt::SHIFT | Qt::Key_PageDown}),
                                    sign("↓"));
    lesson.removeProblem =
        withIconText(add(menu, "removeProblem", Words::later("Remove this problem")), sign("✕"));
    lesson.undo = withIconText(add(menu, "undoOutline", Words::later("&Undo in the outline")), sign("↶"));
    lesson.redo = withIconText(add(menu, "redoOutline", Words::later("&Redo in the outline")), sign("↷"));
    menu->addSeparator();
    lesson.nextProblem =
        add(menu, "nextProblem", Words::later("Next problem"), {Qt::CTRL | Qt::Key_PageDown});
    lesson.previousProblem =
        add(menu, "previousProblem", Words::later("Previous problem"), {Qt::CTRL | Qt::Key_PageUp});
    lesson.problems = addMenu(menu, "problems", Words::later("Problems"));
    menu->addSeparator();
    lesson.bookmark = add(menu, "bookmark", Words::later("&Bookmark this step…"), {Qt::CTRL | Qt::Key_B});
    lesson.removeBookmark = add(menu, "removeBookmark", Words::later("Remove this bookmark"));
    lesson.nextBookmark =
        add(menu, "nextBookmark", Words::later("Next bookmark"), {Qt::CTRL | Qt::Key_Right});
    lesson.previousBookmark =
        add(menu, "previousBookmark", Words::later("Previous bookmark"), {Qt::CTRL | Qt::Key_Left});
    lesson.bookmarks = addMenu(menu, "bookmarks", Words::later("Bookmarks"));
    addStopsMenu(menu);
}

void Actions::addStopsMenu(QMenu* parent) {
    stops.menu = addMenu(parent, "stopsMenu", Words::later("Stops of the talk"));
    withIconText(stops.menu->menuAction(), Words::later("Stops"));
    stops.first = add(stops.menu, "firstStop", Words::later("&Begin at this step"), {Qt::Key_BracketLeft});
    stops.last = add(stops.menu, "lastStop", Words::later("&End at this step"), {Qt::Key_BracketRight});
    stops.menu->addSeparator();
    constexpr auto titles = enumTable<StopRule, Words::Phrase>(
        {{StopRule::Automatic, Words::later("&Choose by the run's length")},
         {StopRule::Steps, Words::later("Stop at every &step")},
         {StopRule::Lines, Words::later("Stop at every &line or decision")},
         {StopRule::Bookmarks, Words::later("Stop &only at bookmarks")}});
    stops.rules = new QActionGroup(stops.menu);
    for (std::size_t rule = 0; rule < titles.values.size(); ++rule) {
        addEntry(stops.rules,
                 checkable(add(stops.menu, "stops=" + fromUtf8(stopRuleNames.values.at(rule)),
                               titles.values.at(rule))),
                 idAt<StopRule>(rule));
    }
    stops.menu->addSeparator();
    stops.match = checkable(
        add(stops.menu, "restOnMatch", Words::later("Also stop on the &match, before a rewrite moves")));
    stops.reset = add(stops.menu, "resetStops", Words::later("&Reset the stops"));
}

void Actions::addPracticeMenu(QMainWindow& window) {
    QMenu* menu = addMenu(window.menuBar(), "practiceMenu", Words::later("Pr&actice"));
    practice.tryIt = add(menu, "tryIt", Words::later("&Let me try"), {Qt::CTRL | Qt::Key_T});
    practice.watch = add(menu, "watch", Words::later("&Watch it"), {Qt::CTRL | Qt::Key_T});
    QMenu* topicMenu = addMenu(menu, "topicMenu", Words::later("Practise on this &formula"));
    practice.topics = new QActionGroup(topicMenu);
    for (const Topic topic : topicsInCourseOrder()) {
        addEntry(
            practice.topics,
            add(topicMenu, "topic=" + fromUtf8(nameOf(topic)), [topic] { return wordsFor(topic).title; }),
            topic);
    }
    practice.newExercise =
        add(menu, "freshExercise", Words::later("&New exercise…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_T});
    practice.another =
        add(menu, "anotherExercise", Words::later("&Another like this one"), {Qt::CTRL | Qt::Key_Return});
    practice.mistakes = addMenu(menu, "mistakesMenu", Words::later("My recurring &mistakes"));
    practice.againstMistake = new QAction(menu);
    practice.againstMistake->setObjectName("againstMistake");
    menu->addSeparator();
    practice.checkDerivation = add(menu, "checkDerivation", Words::later("&Check my derivation…"),
                                   {Qt::CTRL | Qt::SHIFT | Qt::Key_D});
    menu->addSeparator();
    practice.help =
        add(menu, "nextHelp", Words::later("Next &hint"), {controlKey | Qt::Key_H, Qt::Key_Question});
    practice.where = add(menu, "askWhere", Words::later("Hint: where?"));
    practice.rule = add(menu, "askRule", Words::later("Hint: which rule?"));
    practice.show = add(menu, "askMove", Words::later("Do it for me"));
    menu->addSeparator();
    practice.type =
        add(menu, "typeAnswer", Words::later("&Type the answer"), {Qt::Key_F2, Qt::CTRL | Qt::Key_L});
    practice.undo = add(menu, "undoMove", Words::later("&Undo the move"), {QKeySequence::Undo});
    practice.clear = add(menu, "clearWork", Words::later("&Start over…"));
    QMenu* replay = addMenu(menu, "replayMenu", Words::later("&Replay the work"));
    practice.replay.first = add(replay, "replayFirst", Words::later("Go to the &first move"), {Qt::Key_Home});
    practice.replay.back = add(replay, "replayBack", Words::later("One move &back"), {Qt::Key_Left});
    practice.replay.play =
        checkable(add(replay, "replayPlay", Words::later("&Play or pause the replay"), {Qt::Key_Space}));
    practice.replay.forward =
        add(replay, "replayForward", Words::later("One move f&orward"), {Qt::Key_Right});
    practice.replay.last = add(replay, "replayLast", Words::later("Go to the &last move"), {Qt::Key_End});
}

void Actions::groupByMode(QMainWindow& window) {
    const auto groupOf = [&](QList<QAction*> actions, std::initializer_list<const char*> menus) {
        auto* group = new QActionGroup(&window);
        group->setExclusionPolicy(QActionGroup::ExclusionPolicy::None);
        for (const char* name : menus) {
            const auto* menu = window.findChild<QMenu*>(name);
            actions << menu->menuAction() << menu->actions();
        }
        for (QAction* action : actions) {
            if (action->actionGroup() == nullptr) {
                group->addAction(action);
            }
        }
        return group;
    };
    forDemonstrations =
        groupOf({saveProof, edit, copyPicture, algorithm, sidePanes, talk.askFirst, practice.tryIt,
                 lesson.bookmark, lesson.nextBookmark, lesson.previousBookmark},
                {"runMenu", "steerMenu", "overviewMenu", "stopsMenu"});
    forExercises = groupOf({practice.watch, practice.another, practice.help, practice.where, practice.rule,
                            practice.show, practice.type, practice.undo, practice.clear},
                           {"replayMenu"});
    forExercises->setEnabled(false);
}

void Actions::addPresentMenu(QMainWindow& window) {
    QMenu* menu = addMenu(window.menuBar(), "presentMenu", Words::later("&Present"));
    talk.present = checkable(
        add(menu, "present", Words::later("&Present from here"), {Qt::Key_F5, Qt::SHIFT | Qt::Key_F5}));
    talk.fromStart =
        add(menu, "presentFromStart", Words::later("Present from the &beginning"), {Qt::CTRL | Qt::Key_F5});
    talk.rehearse = add(menu, "rehearse", Words::later("&Rehearse with the presenter's view"), {Qt::Key_F6});
    talk.stop = withIconText(add(menu, "stopPresenting", Words::later("Stop presenting"), {Qt::Key_Escape}),
                             sign("✕"));
    menu->addSeparator();
    talk.pageForward = withIconText(
        add(menu, "pageForward", Words::later("Forward through the lesson"), {Qt::Key_PageDown}), sign("›"));
    talk.pageBack = withIconText(
        add(menu, "pageBack", Words::later("Back through the lesson"), {Qt::Key_PageUp}), sign("‹"));
    talk.askFirst = checkable(add(menu, "askFirst", Words::later("&Ask first"), {Qt::CTRL | Qt::Key_K}));
    talk.detour = withIconText(add(menu, "detour", Words::later("Try another formula…"), {Qt::Key_T}),
                               Words::later("Formula…"));
    talk.backToTalk = add(menu, "backToTalk", Words::later("Back to the talk"), {Qt::Key_Backspace});
    menu->addSeparator();
    talk.pointer = checkable(add(menu, "pointer", Words::later("Pointer"), {Qt::Key_P}));
    talk.pen = checkable(add(menu, "pen", Words::later("Pen"), {Qt::Key_D}));
    talk.highlighter = checkable(add(menu, "highlighter", Words::later("Highlighter"), {Qt::Key_M}));
    talk.clearMarks =
        withIconText(add(menu, "clearMarks", Words::later("Clear the marks of this stop"), {Qt::Key_C}),
                     Words::later("Clear"));
    menu->addSeparator();
    talk.blank =
        withIconText(checkable(add(menu, "blank", Words::later("Blank screen"), {Qt::Key_B, Qt::Key_Period})),
                     Words::later("Blank"));
    talk.freeze =
        withIconText(checkable(add(menu, "freeze", Words::later("Freeze the projector"), {Qt::Key_F})),
                     Words::later("Freeze"));
    talk.swapScreens = add(menu, "swapScreens", Words::later("Swap screens"), {Qt::Key_S});
    talk.contrast = withIconText(
        checkable(add(menu, "contrast", Words::later("High contrast on or off"), {Qt::Key_H})), sign("◐"));
    talk.showNotes =
        withIconText(checkable(add(menu, "showNotes", Words::later("Show the notes"), {Qt::Key_N})),
                     Words::later("Notes"));
}

void Actions::addViewMenu(QMainWindow& window) {
    view = addMenu(window.menuBar(), "viewMenu", Words::later("&View"));
    zoomIn = add(view, "zoomIn", Words::later("Zoom &in"), {Qt::Key_Plus, Qt::Key_Equal});
    zoomOut = add(view, "zoomOut", Words::later("Zoom &out"), {Qt::Key_Minus});
    fit = add(view, "fit", Words::later("&Fit and follow"), {Qt::Key_0});
    closeFolds = add(view, "closeFolds", Words::later("&Close opened folds"));
    view->addSeparator();
    nextView = add(view, "nextView", Words::later("Next &view of the search"), {Qt::Key_V});
    algorithm = checkable(
        add(view, "algorithm", Words::later("&Always show the algorithm and its counters"), {Qt::Key_A}));
    sidePanes = checkable(add(view, "sidePanes", Words::later("&Side panes"), {Qt::Key_F9}), true);
    restorePanes = add(view, "restorePanes", Words::later("&Restore hidden panes"));
    console = checkable(add(view, "console", Words::later("Console"), {Qt::Key_F12}));
    minimap = checkable(add(view, "minimap", Words::later("Minimap")), true);
    QMenu* overviewMenu = addMenu(view, "overviewMenu", Words::later("Overview of the run"));
    overview.show =
        checkable(add(overviewMenu, "showOverview", Words::later("&Show the overview"), {Qt::Key_O}));
    overview.zoomIn =
        add(overviewMenu, "overviewIn", Words::later("Show &fewer steps in it"), {Qt::ALT | Qt::Key_Up});
    overview.zoomOut =
        add(overviewMenu, "overviewOut", Words::later("Show &more steps in it"), {Qt::ALT | Qt::Key_Down});
    overview.whole = add(overviewMenu, "overviewWhole", Words::later("Show the &whole run in it"));
    view->addSeparator();
    addAppearanceMenus();
    reduceMotion = checkable(add(view, "reduceMotion", Words::later("Reduce &motion")));
}

void Actions::addAppearanceMenus() {
    QMenu* size = addMenu(view, "textSizeMenu", Words::later("Size of text"));
    largerText = withIconText(add(size, "largerText", Words::later("Larger text"),
                                  {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}),
                              sign("A+"));
    smallerText = withIconText(
        add(size, "smallerText", Words::later("Smaller text"), {Qt::CTRL | Qt::Key_Minus}), sign("A−"));
    normalText = add(size, "normalText", Words::later("Normal text size"), {Qt::CTRL | Qt::Key_0});

    QMenu* theme = addMenu(view, "themeMenu", Words::later("Theme"));
    themes = new QActionGroup(theme);
    addEntry(themes, checkable(add(theme, "lightTheme", Words::later("&Light"))), Theme::Kind::Light);
    addEntry(themes, checkable(add(theme, "darkTheme", Words::later("&Dark"))), Theme::Kind::Dark);
    addEntry(themes, checkable(add(theme, "contrastTheme", Words::later("&High contrast"))),
             Theme::Kind::HighContrast);

    QMenu* notation = addMenu(view, "notationMenu", Words::later("Show formulas with"));
    notations = new QActionGroup(notation);
    addEntry(notations, checkable(add(notation, "unicodeNotation", sign("¬ ∧ ∨"))), Notation::Unicode);
    addEntry(notations, checkable(add(notation, "asciiNotation", sign("! && |"))), Notation::Ascii);

    QMenu* languageMenu = addMenu(view, "languageMenu", Words::later("Language"));
    languages = new QActionGroup(view);
    for (const QString& code : Language::available()) {
        addEntry(
            languages,
            checkable(add(languageMenu, "language=" + code, [code] { return Language::nativeName(code); })),
            code);
    }
}

void Actions::addRunMenu(QMainWindow& window, const OptionMenus& menus) {
    QMenu* run = addMenu(window.menuBar(), "runMenu", Words::later("&Run"));
    playback.play = checkable(add(run, "play", Words::later("&Play or pause"), {Qt::Key_Space}));
    playback.forward = add(run, "forward", Words::later("Step &forward"), {Qt::Key_Right});
    playback.back = add(run, "back", Words::later("Step &back"), {Qt::Key_Left});
    nextLandmark =
        add(run, "nextLandmark", Words::later("&Next decision or stage"), {Qt::SHIFT | Qt::Key_Right});
    previousLandmark =
        add(run, "previousLandmark", Words::later("P&revious decision or stage"), {Qt::SHIFT | Qt::Key_Left});
    playback.first = add(run, "first", Words::later("Go to the &start"), {Qt::Key_Home});
    playback.last = add(run, "last", Words::later("Go to the &end"), {Qt::Key_End});
    QMenu* stageMenu = addMenu(run, "stageMenu", Words::later("Go to a stage"));
    stages = new QActionGroup(stageMenu);
    for (std::size_t stage = 0; stage < stageCount; ++stage) {
        addEntry(stages, add(stageMenu, {}, [stage] { return stageTitle(idAt<Stage>(stage)); }),
                 idAt<Stage>(stage));
    }
    playback.speed = addMenu(run, "speed", Words::later("Speed"));
    auto* speedGroup = new QActionGroup(playback.speed);
    for (const double speed : speeds) {
        addEntry(speedGroup,
                 checkable(add(playback.speed, {}, [speed] { return speedText(speed); }), speed == 1), speed);
    }
    playback.stop = add(run, "stop", Words::later("S&top solving"), {Qt::CTRL | Qt::Key_Period});
    QMenu* memoryMenu = addMenu(run, "memoryMenu", Words::later("Memory for recorded steps"));
    memory = new QActionGroup(memoryMenu);
    for (const qint64 mebibytes : {256, 1024, 4096}) {
        const auto size = [mebibytes] { return QLocale().formattedDataSize(mebibytes << 20, 0); };
        addEntry(memory, checkable(add(memoryMenu, QString("memory=%1").arg(mebibytes), size)),
                 mebibytes << 20);
    }
    run->addSeparator();
    compare = add(run, "compare", Words::later("&Compare methods…"), {Qt::CTRL | Qt::Key_R});
    sideBySide = add(run, "sideBySide", Words::later("Play two si&de by side…"), {Qt::CTRL | Qt::Key_D});
    run->addSeparator();
    run->addAction(menus.entry(questionOption));
    std::ranges::for_each(derivationOptions,
                          [&](const OptionInfo* option) { run->addAction(menus.entry(*option)); });
    run->addAction(menus.entry(methodOption));
    options = withIconText(add(run, "options", Words::later("&Options…"), {Qt::CTRL | Qt::Key_Comma}),
                           Words::later("Options…"));
    course.menu = addMenu(run, "courseMenu", Words::later("My course's settings"));
    course.keep = add(course.menu, "keepCourse", Words::later("&Keep these options for new problems"));
    course.use = add(course.menu, "useCourse", Words::later("&Apply them to this problem"));
    course.forget = add(course.menu, "forgetCourse", Words::later("&Forget them"));
    course.menu->addSeparator();
    course.carry = checkable(add(course.menu, "carryCourse",
                                 Words::later("Save these options with the &lesson, for its new problems")));
}

void Actions::addSteerMenu(QMainWindow& window, const OptionMenus& menus) {
    QMenu* steer = addMenu(window.menuBar(), "steerMenu", Words::later("&Steer"));

    steering.detail = menus.entry(detailOption)->menu();
    steer->addMenu(steering.detail);
    steering.whatIf = addMenu(steer, "whatIf", Words::later("What if?"));
    steering.why = addMenu(steer, "why", Words::later("Why?"));
    steer->addSeparator();
    steering.breakpoints = addMenu(steer, "breakpoints", Words::later("Breakpoints"));
    steering.runToBreakpoint =
        add(steer, "runToBreakpoint", Words::later("Run to the next &breakpoint"), {Qt::Key_F8});
    steer->addSeparator();
    steering.nextModel = add(steer, "nextModel", Words::later("&Next model"), {controlKey | Qt::Key_M});
    steering.undoLaw = add(steer, "undoLaw", Words::later("&Undo the chosen law"), {QKeySequence::Undo});
    steering.runs = addMenu(steer, "runs", Words::later("Runs so far"));
}

} // namespace satlens
