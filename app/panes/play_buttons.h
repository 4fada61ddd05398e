#pragma once

#include "app/panes/ambience.h"

#include <QBoxLayout>

#include <array>

namespace satlens {

/// For the actions first, back, play, forward and last, in this order.
void addPlayButtons(QBoxLayout& row, const Ambience& ambience, const std::array<QAction*, 5>& actions);

} // namespace satlens
