#pragma once

#include "app/window/appearance.h"
#include "app/window/compare/compare_commands.h"
#include "app/window/console_dock.h"
#include "app/window/copy_menu.h"
#include "app/window/key_repeats.h"
#include "app/window/lesson/course_menu.h"
#include "app/window/lesson/example_menu.h"
#include "app/window/lesson/exporter.h"
#include "app/window/lesson/problem_menu.h"
#include "app/window/lesson/proof_saver.h"
#include "app/window/problem/practice_menu.h"
#include "app/window/talk/outline_dock.h"
#include "app/window/talk/presentation_mode.h"
#include "app/window/talk/stops_menu.h"
#include <QMainWindow>

namespace satlens {

class HelpWindow;

/// Holds the lesson, its views, and the objects that carry out the commands of the menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(LayoutService& layouts);

    LessonDocument& lesson() { return lesson_; }
    ProblemStack& views() { return views_; }
    LessonFiles& files() { return files_; }
    TalkController& talk() { return talk_; }
    Appearance& appearance() { return appearance_; }
    PresentationMode& presentation() { return presentation_; }
    Exporter& exporter() { return exporter_; }
    ProofSaver& proofs() { return proofs_; }

    const ConsolePane& console() const { return console_.pane(); }
    /// Shows the welcome if SatLens has never run for this user.
    void welcomeIfNew();

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    /// Lets Space and Enter press the tool button that has the focus. Otherwise Space would play, and Enter
    /// do nothing.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// The help is made on first use.
    HelpWindow& help();

    ViewState viewState_;
    Settings settings_;
    OptionMenus options_;
    Actions actions_;
    /// The views read from the controllers in the document, so the document must outlive them.
    LessonDocument lesson_;
    ProblemStack views_;
    LessonFiles files_;
    ExampleMenu examples_;
    CopyMenu copy_;
    CompareCommands compare_;
    ProblemMenu problems_;
    BookmarkMenu bookmarks_;
    TalkController talk_{lesson_};
    StopsMenu stops_;
    OutlineDock outline_;
    PresentationMode presentation_;
    Appearance appearance_;
    Exporter exporter_;
    ProofSaver proofs_;
    PracticeMenu practice_;
    CourseMenu course_;
    ConsoleDock console_;
    KeyRepeats keyRepeats_;
    HelpWindow* help_ = nullptr;
};

} // namespace satlens
