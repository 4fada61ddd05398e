#pragma once

#include <cstdint>

namespace satlens {

/// The benchmarks replace the global allocation functions to count bytes. Returns those in use now.
std::int64_t restartHeapPeak();
/// The most bytes in use since then.
std::int64_t heapPeak();

} // namespace satlens
