#include "app/cli/display.h"

#include "app/captions/words.h"

#include <QApplication>

#include <cstdlib>
#include <iostream>

namespace satlens {

namespace {

QString shellQuoted(const std::string& word) {
    return u'\'' + fromUtf8(word).replace(u'\'', "'\\''") + u'\'';
}

/// The message names the commands that give the same run without a window.
QString noDisplayMessage(const Invocation& invocation) {
    QString input = invocation.path
                        ? shellQuoted(*invocation.path)
                        : "-e " + shellQuoted(invocation.expression.value_or("(p & (q | !r)) -> (s & t)"));
    for (const OptionInfo* option : optionTable()) {
        if (const std::string value = option->get(invocation.options); value != option->get({})) {
            input += " --" + fromUtf8(option->name) +
                     (option->kind == OptionKind::Flag ? QString() : u' ' + shellQuoted(value));
        }
    }
    return Words::tr(
               "There is no display, so the window cannot open. The same run as text, or as a picture of any step:") +
           "\n  satlens trace " + input + "\n  satlens export " + input + " --step last -o step.png";
}

/// A message handler is a plain function, so what it needs is global.
struct {
    QString noDisplay;
    QString noPlugin;
    QStringList qtWarnings;
} errors;

/// Qt's warnings are never translated, so they can be searched.
bool pluginIsAtFault() {
    const QString said = errors.qtWarnings.join(u'\n');
    const bool hasDisplay =
        !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
    return hasDisplay && said.contains("Qt platform plugin") &&
           !said.contains("could not connect to display") && !said.contains("wl_display");
}

/// Qt aborts if it cannot reach a display, and only a message handler can print something first.
void exitInsteadOfAborting(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type != QtFatalMsg) {
        errors.qtWarnings << message;
        return;
    }
    const QString error =
        pluginIsAtFault() ? errors.noPlugin + "\n  " + errors.qtWarnings.join("\n  ") : errors.noDisplay;
    std::cerr << error.toStdString() << '\n';
    std::_Exit(1);
}

} // namespace

void prepareDisplayErrors(const Invocation& invocation) {
    const QString error = Words::tr("satlens: error: %1");
    errors.noDisplay = error.arg(noDisplayMessage(invocation));
    errors.noPlugin = error.arg(Words::tr(
        "Qt lacks a working plugin for this display, so the window cannot open. For Wayland, install qt6-wayland or set QT_QPA_PLATFORM=xcb. Qt says:"));
}

std::unique_ptr<QCoreApplication> connectToDisplay(int& argc, char** argv) {
    const QtMessageHandler usual = qInstallMessageHandler(exitInsteadOfAborting);
    auto application = std::make_unique<QApplication>(argc, argv);
    qInstallMessageHandler(usual);
    return application;
}

} // namespace satlens
