#pragma once

#include "core/formula/ids.h"
#include <string>
#include <vector>

namespace satlens {

struct Query {
    struct Match {
        /// One for each of the query's variables.
        std::vector<std::string> values;
        /// The atoms of the query under those values.
        std::vector<Variable> goals;
    };

    std::string text;
    /// Without the anonymous ones.
    std::vector<std::string> variables;
    /// No two have the same values.
    std::vector<Match> answers{};
};

} // namespace satlens
