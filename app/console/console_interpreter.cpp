#include "app/console/console_interpreter.h"

#include "app/captions/diagnostics.h"
#include "app/captions/reading_messages.h"
#include "app/captions/verdict_captions.h"
#include "app/console/answer_text.h"
#include "app/console/table_text.h"
#include "app/input/text_file.h"
#include "app/lesson/lesson_file.h"
#include "core/cnf/conversion.h"
#include "core/read/dimacs.h"
#include "core/read/finding.h"
#include "core/read/lists/expansion.h"
#include "core/read/lists/program.h"
#include "core/read/lists/program_reader.h"
#include "core/run/encoding.h"
#include "core/run/plan.h"
#include <QDir>
#include <QRegularExpression>
#include <sstream>

namespace satlens {

namespace {

constexpr std::uint64_t mostTableRows = 1024;

QString helpText() {
    const std::vector<std::pair<QString, QString>> rows{
        {"p & (q | !p)", Words::tr("a formula is solved at once")},
        {"n = [1..4]", Words::tr("a list, kept for later lines")},
        {"f := p -> q", Words::tr("a named formula, kept too")},
        {"cat(tom).", Words::tr("a fact, kept too")},
        {"pet(X) :- cat(X).", Words::tr("a rule, kept too")},
        {"?- pet(Who).", Words::tr("a query, with all its answers")},
        {":prove F", Words::tr("is it valid? Without F, the last formula")},
        {":classify F", Words::tr("valid, contingent or unsatisfiable?")},
        {":table F", Words::tr("the truth table")},
        {":cnf F", Words::tr("the conjunctive normal form")},
        {":method M", Words::tr("choose the method, or list them")},
        {":read R", Words::tr("choose readings of a doubtful text, or auto")},
        {":load FILE", Words::tr("take its definitions, and answer it")},
        {":list, :clear", Words::tr("show or forget the definitions")},
        {":show", Words::tr("in the window: play the last result")},
        {":help, :quit", Words::tr("this help, and the end")}};

    QStringList lines;
    for (const auto& [typed, meaning] : rows) {
        lines << typed + u'\t' + meaning;
    }
    return lines.join(u'\n');
}

/// Describes a diagnostic, with its position counted in the user's line or in the earlier definition.
QString describeOn(Diagnostic diagnostic, const Notebook::Page& page,
                   QString (*word)(const Diagnostic&, std::string_view)) {
    if (!diagnostic.place) {
        return word(diagnostic, {});
    }
    const bool isOwn = diagnostic.place->begin >= page.lineStart;
    const std::size_t start = isOwn ? page.lineStart : page.text.rfind('\n', diagnostic.place->begin) + 1;
    diagnostic.place = TextRange::between(diagnostic.place->begin - start, diagnostic.place->end - start);
    const QString message = word(diagnostic, std::string_view(page.text).substr(start));
    return isOwn ? message : Words::tr("In an earlier definition: %1").arg(message);
}

/// Throws Refusal if a definition is faulty, so that the error appears before the definition is used.
void checkDefinitions(std::string_view text, const Budget& budget) {
    if (const std::optional<Program> program = ProgramReader(text).read()) {
        checkScopes(*program);
        forecastExpansion(*program, budget);
    }
}

QString tableText(const Problem& problem, Reply& reply) {
    requirePropositional(problem);
    const TruthTable table(problem.toFormula(), problem.symbols);
    std::ostringstream text;
    Budget unlimited;
    writeTable(text, table, problem.symbols, {}, {}, "text", unlimited, mostTableRows);
    if (table.rowCount() > mostTableRows) {
        reply.notices << Words::tr("These are the first %1 of %2 rows.")
                             .arg(numberText(mostTableRows), numberText(table.rowCount()));
    }
    return fromUtf8(text.str()).chopped(1);
}

template <class Action>
Reply guarded(Action action) {
    try {
        return action();
    } catch (const Failure& failure) {
        return {.text = failure.message(), .isError = true};
    } catch (const std::bad_alloc&) {
        return {.text = describeAt({Finding::OutOfMemory}, {}), .isError = true};
    }
}

} // namespace

Reply ConsoleInterpreter::answer(const QString& line, const Budget& budget) {
    static const QRegularExpression command(R"(^\s*:(\S*)\s*(.*?)\s*$)",
                                            QRegularExpression::DotMatchesEverythingOption);
    const QRegularExpressionMatch match = command.match(line);
    if (QStringList{"help", "?", "aide", "aiuto"}.contains(line.trimmed(), Qt::CaseInsensitive)) {
        return runCommand("help", {}, budget);
    }
    Reply reply = guarded([&] {
        return match.hasMatch() ? runCommand(match.captured(1).toLower(), match.captured(2), budget)
                                : evaluate({line.toStdString()}, Request::Solve, {}, budget);
    });
    static const QRegularExpression bareCommand(
        R"(^\s*(quit|exit|list|clear|show|method|load|prove|classify|table|cnf|read)(\s|$))");
    if (const QRegularExpressionMatch word = bareCommand.match(line);
        word.hasMatch() && (reply.isError || line.trimmed() == word.captured(1))) {
        reply.notices << Words::tr("A command begins with a colon, as in :%1.")
                             .arg(word.captured(1).replace("exit", "quit"));
    }
    return reply;
}

Reply ConsoleInterpreter::load(const Setup& setup, const QString& source, const Budget& budget) {
    return guarded([&] { return evaluate(setup, Request::Solve, source, budget); });
}

Reply ConsoleInterpreter::runCommand(const QString& command, const QString& argument, const Budget& budget) {
    constexpr auto requestNames = enumTable<Request>({{Request::Solve, "solve"},
                                                      {Request::Prove, "prove"},
                                                      {Request::Classify, "classify"},
                                                      {Request::Table, "table"},
                                                      {Request::Cnf, "cnf"}});
    if (const auto request = requestNames.find(command.toStdString())) {
        if (argument.isEmpty() && !latest_) {
            throw Failure(Words::tr("There is no formula yet; write one after :%1.").arg(command));
        }
        if (!argument.isEmpty()) {
            return evaluate({argument.toStdString()}, *request, {}, budget);
        }
        // The last line's own definitions may have been replaced since.
        return evaluate(latest_.value_or(Setup()), *request, {}, budget, Definitions::Drop);
    }
    if (command == "load") {
        static const QRegularExpression quotes(R"(^(["'])(.*)\1$)");
        const QString path = QString(argument).replace(quotes, "\\2");
        if (path.isEmpty()) {
            throw Failure(Words::tr("Name a file after :load."));
        }
        const std::string text = readTextFile(path.startsWith("~/") ? QDir::homePath() + path.mid(1) : path);
        const std::optional<Lesson> lesson = lessonIn(text, path);
        return load(lesson ? lesson->problem().setup : Setup{text}, path + ": ", budget);
    }
    if (command == "read") {
        return chooseReadings(argument);
    }
    if (command == "method") {
        return chooseMethod(argument);
    }
    if (command == "list") {
        return listDefinitions();
    }
    if (command == "clear") {
        notebook_ = {};
        return listDefinitions();
    }
    if (command == "show" && !latestSetup_) {
        throw Failure(Words::tr("There is no result to show yet."));
    }
    if (command == "show" || command == "quit" || command == "q") {
        return {.setup = latestSetup_, .shows = command == "show", .quits = command != "show"};
    }
    if (command == "help" || command == "h" || command == "?") {
        return {.text = helpText(), .isHelp = true};
    }
    throw Failure(Words::tr("There is no command :%1; :help lists them.").arg(command));
}

Reply ConsoleInterpreter::chooseMethod(const QString& name) {
    QStringList names{"auto"};
    std::ranges::transform(methodOption.choices(), std::back_inserter(names), fromUtf8);
    const QString all = Words::tr("The methods are %1.").arg(names.join(", "));
    if (!name.isEmpty()) {
        const Method method =
            name == "auto" ? fastOptions().method : findMethod(name.toLower().toStdString());
        if (method == nullptr) {
            throw Failure(Words::tr("There is no method “%1”.").arg(name) + u' ' + all);
        }
        options_.method = method;
        isMethodChosen_ = name != "auto";
    }
    return {Words::tr("method: %1").arg(isMethodChosen_ ? fromUtf8(options_.method->name) : "auto") +
            (name.isEmpty() ? u'\n' + all : QString())};
}

Reply ConsoleInterpreter::chooseReadings(const QString& list) {
    // A choice adds to the earlier ones, so that following one notice does not undo another.
    const bool startsAnew = list == "literal" || options_.readings().isLiteral();
    const std::string all = (startsAnew ? "" : options_.read + ',') + list.toStdString();
    const auto readings = Readings::parse(list == "auto" ? "" : all);
    if (!readings) {
        throw Failure(Words::tr("%1 takes %2, not “%3”.").arg(":read", readingList() + "|auto", list));
    }
    options_.read = list.isEmpty() ? options_.read : readings->toString();
    return {Words::tr("reading: %1").arg(options_.read.empty() ? "auto" : fromUtf8(options_.read))};
}

Reply ConsoleInterpreter::listDefinitions() const {
    QStringList lines;
    for (const Notebook::Entry& entry : notebook_.entries()) {
        lines << fromUtf8(entry.text);
    }
    return {lines.isEmpty() ? Words::tr("There are no definitions.") : lines.join(u'\n')};
}

Reply ConsoleInterpreter::evaluate(const Setup& given, Request request, const QString& source, Budget budget,
                                   Definitions definitions) {
    const std::string& text = given.input;
    // A lesson brings its own readings, unless the user has chosen some.
    const std::string& read = options_.read.empty() ? given.options.read : options_.read;
    Notebook::Page page =
        looksLikeDimacs(text) ? Notebook::Page{text} : notebook_.pageFor(text, request == Request::Prove);
    Reply reply;
    try {
        if (!page.asks && request == Request::Solve) {
            checkDefinitions(page.text, budget);
            reply.text = Words::tr("%Ln definition(s) kept", nullptr, pluralCount(page.entries.size()));
        } else {
            budget.limitTime(options_.timeLimit);
            const Problem problem = readProblem(page.text, Options{.read = read}.readings(), budget);
            if (page.hasFacts && request > Request::Prove) {
                reply.notices << Words::tr(
                    "This is about the formula together with the facts and rules that it mentions.");
            }
            for (const Diagnostic& notice : problem.notices) {
                reply.notices << source + describeOn(notice, page, describeAt) +
                                     otherReadingHint(notice, ":read");
            }
            // A plain formula keeps its meaning, even where a part of it looks like a list.
            page.entries.resize(problem.expansion ? page.entries.size() : 0);
            reply.setup = Setup{page.text};
            respond(problem, request, budget, reply);
            latest_ = given;
            latestSetup_ = reply.setup;
        }
    } catch (const Refusal& refusal) {
        if (refusal.diagnostic().finding == Finding::EmptyInput && source.isEmpty()) {
            return {};
        }
        throw Failure(source + describeOn(refusal.diagnostic(), page, describeWithLine));
    }
    if (definitions == Definitions::Keep) {
        notebook_.keep(page.entries);
    }
    return reply;
}

void ConsoleInterpreter::respond(const Problem& problem, Request request, Budget& budget,
                                 Reply& reply) const {
    Options options = isMethodChosen_ ? options_ : withFittingMethod(options_, problem);
    options.question = request == Request::Prove ? Question::Valid : Question::Satisfiable;
    options.question = request == Request::Classify ? Question::Classify : options.question;
    // Unless the user chose a method, the window plays the default, which is the easiest to follow.
    const Method played = isMethodChosen_ && request != Request::Cnf ? options.method : defaultMethod();
    reply.setup = Setup{reply.setup.value_or(Setup()).input,
                        {.question = options.question,
                         .method = request == Request::Table
                                       ? *std::ranges::find_if(methodTable(), &MethodInfo::tabulates)
                                       : played,
                         .read = problem.readings.toString()}};
    if (request == Request::Table) {
        reply.text = tableText(problem, reply);
        return;
    }
    const Plan plan = planRun(problem, options);
    for (const Diagnostic& notice : plan.notices) {
        reply.notices << describeAt(notice, {});
    }
    if (request == Request::Cnf) {
        const auto cnf = toClauses({problem, options}, false, nullptr, budget);
        reply.text = cnf ? fromUtf8(toText(formulaOf(*cnf), problem.symbols))
                         : unknownCaption({}, options.method).sentence;
    } else if (const AnswerView* own = viewOf(methodFor(options, problem)).answer) {
        reply.text = own->lines(problem).join(u'\n');
    } else {
        const Answer found = run(problem, plan.options, nullptr, budget);
        reply.text = answerLines(problem, found, true).join(u'\n');
        if (found.verdict == Verdict::Unknown) {
            reply.notices << unknownCaption(found, options.method).sentence;
        }
    }
}

} // namespace satlens
