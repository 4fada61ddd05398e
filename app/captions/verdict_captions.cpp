#include "app/captions/verdict_captions.h"

#include "app/captions/words.h"
#include "core/solve/table/truth_table.h"

namespace satlens {

namespace {

QString valuesText(const Assignment& assignment, const Speller& spell) {
    QStringList values;
    for (const Variable variable : spell.symbols().naturalOrder(spell.symbols().size())) {
        values << spell.equation(variable, assignment.completed(variable));
    }
    return shortList(values);
}

QString modelSentence(const Answer& answer, const Speller& spell) {
    const std::size_t variables = spell.symbols().size();
    if (answer.counterexample) {
        return 2 * variables > mostListed
                   ? Words::tr("Some values make the formula true, and others make it false.")
                   : Words::tr("The formula is true for %1, and false for %2.")
                         .arg(valuesText(answer.model, spell), valuesText(*answer.counterexample, spell));
    }
    if (variables == 0) {
        return answer.negated ? Words::tr("The formula is false.") : Words::tr("The formula is true.");
    }
    if (variables > mostListed) {
        return answer.negated ? Words::tr("These values make the formula false.")
                              : Words::tr("These values make the formula true.");
    }
    return (answer.negated ? Words::tr("The formula is false for %1.")
                           : Words::tr("The formula is true for %1."))
        .arg(valuesText(answer.model, spell));
}

bool isExhausted(const Answer& answer, const Options& options) {
    return answer.verdict == Verdict::Unsatisfiable && !options.exclude.empty();
}

Caption untitled(const Answer& answer, const Speller& spell) {
    switch (answer.verdict) {
    case Verdict::Satisfiable:
        return {
            {},
            modelSentence(answer, spell),
            answer.counterexample
                ? Words::tr(
                      "The negation was solved at the same time, and has a model too. Both were checked on the original formula.")
                : Words::tr("No clause is left. The values were checked on the original formula.")};
    case Verdict::Unsatisfiable:
        return {{},
                answer.negated ? Words::tr("The negation is never true, so the formula always is.")
                               : Words::tr("No values make the formula true."),
                answer.checked
                    ? Words::tr(
                          "Checked: an independent checker has replayed the proof down to the empty clause.")
                    : Words::tr("Not checked: a clause is empty, and no decision is left to take back.")};
    case Verdict::Unknown:
        break;
    }
    return {{},
            Words::tr("The run was stopped before it had an answer."),
            Words::tr("That says nothing about the formula: either answer is still possible.")};
}

} // namespace

Caption verdictCaption(const Answer& answer, const Options& options, const Speller& spell) {
    Caption caption = untitled(answer, spell);
    caption.title = verdictTitle(answer, options) + u'.';
    if (isExhausted(answer, options)) {
        caption.sentence = Words::tr("With the values found so far excluded, none are left.");
    }
    if (answer.census) {
        caption.reason = censusText(*answer.census) + u'.';
        caption.sentence = answer.conclusion() == Conclusion::Valid
                               ? Words::tr("The formula is true in every row.")
                               : caption.sentence;
    }
    return caption;
}

QString verdictTitle(const Answer& answer, const Options& options) {
    if (isExhausted(answer, options)) {
        return answer.negated ? Words::tr("No further counterexample") : Words::tr("No further model");
    }
    switch (answer.conclusion()) {
    case Conclusion::Satisfiable:
        return Words::tr("Satisfiable");
    case Conclusion::Unsatisfiable:
        return Words::tr("Unsatisfiable");
    case Conclusion::Valid:
        return Words::tr("Valid");
    case Conclusion::NotValid:
        return Words::tr("Not valid");
    case Conclusion::Contingent:
        return Words::tr("Contingent");
    case Conclusion::Unknown:
        break;
    }
    return Words::tr("Unknown");
}

QStringList effortOf(const Answer& answer) {
    if (answer.census) {
        return {censusText(*answer.census)};
    }
    const Statistics& statistics = answer.statistics;
    if (statistics.decisions + statistics.propagations + statistics.conflicts == 0) {
        return {};
    }
    return {Words::tr("%Ln decision(s)", nullptr, pluralCount(statistics.decisions)),
            Words::tr("%Ln propagation(s)", nullptr, pluralCount(statistics.propagations)),
            Words::tr("%Ln conflict(s)", nullptr, pluralCount(statistics.conflicts))};
}

QString censusText(const Census& census) {
    return Words::tr("True rows: %1 of %2")
        .arg(numberText(census.rowsThatAre(true)), numberText(census.rows()));
}

} // namespace satlens
