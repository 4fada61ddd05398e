#include "core/practice/entry_text.h"

#include "core/formula/overloaded.h"
#include "core/method/method.h"
#include "core/practice/method_exercise.h"
#include "core/run/choices.h"

#include <algorithm>
#include <charconv>
#include <sstream>

namespace satlens {

namespace {

using Texts = std::vector<std::string>;

constexpr auto lawNames = enumTable<Law>({{Law::Eliminate, "eliminate"},
                                          {Law::DeMorgan, "de-morgan"},
                                          {Law::DoubleNegation, "double-negation"},
                                          {Law::Distribute, "distribute"},
                                          {Law::Absorption, "absorption"},
                                          {Law::Repetition, "repetition"},
                                          {Law::Complement, "complement"},
                                          {Law::Constant, "constant"}});
constexpr auto causeNames = enumTable<Cause>(
    {{Cause::Decision, "decide"}, {Cause::Flip, "flip"}, {Cause::Unit, "propagate"}, {Cause::Pure, "pure"}});
constexpr auto entryKindNames = enumTable<EntryKind>({{EntryKind::Try, ""},
                                                      {EntryKind::AskWhere, "hint where"},
                                                      {EntryKind::AskRule, "hint rule"},
                                                      {EntryKind::AskMove, "shown "},
                                                      {EntryKind::Undo, "undo"}});

std::string bitsOf(Row row, std::size_t variables) {
    std::string bits = "#";
    for (std::size_t bit = variables; bit-- > 0;) {
        bits += ((row >> bit) & 1U) == 0 ? '0' : '1';
    }
    return bits;
}

Texts wordsOf(const Move& move, const Symbols& symbols) {
    const auto number = [](ClauseId id) { return std::to_string(clauseNumber(id)); };
    return std::visit(
        Overloaded{
            [](const ClaimMove& claim) { return Texts{"answer", std::string(claimNames[claim.claim])}; },
            [](const LawMove& law) {
                Texts words{std::string(lawNames[law.law])};
                std::ranges::transform(law.at, std::back_inserter(words),
                                       [](std::size_t index) { return std::to_string(index + 1); });
                return words;
            },
            [](const LineMove& line) { return Texts{"line", line.text}; },
            [&](const AssignMove& assign) {
                Texts words{std::string(causeNames[assign.cause]), literalName(assign.literal, symbols),
                            number(assign.clause)};
                words.resize(assign.cause == Cause::Unit ? 3 : 2);
                return words;
            },
            [&](const ConflictMove& conflict) { return Texts{"conflict", number(conflict.clause)}; },
            [&](const FlipMove& flip) { return Texts{"flip", symbols.name(flip.variable)}; },
            [&](const UipMove& uip) { return Texts{"uip", symbols.name(uip.variable)}; },
            [](const LearnMove& learn) { return Texts{"learn", learn.text}; },
            [](const JumpMove& jump) { return Texts{"backjump", std::to_string(jump.level)}; },
            [&](const ResolveMove& resolve) {
                Texts words{"resolve", number(resolve.first), number(resolve.second)};
                std::ranges::transform(resolve.pivots, std::back_inserter(words),
                                       [&](Variable pivot) { return symbols.name(pivot); });
                return words;
            },
            [&](const ResolventMove& resolvent) {
                return Texts{"resolvent", number(resolvent.first), number(resolvent.second), resolvent.text};
            },
            [&](const CellMove& cell) {
                return Texts{"cell", bitsOf(cell.row, symbols.size()), std::to_string(cell.column + 1),
                             cell.value ? "1" : "0"};
            },
            [](const MethodMove& own) {
                Texts words{std::string(own.verb)};
                std::ranges::transform(own.numbers, std::back_inserter(words),
                                       [](std::size_t each) { return std::to_string(each); });
                return words;
            },
        },
        move);
}

/// Returns the spelling that a method keeps of this verb, if its exercise has it.
std::optional<std::string_view> methodVerb(std::string_view verb) {
    for (const Method method : methodTable()) {
        const auto verbs = method->exercise ? method->exercise->verbs : std::span<const std::string_view>();
        if (const auto found = std::ranges::find(verbs, verb); found != verbs.end()) {
            return *found;
        }
    }
    return std::nullopt;
}

/// The reader accepts any words. `readEntry` detects wrong ones by spelling the move again.
class Reader {
public:
    Reader(std::string_view text, const Problem& problem) : words_(std::string(text)), problem_(problem) {}

