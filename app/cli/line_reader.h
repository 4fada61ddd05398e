#pragma once

#include <optional>
#include <string>

namespace satlens {

/// Reads lines from standard input: on a terminal with a prompt, editing and a history that outlasts the
/// program, and otherwise plainly.
class LineReader {
public:
    LineReader();

    bool isInteractive() const { return isInteractive_; }
    /// Empty at the end of the input. Ctrl-C gives an empty line.
    std::optional<std::string> next() const;

private:
    bool isInteractive_;
    std::string historyFile_;
};

} // namespace satlens
