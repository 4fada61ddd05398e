#include "app/cli/option_builder.h"

#include "app/captions/diagnostics.h"
#include "app/captions/language.h"
#include "app/captions/reading_messages.h"
#include "app/captions/titles.h"
#include "app/compare/sweep_request.h"
#include <CLI/CLI.hpp>

namespace satlens {
namespace {

QString placeholderOf(const OptionInfo& option) {
    const QStringList choices = option.choices ? stringListOf(option.choices()) : QStringList();
    if (option.kind == OptionKind::Count) {
        return option.most == std::numeric_limits<std::uint32_t>::max()
                   ? QString("N")
                   : QString("%1..%2").arg(option.least).arg(option.most);
    }
    if (&option == &readOption) {
        return readingList();
    }
    if (&option == &clauseNameOption) {
        return Words::tr("LETTERS");
    }
    const QString other = option.kind == OptionKind::Seconds ? Words::tr("SECONDS") : Words::tr("TEXT");
    return choices.isEmpty() ? other : choices.join(u'|');
}

std::optional<StepIndex> stepNamed(const QString& text) {
    if (text == "last") {
        return lastStep;
    }
    bool valid = false;
    const StepIndex step = text.toULongLong(&valid);
    return valid ? std::optional(step) : std::nullopt;
}

} // namespace

// No argument can hold a null character, so one at the end can only be ours.
std::string escapedArgument(const std::string& argument) {
    return argument.ends_with("]]") || argument.ends_with("{}") ? argument + '\0' : argument;
}

std::string unescapedArgument(const std::string& argument) {
    return argument.substr(0, argument.find('\0'));
}

OptionBuilder::OptionBuilder(CLI::App& app, Invocation& invocation) : app_(app), invocation_(invocation) {
    app.set_help_flag("-h,--help", Words::tr("Show this help").toStdString());
    app.allow_extras();
    choice("--lang", Language::available(), Words::tr("The language of all messages"),
           [&invocation](const QString& code) { invocation.language = code; });
}

template <class Text>
OptionBuilder& OptionBuilder::anyText(const std::string& name, const QString& placeholder,
                                      const QString& help, Text& target) {
    return value(name, placeholder, help, [&target](const std::string& text) {
        target = text;
        return true;
    });
}

template <class Text>
OptionBuilder& OptionBuilder::positional(const std::string& name, const QString& help, Text& target) {
    const auto set = [&target](const std::string& text) { target = unescapedArgument(text); };
    app_.add_option_function<std::string>(name, set, help.toStdString())->type_name("");
    return *this;
}

template <class Enum>
OptionBuilder& OptionBuilder::enumerator(const std::string& name, const QStringList& choices,
                                         const QString& help, std::optional<Enum>& target) {
    return choice(name, choices, help, [&target, choices](const QString& text) {
        target = static_cast<Enum>(choices.indexOf(text));
    });
}

template <class Number, class Target>
OptionBuilder& OptionBuilder::number(const std::string& name, const QString& help, Target& target,
                                     Number least, Number most) {
    const QString range = most == std::numeric_limits<Number>::max() ? Words::tr("N, from 1")
                                                                     : QString("%1..%2").arg(least).arg(most);
    return value(name, range, help, [&target, least, most](const std::string& text) {
        const std::uint64_t given = fromUtf8(text).toULongLong();
        target = static_cast<Number>(given);
        return given >= least && given <= most;
    });
}

OptionBuilder& OptionBuilder::input() {
    positional("INPUT", Words::tr("A formula, DIMACS or lesson file, or - for standard input"),
               invocation_.path);
    anyText("-e", Words::tr("TEXT"), Words::tr("The formula itself, in place of INPUT"),
            invocation_.expression);
    return runOption(readOption);
}

OptionBuilder& OptionBuilder::problem() {
    return number<std::size_t>("--problem", Words::tr("Which problem of a lesson"), invocation_.problem);
}

OptionBuilder& OptionBuilder::handout() {
    Invocation& invocation = invocation_;
    value("--problem", Words::tr("N, from 1, or all"), Words::tr("Which problem of a lesson"),
          [&invocation](const std::string& text) {
              invocation.takesAllProblems = text == "all";
              invocation.problem = invocation.takesAllProblems
                                       ? std::nullopt
                                       : std::optional<std::size_t>(fromUtf8(text).toULongLong());
              return invocation.problem != 0;
          });
    flag("--stops", Words::tr("Only the steps at which the lesson's talk stops"),
         [&invocation] { invocation.takesOnlyStops = true; });
    choice("--notes", {"on", "off"}, Words::tr("Whether notes are printed; speaker's notes never are"),
           [&invocation](const QString& value) { invocation.showsNotes = value == "on"; });
    choice("--per-page", stringListOf(slidesOnAPage, [](int count) { return QString::number(count); }),
           Words::tr("How many slides share a page of a PDF"),
           [&invocation](const QString& value) { invocation.slidesPerPage = value.toInt(); });
    return flag("--beamer", Words::tr("Write frames to input into a Beamer deck"),
                [&invocation] { invocation.isForBeamer = true; });
}

OptionBuilder& OptionBuilder::runOption(const OptionInfo& option) {
    const std::string name = std::string("--").append(option.name);
    const auto set = [&option, &invocation = invocation_](const std::string& text) {
        invocation.given.insert(&option);
        return option.set(invocation.options, text);
    };
    return option.kind == OptionKind::Flag ? flag(name, wordsFor(option).help, [set] { set("true"); })
                                           : value(name, placeholderOf(option), wordsFor(option).help, set);
}

OptionBuilder& OptionBuilder::runOptions(OptionGroup first, OptionGroup last) {
    for (const OptionInfo* option : optionTable()) {
        if (option->group >= first && option->group <= last) {
            runOption(*option);
        }
    }
    return *this;
}

OptionBuilder& OptionBuilder::json() {
    return flag("--json", Words::tr("Print JSON for programs to read"),
                [&invocation = invocation_] { invocation.json = true; });
}

OptionBuilder& OptionBuilder::proofToWrite() {
    return anyText("--proof", Words::tr("FILE"),
                   Words::tr("Write the refutation as DRAT, or as LRAT if FILE ends in .lrat"),
                   invocation_.proof);
}

OptionBuilder& OptionBuilder::proofToRead() {
    return positional("PROOF", Words::tr("A DRAT or LRAT file"), invocation_.proof);
}

OptionBuilder& OptionBuilder::allModels() {
    Invocation& invocation = invocation_;
    flag("--all", Words::tr("Print all models, up to %1").arg(numberText(limits::listedModels)),
         [&invocation] { invocation.models = invocation.models.value_or(limits::listedModels); });
    return number<std::uint64_t>("--models", Words::tr("Print all models, up to %1").arg("N"),
                                 invocation.models);
}

OptionBuilder& OptionBuilder::picture() {
    Invocation& invocation = invocation_;
    value("--step", "N|last", Words::tr("The step to show, counted from 0"),
          [&invocation](const std::string& text) {
              invocation.step = stepNamed(fromUtf8(text));
              return invocation.step.has_value();
          });
    value("--memory", Words::tr("MIB, from 1"),
          Words::tr("How many MiB of recorded steps to keep; a rerun reaches the others"),
          [&invocation](const std::string& text) {
              invocation.recordingMemoryLimit = std::size_t{fromUtf8(text).toUInt()} << 20;
              return invocation.recordingMemoryLimit > 0;
          });
    return theme();
}

OptionBuilder& OptionBuilder::theme() {
    return enumerator("--theme", stringListOf(themeNames.values), Words::tr("The colours"),
                      invocation_.theme);
}

OptionBuilder& OptionBuilder::film() {
    Invocation& invocation = invocation_;
    value("--steps", Words::tr("A..B, with A up to B"),
          Words::tr("The steps to cover, such as 20..35 or 20..last"),
          [&invocation](const std::string& text) {
              const auto first = stepNamed(fromUtf8(text).section("..", 0, 0));
              const auto last = stepNamed(fromUtf8(text).section("..", 1));
              invocation.steps = {first.value_or(0), last.value_or(0)};
              return first && last && *first <= *last;
          });
    return value("--speed", "0.25..32", Words::tr("How fast a GIF or MP4 plays"),
                 [&invocation](const std::string& text) {
                     invocation.speed = fromUtf8(text).toDouble();
                     return invocation.speed >= 0.25 && invocation.speed <= 32;
                 });
}

OptionBuilder& OptionBuilder::family() {
    Invocation& invocation = invocation_;
    QStringList lines;
    std::map<std::string_view, QString> titles;
    for (const InstanceFamily& family : familyTable()) {
        QString usage = fromUtf8(family.name);
        for (qsizetype index = 0; const Parameter& parameter : family.parameters) {
            usage += " [--" + fromUtf8(parameter.name) + " N]";
            titles[parameter.name] = wordsFor(family.id).parameters.at(index++);
        }
        lines << "  " + usage << "      " + wordsFor(family.id).help;
    }
    app_.footer((Words::tr("Families:") + u'\n' + lines.join(u'\n')).toStdString());
    positional("FAMILY", Words::tr("One of the families below"), invocation.family);
    const auto takeNumbers = [&invocation](const std::vector<std::string>& numbers) {
        std::ranges::transform(numbers, std::back_inserter(invocation.values), unescapedArgument);
    };
    app_.add_option_function<std::vector<std::string>>(
            "N", takeNumbers,
            Words::tr("The family's numbers in order, in place of its options").toStdString())
        ->type_name("");
    for (const auto& [name, title] : titles) {
        value(std::string("--").append(name), "N", title, [&invocation, key = name](const std::string& text) {
            invocation.namedValues[key] = text;
            return true;
        });
    }
    return *this;
}

OptionBuilder& OptionBuilder::comparison() {
    CompareArguments& compare = invocation_.compare;
    const auto list = [this](const char* name, const char* example, const QString& help, QStringList& words) {
        value(name, example, help, [&words](const std::string& text) {
            words = fromUtf8(text).remove(u' ').split(u',', Qt::SkipEmptyParts);
            return !words.isEmpty();
        });
    };
    list("--methods,--method", "dpll,cdcl:fast,…",
         Words::tr("The methods to compare, each with any settings after colons; all by default"),
         compare.methods);
    list("--heuristics,--heuristic", "order,jw,…", Words::tr("Run DPLL or CDCL with each of these"),
         compare.heuristics);
    list("--presets,--preset", "textbook,fast,…", Words::tr("Run CDCL with each of these"), compare.presets);
    value("--sweep", "FAMILY", Words::tr("Compare on growing instances of a family, in place of INPUT"),
          [&invocation = invocation_](const std::string& name) {
              invocation.family = name;
              return !name.empty();
          });
    anyText("--sizes", "10..100:10", Words::tr("The sizes of a sweep"), compare.sizes);
    anyText("--ratios", "2..7:0.25",
            Words::tr("Sweep random 3-SAT over these ratios of clauses to variables"), compare.ratios);
    number("--variables", Words::tr("The variables in a sweep over ratios"), compare.variables, 3U,
           1'000'000U);
    number("--samples", Words::tr("The instances at each point of a sweep"), compare.samples, 1U,
           SweepRequest::mostSamples);
    return enumerator("--measure", stringListOf(measureNames.values),
                      Words::tr("What the chart of a sweep plots"), compare.measure);
}

OptionBuilder& OptionBuilder::worksheet() {
    constexpr std::uint32_t mostExercises = 100;
    WorksheetArguments& sheet = invocation_.worksheet;
    enumerator("--topic", stringListOf(topicNames()), Words::tr("What the exercises are about"), sheet.topic);
    enumerator("--difficulty", stringListOf(difficultyNames.values),
               Words::tr("Of all exercises; by default they rise from easy to hard"), sheet.difficulty);
    anyText("--from", Words::tr("LESSON"),
            Words::tr("Take the problems of this lesson, in place of new ones"), invocation_.path);
    anyText("--solutions", Words::tr("FILE"),
            Words::tr("Write the solutions to this .tex file, apart from the exercises"), sheet.solutions);
    return number("--count", Words::tr("How many exercises"), sheet.count, 1U, mostExercises);
}

OptionBuilder& OptionBuilder::output(const QString& help) {
    return anyText("-o,--output", Words::tr("FILE"), help, invocation_.output);
}

OptionBuilder& OptionBuilder::format(const QStringList& names) {
    return choice(
        "--format", names, Words::tr("The notation"),
        [&invocation = invocation_](const QString& name) { invocation.format = name.toStdString(); });
}

OptionBuilder& OptionBuilder::flag(const std::string& name, const QString& help,
                                   const std::function<void()>& set) {
    app_.add_flag_callback(name, set, help.toStdString());
    return *this;
}

OptionBuilder& OptionBuilder::choice(const std::string& name, const QStringList& choices, const QString& help,
                                     const std::function<void(const QString&)>& set) {
    return value(name, choices.join(u'|'), help, [choices, set](const std::string& text) {
        const bool known = choices.contains(fromUtf8(text));
        if (known) {
            set(fromUtf8(text));
        }
        return known;
    });
}

OptionBuilder& OptionBuilder::value(const std::string& name, const QString& placeholder, const QString& help,
                                    const std::function<bool(const std::string&)>& set) {
    const auto take = [=](const std::string& argument) {
        if (const std::string text = unescapedArgument(argument); !set(text)) {
            throw Failure(
                Words::tr("%1 takes %2, not “%3”.").arg(fromUtf8(name), placeholder, fromUtf8(text)));
        }
    };
    app_.add_option_function<std::string>(name, take, help.toStdString())
        ->type_name(placeholder.toStdString());
    return *this;
}

} // namespace satlens
