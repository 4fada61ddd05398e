#pragma once

#include "app/input/output_file.h"
#include "core/steps/budget.h"
#include <QImage>
#include <QProcess>
#include <QTemporaryDir>

namespace satlens {

/// Feeds frames to the ffmpeg program. All of it throws Failure, also when the budget is spent.
class Encoder {
public:
    Encoder(OutputFile& file, QSize size, int framesPerSecond, Budget& budget);
    ~Encoder();

    /// Returns the name of a temporary file with this image, for the arguments of `start`.
    QString stash(const QImage& image);
    /// `arguments` stand between the frames' input and the output file.
    void start(const QStringList& arguments);
    void add(const QImage& frame);
    void finish();

private:
    [[noreturn]] void fail();

    OutputFile& file_;
    QString program_;
    QSize size_;
    int framesPerSecond_;
    Budget& budget_;
    QTemporaryDir folder_;
    QProcess ffmpeg_;
};

} // namespace satlens
