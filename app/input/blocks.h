#pragma once

#include "app/captions/diagnostics.h"
#include "app/captions/words.h"
#include "core/read/limits.h"

#include <span>
#include <vector>

namespace satlens {

inline void checkFileSize(std::size_t bytes) {
    if (bytes > limits::fileBytes) {
        throw Failure(Words::tr("it is larger than the limit of %1 GiB").arg(limits::fileBytes >> 30));
    }
}

/// Calls `read(block)` until it returns 0, and joins the blocks.
template <class Read>
std::string collect(Read read) {
    std::string bytes;
    std::vector<char> block(std::size_t{1} << 18);
    while (const std::size_t length = read(std::span(block))) {
        checkFileSize(bytes.size() + length);
        bytes.append(block.data(), length);
    }
    return bytes;
}

} // namespace satlens
