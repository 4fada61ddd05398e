#pragma once

#include "app/cli/invocation.h"

namespace satlens {

/// The kind of Qt application that a command needs.
enum class AppKind : std::uint8_t { Console, Fonts, Display };

struct Command {
    int (*run)(const Invocation&);
    AppKind kind;
};

struct Request {
    Command command;
    Invocation invocation;
};

/// The value of `--lang`, which has to be known before the help can be worded.
QString languageArgument(int argc, char** argv);

/// Empty if the help or the version was asked for and has been printed. Throws Failure on bad usage.
std::optional<Request> parseArguments(int argc, char** argv);

} // namespace satlens
