#pragma once

#include "core/cnf/literal.h"

#include <span>
#include <vector>

namespace satlens {

/// The quantifiers in front of clauses, as blocks that take turns: the even ones are existential, and the
/// odd ones universal. Free variables belong to block 0.
class Prefix {
public:
    using Block = std::uint32_t;

    struct Binder {
        Variable variable;
        bool universal;
    };

    /// Behind those so far. Precondition: the variable is not bound yet.
    void bind(Binder binder);
    /// Binds the variables from `first` to before `end` existentially, if there is any quantifier.
    void bindHelpers(std::size_t first, std::size_t end);

    bool empty() const { return binders_.empty(); }
    /// Outermost first.
    const std::vector<Binder>& binders() const { return binders_; }
    bool binds(Variable variable) const {
        return indexOf(variable) < blocks_.size() && blocks_[indexOf(variable)] != unbound;
    }
    Block blockOf(Variable variable) const { return binds(variable) ? blocks_[indexOf(variable)] : 0; }
    Block blockOf(Literal literal) const { return blockOf(literal.variable()); }
    bool isUniversal(Literal literal) const { return blockOf(literal) % 2 == 1; }

    /// Takes from a clause the universal literals behind all its existential ones, and the other way round
    /// from a cube. Returns them.
    std::vector<Literal> reduce(std::vector<Literal>& literals, bool isCube) const;

private:
    static constexpr Block unbound = std::numeric_limits<Block>::max();

    std::vector<Binder> binders_;
    std::vector<Block> blocks_;
};

} // namespace satlens
