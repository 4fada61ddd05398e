#include "app/export/video_encoder.h"

#include "app/captions/diagnostics.h"
#include "app/export/sheet.h"
#include "app/export/storyboard.h"
#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

namespace satlens {
namespace {

/// While waiting for ffmpeg, the encoder checks this often whether the export was cancelled.
constexpr int waitMilliseconds = 50;

} // namespace

QString findFfmpeg() {
    // An empty list of folders stands for the path.
    for (const QStringList& folders : {QStringList(), QStringList{QCoreApplication::applicationDirPath()}}) {
        if (QString program = QStandardPaths::findExecutable("ffmpeg", folders); !program.isEmpty()) {
            return program;
        }
    }
    throw Failure(
        QSysInfo::productType() == "windows"
            ? Words::tr(
                  "GIF and MP4 are made by the ffmpeg program, which was not found. Get it from ffmpeg.org, and put ffmpeg.exe beside satlens.exe.")
            : Words::tr(
                  "GIF and MP4 are made by the ffmpeg program, which was not found. Install it; on Debian: sudo apt-get install ffmpeg"));
}

VideoEncoder::VideoEncoder(OutputFile& file, QSize size, int framesPerSecond, Budget& budget)
    : file_(file), program_(findFfmpeg()), size_(size), framesPerSecond_(framesPerSecond), budget_(budget) {
    if (!folder_.isValid()) {
        throw cannotWrite(QDir::tempPath(), folder_.errorString());
    }
}

VideoEncoder::~VideoEncoder() {
    ffmpeg_.kill();
    ffmpeg_.waitForFinished();
}

QString VideoEncoder::stash(const QImage& image) {
    writeWholeFile(folder_.filePath("stash.png"), pngOf(image));
    return "stash.png";
}

QStringList VideoEncoder::h264Arguments() const {
    QProcess query;
    query.start(program_, {"-hide_banner", "-encoders"});
    // An ffmpeg that cannot even list its encoders will say what is wrong when it is started.
    const bool hasAnswered = query.waitForFinished() && query.exitCode() == 0;
    const QByteArray encoders = query.readAllStandardOutput();
    if (!hasAnswered || encoders.contains(" libx264 ")) {
        return {"-c:v", "libx264", "-preset", "veryfast", "-crf", "20"};
    }
    if (encoders.contains(" libopenh264 ")) {
        return {"-c:v", "libopenh264", "-b:v", "2M"};
    }
    throw Failure(Words::tr(
        "This ffmpeg has neither libx264 nor libopenh264, so it cannot make an MP4 that browsers play. Install one that has, or export a GIF."));
}

void VideoEncoder::start(const QStringList& arguments) {
    // ffmpeg gets plain names in its own folder, so that it cannot take a path for an option or a protocol.
    ffmpeg_.setWorkingDirectory(folder_.path());
    // Without -xerror, a film that a full disk cuts short counts as a success.
    ffmpeg_.start(program_,
                  QStringList{"-loglevel", "error", "-xerror", "-f", "rawvideo", "-pixel_format", "rgb32",
                              "-video_size", QString("%1x%2").arg(size_.width()).arg(size_.height()),
                              "-framerate", QString::number(framesPerSecond_), "-i", "pipe:0"} +
                      arguments + QStringList{"film"});
    if (!ffmpeg_.waitForStarted()) {
        fail();
    }
}

void VideoEncoder::add(const QImage& frame) {
    throwIfCancelled(budget_);
    ffmpeg_.write(reinterpret_cast<const char*>(frame.constBits()), frame.sizeInBytes());
    while (ffmpeg_.bytesToWrite() > 0 && ffmpeg_.state() == QProcess::Running) {
        ffmpeg_.waitForBytesWritten(waitMilliseconds);
        throwIfCancelled(budget_);
    }
    if (ffmpeg_.state() != QProcess::Running) {
        fail();
    }
}

void VideoEncoder::finish() {
    ffmpeg_.closeWriteChannel();
    while (ffmpeg_.state() != QProcess::NotRunning && !ffmpeg_.waitForFinished(waitMilliseconds)) {
        throwIfCancelled(budget_);
    }
    QFile film(folder_.filePath("film"));
    if (ffmpeg_.exitStatus() != QProcess::NormalExit || ffmpeg_.exitCode() != 0 ||
        !film.open(QIODevice::ReadOnly)) {
        fail();
    }
    file_.write(film.readAll());
}

void VideoEncoder::fail() {
    // Ctrl-C also kills ffmpeg, which must be reported as a cancellation and not as a failure.
    throwIfCancelled(budget_);
    const QString said = QString::fromLocal8Bit(ffmpeg_.readAllStandardError()).trimmed();
    const QString cause =
        said.isEmpty() ? Words::tr("it ended with code %1").arg(ffmpeg_.exitCode()) : said.section(u'\n', -3);
    file_.fail(Words::tr("ffmpeg failed: %1").arg(cause) + u'\n' +
               Words::tr("Its temporary file was in %1.").arg(QDir::tempPath()));
}

} // namespace satlens
