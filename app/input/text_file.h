#pragma once

#include <QString>

#include <string>

namespace satlens {

/// These return the unpacked bytes, and throw Failure.
std::string readFile(const QString& path);
std::string readStandardInput();

/// Works like `readFile`, and converts the text to UTF-8 with LF line ends.
std::string readTextFile(const QString& path);

/// Turns UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends, into UTF-8 with LF. Invalid bytes are
/// kept, so that the parser can report their position.
std::string decoded(std::string bytes);

/// Unpacks gzip, xz, lzma, zstd and bzip2, which it recognises by content, and returns other bytes unchanged.
/// If the data is damaged or too large, it throws a Failure that gives the cause but no file name.
std::string decompressed(std::string bytes);
bool hasCompressedName(const QString& path);

} // namespace satlens
