#pragma once

#include "core/cnf/prefix.h"

#include <span>
#include <vector>

namespace satlens {

enum class ClauseId : std::uint32_t {};
using Clause = std::span<const Literal>;

/// People count clauses from 1.
constexpr std::size_t clauseNumber(ClauseId id) {
    return indexOf(id) + 1;
}

/// A Cnf keeps its clauses in a fixed order, and may have quantifiers in front of them.
class Cnf {
public:
    /// A clause is a set: a repeated literal is kept once, in its first place.
    void add(Clause clause);
    void reserve(std::size_t clauses, std::size_t literals) {
        starts_.reserve(clauses + 1);
        literals_.reserve(literals);
    }

    const Prefix& prefix() const { return prefix_; }
    Prefix& prefix() { return prefix_; }

    std::size_t size() const { return starts_.size() - 1; }
    std::size_t literalCount() const { return literals_.size(); }
    /// The count is one more than the highest variable that occurs.
    std::size_t variableCount() const { return seen_.size() / 2; }
    /// These clauses had a literal twice when they were added. Tautologies are left out.
    std::span<const ClauseId> repeating() const { return repeating_; }

    Clause operator[](ClauseId id) const {
        const std::size_t start = starts_[indexOf(id)];
        return Clause(literals_).subspan(start, starts_[indexOf(id) + 1] - start);
    }

    template <class Visitor>
    void forEach(Visitor visit) const {
        for (std::size_t index = 0; index < size(); ++index) {
            visit(idAt<ClauseId>(index), (*this)[idAt<ClauseId>(index)]);
        }
    }

private:
    Prefix prefix_;
    std::vector<Literal> literals_;
    std::vector<std::uint32_t> starts_{0};
    std::vector<ClauseId> repeating_;
    /// `add` marks literals here to find repeats, and clears the marks before it returns.
    std::vector<bool> seen_;
};

} // namespace satlens
