#include "app/export/worksheet.h"

#include "app/captions/diagnostics.h"
#include "app/export/tex/tex.h"
#include "app/lesson/talk.h"
#include "app/practice/exercise_scenes.h"
#include "app/practice/method_exercise_view.h"
#include "app/practice/words/exercise_words.h"
#include "core/practice/exercise_start.h"
#include "core/run/plan.h"

#include <QRegularExpression>
#include <cassert>

namespace satlens {

namespace {

/// An exercise or a solution is a minipage, which stays on one page. This ends it and begins another.
constexpr const char* possiblePageBreak = "\\end{minipage}\\par\n\\begin{minipage}{\\linewidth}\n";
constexpr const char* endOfRow = " \\tabularnewline\n";

/// A table that is too wide is scaled down to the width of the line, and one that is too long is parted.
QString tabular(const QString& columns, const QString& rows, qsizetype mostRowsOnAPage = 36) {
    const QStringList all = rows.split(endOfRow, Qt::SkipEmptyParts);
    QStringList parts;
    for (qsizetype first = 0; first < all.size(); first += mostRowsOnAPage) {
        parts << R"(\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{\begin{tabular}{)" +
                     columns + "}\n" + all.mid(first, mostRowsOnAPage).join(endOfRow) + endOfRow +
                     "\\end{tabular}}\\par\n";
    }
    return parts.join(possiblePageBreak);
}

QString rowOf(const QStringList& cells) {
    return cells.join(" & ") + endOfRow;
}

/// Returns how the worked solution assigns its literals.
QString assigningRules(const Conventions& rules) {
    const QString unit = rules.unitOrder == UnitOrder::Variables
                             ? Words::tr("the unit clause of the first variable")
                             : Words::tr("the first unit clause");
    QStringList choices(rules.propagates ? 1 : 0, unit);
    if (rules.hasPureRule) {
        choices.insert(rules.takesPureFirst ? 0 : choices.size(),
                       Words::tr("the first pure literal in the alphabet"));
    }
    choices << (rules.firstValue ? Words::tr("decide the first variable still in play true")
                                 : Words::tr("decide the first variable still in play false"));
    return Words::tr("Take the first of these that applies: %1.").arg(choices.join("; "));
}

QString analysisRules(Learning learning) {
    static constexpr auto tasks = enumTable<Learning, Words::Phrase>(
        {{Learning::FirstUip,
          Words::later("Draw the implication graph, find the first UIP, learn and jump back.")},
         {Learning::LastUip,
          Words::later("Draw the implication graph, learn the clause of the last UIP and jump back.")},
         {Learning::Decisions,
          Words::later("Draw the implication graph, learn the clause of the decisions and jump back.")}});
    return Words::tr("At each conflict:") + u' ' + tasks[learning]() + u' ' + Words::tr("Then go on.");
}

/// Returns the instructions that tell students which solutions are accepted.
QString conventionsOf(Topic topic, const Conventions& rules) {
    if (const Method owner = ownerOf(topic)) {
        return viewOf(owner).exercise->rules();
    }
    switch (topic) {
    case Topic::Cnf:
    case Topic::Nnf:
    case Topic::Dnf:
    case Topic::Equivalence:
        return Words::tr("Name the rule at each line. Any order of legal steps is right.");
    case Topic::Tseitin:
        return Words::tr("A literal needs no name. End with the clause that asserts the whole formula.");
    case Topic::Dpll:
        return assigningRules(rules);
    case Topic::Cdcl:
        return analysisRules(rules.learning) + u' ' + assigningRules(rules);
    case Topic::Resolution:
        return Words::tr("Name the two clauses and the pivot of each step. Any refutation is right.");
    case Topic::Table:
        break;
    }
    return {};
}

class ExerciseWriter {
public:
    ExerciseWriter(const LessonProblem& problem, std::size_t number, LayoutService& layouts)
        : practice_(problem.setup.read(), problem.setup.options, problem.exercise.value_or(Task())),
          spell_(spellerOf(practice_, Notation::Unicode)), options_(problem.setup.options),
          layouts_(layouts) {
        constexpr std::size_t mostTurns = 500;
        practice_.finish(mostTurns);
        if (!isFinished(practice_.exercise())) {
            throw Failure(
                Words::tr("The solution of exercise %1 has over %2 steps, which is too long for a worksheet.")
                    .arg(number)
                    .arg(mostTurns));
        }
    }

