#include "app/cli/arguments.h"

#include "app/captions/diagnostics.h"
#include "app/captions/language.h"
#include "app/captions/titles.h"
#include "app/captions/words.h"
#include "app/cli/commands.h"
#include "core/read/limits.h"

#include <CLI/CLI.hpp>

#include <set>

namespace satlens {

namespace {

/// Declares the options of one command, and words CLI11's complaints in the user's language.
class Declarer {
public:
    Declarer(CLI::App& app, Invocation& invocation, std::set<OptionId>& given)
        : app_(app), invocation_(invocation), given_(given) {
        app.set_help_flag("-h,--help", Words::tr("Show this help").toStdString());
        app.get_help_ptr()->group(optionsTitle());
        app.allow_extras();
        CLI::Option* path = app.add_option_function<std::string>(
            "INPUT", [&invocation](const std::string& value) { invocation.path = value; },
            Words::tr("A formula or DIMACS file, or - for standard input").toStdString());
        path->type_name("")->group(optionsTitle());
        value("-e", Words::tr("TEXT"), Words::tr("The formula itself, in place of INPUT"),
              [&invocation](const std::string& text) {
                  invocation.expression = text;
                  return true;
              });
        choice("--lang", Language::available(), Words::tr("The language of all messages"),
               [&invocation](const QString& code) { invocation.language = code; });
    }

    /// The rows of the option table from `first` to `last`.
    Declarer& runOptions(OptionId first, OptionId last = optionTable().back().id) {
        for (const OptionInfo& option :
             optionTable().subspan(indexOf(first), indexOf(last) - indexOf(first) + 1)) {
            const std::string name = std::string("--").append(option.name);
            const auto set = [&option, &options = invocation_.options,
                              &given = given_](const std::string& text) {
                given.insert(option.id);
                return option.set(options, text);
            };
            if (option.kind == OptionKind::Flag) {
                flag(name, wordsFor(option.id).help, [set] { set("true"); });
            } else {
                value(name, placeholderOf(option), wordsFor(option.id).help, set);
            }
        }
        return *this;
    }

    Declarer& json() {
        return flag("--json", Words::tr("Print JSON for programs to read"),
                    [&invocation = invocation_] { invocation.json = true; });
    }

    Declarer& proofToWrite() {
        return value("--proof", Words::tr("FILE"), Words::tr("Write the refutation as .drat or .lrat"),
                     [&invocation = invocation_](const std::string& path) {
                         invocation.proof = path;
                         return true;
                     });
    }

    Declarer& proofToRead() {
        app_.add_option_function<std::string>(
                "PROOF", [&invocation = invocation_](const std::string& path) { invocation.proof = path; },
                Words::tr("A DRAT or LRAT file").toStdString())
            ->type_name("")
            ->group(optionsTitle());
        return *this;
    }

    Declarer& allModels() {
        Invocation& invocation = invocation_;
        flag("--all", Words::tr("Print all models, up to %1").arg(numberText(limits::listedModels)),
             [&invocation] { invocation.models = invocation.models.value_or(limits::listedModels); });
        return value("--models", Words::tr("N, from 1"), Words::tr("Print all models, up to %1").arg(u'N'),
                     [&invocation](const std::string& text) {
                         invocation.models = QString::fromStdString(text).toULongLong();
                         return invocation.models > 0;
                     });
    }

    Declarer& picture() {
        Invocation& invocation = invocation_;
        value("--step", "N|last", Words::tr("The step to show, counted from 0"),
              [&invocation](const std::string& text) {
                  bool valid = text == "last";
                  invocation.step = valid ? lastStep : QString::fromStdString(text).toULongLong(&valid);
                  return valid;
              });
        return choice("--theme", {"light", "dark"}, Words::tr("The colours"),
                      [&invocation](const QString& name) {
                          invocation.theme = name == "dark" ? Theme::Kind::Dark : Theme::Kind::Light;
                      });
    }

    Declarer& flag(const std::string& name, const QString& help, const std::function<void()>& set) {
        app_.add_flag_callback(name, set, help.toStdString())->group(optionsTitle());
        return *this;
    }

    Declarer& choice(const std::string& name, const QStringList& choices, const QString& help,
                     const std::function<void(const QString&)>& set) {
        return value(name, choices.join(u'|'), help, [choices, set](const std::string& text) {
            set(QString::fromStdString(text));
            return choices.contains(QString::fromStdString(text));
        });
    }

