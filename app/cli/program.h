#pragma once

namespace satlens {

/// The whole program; returns the exit code.
int runProgram(int argc, char** argv);

} // namespace satlens
