#pragma once

#include "app/dialogue/notebook.h"
#include "app/lesson/lesson.h"
#include "core/steps/budget.h"
#include <QStringList>

namespace satlens {

struct Reply {
    /// In a line of the help, a tab parts what is typed from what it does.
    QString text{};
    QStringList notices{};
    bool isError = false;
    bool isHelp = false;
    /// What the window can play, if the line was answered.
    std::optional<Setup> setup{};
    /// The user wants that played, or wants to leave.
    bool shows = false;
    bool quits = false;
};

/// The console of the command line and of the window: it answers a line at a time, and remembers definitions.
class Dialogue {
public:
    /// Unless `isMethodChosen`, another method takes the input that the options' own cannot.
    explicit Dialogue(Options options = {.method = Method::Cdcl,
                                         .preset = Preset::Fast,
                                         .elimination = Elimination::FewestPairs},
                      bool isMethodChosen = false)
        : options_(std::move(options)), isMethodChosen_(isMethodChosen) {}

    /// Never throws: an error is a reply, and changes nothing.
    Reply answer(const QString& line, const Budget& budget);
    /// For the text of a file. `source` comes before its errors and notices.
    Reply load(const std::string& text, const QString& source, const Budget& budget);

private:
    enum class Request : std::uint8_t { Solve, Prove, Classify, Table, Cnf };

    Reply obey(const QString& command, const QString& argument, const Budget& budget);
    Reply chooseMethod(const QString& name);
    Reply listDefinitions() const;
    Reply take(const std::string& text, Request request, const QString& source, Budget budget);
    void respond(const Problem& problem, Request request, Budget& budget, Reply& reply) const;

    Options options_;
    bool isMethodChosen_;
    Notebook notebook_;
    /// The latest line that had a formula, and its setup.
    std::optional<std::string> latest_;
    std::optional<Setup> latestSetup_;
};

} // namespace satlens
