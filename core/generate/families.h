#pragma once

#include "core/cnf/cnf.h"
#include <functional>
#include <string>
#include <string_view>

namespace satlens {

/// There is one number for each parameter of a family, or for the first few.
using Numbers = std::span<const std::uint32_t>;

struct Parameter {
    std::string_view name;
    std::uint32_t least;
    /// The default and the maximum may depend on the parameters before this one.
    std::uint32_t (*usual)(Numbers earlier);
    std::uint32_t (*most)(Numbers earlier);
};

struct Instance {
    std::size_t variables;
    /// Says what a variable stands for, such as p2_1 for pigeon 2 in hole 1.
    std::function<std::string(std::size_t index)> nameOf;
    Cnf cnf{};
};

enum class FamilyId : std::uint8_t { Random, Pigeonhole, Queens, Colouring, Parity, Ordering, Factoring };

struct InstanceFamily {
    FamilyId id;
    std::string_view name;
    std::vector<Parameter> parameters;
    bool usesSeed;
    /// Both functions need numbers that are within their bounds.
    std::uint64_t (*literalCount)(Numbers numbers);
    Instance (*make)(Numbers numbers, std::uint32_t seed);
};

std::span<const InstanceFamily> familyTable();

} // namespace satlens
