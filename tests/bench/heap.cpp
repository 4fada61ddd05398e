#include "tests/bench/heap.h"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdlib>
#include <new>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace {

/// Each block is preceded by its size.
constexpr std::size_t header = alignof(std::max_align_t);

std::atomic<std::int64_t> inUse = 0;
std::atomic<std::int64_t> peak = 0;

#ifdef __GLIBC__
/// Left alone, glibc learns to keep blocks of up to 32 MB, so that only the larger inputs would pay for fresh
/// pages in every round. A real program reads once, and always pays.
[[maybe_unused]] const int fixedThreshold =
    mallopt(M_MMAP_THRESHOLD, 128 * 1024); // NOLINT(concurrency-mt-unsafe)
#endif

} // namespace

std::int64_t satlens::restartHeapPeak() {
    return peak = inUse.load();
}

std::int64_t satlens::heapPeak() {
    return peak;
}

void* operator new(std::size_t size) {
    auto* block = static_cast<std::byte*>(std::malloc(size + header));
    if (!block) {
        throw std::bad_alloc();
    }
    peak = std::max(peak.load(), inUse += *new (block) std::int64_t(static_cast<std::int64_t>(size)));
    return block + header;
}

void operator delete(void* pointer) noexcept {
    if (pointer) {
        void* block = static_cast<std::byte*>(pointer) - header;
        inUse -= *static_cast<std::int64_t*>(block);
        std::free(block);
    }
}

void operator delete(void* pointer, std::size_t /*size*/) noexcept {
    operator delete(pointer);
}
