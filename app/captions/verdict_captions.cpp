#include "app/captions/verdict_captions.h"

#include "core/run/choices.h"
#include "core/run/equivalence.h"

namespace satlens {

namespace {

QString valuesText(const Assignment& assignment, const Speller& spell) {
    const auto valueOf = [&](Variable variable) {
        return spell.equation(variable, assignment.completed(variable));
    };
    return shortList(stringListOf(spell.symbols().naturalOrder(spell.symbols().size()), valueOf));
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

/// Says how the two sides compare, and for a counterexample which of them is true.
QString equivalenceSentence(const Problem& problem, const Answer& answer, const Speller& spell) {
    for (const auto& [left, right] :
         answer.verdict == Verdict::Satisfiable ? sidesOf(problem) : std::vector<EquivalenceSides>()) {
        if (const bool value = satisfies(answer.model, left); value != satisfies(answer.model, right)) {
            const QString values = spell.symbols().size() == 0
                                       ? QString()
                                       : Words::tr("With %1:").arg(valuesText(answer.model, spell)) + u' ';
            return values + Words::tr("%1 is %2, but %3 is %4.")
                                .arg(spell(left, left.root()), digit(value), spell(right, right.root()),
                                     digit(!value));
        }
    }
    return Words::tr("The two sides have the same value under every assignment.");
}

bool isExhausted(const Answer& answer, const Options& options) {
    return answer.verdict == Verdict::Unsatisfiable && !options.exclude.empty();
}

QString foundReason(const Answer& answer, const MethodView& method) {
    return (answer.negated
                ? Words::tr(
                      "%1, so the negation has a model. The values were checked on the original formula.")
                : Words::tr("%1. The values were checked on the original formula."))
        .arg(method.found());
}

QString refutedReason(const Answer& answer, const MethodView& method) {
    if (!answer.checked) {
        return Words::tr("%1. Not checked: no proof has been replayed.").arg(method.refuted());
    }
    return method.replayed
               ? method.replayed()
               : Words::tr(
                     "Checked: an independent checker has replayed the proof down to the empty clause.");
}

const ReasonView& ownReason(UnknownReason reason, Method method) {
    const std::vector<ReasonView>& reasons = viewOf(method).reasons;
    const auto found = std::ranges::find(reasons, reason, &ReasonView::reason);
    assert(found != reasons.end());
    return *found;
}

Caption captionWithoutTitle(const Answer& answer, const Options& options, const Speller& spell) {
    const MethodView& method = viewOf(options.method);
    switch (answer.verdict) {
    case Verdict::Satisfiable:
        return {
            {},
            modelSentence(answer, spell),
            answer.counterexample
                ? Words::tr(
                      "The negation was solved at the same time, and has a model too. Both were checked on the original formula.")
                : foundReason(answer, method)};
    case Verdict::Unsatisfiable:
        return {{},
                answer.negated ? Words::tr("The negation is never true, so the formula always is.")
                               : Words::tr("No values make the formula true."),
                refutedReason(answer, method)};
    case Verdict::Unknown:
        break;
    }
    return unknownCaption(answer, options.method);
}

} // namespace

Caption verdictCaption(const Problem& problem, const Answer& answer, const Options& options,
                       const Speller& spell) {
    Caption caption = captionWithoutTitle(answer, options, spell);
    caption.title = verdictTitle(answer, options) + u'.';
    if (isExhausted(answer, options)) {
        caption.sentence = Words::tr("With the values found so far excluded, none are left.");
    }
    if (answer.rowCounts) {
        caption.reason = trueRowsText(*answer.rowCounts) + u'.';
        caption.sentence = answer.conclusion() == Conclusion::Valid
                               ? Words::tr("The formula is true in every row.")
                               : caption.sentence;
    }
    if (options.question == Question::Equivalent && answer.verdict != Verdict::Unknown &&
        !problem.isQuantified && !isExhausted(answer, options)) {
        caption.sentence = equivalenceSentence(problem, answer, spell);
    }
    return caption;
}

Caption unknownCaption(const Answer& answer, Method method) {
    const QString refuted = (answer.negated ? Words::tr("Valid") : Words::tr("Unsatisfiable")).toLower();
    if (answer.unknownReason == timeLimitReached) {
        return {
            {}, Words::tr("The time limit was reached before there was an answer."), cutShortReason(refuted)};
    }
    if (answer.unknownReason == stoppedByUser) {
        return {{},
                Words::tr("The run was stopped before it had an answer."),
                Words::tr("That says nothing about the formula: either answer is still possible.")};
    }
    return ownReason(answer.unknownReason, method).explain(answer, refuted);
}

QString reasonTitle(UnknownReason reason, Method method) {
    if (reason == timeLimitReached) {
        return Words::tr("time limit");
    }
    return reason == stoppedByUser ? Words::tr("stopped") : ownReason(reason, method).title();
}

QString cutShortReason(const QString& refuted) {
    return Words::tr("That is not “%1”: the rest of the work could still give either answer.").arg(refuted);
}

QString answerTitle(const Problem& problem, const Answer& answer, const Options& options) {
    if (const AnswerView* own = viewOf(methodFor(options, problem)).answer;
        own != nullptr && answer.verdict != Verdict::Unknown) {
        return own->title(problem);
    }
    if (answer.verdict != Verdict::Unknown && problem.isQuantified && !answer.negated &&
        problem.freeVariables().empty()) {
        return answer.verdict == Verdict::Satisfiable ? Words::tr("True") : Words::tr("False");
    }
    return verdictTitle(answer, options);
}

QString verdictTitle(const Answer& answer, const Options& options) {
    if (isExhausted(answer, options)) {
        return answer.negated ? Words::tr("No further counterexample") : Words::tr("No further model");
    }
    if (options.question == Question::Equivalent && answer.verdict != Verdict::Unknown) {
        return answer.conclusion() == Conclusion::Valid ? Words::tr("Equivalent")
                                                        : Words::tr("Not equivalent");
    }
    static constexpr auto titles =
        enumTable<Conclusion, Words::Phrase>({{Conclusion::Satisfiable, Words::later("Satisfiable")},
                                              {Conclusion::Unsatisfiable, Words::later("Unsatisfiable")},
                                              {Conclusion::Valid, Words::later("Valid")},
                                              {Conclusion::NotValid, Words::later("Not valid")},
                                              {Conclusion::Contingent, Words::later("Contingent")},
                                              {Conclusion::Unknown, Words::later("Unknown")}});
    return titles[answer.conclusion()]();
}

QStringList effortOf(const Answer& answer, Method method) {
    if (answer.rowCounts) {
        return {trueRowsText(*answer.rowCounts)};
    }
    const Statistics& statistics = answer.statistics;
    if (const MethodView& view = viewOf(method); view.effort != nullptr && statistics.work.count > 0) {
        return view.effort(statistics);
    }
    if (statistics.decisions + statistics.propagations + statistics.conflicts == 0) {
        return {};
    }
    return {Words::tr("%Ln decision(s)", nullptr, pluralCount(statistics.decisions)),
            Words::tr("%Ln propagation(s)", nullptr, pluralCount(statistics.propagations)),
            Words::tr("%Ln conflict(s)", nullptr, pluralCount(statistics.conflicts))};
}

QString rowText(const TruthTable& table, Row row, const Speller& spell) {
    QStringList values;
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
        values << spell.equation(table.columns()[column], table.valueAt(row, column));
    }
    return shortList(values);
}

QString trueRowsText(const RowCounts& rowCounts) {
    return Words::tr("True rows: %1 of %2")
        .arg(numberText(rowCounts.rowsThatAre(true)), numberText(rowCounts.rows()));
}

} // namespace satlens
