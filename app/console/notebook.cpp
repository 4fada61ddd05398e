#include "app/console/notebook.h"

#include "core/read/attempt.h"
#include "core/read/lists/program_reader.h"
#include <ranges>

namespace satlens {

namespace {

using Entry = Notebook::Entry;

struct Mentions {
    std::set<std::string> names;
    bool hasTurnstile = false;
};

Mentions mentionsIn(std::string_view text) {
    Mentions mentions;
    attempt([&] {
        for (TokenCursor tokens(text); tokens[0].kind != TokenKind::End; tokens.take()) {
            mentions.names.insert(tokens[0].name);
            mentions.hasTurnstile = mentions.hasTurnstile || tokens[0].kind == TokenKind::Turnstile;
        }
    });
    return mentions;
}

Entry entryOf(const Declaration& declaration, const Program& program) {
    std::string text(declaration.place.in(program.text));
    const std::string name = program.nameOf(declaration.name);
    if (declaration.kind == Declaration::Kind::List) {
        text = name + " := " + std::string(program.lists.at(declaration.name).place.in(program.text));
    }
    const char end = declaration.kind == Declaration::Kind::Rule ? '.' : ';';
    return {declaration.kind, name, text.ends_with(end) ? text : text + end, mentionsIn(text).names};
}

/// An entry replaces those with the same key. Facts and rules add up, so only their very text does.
const std::string& replacementKey(const Entry& entry) {
    return entry.kind == Declaration::Kind::Rule ? entry.text : entry.name;
}

/// Returns the numbers that an index has for a word, in rising order.
auto numbersFor(const std::string& word, const std::set<std::pair<std::string, std::size_t>>& index) {
    return std::ranges::subrange(index.lower_bound({word, 0}),
                                 index.upper_bound({word, std::numeric_limits<std::size_t>::max()})) |
           std::views::values;
}

} // namespace

Notebook::Page Notebook::pageFor(std::string_view line, bool asConclusion) const {
    Page page;
    attempt([&] {
        if (const std::optional<Program> program = ProgramReader(line).read()) {
            page.asks = program->hasQuery() || program->firstFormula();
            asConclusion = asConclusion && !program->hasQuery();
            for (const Declaration& declaration : program->declarations) {
                page.entries.push_back(entryOf(declaration, *program));
            }
        }
    });
    const Mentions mentions = mentionsIn(line);

    for (const Number number : neededBy(mentions.names, page)) {
        const Entry& entry = entries_.at(number);
        page.text += entry.text + '\n';
        page.hasFacts = page.hasFacts || entry.kind == Declaration::Kind::Rule;
    }
    page.text += asConclusion && page.hasFacts && !mentions.hasTurnstile && page.entries.empty() ? "|= " : "";
    page.lineStart = page.text.size();
    page.text += line;
    return page;
}

std::set<Notebook::Number> Notebook::neededBy(std::set<std::string> names, const Page& page) const {
    std::set<std::string> replaced;
    std::set<Number> needed;
    std::vector<std::string> open(names.begin(), names.end());
    // Returns false if the page replaces the entry.
    const auto need = [&](Number number) {
        const Entry& entry = entries_.at(number);
        const bool stays = !replaced.contains(replacementKey(entry));
        if (stays && needed.insert(number).second) {
            std::ranges::copy_if(entry.mentions, std::back_inserter(open),
                                 [&](const std::string& name) { return names.insert(name).second; });
        }
        return stays;
    };
    std::ranges::transform(page.entries, std::inserter(replaced, replaced.end()), replacementKey);
    // A definition is checked against the rules that it may break, and one fact of each predicate.
    for (const Entry& own : page.entries) {
        if (!page.asks && own.kind != Declaration::Kind::Rule) {
            std::ranges::for_each(numbersFor(own.name, rulesByMention_), need);
        }
    }
    while (!open.empty()) {
        const std::string name = std::move(open.back());
        open.pop_back();
        for (const Number number : numbersFor(name, byName_)) {
            if (need(number) && !page.asks) {
                break;
            }
        }
    }
    return needed;
}

void Notebook::keep(const std::vector<Entry>& entries) {
    for (const Entry& entry : entries) {
        while (!numbersFor(replacementKey(entry), byKey_).empty()) {
            forget(numbersFor(replacementKey(entry), byKey_).front());
        }
    }
    for (const Entry& entry : entries) {
        const Number number = next_++;
        entries_.emplace(number, entry);
        byName_.emplace(entry.name, number);
        byKey_.emplace(replacementKey(entry), number);
        for (const std::string& name :
             entry.kind == Declaration::Kind::Rule ? entry.mentions : std::set<std::string>()) {
            rulesByMention_.emplace(name, number);
        }
    }
}

void Notebook::forget(Number number) {
    const Entry entry = std::move(entries_.extract(number).mapped());
    byName_.erase({entry.name, number});
    byKey_.erase({replacementKey(entry), number});
    for (const std::string& name : entry.mentions) {
        rulesByMention_.erase({name, number});
    }
}

} // namespace satlens
