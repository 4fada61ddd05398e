#pragma once

#include "app/export/page.h"

namespace satlens {

/// The scene's pictures as one graph in Graphviz's language.
QString toDot(const Page& page, const Theme& theme);

} // namespace satlens
