#pragma once

#include <cstdint>

namespace satlens {

/// From now on, Ctrl-C and a request to terminate end the program with a message, and a closed pipe or a
/// limit on file sizes is an error of the write, like a full disk.
void takeOverSignals();

/// While it lives, the first Ctrl-C or request to terminate is only noted, so that a job can hand in what it
/// has.
class Interruption {
public:
    /// A console outlives its jobs: it forgets a Ctrl-C, and does not put off a request to terminate.
    enum class Of : std::uint8_t { Job, Console };

    explicit Interruption(Of scope = Of::Job);
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;
    ~Interruption();

    static bool hasCome();
    /// Ends the program by the signal that was noted, if any, so that a shell's loop ends too.
    static void passOn();

private:
    Of scope_;
};

} // namespace satlens
