#pragma once

#include <memory>

namespace CLI {
class FormatterBase;
}

namespace satlens {

/// CLI11's own layout differs from version to version, and the man page is made from the help.
std::shared_ptr<CLI::FormatterBase> helpFormatter();

} // namespace satlens