    QString exercise() const {
        const Exercise& start = *practice_.stateAfter(0);
        if (const auto* own = std::get_if<MethodExercise>(&start)) {
            return "\\quad " + stringListOf(viewOf(*own).givens(*own, spell_), texFormula).join(",\\quad ") +
                   "\\par\n";
        }
        if (const auto* table = std::get_if<TableExercise>(&start)) {
            return cellsOf(*table);
        }
        if (const auto* rewriting = std::get_if<RewritingExercise>(&start)) {
            const std::optional<Formula>& goal = rewriting->goal();
            return "\\quad " + whole(rewriting->formula(), rewriting->formula().root()) +
                   (goal ? R"(\quad $\equiv$\quad )" + whole(*goal, goal->root()) : QString()) + "\\par\n";
        }
        if (const auto* encoding = std::get_if<TseitinExercise>(&start)) {
            return "\\quad " + whole(encoding->formula(), encoding->formula().root()) + "\\par\n";
        }
        const auto* search = std::get_if<SearchExercise>(&start);
        return clausesOf(*transcriptOf(start)) +
               (search != nullptr && search->learns() && !search->trail().empty() ? conflictOf(*search)
                                                                                  : QString());
    }

    /// Returns what the task of the sheet does not say about this exercise.
    QString additions() const {
        QStringList sentences;
        if (practice_.isNegated()) {
            sentences << Words::tr("This is the negation of what is to be proved.");
        }
        const std::vector<Literal> order = resolveOptions(options_, practice_.problem()).order;
        if (!order.empty() && std::holds_alternative<SearchExercise>(practice_.exercise())) {
            sentences
                << Words::tr("Decide in this order first: %1.").arg(stringListOf(order, spell_).join(", "));
        }
        return sentences.isEmpty() ? QString() : texText(sentences.join(u' ')) + "\\par\n";
    }

    QString solution() const {
        switch (practice_.topic()) {
        case Topic::Table:
            return cellsOf(std::get<TableExercise>(practice_.exercise()));
        case Topic::Cnf:
        case Topic::Nnf:
        case Topic::Dnf:
        case Topic::Equivalence:
            return derivation();
        case Topic::Tseitin:
            return exercise() + "\\medskip" + definitions();
        default:
            return exercise() + "\\medskip" + moves() + possiblePageBreak + "\\medskip" + picture();
        }
    }

private:
    QString whole(const Formula& formula, NodeId top) const {
        QString text;
        forEachPiece(formula, top,
                     [&](Piece piece, NodeId node) { text += spell_.piece(piece, formula[node]); });
        // A line breaks between clauses, and not inside one.
        static const QRegularExpression clause(R"(\([^()]{1,40}\))");
        for (const QRegularExpressionMatch& match : clause.globalMatch(QString(text))) {
            text.replace(match.capturedStart(), match.capturedLength(),
                         match.captured().replace(u' ', u'\u00A0'));
        }
        return texFormula(text);
    }

    QString tagged(ClauseId id, const Transcript& transcript) const {
        return texText(spell_.name(id)) + ":\\enskip " + texFormula(spell_(transcript.clauses()[id]));
    }

    QString clausesOf(const Transcript& transcript) const {
        constexpr qsizetype clausesInARow = 4;
        const QStringList cells =
            stringListOf(transcript.live(), [&](ClauseId id) { return tagged(id, transcript); });
        QString rows;
        for (qsizetype first = 0; first < cells.size(); first += clausesInARow) {
            rows += rowOf(cells.mid(first, clausesInARow));
        }
        return tabular("*{4}{p{.21\\linewidth}}", rows);
    }

    /// Decisions are underlined, as in an exported search.
    QString trailOf(const SearchExercise& exercise, bool withReasons) const {
        QStringList literals;
        for (const AssignStep& step : exercise.trail()) {
            const QString literal = texFormula(spell_(step.literal));
            const bool hasReason = withReasons && step.cause == Cause::Unit;
            const bool opensLevel =
                step.cause == Cause::Decision || (step.branches() && !exercise.conventions().impliesFlips);
            literals << (opensLevel ? "\\underline{" + literal + u'}' : literal) +
                            (hasReason ? "~(" + texText(spell_.name(step.reason)) + u')' : QString());
        }
        return literals.join(withReasons ? ", " : "\\enskip ");
    }

    QString conflictOf(const SearchExercise& exercise) const {
        const ClauseId conflict = exercise.transcript().latest().info().clause.value_or(ClauseId());
        return "\\smallskip " + texText(Words::tr("The trail, with decisions underlined:")) + u' ' +
               trailOf(exercise, true) + ". " +
               texText(Words::tr("Conflict in %1").arg(spell_.name(conflict))) + ".\\par\n";
    }

