#pragma once

#include "app/scenes/scene.h"

namespace satlens {

/// Every clause with the values of its literals.
ListPanel clauseList(const SceneContext& context, const std::shared_ptr<const SolverState>& state);

/// The assignments that hold, a row for each decision level.
ListPanel trailList(const SceneContext& context, const std::shared_ptr<const SolverState>& state);

/// Pseudocode with the current line marked.
ListPanel algorithmList(const QStringList& lines, std::optional<std::size_t> current);

RichText clauseText(Clause clause, ClauseId id, const Assignment& assignment, const Speller& spell);

} // namespace satlens
