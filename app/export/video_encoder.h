#pragma once

#include "app/input/output_file.h"
#include "core/steps/budget.h"
#include <QImage>
#include <QProcess>
#include <QTemporaryDir>

namespace satlens {

/// Looks on the path, and then beside the program. Throws a Failure that says how to get ffmpeg.
QString findFfmpeg();

/// Feeds frames to the ffmpeg program. It throws Failure on an error and when the export is cancelled.
class VideoEncoder {
public:
    VideoEncoder(OutputFile& file, QSize size, int framesPerSecond, Budget& budget);
    ~VideoEncoder();

    QSize size() const { return size_; }
    int framesPerSecond() const { return framesPerSecond_; }

    /// Saves the image in a temporary file and returns its name, for use in the arguments of `start`.
    QString stash(const QImage& image);
    /// Chooses an encoder for H.264, since browsers refuse the MPEG-4 that ffmpeg would fall back on. Throws
    /// Failure if there is none.
    QStringList h264Arguments() const;
    /// `arguments` go on ffmpeg's command line between the input and the output file.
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
