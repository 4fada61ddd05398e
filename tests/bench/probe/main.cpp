#include "app/captions/diagnostics.h"
#include "app/captions/language.h"
#include "tests/bench/probe/probes.h"
#include "tests/bench/probe/timed_application.h"
#include <QJsonDocument>
#include <QTemporaryDir>
#include <iostream>
#include <map>
#include <sys/resource.h>

namespace satlens {

double peakResidentBytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return 1024.0 * static_cast<double>(usage.ru_maxrss);
}

namespace {

int probe(const QStringList& arguments) {
    const std::map<QString, QJsonObject (*)(const QStringList&, const Options&)> probes{
        {"solve", probeSolving},         {"record", probeRecording}, {"dot", probeDot},
        {"seek", probeSeeking},          {"open", probeOpening},     {"frames", probeFrames},
        {"memory", probePlaybackMemory}, {"keys", probeKeys},        {"paste", probePasting}};
    Options options;
    QStringList files;
    bool understood = arguments.size() > 2 && probes.contains(arguments[1]);
    for (const QString& argument : arguments.mid(2)) {
        const OptionInfo* option = findOption(argument.section(u'=', 0, 0).toStdString());
        if (option == nullptr) {
            files << argument;
        } else {
            understood = understood && option->set(options, argument.section(u'=', 1).toStdString());
        }
    }
    if (!understood) {
        std::cerr
            << "usage: probe solve|record|dot|seek|open|frames|memory|keys|paste [OPTION=VALUE...] FILE...\n";
        return 1;
    }
    try {
        std::cout << QJsonDocument(probes.at(arguments[1])(files, options))
                         .toJson(QJsonDocument::Compact)
                         .toStdString()
                  << '\n';
        return 0;
    } catch (const Failure& failure) {
        std::cerr << failure.message().toStdString() << '\n';
        return 1;
    }
}

} // namespace

} // namespace satlens

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* name : {"XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "XDG_DATA_HOME"}) {
        qputenv(name, home.path().toLocal8Bit());
    }
    const satlens::TimedApplication application(argc, argv);
    const satlens::Language language("en");
    return satlens::probe(QApplication::arguments());
}
