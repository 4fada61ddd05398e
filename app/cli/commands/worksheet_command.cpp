#include "app/captions/diagnostics.h"
#include "app/cli/commands/commands.h"
#include "app/cli/job.h"
#include "app/export/worksheet.h"
#include "app/input/output_file.h"
#include "app/lesson/drill_problem.h"
#include "app/lesson/lesson_file.h"
#include "app/window/settings.h"
#include <QFileInfo>

namespace satlens {

namespace {

Lesson newExercises(const Invocation& invocation) {
    constexpr std::uint32_t usualCount = 6;
    const WorksheetArguments& sheet = invocation.worksheet;
    if (!sheet.topic) {
        throw Failure(
            Words::tr("worksheet needs --topic, one of %1.").arg(stringListOf(topicNames()).join(", ")));
    }
    const std::optional<Options> course = invocation.usesCourse ? Settings().course() : std::nullopt;
    if (invocation.usesCourse && !course) {
        throw Failure(Words::tr(
            "--course finds no settings. Keep some in the window, under Run › My course's settings."));
    }
    const Options options = course ? startingFrom(*course, invocation) : invocation.options;
    return {drillProblems(*sheet.topic, sheet.difficulty, sheet.count.value_or(usualCount),
                          options[seedOption], options)};
}

Lesson ownExercises(Invocation invocation) {
    if (invocation.worksheet.count || invocation.worksheet.difficulty || invocation.usesCourse) {
        throw Failure(Words::tr(
            "--count, --difficulty and --course are for new exercises, and do not go with --from."));
    }
    invocation.takesAllProblems = true;
    const Lesson lesson = loadSource(invocation).lesson;
    return {.problems = exercisesIn(lesson, invocation.worksheet.topic), .title = lesson.title};
}

} // namespace

int worksheetCommand(const Invocation& invocation) {
    const QString path = QString::fromLocal8Bit(invocation.output.c_str());
    const QString solutions = QString::fromLocal8Bit(invocation.worksheet.solutions.c_str());
    const auto isTex = [](const QString& name) { return name.endsWith(".tex", Qt::CaseInsensitive); };
    const Lesson sheet = invocation.path ? ownExercises(invocation) : newExercises(invocation);
    if (!isTex(path) && !path.endsWith(".satlens", Qt::CaseInsensitive)) {
        throw Failure(Words::tr("worksheet needs -o FILE, whose name ends in .tex or .satlens."));
    }
    if (!solutions.isEmpty() && !isTex(solutions)) {
        throw Failure(Words::tr("%1 needs a file that ends in %2.").arg("--solutions", ".tex"));
    }
    const auto isOutput = [&](const QString& other) {
        return !other.isEmpty() &&
               (QFileInfo(other).absoluteFilePath() == QFileInfo(path).absoluteFilePath() ||
                (QFileInfo::exists(path) && QFileInfo(other) == QFileInfo(path)));
    };
    if (isOutput(solutions) || isOutput(invocation.fileName())) {
        throw Failure(Words::tr("%1 is named twice, so one file would replace the other.").arg(path));
    }
    LayoutService layouts;
    const Worksheet worksheet = isTex(path) || !solutions.isEmpty()
                                    ? worksheetOf(sheet.title.text(), sheet.problems, layouts)
                                    : Worksheet();
    const QString& tex = solutions.isEmpty() ? worksheet.both : worksheet.exercises;
    writeWholeFile(path, isTex(path) ? tex.toUtf8() : lessonJson(sheet));
    if (!solutions.isEmpty()) {
        writeWholeFile(solutions, worksheet.solutions.toUtf8());
    }
    return 0;
}

} // namespace satlens
