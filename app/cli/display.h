#pragma once

#include "app/cli/invocation.h"

#include <memory>

class QCoreApplication;

namespace satlens {

/// Translates the errors in advance, since there is no translator while Qt connects to the display.
void prepareDisplayErrors(const Invocation& invocation);

/// Makes the application for the window. If that fails, it says why and ends the program with exit code 1.
std::unique_ptr<QCoreApplication> connectToDisplay(int& argc, char** argv);

} // namespace satlens
