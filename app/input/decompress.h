#pragma once

#include <QString>

#include <string>

namespace satlens {

/// Unpacks gzip, xz and bzip2, told by their content; other bytes come back as they are.
/// Throws Failure, with the cause alone, if the data is damaged or unpacks to more than the limit.
std::string decompressed(std::string bytes);

QString tooLargeMessage();

} // namespace satlens
