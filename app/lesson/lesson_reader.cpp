#include "app/lesson/lesson_file.h"

#include "app/captions/diagnostics.h"
#include "app/captions/words.h"
#include "app/input/text_file.h"
#include "app/lesson/json_field.h"
#include "core/practice/entry_text.h"
#include "core/read/pasted/pasted_reader.h"
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace satlens {
namespace {

constexpr std::uint64_t mostCount = std::numeric_limits<std::uint32_t>::max();

/// A text of several lines may be written as a list.
QString linesOf(const JsonField& field) {
    return field.value().isArray() ? stringListOf(field.elements(), &JsonField::text).join(u'\n')
                                   : field.text();
}

LocalisedText localisedTextOf(const JsonField& field) {
    if (!field.value().isObject()) {
        return field.isGiven() ? LocalisedText(linesOf(field)) : LocalisedText();
    }
    QMap<QString, QString> byLanguage;
    for (const QString& code : field.keys()) {
        byLanguage[code] = linesOf(field[code]);
    }
    return LocalisedText(byLanguage);
}

bool flagOf(const JsonField& field) {
    if (field.isGiven() && !field.value().isBool()) {
        field.expect(Words::tr("one of %1").arg("true, false"));
    }
    return field.value().toBool();
}

void setOption(const OptionInfo& option, const JsonField& field, Options& options) {
    switch (option.kind) {
    case OptionKind::Choice:
        option.set(options, option.choices()[field.choice(option.choices())]);
        break;
    case OptionKind::Text:
        if (!option.set(options, field.text().toStdString())) {
            field.expect(&option == &readOption ? Words::tr("a list of readings")
                                                : Words::tr("a few letters"));
        }
        break;
    case OptionKind::Count:
        option.set(options, std::to_string(field.number(option.least, option.most)));
        break;
    case OptionKind::Flag:
        option.set(options, flagOf(field) ? "true" : "false");
        break;
    case OptionKind::Seconds:
        if (!option.set(options,
                        QString::number(field.value().toDouble(-1), 'g', QLocale::FloatingPointShortest)
                            .toStdString())) {
            field.expect(Words::tr("a number of seconds"));
        }
        break;
    }
}

Options optionsOf(const JsonField& field) {
    Options options;
    QStringList names;
    for (const OptionInfo* option : optionTable()) {
        names << fromUtf8(option->name);
        if (const JsonField value = field[names.last()]; value.isGiven()) {
            setOption(*option, value, options);
        }
    }
    field.allowOnly(names);
    settleStyle(targetOption, options);
    return options;
}

Anchor anchorOf(const JsonField& field) {
    field.allowOnly({"stage", "kind", "subject", "conflicts", "decisions", "nth"});
    const auto count = [&](const char* key, std::uint64_t least) {
        return field[key].isGiven() ? field[key].number(least, mostCount) : least;
    };
    return {idAt<Stage>(field["stage"].choice(stageNames.values)),
            field["kind"].text().toStdString(),
            field["subject"].textOrNothing(),
            count("conflicts", 0),
            count("decisions", 0),
            count("nth", 1)};
}

Choices choicesOf(const JsonField& field) {
    return {field["what-if"].textOrNothing(), field["exclude"].textOrNothing(),
            field["rewrite"].textOrNothing()};
}

NamedBreakpoints breakpointsOf(const JsonField& field) {
    field.allowOnly({"variables", "clauses", "steps"});
    NamedBreakpoints breakpoints;
    for (const JsonField& name : field["variables"].elements()) {
        breakpoints.variables.insert(name.text().toStdString());
    }
    for (const JsonField& number : field["clauses"].elements()) {
        breakpoints.clauses.insert(static_cast<ClauseId>(number.number(1, mostCount) - 1));
    }
    for (const JsonField& name : field["steps"].elements()) {
        breakpoints.events.insert(idAt<Event>(name.choice(eventNames.values)));
    }
    return breakpoints;
}

Task taskOf(const JsonField& field) {
    field.allowOnly({"topic", "from", "work"});
    Task task{idAt<Topic>(field["topic"].choice(topicNames()))};
    if (field["from"].isGiven()) {
        task.from = anchorOf(field["from"]);
    }
    for (const JsonField& entry : field["work"].elements()) {
        task.work.push_back(entry.text().toStdString());
    }
    return task;
}

TalkPlan talkPlanOf(const JsonField& field) {
    field.allowOnly({"first", "last", "stops", "match"});
    TalkPlan plan;
    if (field["first"].isGiven()) {
        plan.first = anchorOf(field["first"]);
    }
    if (field["last"].isGiven()) {
        plan.last = anchorOf(field["last"]);
    }
    if (field["stops"].isGiven()) {
        plan.stops = idAt<StopRule>(field["stops"].choice(stopRuleNames.values));
    }
    plan.restsOnMatch = flagOf(field["match"]);
    return plan;
}

LessonProblem problemOf(const JsonField& field) {
    // The fields are set one by one, as GCC 12 destroys a nested aggregate twice if an initialiser throws.
    LessonProblem problem;
    problem.title = localisedTextOf(field["title"]);
    problem.speakerNote = localisedTextOf(field["speaker"]);
    if (field["slide"].isGiven()) {
        field.allowOnly({"title", "slide", "speaker"});
        problem.slide = localisedTextOf(field["slide"]);
        return problem;
    }
    field.allowOnly({"title", "note", "speaker", "input", "options", "answer", "runs", "breakpoints", "step",
                     "talk", "bookmarks", "exercise"});
    problem.setup.input = linesOf(field["input"]).toStdString();
    problem.setup.options = optionsOf(field["options"]);
    problem.setup.breakpoints = breakpointsOf(field["breakpoints"]);
    problem.note = localisedTextOf(field["note"]);
    problem.talk = talkPlanOf(field["talk"]);
    std::vector<Choices>& runs = problem.setup.runs;
    const auto addRun = [&](const Choices& run) {
        if (std::ranges::count(runs, run) == 0) {
            runs.push_back(run);
        }
    };
    for (const JsonField& run : field["runs"].elements()) {
        run.allowOnly({"what-if", "exclude", "rewrite"});
        addRun(choicesOf(run));
    }
    if (!runs.empty()) {
        addRun(Choices::of(problem.setup.options));
    }
    for (const JsonField& bookmark : field["bookmarks"].elements()) {
        bookmark.allowOnly({"step", "what-if", "exclude", "rewrite", "note", "speaker"});
        Bookmark& added = problem.bookmarks.emplace_back();
        added.step = anchorOf(bookmark["step"]);
        added.choices = choicesOf(bookmark);
        added.note = localisedTextOf(bookmark["note"]);
        added.speakerNote = localisedTextOf(bookmark["speaker"]);
    }
    if (field["answer"].isGiven()) {
        problem.answer = idAt<Conclusion>(field["answer"].choice(conclusionNames.values));
    }
    if (field["step"].isGiven()) {
        problem.step = anchorOf(field["step"]);
    }
    if (field["exercise"].isGiven()) {
        problem.exercise = taskOf(field["exercise"]);
    }
    return problem;
}

JsonField parsed(std::string_view text) {
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(QByteArrayView(text).toByteArray(), &error);
    if (document.isObject()) {
        return JsonField(document.object());
    }
    const Position position =
        positionOf(text, std::min(static_cast<std::size_t>(std::max(error.offset - 1, 0)), text.size()));
    // If the text ends too early, Qt's message misleadingly blames whatever it read last.
    const bool cutShort =
        error.error != QJsonParseError::GarbageAtEnd && std::cmp_greater_equal(error.offset, text.size());
    throw Failure(document.isArray()
                      ? Words::tr("it must be an object in { }")
                      : Words::tr("line %1, column %2: this is not JSON (%3)")
                            .arg(position.line)
                            .arg(position.column)
                            .arg(cutShort ? Words::tr("it ends too early") : error.errorString()));
}

Lesson lessonOf(const JsonField& root) {
    root.allowOnly({"format", "title", "topic", "course", "current", "problems"});
    Lesson lesson;
    lesson.problems.clear();
    lesson.title = localisedTextOf(root["title"]);
    lesson.topic = localisedTextOf(root["topic"]);
    if (root["course"].isGiven()) {
        lesson.course = optionsOf(root["course"]);
    }
    std::ranges::transform(root["problems"].elements(), std::back_inserter(lesson.problems), problemOf);
    if (lesson.problems.empty()) {
        root["problems"].expect(Words::tr("a list of at least one problem"));
    }
    lesson.current = root["current"].isGiven() ? root["current"].number(1, lesson.problems.size()) - 1 : 0;
    return lesson;
}

/// The first two formats are read literally. That becomes an option only where it makes a difference, so that
/// a text that is pasted over any other problem is read as usual.
Lesson fromOlderFormat(Lesson lesson) {
    for (LessonProblem& problem : lesson.problems) {
        if (problem.setup.options.read.empty() && differsWhenLiteral(problem)) {
            problem.setup.options.read = Readings::literalName;
        }
        if (const auto translate = problem.setup.options.method->translateOlderLesson) {
            translate(problem.setup.options);
        }
    }
    return lesson;
}

Lesson readLesson(std::string_view text, const QString& name) {
    const QString source = name.isEmpty() ? QString() : name + ": ";
    std::uint64_t format = 0;
    try {
        const JsonField root = parsed(text);
        format = root["format"].number(1, mostCount);
        if (format <= Lesson::format) {
            return format < readOption.lessonFormat ? fromOlderFormat(lessonOf(root)) : lessonOf(root);
        }
    } catch (const Failure& cause) {
        throw Failure(source + Words::tr("The lesson is damaged: %1.").arg(cause.message()));
    }
    throw Failure(source +
                  Words::tr("The lesson has format %1 and needs a newer SatLens; this one reads format %2.")
                      .arg(format)
                      .arg(Lesson::format));
}

bool readsAsProblem(std::string_view text) {
    try {
        readProblem(text);
        return true;
    } catch (const Refusal&) {
        return false;
    }
}

} // namespace

bool differsWhenLiteral(const LessonProblem& problem) {
    const auto differs = [](const std::string& entry) {
        const std::optional<std::string_view> typed = typedTextIn(entry);
        return typed && differsWhenLiteral(*typed);
    };
    return differsWhenLiteral(problem.setup.input) ||
           (problem.exercise && std::ranges::any_of(problem.exercise->work, differs));
}

std::optional<Lesson> lessonIn(std::string_view text, const QString& name) {
    const auto trimmed = [](std::string_view rest) {
        return rest.substr(std::min(rest.find_first_not_of(" \t\r\n"), rest.size()));
    };
    const std::string_view start = trimmed(text);
    // No formula has a quotation mark. The extension matters only if a lesson's beginning is damaged.
    const bool meant = (start.starts_with('{') && trimmed(start.substr(1)).starts_with('"')) ||
                       (name.endsWith(".satlens", Qt::CaseInsensitive) &&
                        (start.starts_with('{') || start.starts_with('[') || !readsAsProblem(text)));
    return meant ? std::optional(readLesson(text, name)) : std::nullopt;
}

std::optional<Options> courseIn(std::string_view json) {
    try {
        return optionsOf(parsed(json));
    } catch (const Failure&) {
        return std::nullopt;
    }
}

Lesson readLessonFile(const QString& path) {
    return readLesson(readTextFile(path), path);
}

} // namespace satlens
