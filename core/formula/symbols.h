#pragma once

#include "core/formula/ids.h"

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace satlens {

/// The names of the variables. Those from `size()` on are an encoding's helpers: t1, t2, …
class Symbols {
public:
    /// The variables x1 … x`count` of a DIMACS file, which take no memory.
    static Symbols numbered(std::size_t count);

    Variable intern(std::string_view name);
    std::optional<Variable> find(std::string_view name) const;
    std::string name(Variable variable) const;
    std::size_t size() const { return numbered_ + names_.size(); }
    bool isNumbered() const { return names_.empty(); }

    /// The first `count` variables sorted by name, with x2 before x10 and the helpers last.
    std::vector<Variable> naturalOrder(std::size_t count) const;

private:
    std::size_t numbered_ = 0;
    std::vector<std::string> names_;
    std::unordered_map<std::string, Variable> byName_;
    /// Has one t more than any input name of the helpers' form.
    std::string helperPrefix_ = "t";
};

bool naturallyBefore(std::string_view left, std::string_view right);

} // namespace satlens
