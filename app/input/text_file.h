#pragma once

#include <QString>

#include <string>

namespace satlens {

/// The bytes of a file or of standard input, unpacked. Throws Failure.
std::string readFile(const QString& path);
std::string readStandardInput();

/// The same as UTF-8 with LF line ends.
std::string readTextFile(const QString& path);

} // namespace satlens
