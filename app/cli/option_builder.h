#pragma once

#include "app/cli/invocation.h"

namespace CLI {
class App;
}

namespace satlens {

/// Newer versions of CLI11 read `[[]]` and `{}` as lists of their own, though both are sets of clauses.
std::string escapedArgument(const std::string& argument);
std::string unescapedArgument(const std::string& argument);

/// This declares the options of one command to CLI11, with translated error messages.
class OptionBuilder {
public:
    OptionBuilder(CLI::App& app, Invocation& invocation);

    OptionBuilder& input();
    OptionBuilder& runOption(const OptionInfo& option);
    /// The options of all groups from `first` to `last` are declared.
    OptionBuilder& runOptions(OptionGroup first = OptionGroup::Question,
                              OptionGroup last = OptionGroup::Detail);
    OptionBuilder& json();
    OptionBuilder& proofToWrite();
    OptionBuilder& proofToRead();
    OptionBuilder& allModels();
    OptionBuilder& picture();
    OptionBuilder& film();
    OptionBuilder& problem();
    /// This has a `--problem` of its own, which also takes "all".
    OptionBuilder& handout();
    OptionBuilder& family();
    OptionBuilder& comparison();
    OptionBuilder& worksheet();
    OptionBuilder& theme();
    OptionBuilder& output(const QString& help);
    OptionBuilder& format(const QStringList& names);

    OptionBuilder& flag(const std::string& name, const QString& help, const std::function<void()>& set);
    OptionBuilder& choice(const std::string& name, const QStringList& choices, const QString& help,
                          const std::function<void(const QString&)>& set);

private:
    /// `set` returns whether the value is one that the option takes.
    OptionBuilder& value(const std::string& name, const QString& placeholder, const QString& help,
                         const std::function<bool(const std::string&)>& set);
    template <class Text>
    OptionBuilder& anyText(const std::string& name, const QString& placeholder, const QString& help,
                           Text& target);
    template <class Enum>
    OptionBuilder& enumerator(const std::string& name, const QStringList& choices, const QString& help,
                              std::optional<Enum>& target);
    /// Without `least` and `most`, any number from 1 is taken.
    template <class Number, class Target>
    OptionBuilder& number(const std::string& name, const QString& help, Target& target, Number least = 1,
                          Number most = std::numeric_limits<Number>::max());
    template <class Text>
    OptionBuilder& positional(const std::string& name, const QString& help, Text& target);

    CLI::App& app_;
    Invocation& invocation_;
};

} // namespace satlens
