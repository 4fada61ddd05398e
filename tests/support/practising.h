#pragma once

#include "core/practice/practice.h"

#include <QString>

namespace satlens {

/// `work` has the entries as a lesson file spells them, with a semicolon between two.
Practice practised(Topic topic, const std::string& input, const QString& work = {},
                   const Options& options = {});

struct MistakeSample {
    Mistake mistake;
    Topic topic;
    const char* input;
    /// Its last entry is the mistake.
    std::string work;
};

/// At least one for each mistake that a student can make.
std::vector<MistakeSample> mistakeSamples();

/// Every move that the window offers now, right or wrong, but for those that are typed.
std::vector<Move> offeredMoves(const Exercise& exercise);

} // namespace satlens
