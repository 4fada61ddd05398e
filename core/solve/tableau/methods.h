#pragma once

#include "core/method/answer.h"
#include "core/method/method.h"

namespace satlens {

inline constexpr Option<bool> signedOption{{.name = "signed", .kind = OptionKind::Flag, .lessonFormat = 3}};

/// The whole tableau is kept for its checker. This bounds its lines, and the nodes of its formula.
inline constexpr std::size_t mostTableauLines = 200'000;
inline constexpr UnknownReason tableauIsTooLarge{"too-many-lines", true};

extern const MethodInfo tableauMethod;

} // namespace satlens
