#pragma once

#include "app/diagram/theme.h"

namespace satlens {

/// Dresses all of Qt's own widgets in the theme's colours.
void applyStyle(const Theme& theme);

/// The kind that suits the desktop.
Theme::Kind desktopThemeKind();

} // namespace satlens
