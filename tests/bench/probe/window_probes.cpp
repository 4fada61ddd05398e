#include "app/input/text_file.h"
#include "core/cnf/random.h"
#include "tests/bench/probe/probes.h"
#include "tests/bench/probe/screen.h"
#include <QJsonArray>

namespace satlens {
namespace {

QJsonArray arrayOf(const std::vector<double>& values) {
    QJsonArray array;
    std::ranges::copy(values, std::back_inserter(array));
    return array;
}

double timeOf(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return millisecondsOf(timer);
}

} // namespace

QJsonObject probeSeeking(const QStringList& files, const Options& options) {
    constexpr std::size_t seeks = 300;
    Screen screen(options);
    screen.open(files.first());
    screen.record(10'000'000);
    Random random(1);
    std::vector<double> times;
    while (times.size() < seeks) {
        times.push_back(timeOf([&] {
            screen.playback().navigator().goTo(random.below(screen.steps()));
            screen.draw();
        }));
    }
    return {{"times", arrayOf(times)}, {"steps", static_cast<double>(screen.steps())}};
}

QJsonObject probeOpening(const QStringList& files, const Options& options) {
    constexpr int rounds = 21;
    Screen screen(options);
    std::map<QString, std::vector<double>> times;
    for (int round = 0; round < rounds; ++round) {
        for (const QString& file : files) {
            screen.clear();
            Screen::idle(60);
            times[file].push_back(timeOf([&] { screen.open(file); }));
        }
    }
    QJsonObject result;
    for (const auto& [file, values] : times) {
        result[file] = arrayOf(values);
    }
    return result;
}

QJsonObject probeFrames(const QStringList& files, const Options& options) {
    constexpr int millisecondsAtEachSpeed = 4000;
    Screen screen(options);
    screen.open(files.first());
    // Deep enough into the search for pictures of their usual size.
    screen.playback().navigator().awaitAnchor({Stage::Solve, "conflict", {}, 200});
    Screen::await([&] { return !screen.playback().navigator().awaited(); });
    screen.draw();
    QJsonObject frames;
    for (const double speed : {1.0, 8.0, 256.0}) {
        screen.playback().player().setSpeed(speed);
        screen.playback().player().setPlaying(true);
        TimedApplication::current().takeFrames();
        Screen::idle(millisecondsAtEachSpeed);
        frames[QString::number(speed)] = arrayOf(TimedApplication::current().takeFrames());
    }
    const auto steps = static_cast<double>(screen.steps());
    // Giving the recording's memory back must not stall either.
    screen.clear();
    Screen::idle(500);
    return {{"frames", frames}, {"stall", screen.takeLongestStall()}, {"steps", steps}};
}

QJsonObject probePlaybackMemory(const QStringList& files, const Options& options) {
    Screen screen(options);
    screen.open(files.first());
    screen.record(std::numeric_limits<std::size_t>::max());
    QJsonObject peaks;
    for (const StepIndex step : {1000U, 10'000U}) {
        // Every step gets its motion laid out and a frame painted, as in playback, but with no time between
        // them.
        for (Player& player = screen.playback().player();
             player.step() < std::min(step, player.lastStep());) {
            player.stepForward();
            screen.draw();
            // As the program's event loop would, which does not run here.
            QCoreApplication::processEvents();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
        peaks[QString::number(screen.playback().player().step())] = peakResidentBytes();
    }
    return peaks;
}

} // namespace satlens
