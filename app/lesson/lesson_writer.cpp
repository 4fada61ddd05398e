#include "app/lesson/lesson_file.h"

#include "app/captions/words.h"
#include "core/method/method.h"
#include "core/practice/entry_text.h"
#include "core/read/pasted/pasted_reader.h"
#include <QJsonArray>
#include <QJsonDocument>

namespace satlens {
namespace {

// An empty piece of JSON stands for a field that is left out.
using Json = QByteArray;

Json quoted(const QString& text) {
    return QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact).chopped(1).mid(1);
}

Json textJson(std::string_view text) {
    return text.empty() ? Json() : quoted(fromUtf8(text));
}

Json numberJson(std::uint64_t number, std::uint64_t usual = 0) {
    return number == usual ? Json() : Json::number(qulonglong{number});
}

/// The parts go on one line if they fit, or else each on its own indented line.
Json enclosed(const char* brackets, const QByteArrayList& parts) {
    constexpr qsizetype longestLine = 90;
    if (parts.isEmpty()) {
        return {};
    }
    const Json line = parts.join(", ");
    const bool fits = line.size() <= longestLine && !line.contains('\n');
    return brackets[0] + (fits ? line : Json('\n' + parts.join(",\n")).replace('\n', "\n  ") + '\n') +
           brackets[1];
}

using Fields = std::vector<std::pair<QString, Json>>;

Json objectJson(const Fields& fields) {
    QByteArrayList parts;
    for (const auto& [key, json] : fields) {
        if (!json.isEmpty()) {
            parts << quoted(key) + ": " + json;
        }
    }
    return enclosed("{}", parts);
}

template <class Range, class JsonOf>
Json listJson(const Range& elements, JsonOf jsonOf) {
    QByteArrayList parts;
    std::ranges::transform(elements, std::back_inserter(parts), jsonOf);
    return enclosed("[]", parts);
}

Json linesJson(const QString& text) {
    const QStringList lines = text.split(u'\n');
    return lines.size() == 1 ? quoted(text)
                             : listJson(lines, [](const QString& line) { return quoted(line); });
}

Json localisedTextJson(const LocalisedText& wording, Json (*jsonOf)(const QString&) = quoted) {
    const QMap<QString, QString>& texts = wording.byLanguage();
    if (texts.size() == 1 && texts.contains({})) {
        return jsonOf(texts.first());
    }
    Fields fields;
    for (const auto& [code, text] : texts.asKeyValueRange()) {
        fields.emplace_back(code, jsonOf(text));
    }
    return objectJson(fields);
}

Json optionsJson(const Options& options) {
    Fields fields;
    for (const OptionInfo* option : optionTable()) {
        if (const std::string value = option->get(options);
            value != option->get({}) || option == &methodOption) {
            const bool isText = option->kind == OptionKind::Choice || option->kind == OptionKind::Text;
            fields.emplace_back(fromUtf8(option->name),
                                isText ? textJson(value) : Json::fromStdString(value));
        }
    }
    return objectJson(fields);
}

Json anchorJson(const Anchor& anchor) {
    return objectJson({{"stage", textJson(stageNames[anchor.stage])},
                       {"kind", quoted(fromUtf8(anchor.kind))},
                       {"subject", textJson(anchor.subject)},
                       {"conflicts", numberJson(anchor.conflicts)},
                       {"decisions", numberJson(anchor.decisions)},
                       {"nth", numberJson(anchor.nth, 1)}});
}

Json runJson(const Choices& run) {
    return run == Choices() ? "{}"
                            : objectJson({{"what-if", textJson(run.whatIf)},
                                          {"exclude", textJson(run.exclude)},
                                          {"rewrite", textJson(run.rewrites)}});
}

Json bookmarkJson(const Bookmark& bookmark) {
    return objectJson({{"step", anchorJson(bookmark.step)},
                       {"what-if", textJson(bookmark.choices.whatIf)},
                       {"exclude", textJson(bookmark.choices.exclude)},
                       {"rewrite", textJson(bookmark.choices.rewrites)},
                       {"note", localisedTextJson(bookmark.note)},
                       {"speaker", localisedTextJson(bookmark.speakerNote)}});
}

Json breakpointsJson(const NamedBreakpoints& breakpoints) {
    return objectJson(
        {{"variables",
          listJson(breakpoints.variables, [](const std::string& name) { return quoted(fromUtf8(name)); })},
         {"clauses", listJson(breakpoints.clauses, [](ClauseId id) { return numberJson(clauseNumber(id)); })},
         {"steps", listJson(breakpoints.events, [](Event event) { return textJson(eventNames[event]); })}});
}

Json taskJson(const Task& task) {
    return objectJson(
        {{"topic", textJson(nameOf(task.topic))},
         {"from", task.from ? anchorJson(*task.from) : Json()},
         {"work", listJson(task.work, [](const std::string& entry) { return quoted(fromUtf8(entry)); })}});
}

Json talkPlanJson(const TalkPlan& plan) {
    return objectJson(
        {{"first", plan.first ? anchorJson(*plan.first) : Json()},
         {"last", plan.last ? anchorJson(*plan.last) : Json()},
         {"stops", plan.stops == StopRule::Automatic ? Json() : textJson(stopRuleNames[plan.stops])},
         {"match", plan.restsOnMatch ? "true" : Json()}});
}

Json problemJson(const LessonProblem& problem) {
    if (problem.slide) {
        return objectJson(
            {{"title", localisedTextJson(problem.title)},
             {"slide", problem.slide->isEmpty() ? quoted({}) : localisedTextJson(*problem.slide, linesJson)},
             {"speaker", localisedTextJson(problem.speakerNote)}});
    }
    return objectJson({{"title", localisedTextJson(problem.title)},
                       {"note", localisedTextJson(problem.note)},
                       {"speaker", localisedTextJson(problem.speakerNote)},
                       {"input", linesJson(fromUtf8(problem.setup.input))},
                       {"options", optionsJson(problem.setup.options)},
                       {"answer", problem.answer ? textJson(conclusionNames[*problem.answer]) : Json()},
                       {"runs", listJson(problem.setup.runs, runJson)},
                       {"breakpoints", breakpointsJson(problem.setup.breakpoints)},
                       {"step", problem.step ? anchorJson(*problem.step) : Json()},
                       {"talk", talkPlanJson(problem.talk)},
                       {"bookmarks", listJson(problem.bookmarks, bookmarkJson)},
                       {"exercise", problem.exercise ? taskJson(*problem.exercise) : Json()}});
}

std::uint64_t formatOfOptions(const Options& options) {
    std::uint64_t format = options.isTextbook() ? 3 : options.method->lessonFormat;
    for (const OptionInfo* option : optionTable()) {
        if (const std::string value = option->get(options); value != option->get({})) {
            format = std::max<std::uint64_t>(
                format, !value.empty() && value == option->newerChoice ? 3 : option->lessonFormat);
        }
    }
    return format;
}

/// The first two formats are always read literally, and have no option for that.
LessonProblem inOlderFormat(LessonProblem problem) {
    if (problem.setup.options.readings().isLiteral()) {
        problem.setup.options.read.clear();
    }
    if (const auto translate = problem.setup.options.method->translateOlderLesson) {
        translate(problem.setup.options);
    }
    return problem;
}

std::uint64_t formatNeededBy(const LessonProblem& problem) {
    const auto hasRewrites = [](const Choices& choices) { return !choices.rewrites.empty(); };
    const bool isForATalk =
        problem.slide || problem.talk != TalkPlan() || !problem.speakerNote.isEmpty() ||
        !std::ranges::all_of(problem.bookmarks, &LocalisedText::isEmpty, &Bookmark::speakerNote);
    const bool isNewKind = problem.setup.options.question == Question::Equivalent ||
                           (problem.exercise && needsThirdFormat(*problem.exercise));
    if (isForATalk || isNewKind || std::ranges::any_of(problem.setup.runs, hasRewrites) ||
        std::ranges::any_of(problem.bookmarks, hasRewrites, &Bookmark::choices)) {
        return 3;
    }
    const Options options = inOlderFormat(problem).setup.options;
    const std::uint64_t format = std::max<std::uint64_t>(problem.exercise ? 2 : 1, formatOfOptions(options));
    const bool isUnwrapped =
        format < readOption.lessonFormat && problem.setup.options.read.empty() && differsWhenLiteral(problem);
    return isUnwrapped ? readOption.lessonFormat : format;
}

} // namespace

QByteArray courseJson(const Options& course) {
    return optionsJson(course);
}

QByteArray lessonJson(const Lesson& lesson) {
    // The oldest format that can hold the lesson is written, so that older releases can open it.
    const std::uint64_t format =
        lesson.course || !lesson.title.isEmpty()
            ? 3
            : std::ranges::max(lesson.problems | std::views::transform(formatNeededBy));
    const auto jsonOf = [&](const LessonProblem& problem) {
        return format < readOption.lessonFormat ? problemJson(inOlderFormat(problem)) : problemJson(problem);
    };
    return objectJson({{"format", numberJson(format)},
                       {"title", localisedTextJson(lesson.title)},
                       {"topic", localisedTextJson(lesson.topic)},
                       {"course", lesson.course ? optionsJson(*lesson.course) : Json()},
                       {"current", numberJson(lesson.current + 1, 1)},
                       {"problems", listJson(lesson.problems, jsonOf)}}) +
           '\n';
}

} // namespace satlens
