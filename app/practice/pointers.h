#pragma once

#include "app/diagram/link.h"
#include "core/practice/practice.h"

namespace satlens {

/// What a hint or a diagnosis is about, on the screen.
struct Pointers {
    /// To be lit.
    Chain chain{};
    /// Where the cursor goes; empty if that would give the answer away.
    Link place{};
};

Pointers pointersOf(const Turn& turn);

} // namespace satlens
