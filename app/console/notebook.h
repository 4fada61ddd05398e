#pragma once

#include "core/read/lists/program.h"
#include <map>
#include <ranges>
#include <set>

namespace satlens {

/// A notebook keeps the lists, named formulas, facts and rules that a console has been given.
class Notebook {
public:
    struct Entry {
        Declaration::Kind kind;
        std::string name;
        /// The text is a whole statement, so it cannot be mistaken for a plain formula.
        std::string text;
        std::set<std::string> mentions;
    };

    /// A page is a typed line, preceded by the earlier entries that it needs.
    struct Page {
        std::string text;
        std::size_t lineStart = 0;
        std::vector<Entry> entries{};
        /// A line asks something if it has a formula or a query.
        bool asks = true;
        bool hasFacts = false;
    };

    /// If `asConclusion`, the facts and rules that the line needs become its premises.
    Page pageFor(std::string_view line, bool asConclusion) const;
    /// A list or a named formula takes the place of an earlier one of its name. Facts and rules add up.
    void keep(const std::vector<Entry>& entries);
    auto entries() const { return std::views::values(entries_); }

private:
    /// Entries are numbered in the order in which they were kept.
    using Number = std::size_t;
    using Index = std::set<std::pair<std::string, Number>>;

    std::set<Number> neededBy(std::set<std::string> names, const Page& page) const;
    void forget(Number number);

    std::map<Number, Entry> entries_;
    Number next_ = 0;
    Index byName_;
    Index byKey_;
    Index rulesByMention_;
};

} // namespace satlens