    Move move() {
        const std::string verb = word();
        if (const auto law = lawNames.find(verb)) {
            LawMove move{*law, {}};
            while (!words_.eof()) {
                move.at.push_back(index());
            }
            return move;
        }
        if (verb == "flip" || verb == "uip") {
            const Variable variable = literal().variable();
            return verb == "flip" ? Move(FlipMove{variable}) : UipMove{variable};
        }
        if (const auto cause = causeNames.find(verb)) {
            return AssignMove{*cause, literal(), words_.eof() ? ClauseId() : clause()};
        }
        if (verb == "resolve") {
            ResolveMove move{clause(), clause(), {}};
            while (!words_.eof()) {
                move.pivots.push_back(literal().variable());
            }
            return move;
        }
        return otherMove(verb);
    }

private:
    Move otherMove(const std::string& verb) {
        if (verb == "line" || verb == "learn") {
            return verb == "line" ? Move(LineMove{rest()}) : LearnMove{rest()};
        }
        if (verb == "resolvent") {
            return ResolventMove{clause(), clause(), rest()};
        }
        if (verb == "conflict") {
            return ConflictMove{clause()};
        }
        if (verb == "backjump") {
            return JumpMove{static_cast<Level>(number(word()))};
        }
        if (verb == "cell") {
            return CellMove{number(word().erase(0, 1), 2), index(), word() == "1"};
        }
        if (const std::optional<std::string_view> own = methodVerb(verb)) {
            MethodMove move{*own, {}};
            while (!words_.eof()) {
                move.numbers.push_back(number(word()));
            }
            return move;
        }
        return ClaimMove{claimNames.find(word()).value_or(Claim::Cnf)};
    }

    std::string word() {
        std::string next;
        std::getline(words_, next, ' ');
        return next;
    }

    std::string rest() { return {std::istreambuf_iterator<char>(words_), {}}; }

    static std::uint64_t number(const std::string& digits, int base = 10) {
        std::uint64_t value = 0;
        std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
        return value;
    }

    std::size_t index() { return number(word()) - 1; }
    ClauseId clause() { return idAt<ClauseId>(index()); }
    Literal literal() { return readLiteral(word(), problem_).value_or(Literal()); }

    std::istringstream words_;
    const Problem& problem_;
};

} // namespace

std::string entryText(const Entry& entry, const Symbols& symbols) {
    std::string text(entryKindNames[entry.kind]);
    if (entry.kind == EntryKind::Try || entry.kind == EntryKind::AskMove) {
        for (const std::string& word : wordsOf(entry.move, symbols)) {
            text += word + ' ';
        }
        text.pop_back();
    }
    return text;
}

std::optional<Entry> readEntry(std::string_view text, const Problem& problem) {
    Entry entry{EntryKind::Try};
    for (const std::string_view name : entryKindNames.values) {
        entry.kind = text.starts_with(name) ? entryKindNames.find(name).value_or(entry.kind) : entry.kind;
    }
    entry.move = Reader(text.substr(entryKindNames[entry.kind].size()), problem).move();
    return entryText(entry, problem.symbols) == text ? std::optional(entry) : std::nullopt;
}

std::optional<std::string_view> typedTextIn(std::string_view entry) {
    const bool isTyped = entry.starts_with("line ") || entry.starts_with("learn ");
    return isTyped ? std::optional(entry.substr(entry.find(' ') + 1)) : std::nullopt;
}

bool needsThirdFormat(const Task& task) {
    return task.topic > Topic::Table || std::ranges::any_of(task.work, [](const std::string& entry) {
               return entry.starts_with("resolvent ");
           });
}

} // namespace satlens
