#pragma once

#include "core/method/options.h"
#include <QJsonObject>
#include <QStringList>

namespace satlens {

/// Each measures one thing, on the files named, and returns its figures. Times are in milliseconds.
QJsonObject probeSolving(const QStringList& files, const Options& options);
QJsonObject probeRecording(const QStringList& files, const Options& options);
QJsonObject probeDot(const QStringList& files, const Options& options);
QJsonObject probeSeeking(const QStringList& files, const Options& options);
QJsonObject probeOpening(const QStringList& files, const Options& options);
QJsonObject probeFrames(const QStringList& files, const Options& options);
QJsonObject probePlaybackMemory(const QStringList& files, const Options& options);
QJsonObject probeKeys(const QStringList& files, const Options& options);
QJsonObject probePasting(const QStringList& files, const Options& options);

/// Of this process so far.
double peakResidentBytes();

} // namespace satlens
