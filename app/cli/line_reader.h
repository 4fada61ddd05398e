#pragma once

#include <optional>
#include <string>

namespace satlens {

/// This reads standard input. On a terminal it offers a prompt, and with libedit also editing and a saved
/// history.
class LineReader {
public:
    LineReader();

    bool isInteractive() const { return isInteractive_; }
    /// The result is empty at the end of the input. Ctrl-C gives an empty line.
    std::optional<std::string> next() const;

private:
    bool isInteractive_;
};

} // namespace satlens
