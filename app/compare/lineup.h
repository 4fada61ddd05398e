#pragma once

#include "core/compare/contestant.h"

#include <QStringList>

#include <vector>

namespace satlens {

/// What all contestants share: the question, the encoding and the like, but no tuning and no steering.
Options commonOptions(Options options);

inline constexpr double usualCompareSeconds = 5;

/// Each of `methods`, once for each heuristic and each preset that bears on it. Without methods, they are
/// those that the other two lists bear on, or else all. Throws Failure.
std::vector<Contestant> lineUp(QStringList methods, const QStringList& heuristics, const QStringList& presets,
                               const Options& common);

/// For example "CDCL, Fast".
QString titleOf(const Contestant& contestant);

/// The names of the methods that are meant for such input.
QStringList methodsFor(bool isQuantified);

} // namespace satlens
