#pragma once

#include <map>
#include <string>
#include <string_view>

namespace satlens {

/// Hands any bytes to one reader, and uses what comes of them. Returns the promise that was broken, or
/// nothing.
using ReaderTrial = std::string (*)(std::string_view bytes);

/// By the names of their folders in tests/data/fuzz.
const std::map<std::string, ReaderTrial>& readerTrials();

} // namespace satlens
