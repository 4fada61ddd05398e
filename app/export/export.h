#pragma once

#include "app/captions/words.h"
#include "app/export/storyboard.h"
#include "app/input/output_file.h"

namespace satlens {

struct ExportFormat {
    const char* extension;
    Words::Phrase title;
    /// One of the two is null.
    QByteArray (*drawPage)(const Page&, LayoutService&, const Theme&);
    void (*writeStory)(Storyboard&, OutputFile&, Budget&);
    std::size_t mostSteps;
};

std::span<const ExportFormat> exportFormats();
/// By the extension. Throws Failure.
const ExportFormat& exportFormatOf(const QString& path);

/// Throws Failure, with the count, if the format does not hold so many steps. `more` says that the count is
/// not complete.
void checkStepCount(const ExportFormat& format, std::uint64_t steps, bool more = false);
/// How many steps of the range are shown. Throws Failure if they are too many, or not all held.
std::size_t checkedStepCount(const ExportFormat& format, const Timeline& run, StepRange range);

/// Both throw Failure, and then leave any old file whole.
/// Precondition: the path names a format of one step.
void exportPage(const Page& page, const QString& path, LayoutService& layouts, const Theme& theme);
/// Precondition: `checkedStepCount` accepts the story's steps.
void exportStory(Storyboard& story, const QString& path, Budget& budget);

} // namespace satlens
