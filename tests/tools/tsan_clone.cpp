// QProcess starts a child that shares its memory. ThreadSanitizer takes that for a fork, and breaks its own
// state. So under that sanitizer the child gets a copy of the memory, as after a true fork.

#include <cstdarg>
#include <linux/sched.h>

// NOLINTBEGIN: the names and the variable arguments are those of the C library and the sanitizer.
extern "C" int __interceptor_clone(int (*run)(void*), void* stack, int flags, void* argument, ...);

extern "C" int clone(int (*run)(void*), void* stack, int flags, void* argument, ...) {
    std::va_list rest;
    va_start(rest, argument);
    int* const childHandle = va_arg(rest, int*);
    va_end(rest);
    return __interceptor_clone(run, stack, flags & ~(CLONE_VM | CLONE_VFORK), argument, childHandle, nullptr,
                               nullptr);
}
// NOLINTEND
