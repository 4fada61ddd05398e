#include "app/compare/contestants.h"

#include "app/captions/diagnostics.h"
#include "app/captions/titles.h"

namespace satlens {
namespace {

void requireChoices(const QStringList& words, const OptionInfo& option) {
    for (const QString& word : words) {
        if (Options options; !option.set(options, word.toStdString())) {
            throw Failure(Words::tr("%1 takes %2, not “%3”.")
                              .arg("--" + fromUtf8(option.name) + u's',
                                   stringListOf(option.choices()).join(", "), word));
        }
    }
}

void requireCounts(const QString& name) {
    for (const QString& word : name.split(u':')) {
        const OptionInfo* option = findOption(word.section(u'=', 0, 0).toStdString());
        const QString value = word.section(u'=', 1);
        if (Options options; option != nullptr && option->kind == OptionKind::Count &&
                             !option->set(options, value.toStdString())) {
            throw notInRange(fromUtf8(option->name), option->least, option->most, value);
        }
    }
}

/// Appends each of the words that applies to a name. A name to which none applies is kept as it is.
QStringList varied(const QStringList& names, const QStringList& words) {
    QStringList all;
    for (const QString& name : names) {
        const qsizetype before = all.size();
        for (const QString& word : words) {
            if (const QString longer = name + u':' + word; Contestant::read(longer.toStdString(), {})) {
                all << longer;
            }
        }
        if (all.size() == before) {
            all << name;
        }
    }
    return all;
}

QStringList usualMethods(bool byHeuristic, bool byPreset) {
    if (byHeuristic || byPreset) {
        return {fromUtf8((byPreset ? fastOptions().method : defaultMethod())->name)};
    }
    const OptionInfo& preset = optionOf(OptionGroup::Preset);
    return varied(methodsFor(false), {fromUtf8(preset.get({})), fromUtf8(preset.get(fastOptions()))});
}

} // namespace

QStringList methodsThat(const std::function<bool(const MethodInfo&)>& can) {
    QStringList names;
    for (const Method method : methodTable()) {
        if (can(*method)) {
            names << fromUtf8(method->name);
        }
    }
    return names;
}

QStringList methodsFor(bool isQuantified) {
    // Scripts rely on the rows of a comparison, so a method that is newer than they are runs only if asked
    // for.
    return methodsThat([=](const MethodInfo& method) {
        return method.quantifies == isQuantified && method.lessonFormat < 3;
    });
}

QStringList defaultPair() {
    return {fromUtf8(defaultMethod()->name), fromUtf8(fastOptions().method->name) + u':' +
                                                 fromUtf8(optionOf(OptionGroup::Preset).get(fastOptions()))};
}

Options commonOptions(Options options) {
    for (const OptionInfo* option : optionTable()) {
        if (option->selectsMethod || option->isVariant() || option->group > OptionGroup::Encoding) {
            option->set(options, option->get({}));
        }
    }
    return options;
}

std::vector<Contestant> selectContestants(QStringList methods, const QStringList& heuristics,
                                          const QStringList& presets, const Options& common) {
    requireChoices(heuristics, optionOf(OptionGroup::Heuristic));
    requireChoices(presets, optionOf(OptionGroup::Preset));
    if (methods.isEmpty()) {
        methods = usualMethods(!heuristics.isEmpty(), !presets.isEmpty());
    }
    std::vector<Contestant> contestants;
    for (const QString& name : varied(varied(methods, presets), heuristics)) {
        requireChoices({name.section(u':', 0, 0)}, methodOption);
        requireCounts(name);
        const std::optional<Contestant> contestant = Contestant::read(name.toStdString(), common);
        if (!contestant) {
            throw Failure(
                Words::tr(
                    "“%1” has a setting that its method does not take. Settings look like cdcl:fast, dpll:jw or walksat:noise=50.")
                    .arg(name));
        }
        contestants.push_back(*contestant);
    }
    return contestants;
}

QString titleOf(const Contestant& contestant) {
    QStringList words = fromUtf8(contestant.name).split(u':');
    words.front() = viewOf(contestant.options.method).title();
    for (const OptionGroup group : variantGroups) {
        const OptionInfo& option = optionOf(group);
        for (qsizetype index = 0; const std::string_view choice : option.choices()) {
            std::ranges::replace(words, fromUtf8(choice), wordsFor(option).choices.at(index++));
        }
    }
    return words.join(", ");
}

} // namespace satlens