    Declarer& value(const std::string& name, const QString& placeholder, const QString& help,
                    const std::function<bool(const std::string&)>& set) {
        const auto take = [=](const std::string& text) {
            if (!set(text)) {
                throw Failure(
                    Words::tr("%1 takes %2, not “%3”.").arg(fromUtf8(name), placeholder, fromUtf8(text)));
            }
        };
        app_.add_option_function<std::string>(name, take, help.toStdString())
            ->type_name(placeholder.toStdString())
            ->group(optionsTitle());
        return *this;
    }

private:
    static std::string optionsTitle() { return Words::tr("Options").toStdString(); }

    static QString placeholderOf(const OptionInfo& option) {
        QStringList choices;
        for (const std::string_view choice : option.choices) {
            choices << fromUtf8(choice);
        }
        if (option.kind == OptionKind::Count) {
            return "N";
        }
        const QString other = option.kind == OptionKind::Seconds ? Words::tr("SECONDS") : Words::tr("TEXT");
        return choices.isEmpty() ? other : choices.join(u'|');
    }

    CLI::App& app_;
    Invocation& invocation_;
    std::set<OptionId>& given_;
};

void translateLabels(CLI::FormatterBase& formatter) {
    formatter.column_width(42);
    formatter.label("Usage", Words::tr("Usage").toStdString());
    formatter.label("OPTIONS", Words::tr("OPTIONS").toStdString());
    formatter.label("SUBCOMMAND", Words::tr("COMMAND").toStdString());
    formatter.label("Positionals", Words::tr("Input").toStdString());
}

void declare(CLI::App& app, Request& request, std::set<OptionId>& given) {
    Invocation& invocation = request.invocation;
    const auto subcommand = [&](const char* name, const QString& purpose, Command command) {
        CLI::App* sub =
            app.add_subcommand(name, purpose.toStdString())->group(Words::tr("Commands").toStdString());
        sub->preparse_callback([&request, command](std::size_t) { request.command = command; });
        return Declarer(*sub, invocation, given);
    };
    app.require_subcommand(0, 1);
    Declarer(app, invocation, given)
        .runOptions(OptionId::Question)
        .picture()
        .flag("--present", Words::tr("Start on the whole screen"), [&] { invocation.present = true; });
    app.set_version_flag("--version", "SatLens " SATLENS_VERSION, Words::tr("Show the version").toStdString())
        ->group(Words::tr("Options").toStdString());

    subcommand("solve", Words::tr("Find a model; exit 10 if there is one, 20 if there is none, 0 if unknown"),
               {solveCommand, AppKind::Console})
        .runOptions(OptionId::Method, OptionId::TimeLimit)
        .proofToWrite()
        .allModels()
        .json();
    subcommand("prove", Words::tr("Test validity; exit 0 if valid, 10 with a counterexample, 3 if undecided"),
               {proveCommand, AppKind::Console})
        .runOptions(OptionId::Method, OptionId::TimeLimit)
        .proofToWrite()
        .json();
    subcommand("classify", Words::tr("Say whether the formula is valid, contingent or unsatisfiable"),
               {classifyCommand, AppKind::Console})
        .runOptions(OptionId::Method, OptionId::TimeLimit)
        .proofToWrite()
        .json();
    subcommand("cnf", Words::tr("Print the conjunctive normal form"), {cnfCommand, AppKind::Console})
        .runOptions(OptionId::Encoding, OptionId::Iff)
        .choice("--format", {"ascii", "unicode", "latex", "dimacs"}, Words::tr("The notation"),
                [&](const QString& name) { invocation.format = name.toStdString(); });
    subcommand("table", Words::tr("Print the truth table"), {tableCommand, AppKind::Console})
        .flag("--count", Words::tr("Print only the number of models"), [&] { invocation.count = true; })
        .choice("--format", {"text", "csv", "markdown", "latex"}, Words::tr("The notation"),
                [&](const QString& name) { invocation.format = name.toStdString(); })
        .flag("--subformulas", Words::tr("A column for each subformula"),
              [&] { invocation.listing.subformulas = true; })
        .flag("--true-first", Words::tr("Start with all variables true"),
              [&] { invocation.listing.trueFirst = true; })
        .choice("--only", {"true", "false"}, Words::tr("Only the rows where the formula has this value"),
                [&](const QString& value) { invocation.listing.only = value == "true"; })
        .runOptions(OptionId::TimeLimit, OptionId::TimeLimit);
    subcommand("trace", Words::tr("Tell every step in words"), {traceCommand, AppKind::Console})
        .runOptions(OptionId::Question)
        .proofToWrite()
        .json();
    subcommand("check", Words::tr("Check a proof of unsatisfiability; exit 0 if it is verified, 2 if not"),
               {checkCommand, AppKind::Console})
        .proofToRead()
        .runOptions(OptionId::Question, OptionId::Question)
        .runOptions(OptionId::Encoding, OptionId::Exclude);
    subcommand("export", Words::tr("Draw one step into a file"), {exportCommand, AppKind::Fonts})
        .runOptions(OptionId::Question)
        .picture()
        .value("-o,--output", Words::tr("FILE"),
               Words::tr("The file to write; its extension chooses the format"),
               [&](const std::string& path) {
                   invocation.output = path;
                   return true;
               });
}

/// The commands that only answer take the fastest method. Those that show steps begin where a course does.
void fillInDefaults(Request& request, const std::set<OptionId>& given) {
    const auto command = request.command.run;
    const bool answers = command == solveCommand || command == proveCommand || command == classifyCommand;
    Options& options = request.invocation.options;
    if (!given.contains(OptionId::Method) && (answers || std::ranges::any_of(given, tunesCdcl))) {
        options.method = Method::Cdcl;
    }
    if (!given.contains(OptionId::Preset) && answers) {
        options.preset = Preset::Fast;
    }
}

/// What is missing or too much, if anything.
std::optional<QString> complaintAbout(const Request& request) {
    const Invocation& invocation = request.invocation;
    if (invocation.path && invocation.expression) {
        return Words::tr("Give either “%1” or -e TEXT as the input, not both.")
            .arg(fromUtf8(*invocation.path));
    }
    if (request.command.run == exportCommand && invocation.output.empty()) {
        return Words::tr("export needs -o FILE.");
    }
    if (request.command.run == checkCommand && !invocation.proof) {
        return Words::tr("check needs the formula and then the proof.");
    }
    if (invocation.proof == "-" && invocation.path == "-") {
        return Words::tr("The formula and the proof cannot both be standard input.");
    }
    if (invocation.proof && invocation.models) {
        return Words::tr("--proof does not go with --all or --models.");
    }
    return std::nullopt;
}

} // namespace

QString languageArgument(int argc, char** argv) {
    const std::span arguments(argv, static_cast<std::size_t>(argc));
    for (std::size_t index = 1; index < arguments.size(); ++index) {
        const QString argument = arguments[index];
        if (argument.startsWith("--lang=") || std::string_view(arguments[index - 1]) == "--lang") {
            const QString code = argument.section(u'=', -1);
            return Language::available().contains(code) ? code : QString();
        }
    }
    return {};
}

std::optional<Request> parseArguments(int argc, char** argv) {
    Request request{{windowCommand, AppKind::Display}, {}};
    CLI::App app(
        Words::tr(
            "SatLens shows how a formula is parsed, rewritten to CNF and solved.\nWithout a command it opens the window.")
            .toStdString(),
        "satlens");
    translateLabels(*app.get_formatter());
    std::set<OptionId> given;
    declare(app, request, given);
    const QString seeHelp = u'\n' + Words::tr("See “satlens --help”.");
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& done) {
        app.exit(done);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        // CLI11 begins its message with the option's name.
        throw Failure(
            Words::tr("%1 needs exactly one value.").arg(QString(error.what()).section(u':', 0, 0)) +
            seeHelp);
    }
    std::vector<std::string> extras = app.remaining(true);
    std::erase(extras, "--");
    if (!extras.empty()) {
        const bool mistypedCommand =
            app.get_subcommands().empty() && request.invocation.path && !extras.front().starts_with('-');
        throw Failure((mistypedCommand
                           ? Words::tr("There is no command “%1”.").arg(fromUtf8(*request.invocation.path))
                           : Words::tr("Unexpected argument “%1”.").arg(fromUtf8(extras.front()))) +
                      seeHelp);
    }
    if (Invocation& invocation = request.invocation;
        request.command.run == checkCommand && invocation.expression && !invocation.proof) {
        // With -e, the only file is the proof.
        std::swap(invocation.path, invocation.proof);
    }
    if (const auto complaint = complaintAbout(request)) {
        throw Failure(*complaint + seeHelp);
    }
    fillInDefaults(request, given);
    return request;
}

} // namespace satlens
