#include "core/solve/horn/marks.h"

#include <algorithm>

namespace satlens {

std::optional<Variable> headOf(Clause clause) {
    const auto head = std::ranges::find_if(clause, &Literal::positive);
    return head == clause.end() ? std::nullopt : std::optional(head->variable());
}

std::vector<Variable> bodyOf(Clause clause) {
    std::vector<Variable> body;
    for (const Literal literal : clause) {
        if (!literal.positive()) {
            body.push_back(literal.variable());
        }
    }
    return body;
}

HornMarks::HornMarks(const Cnf& cnf) : cnf_(&cnf), numbers_(cnf.variableCount()) {
    heads_.reserve(cnf.size());
    cnf.forEach([this](ClauseId, Clause clause) { heads_.push_back(headOf(clause).value_or(bottom)); });
    reasons_.reserve(cnf.variableCount() + 1);
}

void HornMarks::markHeadOf(ClauseId clause) {
    reasons_.push_back(clause);
    if (const std::optional<Variable> atom = head(clause)) {
        numbers_[indexOf(*atom)] = static_cast<std::uint32_t>(reasons_.size());
    }
}

std::vector<ClauseId> HornMarks::chain() const {
    std::vector<ClauseId> chain;
    chain.reserve(reasons_.size());
    std::vector<bool> isNeeded(reasons_.size() + 1);
    isNeeded.back() = true;
    for (std::size_t number = reasons_.size(); number > 0; --number) {
        if (isNeeded[number]) {
            for (const Literal literal : (*cnf_)[chain.emplace_back(reasons_[number - 1])]) {
                isNeeded[numberOf(literal.variable())] = true;
            }
        }
    }
    std::ranges::reverse(chain);
    return chain;
}

} // namespace satlens
