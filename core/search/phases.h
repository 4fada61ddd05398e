#pragma once

#include "core/cnf/assignment.h"
#include "core/steps/sink.h"

namespace satlens {

/// A phase is the value that a variable gets when it is decided.
///
/// Sources: Pipatsrisawat and Darwiche, "A lightweight component caching scheme for satisfiability solvers",
/// 2007; Biere and Fleury, "Chasing target phases", 2020.
class Phases {
public:
    explicit Phases(std::size_t variables) : saved_(variables, Truth::Unassigned), target_(saved_) {}

    void save(Literal literal) { saved_[indexOf(literal.variable())] = truthOf(literal.positive()); }
    std::optional<Literal> saved(Variable variable) const { return literalIn(saved_, variable); }

    /// The target is the longest trail that had no conflict, since the phases were last replaced.
    void offerTarget(Clause trail) {
        if (trail.size() > targetLength_) {
            targetLength_ = trail.size();
            for (const Literal literal : trail) {
                target_[indexOf(literal.variable())] = truthOf(literal.positive());
            }
        }
    }
    std::optional<Literal> target(Variable variable) const { return literalIn(target_, variable); }

    /// Returns each variable's value in the target, else its saved value, else `otherwise`.
    Bits best(bool otherwise) const {
        Bits values(saved_.size());
        for (std::size_t index = 0; index < values.size(); ++index) {
            const Truth value = target_[index] == Truth::Unassigned ? saved_[index] : target_[index];
            values[index] = value == Truth::Unassigned ? otherwise : value == Truth::True;
        }
        return values;
    }

    void replace(const Bits& values) {
        std::ranges::transform(values, saved_.begin(), truthOf);
        std::ranges::fill(target_, Truth::Unassigned);
        targetLength_ = 0;
    }

private:
    static std::optional<Literal> literalIn(const std::vector<Truth>& values, Variable variable) {
        const Truth value = values[indexOf(variable)];
        return value == Truth::Unassigned ? std::nullopt
                                          : std::optional(Literal(variable, value == Truth::True));
    }

    std::vector<Truth> saved_;
    std::vector<Truth> target_;
    std::size_t targetLength_ = 0;
};

} // namespace satlens
