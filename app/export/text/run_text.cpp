#include "app/export/text/run_text.h"

#include "app/captions/diagnostics.h"
#include "app/captions/rule_words.h"
#include "app/captions/step_context.h"
#include "app/console/answer_text.h"
#include "app/console/latex_letters.h"
#include "app/console/table_text.h"
#include "app/export/tex/tex.h"
#include "app/export/text/derivation_writer.h"
#include "app/practice/exercise_scenes.h"
#include "app/practice/words/exercise_words.h"
#include "app/scenes/search/trace_rows.h"
#include "core/cnf/conversion.h"
#include "core/formula/overloaded.h"
#include "core/run/run_model.h"
#include "core/steps/clause_steps.h"
#include <sstream>

namespace satlens {

namespace {

/// The text is made while the user waits.
constexpr std::size_t mostCopiedRows = 5000;
constexpr std::size_t mostCopiedNodes = 1'000'000;

void requireFew(std::uint64_t count, std::size_t most, const char* command) {
    if (count > most) {
        throw Failure(Words::tr("This is too long to copy. “satlens %1” writes it to a file.").arg(command));
    }
}

/// Cells of a table for LaTeX are spelled in Unicode, and converted as a whole.
Speller inCells(const Speller& ascii, const Speller& unicode, TextFormat format) {
    return (format == TextFormat::Ascii ? ascii : unicode).unabridged();
}

Speller cellSpeller(const Timeline& run, TextFormat format) {
    return inCells(Speller::of(run, Notation::Ascii), Speller::of(run, Notation::Unicode), format);
}

QString formulaLine(const Formula& formula, const Symbols& symbols, TextFormat format) {
    requireFew(countNodes(formula, formula.root()), mostCopiedNodes, "cnf");
    const QString text = fromUtf8(typeset(formula, symbols, textNotations[format]));
    if (format == TextFormat::Latex) {
        return latexLetterDefinitions(symbols) + u'$' + text + u'$';
    }
    return format == TextFormat::Markdown ? markdownText(text) : text;
}

QString formulaAt(const TextSource& source, TextFormat format) {
    const Timeline& run = source.run;
    const Problem& problem = run.problem();
    requireFew(problem.dimacs ? problem.dimacs->literalCount() : 0, mostCopiedNodes, "cnf");
    FormulaHistory history(problem);
    if (run.holds(source.step) && source.step > run.firstPlainStep() &&
        stageOf(run[source.step]) <= Stage::Tseitin) {
        history.seek(run, source.step);
    }
    return formulaLine(history.formula(), problem.symbols, format);
}

QString derivationOf(const Timeline& run, TextFormat format) {
    QString text;
    DerivationWriter writer(run.problem().symbols, format,
                            run.options().isTextbook() ? Chains::Flat : Chains::AsBracketed,
                            [&](const QString& lines) {
                                text += lines;
                                requireFew(static_cast<std::size_t>(text.size()), mostCopiedNodes, "derive");
                            });
    requireFew(run.problem().formula.arenaSize(), mostCopiedNodes / 100, "derive");
    DerivationSink sink(run.problem(), writer, false);
    for (StepIndex index = run.firstPlainStep() + 1; index < run.startOf(Stage::Solve).value_or(run.size());
         ++index) {
        sink.record(run[index]);
    }
    sink.start();
    writer.finish();
    return text;
}

/// Plain text has the labels that SatLens reads back.
QString clauseTable(const QList<QStringList>& clauses, TextFormat format) {
    if (format == TextFormat::Markdown) {
        return tableOf({{}, Words::tr("Clause")}, clauses, format);
    }
    const auto lineOf = [&](const QStringList& row) {
        return format == TextFormat::Latex ? texText(row[0]) + ": & " + texFormula(row[1]) + " \\\\\n"
                                           : row[0] + ": " + row[1] + u'\n';
    };
    QString lines = stringListOf(clauses, lineOf).join(QString());
    if (format == TextFormat::Latex) {
        return "\\begin{tabular}{ll}\n" + lines + "\\end{tabular}\n";
    }
    return format == TextFormat::Ascii ? lines.replace(emptyClauseSign, u'0') : lines;
}

QString clausesAt(const Timeline& run, StepIndex step, TextFormat format) {
    const Speller spell = cellSpeller(run, format);
    const auto segment = step >= run.startOf(Stage::Solve) ? run.segmentAt(step) : nullptr;
    const std::size_t count = segment ? segment->clauses().countAt(step) : run.cnf()->size();
    requireFew(count, mostCopiedRows, "cnf");
    QList<QStringList> rows;
    for (std::size_t index = 0; index < count; ++index) {
        const auto id = idAt<ClauseId>(index);
        const auto clause = index < run.cnf()->size() ? (*run.cnf())[id] : run.findClause(id);
        if (clause && (!segment || run.isAfterSearch(step) || !segment->clauses().isRemovedAt(id, step))) {
            rows.push_back({spell.name(id), spell(*clause)});
        }
    }
    return clauseTable(rows, format);
}

QString traceOf(const Timeline& run, TextFormat format) {
    const StepIndex start = run.searchStart().value_or(0);
    const StepIndex end = std::min(run.lastSolverStep(run.size() - 1) + 2, run.size());
    requireFew(run.gaps().empty() ? end - start : mostCopiedRows + 1, mostCopiedRows, "trace --format table");
    requireFew((end - start) * run.cnf()->variableCount(), mostCopiedNodes, "trace --format table");
    RunModel model(run);
    const Speller spell = cellSpeller(run, format);
    QList<QStringList> rows;
    for (StepIndex index = start; index < end; ++index) {
        if (const QStringList cells = traceRowOf({model, index, spell}, TraceForm::Table); !cells.isEmpty()) {
            rows << cells;
        }
    }
    return tableOf(traceHeadings(TraceForm::Table), rows, format);
}

QString modelOf(const Timeline& run, TextFormat format) {
    const std::vector<Variable> variables = variablesOfModel(run.problem(), run.answer());
    requireFew(variables.size(), mostCopiedNodes, "solve");
    const Speller spell = cellSpeller(run, format);
    const auto [model, counterexample] = witnessesOf(run.answer());
    QStringList lines;
    for (const Assignment* values : {model, counterexample}) {
        const auto equation = [&](Variable variable) {
            const QString text = spell.equation(variable, values->completed(variable));
            return format == TextFormat::Latex ? texFormula(text) : text;
        };
        if (values != nullptr) {
            lines << stringListOf(variables, equation).join(", ");
        }
    }
    if (lines.size() == 2) {
        lines = {Words::tr("model: %1").arg(lines[0]), {}, Words::tr("counterexample: %1").arg(lines[1])};
    }
    return format == TextFormat::Markdown ? markdownText(lines.join(u'\n')) : lines.join(u'\n');
}

QString truthTableOf(const TruthTable& table, const Symbols& symbols, const Listing& listing,
                     const RowCounts* counts, TextFormat format) {
    static constexpr auto names = enumTable<TextFormat>({{TextFormat::Ascii, "text"},
                                                         {TextFormat::Unicode, "unicode"},
                                                         {TextFormat::Latex, "latex"},
                                                         {TextFormat::Markdown, "markdown"}});
    requireFew(listedCount(table, listing, counts), mostCopiedRows, "table");
    requireFew(table.formula().arenaSize() * listedCount(table, listing, counts), 20 * mostCopiedNodes,
               "table");
    std::ostringstream text;
    Budget unlimited;
    writeTable(text, table, symbols, listing, counts ? *counts : RowCounts(), names[format], unlimited);
    return fromUtf8(text.str());
}

/// Calls `visit` for each move that has been accepted and not undone.
void forEachStandingMove(const Practice& practice, const std::function<void(const Turn&)>& visit) {
    const std::vector<bool> undone = practice.undoneAmong(practice.turns().size());
    for (std::size_t index = 0; index < undone.size(); ++index) {
        if (practice.turns()[index].advances() && !undone[index]) {
            visit(practice.turns()[index]);
        }
    }
}

QString rewritingWork(const Practice& practice, TextFormat format) {
    QString text;
    DerivationWriter writer(practice.problem().symbols, format, Chains::Flat,
                            [&](const QString& lines) { text += lines; });
    writer.addLine(std::get<RewritingExercise>(*practice.stateAfter(0)).formula());
    forEachStandingMove(practice, [&](const Turn& turn) {
        if (const auto* claim = std::get_if<ClaimMove>(&turn.entry.move)) {
            writer.remarks()
                << wordsFor(formClaims.find(claim->claim).value_or(NormalForm::Cnf)).abbreviation;
        } else {
            writer.addLine(std::get<RewritingExercise>(*turn.after).formula(), ruleText(turn.judgement));
        }
    });
    writer.finish();
    return text;
}

QString encodingWork(const TseitinExercise& exercise, const Speller& spell, TextFormat format) {
    QList<QStringList> rows;
    for (const TseitinExercise::Definition& definition : exercise.done()) {
        QStringList clauses;
        definition.clauses.forEach([&](ClauseId, Clause clause) { clauses << spell(clause); });
        rows.push_back({definition.name ? definitionText(definition, spell) : Words::tr("The whole formula"),
                        clauses.join(", ")});
    }
    return tableOf({Words::tr("Definition"), Words::tr("Clauses")}, rows, format);
}

/// A resolvent that was dropped as a tautology or as subsumed has no line.
QString resolutionWork(const Practice& practice, const Speller& spell, TextFormat format) {
    const Transcript& transcript = *transcriptOf(practice.exercise());
    QList<QStringList> rows;
    for (const ClauseId id : transcriptOf(*practice.stateAfter(0))->live()) {
        rows.push_back({spell.name(id), spell(transcript.clauses()[id]), {}});
    }
    for (StepIndex index = transcriptOf(*practice.stateAfter(0))->last() + 1; index <= transcript.last();
         ++index) {
        if (const auto step = transcript.run()->stepIf<ResolventStep>(index);
            step && step->fate == Fate::Kept) {
            rows.push_back(
                {spell.name(step->clause), spell(transcript.clauses()[step->clause]),
                 Words::tr("Resolve %1 and %2 on %3")
                     .arg(spell.name(step->positive), spell.name(step->negative), spell(step->pivot))});
        }
    }
    return tableOf({{}, Words::tr("Clause"), Words::tr("Rule")}, rows, format);
}

QString movesOf(const Practice& practice, const Speller& spell, TextFormat format) {
    QList<QStringList> rows;
    forEachStandingMove(practice, [&](const Turn& turn) {
        rows.push_back({QString::number(rows.size() + 1), turnText(turn, spell)});
    });
    return tableOf({{}, Words::tr("Your work")}, rows, format);
}

} // namespace

bool hasText(RunPart part, const Timeline& run) {
    switch (part) {
    case RunPart::Formula:
        return true;
    case RunPart::Derivation:
        return !run.startOf(Stage::Tseitin) &&
               std::ranges::any_of(std::array{Stage::Prenex, Stage::Eliminate, Stage::DeMorgan,
                                              Stage::DoubleNegation, Stage::Distribute, Stage::Simplify},
                                   [&](Stage stage) { return run.startOf(stage).has_value(); });
    case RunPart::Clauses:
        return run.cnf() != nullptr;
    case RunPart::Trace:
        return hasTraceRows(run.method()) && run.searchStart() && run.cnf() != nullptr;
    case RunPart::Model:
        return run.answer().verdict == Verdict::Satisfiable && !run.problem().hasQuery();
    case RunPart::Table:
        break;
    }
    return !run.problem().isQuantified && !run.problem().hasQuery() &&
           run.problem().symbols.size() <= limits::tableVariables;
}

QString textOf(RunPart part, TextFormat format, const TextSource& source) {
    const Timeline& run = source.run;
    switch (part) {
    case RunPart::Formula:
        return formulaAt(source, format);
    case RunPart::Derivation:
        return derivationOf(run, format);
    case RunPart::Clauses:
        return clausesAt(run, source.step, format);
    case RunPart::Trace:
        return traceOf(run, format);
    case RunPart::Model:
        return modelOf(run, format);
    case RunPart::Table:
        break;
    }
    Listing listing = source.listing;
    listing.only = run.answer().rowCounts ? listing.only : std::nullopt;
    return truthTableOf(TruthTable(run.problem().toFormula(), run.problem().symbols), run.problem().symbols,
                        listing, run.answer().rowCounts.get(), format);
}

bool hasText(RunPart part, const Practice& practice) {
    const Exercise& exercise = practice.exercise();
    if (const Transcript* transcript = transcriptOf(exercise);
        transcript != nullptr && part != RunPart::Table && part != RunPart::Derivation) {
        return hasText(part, *transcript->run());
    }
    if (std::holds_alternative<TableExercise>(exercise)) {
        return part == RunPart::Formula || (part == RunPart::Table && isFinished(exercise));
    }
    return part == RunPart::Formula || part == RunPart::Derivation;
}

QString textOf(RunPart part, TextFormat format, const Practice& practice) {
    const Exercise& exercise = practice.exercise();
    const Symbols& symbols = practice.problem().symbols;
    const Speller spell =
        inCells(spellerOf(practice, Notation::Ascii), spellerOf(practice, Notation::Unicode), format);
    return std::visit(
        Overloaded{[&](const RewritingExercise& kind) {
                       return part == RunPart::Formula ? formulaLine(kind.formula(), symbols, format)
                                                       : rewritingWork(practice, format);
                   },
                   [&](const TseitinExercise& kind) {
                       return part == RunPart::Formula ? formulaLine(kind.formula(), symbols, format)
                                                       : encodingWork(kind, spell, format);
                   },
                   [&](const TableExercise& kind) {
                       return part == RunPart::Formula
                                  ? formulaLine(kind.table()->formula(), symbols, format)
                                  : truthTableOf(*kind.table(), symbols,
                                                 {.subformulas = true, .only = {}, .within = kind.rows()},
                                                 nullptr, format);
                   },
                   [&](const SearchExercise& kind) {
                       return textOf(part == RunPart::Derivation ? RunPart::Trace : part, format,
                                     TextSource{*kind.transcript().run(), kind.transcript().last()});
                   },
                   [&](const ResolutionExercise& kind) {
                       return part == RunPart::Derivation
                                  ? resolutionWork(practice, spell, format)
                                  : textOf(part, format,
                                           TextSource{*kind.transcript().run(), kind.transcript().last()});
                   },
                   [&](const MethodExercise&) {
                       return part == RunPart::Formula
                                  ? formulaLine(practice.problem().toFormula(), symbols, format)
                                  : movesOf(practice, spell, format);
                   }},
        exercise);
}

} // namespace satlens
