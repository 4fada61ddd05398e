#pragma once

#include "core/record/tape.h"
#include "core/steps/step.h"

namespace satlens {

/// Steps in eight bytes each. One of a rare kind, or with numbers too large for that, is kept whole as well.
class StepTape {
public:
    void append(const Step& step);
    Step operator[](std::size_t index) const;

    std::size_t size() const { return words_.size(); }
    std::size_t bytes() const { return words_.bytes() + whole_.bytes(); }

private:
    Tape<std::uint64_t> words_;
    Tape<Step> whole_;
};

} // namespace satlens