    QString cellsOf(const TableExercise& exercise) const {
        const TruthTable& table = *exercise.table();
        const std::size_t variables = table.columns().size();
        QStringList heads =
            stringListOf(table.columns(), [this](Variable variable) { return texFormula(spell_(variable)); });
        for (std::size_t column = 0; column < exercise.columns().size(); ++column) {
            heads << whole(table.formula(), exercise.nodeOf(column));
        }
        QString rows = rowOf(heads) + "\\hline\n";
        for (Row row = 0; row < table.rowCount(); ++row) {
            QStringList cells;
            for (const bool value : satlens::cellsOf(table, exercise.columns(), row)) {
                const bool blank = std::cmp_greater_equal(cells.size(), variables) && !exercise.isFinished();
                cells << (blank ? QString() : QString::number(static_cast<int>(value)));
            }
            rows += rowOf(cells);
        }
        const QString columns = QString(static_cast<qsizetype>(variables), u'c') + u'|' +
                                QString("|c").repeated(std::ssize(exercise.columns()));
        return R"(\small\setlength{\tabcolsep}{4pt})" + tabular(columns, rows);
    }

    QString derivation() const {
        // A line of a derivation may take several rows of text.
        constexpr qsizetype mostLinesOnAPage = 14;
        const auto lineOf = [this](const Exercise& exercise) {
            const Formula& formula = std::get<RewritingExercise>(exercise).formula();
            return "\\raggedright " + whole(formula, formula.root());
        };
        QString rows = rowOf({{}, lineOf(*practice_.stateAfter(0)), {}});
        for (const Turn& turn : practice_.turns()) {
            if (!std::holds_alternative<ClaimMove>(turn.entry.move)) {
                rows +=
                    rowOf({"$\\equiv$", lineOf(*turn.after), "\\small " + texText(ruleText(turn.judgement))});
            }
        }
        return tabular("@{}p{1em}p{.72\\linewidth}l@{}", rows, mostLinesOnAPage);
    }

    QString definitions() const {
        QString rows;
        for (const TseitinExercise::Definition& definition :
             std::get<TseitinExercise>(practice_.exercise()).done()) {
            QStringList clauses;
            definition.clauses.forEach(
                [&](ClauseId, Clause clause) { clauses << texFormula(spell_(clause)); });
            rows += rowOf({definition.name ? texFormula(definitionText(definition, spell_))
                                           : texText(Words::tr("The whole formula")),
                           clauses.join(",\\quad ")});
        }
        return tabular("l@{\\qquad}l", rows);
    }

    /// Returns the result of a move on clauses: the trail, the new clause, or nothing.
    QString outcomeOf(const Turn& turn) const {
        if (transcriptOf(*turn.after) == nullptr) {
            return {};
        }
        const Transcript& transcript = *transcriptOf(*turn.after);
        const auto* search = std::get_if<SearchExercise>(turn.after.get());
        if (search == nullptr && std::holds_alternative<ClaimMove>(turn.entry.move)) {
            return {};
        }
        if (search == nullptr || std::holds_alternative<LearnMove>(turn.entry.move)) {
            return tagged(transcript.live().back(), transcript);
        }
        const bool changesTrail = transcript.run()->answer().verdict == Verdict::Satisfiable ||
                                  transcript.latest().is<AssignStep, BackjumpStep>();
        return changesTrail ? trailOf(*search, false) : QString();
    }

    QString moves() const {
        const bool hasTrail = std::holds_alternative<SearchExercise>(practice_.exercise());
        QString rows =
            hasTrail
                ? rowOf({{},
                         {},
                         "\\footnotesize " + texText(Words::tr("The trail, with decisions underlined:"))})
                : QString();
        for (std::size_t number = 1; const Turn& turn : practice_.turns()) {
            rows +=
                rowOf({QString::number(number++) + u'.', texText(turnText(turn, spell_)), outcomeOf(turn)});
        }
        return tabular("rll", rows);
    }

    /// Draws the implication graph of the first conflict, or else the chief picture.
    QString picture() const {
        const auto learning = std::ranges::find_if(practice_.turns(), [](const Turn& turn) {
            return std::holds_alternative<LearnMove>(turn.entry.move);
        });
        const bool learns = learning != practice_.turns().end();
        // A search is shown before its last move, the claim.
        const std::size_t turns =
            practice_.turns().size() - (std::holds_alternative<SearchExercise>(practice_.exercise()) ? 1 : 0);
        const Exercise& last = learns ? *learning->after : *practice_.stateAfter(turns);
        // A fold cannot be clicked on paper, so the picture gets all the room that it wants.
        const OpenedFolds opened;
        const Viewing paper{.whole = {{4000, 4000}}, .isExercise = true};
        Scene scene = scenesBetween(last, last, std::nullopt, {spell_, {}, opened, paper}).back();
        std::erase_if(scene.pictures,
                      [&](const Picture& each) { return learns ? each.id != scene.view : !each.isChief; });
        // The last caption of a method's own exercise names the model or the refutation.
        if (std::holds_alternative<MethodExercise>(last)) {
            return texText(scene.caption.sentence) + "\\par\n" +
                   texPictures(scene, layouts_, Theme()).join("");
        }
        return (learns ? "\\par " + texText(Words::tr("The implication graph of the first conflict:")) +
                             "\\par\n"
                       : QString()) +
               texPictures(scene, layouts_, Theme()).join("");
    }

