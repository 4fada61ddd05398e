#pragma once

#include "app/diagram/layout_service.h"
#include "app/scenes/scene.h"

namespace satlens {

/// Throws Failure unless the extension names a format.
void checkExportPath(const QString& path);

/// Writes a scene in the format that the extension names. Throws Failure, and then leaves any old file whole.
void exportScene(const Scene& scene, const QString& path, LayoutService& layouts, const Theme& theme);

} // namespace satlens
