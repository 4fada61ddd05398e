#include "core/run/encoding.h"

#include "core/cnf/conversion.h"
#include "core/read/finding.h"
#include "core/read/limits.h"
#include "core/rewrite/forecast.h"
#include "core/rewrite/passes.h"
#include "core/rewrite/tseitin.h"

namespace satlens {

namespace {

Formula formulaToEncode(const Problem& problem, bool negated) {
    Formula formula = problem.toFormula();
    if (negated) {
        negate(formula);
    }
    return formula;
}

/// Returns the reason why `auto` does not distribute, if there is one.
std::optional<Finding> reasonForTseitin(const Forecast& forecast, const Formula& formula) {
    if (forecast.addedClauses > limits::autoAddedClauses) {
        return Finding::TseitinForClauses;
    }
    return forecast.nodes > formula.arenaSize() + limits::addedNodes ? std::optional(Finding::TseitinForNodes)
                                                                     : std::nullopt;
}

/// A rewrite that the user has chosen would be lost in Tseitin's encoding.
Encoding encodingInForce(const Options& options) {
    return options.rewrites.empty() ? options.encoding : Encoding::Distribute;
}

bool rewrite(Formula& formula, const RunInput& input, Derivation derivation, StepSink* sink, Budget& budget) {
    if (!input.options.isTextbook()) {
        return rewriteToCnf(formula, input.options.iff, sink, budget);
    }
    derivation.pace = input.options.pace;
    derivation.chosen = input.resolved.rewrites;
    return deriveAsInTextbook(formula, derivation, sink, budget);
}

std::optional<Cnf> clausesFor(Formula& formula, const RunInput& input, StepSink* sink, Budget& budget) {
    const Encoding encoding = encodingInForce(input.options);
    if (const auto read = input.resolved.method->readClauses; read != nullptr && encoding == Encoding::Auto) {
        if (std::optional<Cnf> cnf = read(formula)) {
            return cnf;
        }
    }
    const Forecast forecast = forecastDistribution(formula, input.options.iffInForce());
    if (encoding == Encoding::Auto ? reasonForTseitin(forecast, formula).has_value()
                                   : encoding == Encoding::Tseitin && !isCnf(formula)) {
        report(sink, EncodeStep{forecast.clauses, tseitinClauseCount(formula)});
        return encodeByTseitin(formula, idAt<Variable>(input.problem.symbols.size()), sink, budget);
    }
    if (encoding != Encoding::Auto) {
        refuseIfTooLarge(forecast, formula);
    }
    return rewrite(formula, input, {.keepsClauses = isCnf(formula)}, sink, budget)
               ? std::optional(clausesOf(formula))
               : std::nullopt;
}

std::shared_ptr<const Cnf> encode(const RunInput& input, bool negated, StepSink* sink, Budget& budget) {
    const Problem& problem = input.problem;
    if (problem.dimacs && !negated) {
        return problem.dimacs;
    }
    if (negated) {
        report(sink, negationOf(problem));
    }
    Formula formula = formulaToEncode(problem, negated);
    std::optional<Prefix> prefix =
        problem.isQuantified ? splitOffPrefix(formula, problem, sink, budget) : Prefix();
    std::optional<Cnf> cnf = prefix ? clausesFor(formula, input, sink, budget) : std::nullopt;
    if (!prefix || !cnf) {
        return nullptr;
    }
    prefix->bindHelpers(problem.symbols.size(), cnf->variableCount());
    cnf->prefix() = std::move(*prefix);
    return std::make_shared<const Cnf>(std::move(*cnf));
}

} // namespace

std::shared_ptr<const Cnf> toClauses(const RunInput& input, bool negated, StepSink* sink, Budget& budget) {
    const Cnf& exclusions = input.resolved.exclusions;
    std::shared_ptr<const Cnf> encoded = encode(input, negated, sink, budget);
    if (!encoded || exclusions.size() == 0) {
        return encoded;
    }
    Cnf extended = *encoded;
    exclusions.forEach([&](ClauseId, Clause clause) { extended.add(clause); });
    return std::make_shared<const Cnf>(std::move(extended));
}

bool deriveNormalForm(const RunInput& input, StepSink* sink, Budget& budget) {
    Formula formula = input.problem.toFormula();
    if (input.problem.isQuantified && !splitOffPrefix(formula, input.problem, sink, budget)) {
        return false;
    }
    refuseIfTooLarge(forecastDistribution(formula, input.options.iffInForce(), input.options.target),
                     formula);
    return rewrite(formula, input, {.target = input.options.target}, sink, budget);
}

std::optional<Diagnostic> encodingNotice(const Problem& problem, bool negated, const Options& options) {
    if (encodingInForce(options) != Encoding::Auto || (problem.dimacs && !negated)) {
        return std::nullopt;
    }
    Formula formula = formulaToEncode(problem, negated);
    if (problem.isQuantified) {
        // A notice is not worth a long wait that nobody can stop.
        Budget brief = Budget::ofCalls(40 * 256);
        if (!splitOffPrefix(formula, problem, nullptr, brief)) {
            return std::nullopt;
        }
    }
    const Forecast forecast = forecastDistribution(formula, options.iffInForce());
    const auto reason = reasonForTseitin(forecast, formula);
    if (!reason) {
        return std::nullopt;
    }
    return Diagnostic{*reason,
                      std::nullopt,
                      {std::to_string(forecast.clauses), std::to_string(tseitinClauseCount(formula)),
                       std::to_string(forecast.nodes)}};
}

} // namespace satlens
