// Gives Google Benchmark the peak of the C++ heap, by replacing the global allocation functions.

#include <benchmark/benchmark.h>

#include <atomic>
#include <cstdlib>
#include <new>

namespace {

/// Each block is preceded by its size.
constexpr std::size_t header = alignof(std::max_align_t);

std::atomic<std::int64_t> inUse = 0;
std::atomic<std::int64_t> peak = 0;

class HeapWatcher : public benchmark::MemoryManager {
public:
    HeapWatcher() { benchmark::RegisterMemoryManager(this); }

    void Start() override {
        peak = inUse.load();
        base_ = peak;
    }
    void Stop(Result* result) override { result->max_bytes_used = peak - base_; }

private:
    std::int64_t base_ = 0;
};

HeapWatcher watcher;

} // namespace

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
