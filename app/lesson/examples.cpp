#include "app/lesson/examples.h"

#include "app/lesson/lesson_reader.h"
#include <QDir>
#include <QRegularExpression>

namespace satlens {
namespace {

QStringList examplePaths() {
    return QDir(":/examples")
        .entryList(QDir::Files, QDir::Name)
        .replaceInStrings(QRegularExpression("^"), ":/examples/");
}

} // namespace

std::vector<Lesson> examples() {
    std::vector<Lesson> lessons;
    std::ranges::transform(examplePaths(), std::back_inserter(lessons), readLessonFile);
    return lessons;
}

Lesson firstExample() {
    return readLessonFile(examplePaths().first());
}

} // namespace satlens
