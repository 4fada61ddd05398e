#include "app/window/lesson/problem_menu.h"

#include "app/panes/text_fields.h"
#include "app/panes/widgets.h"
#include "app/window/dialogs.h"
#include "app/window/menus.h"
#include <QMenu>

namespace satlens {

ProblemMenu::ProblemMenu(QWidget& window, const Actions& actions, LessonDocument& lesson)
    : window_(window), actions_(actions.lesson), lesson_(lesson) {
    connect(&lesson, &LessonDocument::changed, this, &ProblemMenu::refresh);
    connect(actions_.problems, &QMenu::aboutToShow, this, &ProblemMenu::fillMenu);
    connect(actions_.addProblem, &QAction::triggered, this, [this, edit = actions.edit] {
        lesson_.add(Lesson::of({}, lesson_.optionsForNewProblems()).problems);
        edit->trigger();
    });
    connect(actions_.addSlide, &QAction::triggered, this, [this] {
        // The outline would keep the keys, but the new slide is to be written at once.
        window_.setFocus();
        lesson_.add({{.slide = LocalisedText()}});
    });
    connect(actions_.undo, &QAction::triggered, &lesson.history(), &QUndoStack::undo);
    connect(actions_.redo, &QAction::triggered, &lesson.history(), &QUndoStack::redo);
    connect(&lesson.history(), &QUndoStack::indexChanged, this, &ProblemMenu::refresh);
    connect(actions_.describe, &QAction::triggered, this, &ProblemMenu::describe);
    connect(actions_.removeProblem, &QAction::triggered, &lesson, &LessonDocument::removeProblem);
    connect(actions_.moveEarlier, &QAction::triggered, this,
            [this] { lesson_.moveProblem(lesson_.lesson().current, lesson_.lesson().current - 1); });
    connect(actions_.moveLater, &QAction::triggered, this,
            [this] { lesson_.moveProblem(lesson_.lesson().current, lesson_.lesson().current + 1); });
    connect(actions_.previousProblem, &QAction::triggered, this,
            [this] { lesson_.show(lesson_.lesson().current - 1); });
    connect(actions_.nextProblem, &QAction::triggered, this,
            [this] { lesson_.show(lesson_.lesson().current + 1); });
    refresh();
}

void ProblemMenu::refresh() {
    const Lesson& lesson = lesson_.lesson();
    for (QAction* action : {actions_.moveEarlier, actions_.previousProblem}) {
        action->setEnabled(lesson.current > 0);
    }
    for (QAction* action : {actions_.moveLater, actions_.nextProblem}) {
        action->setEnabled(lesson.current + 1 < lesson.problems.size());
    }
    actions_.undo->setEnabled(lesson_.history().canUndo());
    actions_.redo->setEnabled(lesson_.history().canRedo());
    actions_.removeProblem->setEnabled(lesson.problems.size() > 1);
}

void ProblemMenu::fillMenu() {
    actions_.problems->clear();
    addNumberedEntries(
        *actions_.problems, lesson_.lesson().problems.size(), [this](QMenu& menu, std::size_t index) {
            const Lesson& lesson = lesson_.lesson();
            if (index < lesson.problems.size()) {
                checkable(
                    menu.addAction(QString("%1  %2").arg(index + 1).arg(problemLabel(lesson.problems[index])),
                                   this, [this, index] { lesson_.show(index); }),
                    index == lesson.current);
            }
        });
    actions_.problems->addSeparator();
    actions_.problems->addActions(
        {actions_.outline, actions_.describe, actions_.addProblem, actions_.addSlide});
}

void ProblemMenu::describe() {
    const LessonProblem& shown = lesson_.lesson().problem();
    LessonProblem edited{
        .title = shown.title, .note = shown.note, .speakerNote = shown.speakerNote, .slide = shown.slide};
    FormDialog dialog(window_, Words::tr("Title and notes"));
    auto* title = new LineField(edited.title.text());
    dialog.form().addRow(Words::tr("Title"), title);
    if (!edited.slide) {
        dialog.addNote(Words::tr("A note for the students, which hand-outs print:"), edited.note);
    }
    if (!lesson_.isPresenting()) {
        dialog.addSpeakerNote(edited.speakerNote);
    }
    title->setFocus();
    if (dialog.exec() == QDialog::Accepted) {
        lesson_.changeProblem([&](LessonProblem& problem) {
            problem.title.set(title->text().trimmed());
            problem.note = edited.note;
            problem.speakerNote = edited.speakerNote;
        });
    }
}

} // namespace satlens
