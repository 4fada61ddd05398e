#include "app/cli/arguments.h"

#include "app/captions/diagnostics.h"
#include "app/captions/language.h"
#include "app/cli/commands/commands.h"
#include "app/cli/help_formatter.h"
#include "app/cli/option_builder.h"

#include "app/export/text/text_format.h"
#include <CLI/CLI.hpp>

namespace satlens {

namespace {

void declare(CLI::App& app, Request& request) {
    Invocation& invocation = request.invocation;
    const auto subcommand = [&](const char* name, const QString& purpose, Command command) {
        CLI::App* sub = app.add_subcommand(name, purpose.toStdString());
        sub->preparse_callback([&request, command](std::size_t) { request.command = command; });
        OptionBuilder builder(*sub, invocation);
        if (command.run == generateCommand || command.run == worksheetCommand) {
            return builder;
        }
        return command.run == exportCommand ? builder.input().handout() : builder.input().problem();
    };
    app.require_subcommand(0, 1);
    OptionBuilder(app, invocation)
        .input()
        .problem()
        .runOptions()
        .picture()
        .flag("--present", Words::tr("Start presenting"), [&] { invocation.present = true; });
    app.set_version_flag("--version", "SatLens " SATLENS_VERSION,
                         Words::tr("Show the version").toStdString());

    subcommand("solve", Words::tr("Find a model; exit 10 if there is one, 20 if there is none, 0 if unknown"),
               {solveCommand, AppKind::Console})
        .runOptions(OptionGroup::Method, OptionGroup::TimeLimit)
        .proofToWrite()
        .allModels()
        .format({"dimacs", "qdimacs"})
        .json();
    subcommand("prove", Words::tr("Test validity; exit 0 if valid, 10 with a counterexample, 3 if undecided"),
               {proveCommand, AppKind::Console})
        .runOptions(OptionGroup::Method, OptionGroup::TimeLimit)
        .proofToWrite()
        .json();
    subcommand("classify", Words::tr("Say whether the formula is valid, contingent or unsatisfiable"),
               {classifyCommand, AppKind::Console})
        .runOptions(OptionGroup::Method, OptionGroup::TimeLimit)
        .proofToWrite()
        .json();
    subcommand("cnf", Words::tr("Print the conjunctive normal form"), {cnfCommand, AppKind::Console})
        .runOptions(OptionGroup::Encoding, OptionGroup::Encoding)
        .format({"ascii", "unicode", "latex", "dimacs"});
    subcommand("derive", Words::tr("Print the derivation of a normal form, a line a formula"),
               {deriveCommand, AppKind::Console})
        .runOption(targetOption)
        .runOption(paceOption)
        .runOption(styleOption)
        .runOption(iffOption)
        .runOption(rewriteOption)
        .flag("--check",
              Words::tr("INPUT is your own derivation: judge each line; exit 0 if all follow, 2 if not"),
              [&] { invocation.checksDerivation = true; })
        .format(stringListOf(textFormatNames.values));
    subcommand("table", Words::tr("Print the truth table"), {tableCommand, AppKind::Console})
        .flag("--count", Words::tr("Print only the number of models"), [&] { invocation.count = true; })
        .format({"text", "csv", "markdown", "latex"})
        .flag("--subformulas", Words::tr("A column for each subformula"),
              [&] { invocation.listing.subformulas = true; })
        .flag("--true-first", Words::tr("Start with all variables true"),
              [&] { invocation.listing.trueFirst = true; })
        .choice("--only", {"true", "false"}, Words::tr("Only the rows where the formula has this value"),
                [&](const QString& value) { invocation.listing.only = value == "true"; })
        .runOption(timeLimitOption);
    subcommand("trace", Words::tr("Tell every step in words"), {traceCommand, AppKind::Console})
        .runOptions()
        .proofToWrite()
        .format({"words", "table", "transitions"})
        .json();
    subcommand("check", Words::tr("Check a proof of unsatisfiability; exit 0 if it is verified, 2 if not"),
               {checkCommand, AppKind::Console})
        .proofToRead()
        .runOption(questionOption)
        .runOptions(OptionGroup::Encoding, OptionGroup::Exclusion);
    subcommand("export", Words::tr("Draw a step or the whole run into a file"),
               {exportCommand, AppKind::Fonts})
        .runOptions()
        .picture()
        .film()
        .output(Words::tr("The file to write: .svg, .png, .dot, .pdf, .html, .tex, .gif or .mp4"));
    subcommand("compare", Words::tr("Run several methods on one input, or on a growing family"),
               {compareCommand, AppKind::Fonts})
        .comparison()
        .runOption(questionOption)
        .runOptions(OptionGroup::Tuning, OptionGroup::Encoding)
        .runOption(timeLimitOption)
        .format({"text", "csv"})
        .json()
        .theme()
        .output(Words::tr("Also write the table as .csv, or the chart as .svg, .png or .pdf"));
    subcommand("generate", Words::tr("Make an instance of a well-known family"),
               {generateCommand, AppKind::Console})
        .family()
        .runOption(seedOption)
        .format({"dimacs", "formula"})
        .output(Words::tr("The file to write, in place of standard output"));
    subcommand("repl",
               Words::tr("Answer line after line, and keep the definitions; the input is loaded first"),
               {replCommand, AppKind::Console})
        .runOptions(OptionGroup::Method, OptionGroup::Encoding)
        .runOption(timeLimitOption);
    subcommand("worksheet", Words::tr("Write exercises with their worked solutions"),
               {worksheetCommand, AppKind::Fonts})
        .worksheet()
        .flag("--course", Words::tr("Start from the course's settings that the window has kept"),
              [&] { invocation.usesCourse = true; })
        .runOption(styleOption)
        .runOptions(OptionGroup::Convention, OptionGroup::Notation)
        .runOption(seedOption)
        .output(Words::tr("The file to write: .tex for pdflatex, or .satlens to practise in the window"));
}

/// Commands that only print an answer default to the fastest method, and the others to the simplest.
void fillInDefaults(Request& request) {
    Invocation& invocation = request.invocation;
    const auto command = request.command.run;
    const bool answers = command == solveCommand || command == proveCommand || command == classifyCommand ||
                         command == replCommand;
    invocation.followsRun = !answers && command != cnfCommand && command != tableCommand;

    Options options = answers ? fastOptions() : Options();
    bool impliesMethod = false;
    for (const OptionInfo* option : invocation.given) {
        option->set(options, option->get(invocation.options));
        impliesMethod = impliesMethod || option->selectsMethod;
        if (!invocation.given.contains(&methodOption)) {
            options.method = methodAfterSetting(*option, options.method);
        }
        // The methods for quantifiers have presets too, so a preset alone does not fix the method.
        invocation.choosesMethod =
            invocation.choosesMethod || option == &methodOption || option->group == OptionGroup::Technique;
    }
    if (options.needsTextbook() || (command == deriveCommand && !invocation.setsStyle())) {
        options.style = Style::Textbook;
        invocation.given.insert(&styleOption);
    }
    invocation.options = options;
    if (impliesMethod) {
        invocation.given.insert(&methodOption);
    }
}

bool asksForMoreThanACheck(const Invocation& invocation) {
    return invocation.given.size() > invocation.given.count(&readOption) || invocation.format == "latex" ||
           invocation.format == "markdown";
}

std::optional<QString> exportUsageError(const Invocation& invocation) {
    if (invocation.step && invocation.steps) {
        return Words::tr("Give either --step or --steps, not both.");
    }
    if ((invocation.step || invocation.steps) && (invocation.takesOnlyStops || invocation.takesAllProblems)) {
        return Words::tr(
            "--step and --steps count the steps of one run, so they do not go with --stops or --problem all.");
    }
    const QString output = fromUtf8(invocation.output).toLower();
    if (invocation.isForBeamer && !output.endsWith(".tex")) {
        return Words::tr("%1 needs a file that ends in %2.").arg("--beamer", ".tex");
    }
    if (invocation.slidesPerPage > 1 && !output.endsWith(".pdf")) {
        return Words::tr("%1 needs a file that ends in %2.").arg("--per-page", ".pdf");
    }
    return std::nullopt;
}

/// The manual's commands have single quotes, and of `'p | q'` Windows's cmd passes on only `'p`.
bool isCutOffByCmd(const std::string& expression) {
    return expression.starts_with('\'') && std::ranges::count(expression, '\'') == 1 &&
           QSysInfo::productType() == "windows";
}

std::optional<QString> usageError(const Request& request) {
    const Invocation& invocation = request.invocation;
    if (invocation.path && invocation.expression) {
        return Words::tr("Give either “%1” or -e TEXT as the input, not both.")
            .arg(fromUtf8(*invocation.path));
    }
    if (request.command.run == exportCommand && invocation.output.empty()) {
        return Words::tr("export needs -o FILE.");
    }
    if (invocation.given.contains(&styleOption) && invocation.options.style == Style::Passes &&
        invocation.options.needsTextbook()) {
        return Words::tr("--style passes goes only to CNF, one rewrite a step, and takes no --rewrite.");
    }
    if (invocation.json && !invocation.format.empty()) {
        return Words::tr("Give either --json or --format, not both.");
    }
    if (invocation.checksDerivation && asksForMoreThanACheck(invocation)) {
        return Words::tr("--check takes only --read, and --format ascii or unicode.");
    }
    if (auto error = exportUsageError(invocation)) {
        return error;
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
    app.formatter(helpFormatter());

    declare(app, request);
    const QString seeHelp = u'\n' + Words::tr("See “satlens --help”.");
    try {
        // CLI11 takes the arguments from the last to the first.
        std::vector<std::string> arguments;
        for (int index = argc - 1; index > 0; --index) {
            arguments.push_back(escapedArgument(argv[index]));
        }
        app.parse(std::move(arguments));
    } catch (const CLI::Success& done) {
        app.exit(done);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        // CLI11 begins its message with the option's name.
        throw Failure(
            Words::tr("%1 needs exactly one value.").arg(QString(error.what()).section(u':', 0, 0)) +
            seeHelp);
    }
    if (isCutOffByCmd(request.invocation.expression.value_or(""))) {
        throw Failure(
            Words::tr("In cmd, put the formula in double quotes. Single quotes do not hold it together."));
    }
    std::vector<std::string> extras = app.remaining(true);
    std::erase(extras, "--");
    if (!extras.empty()) {
        const bool mistypedCommand =
            app.get_subcommands().empty() && request.invocation.path && !extras.front().starts_with('-');
        throw Failure(
            (mistypedCommand
                 ? Words::tr("There is no command “%1”.").arg(fromUtf8(*request.invocation.path))
                 : Words::tr("Unexpected argument “%1”.").arg(fromUtf8(unescapedArgument(extras.front())))) +
            seeHelp);
    }
    if (Invocation& invocation = request.invocation;
        request.command.run == checkCommand && invocation.expression && !invocation.proof) {
        // With -e, the only file is the proof.
        std::swap(invocation.path, invocation.proof);
    }
    if (const auto message = usageError(request)) {
        throw Failure(*message + seeHelp);
    }
    fillInDefaults(request);
    return request;
}

} // namespace satlens
