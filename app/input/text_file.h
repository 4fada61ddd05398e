#pragma once

#include <QString>

#include <string>

namespace satlens {

/// The text of a file as UTF-8 with LF line ends. Throws Failure.
std::string readTextFile(const QString& path);
std::string readStandardInput();

} // namespace satlens
