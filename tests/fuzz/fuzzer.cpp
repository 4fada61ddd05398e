#include "app/captions/language.h"
#include "tests/app/hostile_input.h"

#include <QCoreApplication>

#include <iostream>

/// libFuzzer's entry, for the reader that SATLENS_READER names.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    static int noArguments = 0;
    [[maybe_unused]] static const auto* const application = new QCoreApplication(noArguments, nullptr);
    [[maybe_unused]] static const auto* const language = new satlens::Language("en");
    static const satlens::ReaderTrial trial =
        satlens::readerTrials().at(qgetenv("SATLENS_READER").toStdString());
    if (const std::string flaw = trial({bytes, size}); !flaw.empty()) {
        std::cerr << "Broken: " << flaw << '\n';
        std::abort();
    }
    return 0;
}
