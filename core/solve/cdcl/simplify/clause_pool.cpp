#include "core/solve/cdcl/simplify/clause_pool.h"

namespace satlens {

ClausePool::ClausePool(const SolverTask& task, ClauseRegistry& registry, std::size_t effort)
    : task_(task), registry_(registry), lists_(2 * task.order.size()), counts_(lists_.size()),
      marks_(lists_.size()), effortLeft_(effort) {}

const std::vector<ClausePool::Index>& ClausePool::clausesWith(Literal literal) {
    std::vector<Index>& list = lists_[literal.index()];
    if (list.size() != counts_[literal.index()]) {
        std::erase_if(list, [&](Index index) { return entries_[index].removed; });
    }
    return list;
}

ClausePool::Index ClausePool::addResolvent(Clause literals, Index left, Index right) {
    const ClauseName name =
        registry_.add(literals, std::array{entries_[left].name.line, entries_[right].name.line});
    return add(literals, name);
}

ClausePool::Index ClausePool::add(Clause literals, ClauseName name) {
    std::array<std::uint64_t, 2> signs{};
    for (const Literal literal : literals) {
        signs[literal.positive() ? 0 : 1] |= std::uint64_t{1} << (indexOf(literal.variable()) % 64);
        lists_[literal.index()].push_back(size());
        ++counts_[literal.index()];
    }
    hasEmptyClause_ = hasEmptyClause_ || literals.empty();
    entries_.push_back({{literals.begin(), literals.end()}, name, signs[0] | signs[1], signs});
    return size() - 1;
}

void ClausePool::remove(Index index) {
    Entry& entry = entries_[index];
    registry_.remove(entry.name, entry.literals);
    for (const Literal literal : entry.literals) {
        --counts_[literal.index()];
    }
    entry.removed = true;
    entry.literals = std::vector<Literal>();
}

void ClausePool::mark(Index index) {
    ++stamp_;
    for (const Literal literal : entries_[index].literals) {
        marks_[literal.index()] = stamp_;
    }
}

bool ClausePool::mayWork(std::size_t effort) {
    effortLeft_ -= std::min(effort, effortLeft_);
    return effortLeft_ > 0 && !hasEmptyClause_ && !task_.budget.spent();
}

} // namespace satlens
