#pragma once

#include "core/generate/families.h"
#include <QString>

namespace satlens {

/// What to generate.
struct Recipe {
    const InstanceFamily* family;
    std::vector<std::uint32_t> numbers;
    std::uint32_t seed = 0;

    /// Throws Failure if the instance would be past the limit. Precondition: each number is within its
    /// bounds.
    void checkSize() const;
    /// The command that makes it again.
    std::string command() const;
    std::string dimacs() const;
    /// With names that say what the variables stand for.
    std::string formula() const;
};

} // namespace satlens
