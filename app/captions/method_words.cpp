#include "app/captions/method_words.h"

#include "app/captions/words.h"

namespace satlens {

MethodWords wordsFor(Method method) {
    switch (method) {
    case Method::Dpll:
    case Method::Cdcl:
        return {method == Method::Dpll ? Words::tr("DPLL") : Words::tr("CDCL"),
                Words::tr("A clause is true as soon as one of its literals is true."),
                Words::tr("No clause is left"), Words::tr("No decision is left to take back")};
    case Method::Table:
        return {Words::tr("Truth table")};
    case Method::SemanticTree:
        return {
            Words::tr("Semantic tree"),
            Words::tr(
                "Each leaf of the tree is a row of the truth table. We walk it depth first, and evaluate only at the leaves."),
            Words::tr("A leaf is true"), Words::tr("Every leaf is false")};
    case Method::Quine:
        return {
            Words::tr("Quine"),
            Words::tr(
                "We put in one value at a time and simplify. A branch ends as soon as only a constant is left."),
            Words::tr("A leaf is true"), Words::tr("Every leaf is false")};
    case Method::Resolution:
        return {
            Words::tr("Resolution"),
            Words::tr(
                "We resolve every pair of clauses, the shortest first, until the empty clause comes or nothing new does."),
            Words::tr("Every variable has a value"), Words::tr("The empty clause is there")};
    case Method::DavisPutnam:
        return {Words::tr("Davis–Putnam"),
                Words::tr(
                    "One variable after another is resolved away, until a clause is empty or none is left."),
                Words::tr("Every variable has a value"), Words::tr("The empty clause is there")};
    case Method::Linear:
    case Method::Cubic:
        return {
            method == Method::Linear ? Words::tr("Linear marking") : Words::tr("Cubic marking"),
            Words::tr(
                "First the tree becomes a DAG of negations and conjunctions. Then we mark what has to be true or false."),
            Words::tr("Every node is marked without a clash"), Words::tr("A node would need both marks")};
    case Method::WalkSat:
        return {
            Words::tr("WalkSAT"),
            Words::tr(
                "We guess all values, then repair one false clause at a time. That can find a model, but never rule one out."),
            Words::tr("No clause is false")};
    case Method::TwoQbfOne:
    case Method::TwoQbfTwo:
        return {
            method == Method::TwoQbfOne ? Words::tr("2QBF I") : Words::tr("2QBF II"),
            method == Method::TwoQbfOne
                ? Words::tr(
                      "Solver B proposes values for ∀ that no model covers yet, and solver A must answer each with a model.")
                : Words::tr(
                      "Solver A finds model after model, and solver B keeps track of the values for ∀ that none of them covers yet."),
            Words::tr("Solver B has no values left to propose"),
            Words::tr("Solver A has run out of models, and solver B has not")};
    case Method::Qdpll:
        return {
            Words::tr("QDPLL"),
            Words::tr(
                "It is a game in the order of the prefix: ∃ plays to make every clause true, and ∀ to make one false."),
            Words::tr("The empty cube is there"), Words::tr("The empty clause is there")};
    case Method::Genetic:
        return {
            Words::tr("Genetic search"),
            Words::tr(
                "Assignments with more true clauses have more children. That can find a model, but never rule one out."),
            Words::tr("One assignment has no false clause")};
    }
    Q_UNREACHABLE();
}

} // namespace satlens