    Practice practice_;
    Speller spell_;
    Options options_;
    LayoutService& layouts_;
};

LessonProblem exerciseFrom(const Lesson& lesson, std::size_t index, std::optional<Topic> topic) {
    const LessonProblem& source = lesson.problems[index];
    LessonProblem exercise{.setup = {source.setup.input, source.setup.options},
                           .title = source.title,
                           .exercise = source.exercise};
    const auto problem = source.setup.read();
    Options& options = exercise.setup.options;
    if (!source.exercise) {
        Choices().applyTo(options);
        options = withFittingMethod(options, *problem);
        const TalkPart part = recordTalk(lesson, Recording::Stops, index).parts.front();
        // A problem whose talk goes on into the search is about the search.
        const StepIndex last = part.stops.all.empty() ? 0 : part.stops.all.back().step;
        exercise.exercise = Task{topic.value_or(part.run ? topicAt(*part.run, last) : Topic::Cnf)};
        options = optionsFor(exercise.exercise->topic, options);
    }
    if (exercise.exercise) {
        exercise.exercise->work.clear();
        startOf(problem, options, *exercise.exercise);
    }
    return exercise;
}

/// The minipage keeps an exercise or a solution on one page.
QString itemOf(const QString& title, const QString& remark, const QString& body) {
    return "\\bigskip\\begin{minipage}{\\linewidth}\n\\textbf{" + texText(title) +
           "}\\hfill{\\footnotesize " + texText(remark) + "}\\par\\smallskip\n" + body +
           "\\end{minipage}\\par\n\n";
}

} // namespace

Worksheet worksheetOf(const QString& title, const std::vector<LessonProblem>& problems,
                      LayoutService& layouts) {
    assert(!problems.empty());
    const auto topicOf = [](const LessonProblem& problem) { return problem.exercise.value_or(Task()).topic; };
    const auto taskOf = [&](const LessonProblem& problem) {
        return texText(wordsFor(topicOf(problem)).task + u' ' +
                       conventionsOf(topicOf(problem), Conventions::of(problem.setup.options)));
    };
    const bool shareTheTask = std::ranges::all_of(
        problems, [&](const LessonProblem& each) { return taskOf(each) == taskOf(problems.front()); });
    QString exercises = shareTheTask ? taskOf(problems.front()) + "\n\n" : QString();
    QString solutions;
    for (std::size_t number = 1; const LessonProblem& problem : problems) {
        const ExerciseWriter writer(problem, number, layouts);
        exercises += itemOf(Words::tr("Exercise %1").arg(number), titleText(problem.title.text()),
                            (shareTheTask ? QString() : taskOf(problem) + "\\par\n") + writer.additions() +
                                "\\smallskip\n" + writer.exercise());
        solutions += itemOf(Words::tr("Solution %1").arg(number++), {}, writer.solution());
    }
    const QString subject =
        shareTheTask ? wordsFor(topicOf(problems.front())).title : Words::tr("Propositional logic");
    const QString opening = texOpening(Words::tr("Worksheet: %1").arg(title.isEmpty() ? subject : title));
    const QString end = "\\end{document}\n";
    solutions = texSection(Words::tr("Worked solutions")) + solutions + end;
    return {opening + exercises + end, opening + solutions,
            opening + exercises + "\\clearpage\n" + solutions};
}

std::vector<LessonProblem> exercisesIn(const Lesson& lesson, std::optional<Topic> topic) {
    std::vector<LessonProblem> exercises;
    for (std::size_t index = 0; index < lesson.problems.size(); ++index) {
        try {
            if (!lesson.problems[index].slide) {
                exercises.push_back(exerciseFrom(lesson, index, topic));
            }
        } catch (const Refusal& refusal) {
            throw Failure(Words::tr("Problem %1: %2")
                              .arg(index + 1)
                              .arg(describeAt(refusal.diagnostic(), lesson.problems[index].setup.input)));
        }
    }
    if (exercises.empty()) {
        throw Failure(Words::tr("The lesson has only slides of text, so there is nothing to practise."));
    }
    return exercises;
}

} // namespace satlens
