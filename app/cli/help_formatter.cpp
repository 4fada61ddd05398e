#include "app/cli/help_formatter.h"

#include "app/captions/words.h"

#include <CLI/CLI.hpp>

namespace satlens {

namespace {

QString helpLine(const QString& name, const std::string& meaning) {
    constexpr qsizetype column = 42;
    const QString start = "  " + name;
    return (start.size() < column ? start.leftJustified(column) : start + u'\n' + QString(column, u' ')) +
           fromUtf8(meaning) + u'\n';
}

QString helpSection(const QString& title, const QString& lines) {
    return lines.isEmpty() ? QString() : u'\n' + title + ":\n" + lines;
}

class HelpFormatter : public CLI::FormatterBase {
public:
    std::string make_help(const CLI::App* app, std::string name, CLI::AppFormatMode /*mode*/) const override {
        QString usage = Words::tr("Usage") + ": " + fromUtf8(name) + " [" + Words::tr("OPTIONS") + u']';
        QString inputs;
        QString options;
        for (const CLI::Option* option : app->get_options()) {
            const QString names =
                fromUtf8(option->get_name(option->get_positional(), !option->get_positional()));
            if (option->get_positional()) {
                const bool repeats = option->get_expected_max() > 1;
                usage += " [" + names + (repeats ? "...]" : "]");
                inputs += helpLine(names + (repeats ? " ..." : ""), option->get_description());
            } else {
                const QString value =
                    option->get_expected_max() > 0 ? fromUtf8(option->get_type_name()) : QString();
                options += helpLine((names + u' ' + value).trimmed(), option->get_description());
            }
        }
        QString commands;
        for (const CLI::App* command : app->get_subcommands({})) {
            commands += helpLine(fromUtf8(command->get_name()), command->get_description());
        }
        usage += commands.isEmpty() ? QString() : " [" + Words::tr("COMMAND") + u']';
        return (fromUtf8(app->get_description()) + u'\n' + usage + u'\n' +
                helpSection(Words::tr("Input"), inputs) + helpSection(Words::tr("Options"), options) +
                helpSection(Words::tr("Commands"), commands) + u'\n' + fromUtf8(app->get_footer()) +
                (app->get_footer().empty() ? "" : "\n"))
            .toStdString();
    }
};

} // namespace

std::shared_ptr<CLI::FormatterBase> helpFormatter() {
    return std::make_shared<HelpFormatter>();
}

} // namespace satlens
