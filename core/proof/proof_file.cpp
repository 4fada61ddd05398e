#include "core/proof/proof_file.h"

#include "core/proof/drat_checker.h"
#include "core/proof/hint_checker.h"
#include "core/read/characters.h"
#include "core/read/finding.h"
#include "core/read/limits.h"

#include <utility>

namespace satlens {

namespace {

class Scanner {
public:
    explicit Scanner(std::string_view bytes) : bytes_(bytes), binary_(isBinaryProof(bytes)) {}

    std::size_t line() const { return line_; }

    bool nextStep() {
        if (binary_) {
            line_ += offset_ > 0 && offset_ < bytes_.size() ? 1U : 0U;
        } else {
            skipBlanks();
        }
        return offset_ < bytes_.size();
    }

    bool deletes() {
        if (binary_) {
            const char mark = bytes_[offset_++];
            if (mark != 'a' && mark != 'd') {
                refuse(Finding::BadBinaryProof, std::nullopt, {std::to_string(offset_)});
            }
            return mark == 'd';
        }
        const bool marked = nextWord() == "d";
        offset_ += marked ? 1 : 0;
        return marked;
    }

    std::optional<std::int64_t> number() { return binary_ ? binaryNumber() : textNumber(); }

    /// Reads the start of an LRAT step, and returns the new clause's number, or nothing for a deletion.
    std::optional<std::int64_t> lratNumber() {
        if (binary_) {
            return deletes() ? std::nullopt : std::optional(number().value_or(0));
        }
        const std::int64_t own = number().value_or(0);
        return deletes() ? std::nullopt : std::optional(own);
    }

    /// Passes on the numbers up to the next 0. Returns false if the proof ends first.
    template <class Take>
    bool list(Take take) {
        while (const auto value = number()) {
            if (*value == 0) {
                return true;
            }
            take(*value);
        }
        return false;
    }

    bool clause(std::vector<Literal>& literals) {
        literals.clear();
        return list([&](std::int64_t value) {
            const auto variable = static_cast<std::size_t>(std::abs(value));
            if (variable > limits::variableNumber) {
                refuse(Finding::VariableTooLarge, lastWord_,
                       {std::to_string(variable), std::to_string(limits::variableNumber)});
            }
            literals.emplace_back(idAt<Variable>(variable - 1), value > 0);
        });
    }

    /// Tells LRAT from DRAT by the shape of the first steps. Nothing may have been read yet.
    bool isLrat(const Cnf& cnf) const {
        Scanner probe = *this;
        if (binary_) {
            return !hasBinaryShape(false) && hasBinaryShape(true) &&
                   (probe.deletes() || std::cmp_greater(probe.number().value_or(0), cnf.size()));
        }
        const std::optional<LratLine> first = probe.lratLine();
        if (!first || first->deletes) {
            return first.has_value();
        }
        // DRAT may have several clauses on a line. "2 0 0" could be either, but as LRAT it would prove
        // nothing.
        const auto number = static_cast<std::size_t>(first->number);
        if (first->isBare && number <= cnf.variableCount()) {
            return false;
        }
        return number > cnf.size() || !probe.nextStep() || probe.lratLine();
    }

private:
    struct LratLine {
        std::int64_t number;
        bool deletes = false;
        /// It has neither literals nor hints.
        bool isBare = false;
    };

    /// An LRAT line has its own number before a `d`, or before two lists that end the line.
    std::optional<LratLine> lratLine() {
        const std::int64_t own = deletes() ? 0 : number().value_or(0);
        const std::size_t start = line_;
        if (own <= 0 || deletes()) {
            return own > 0 ? std::optional(LratLine{own, true}) : std::nullopt;
        }
        bool isBare = true;
        const auto skipList = [&] { return list([&](std::int64_t) { isBare = false; }); };
        if (!skipList() || !nextStep() || line_ != start || deletes()) {
            return std::nullopt;
        }
        const bool isWhole = skipList();
        return isWhole && nextStep() && line_ == start ? std::nullopt
                                                       : std::optional(LratLine{own, false, isBare});
    }

    /// In a binary proof only the end of a list is a zero byte, and in LRAT an addition has a second list.
    bool hasBinaryShape(bool ofLrat) const {
        constexpr int stepsLookedAt = 1000;
        std::size_t at = 0;
        for (int step = 0; step < stepsLookedAt && at < bytes_.size(); ++step) {
            const char mark = bytes_[at];
            if (mark != 'a' && mark != 'd') {
                return false;
            }
            for (int lists = ofLrat && mark == 'a' ? 2 : 1; lists > 0; --lists) {
                at = std::min(bytes_.find('\0', at), bytes_.size()) + 1;
            }
        }
        return true;
    }

    void skipBlanks() {
        for (; offset_ < bytes_.size(); ++offset_) {
            const char c = bytes_[offset_];
            if (c == 'c') {
                offset_ = std::min(bytes_.find('\n', offset_), bytes_.size()) - 1;
            } else if (c == '\n') {
                ++line_;
            } else if (!isBlank(c)) {
                return;
            }
        }
    }

    static bool isBlank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

    std::string_view nextWord() {
        skipBlanks();
        const std::string_view rest = bytes_.substr(offset_);
        return {rest.begin(), std::ranges::find_if(rest, isBlank)};
    }

    std::optional<std::int64_t> textNumber() {
        const std::string_view word = nextWord();
        lastWord_ = TextRange::between(offset_, offset_ + word.size());
        offset_ += word.size();
        if (word.empty() || (word == "-" && offset_ == bytes_.size())) {
            return std::nullopt;
        }
        const auto value = parseWhole<std::int64_t>(word);
        if (!value || *value == std::numeric_limits<std::int64_t>::min()) {
            refuse(Finding::BadLiteral, lastWord_, {std::string(word)});
        }
        return value;
    }

    /// Each byte holds seven bits, lowest first, and the lowest bit of all is the sign.
    std::optional<std::int64_t> binaryNumber() {
        std::int64_t code = 0;
        for (unsigned shift = 0; offset_ < bytes_.size(); shift += 7) {
            const auto byte = static_cast<unsigned char>(bytes_[offset_++]);
            code |= std::int64_t{byte & 0x7FU} << shift;
            if (shift > 48 || (byte < 0x80 && code == 1)) {
                refuse(Finding::BadBinaryProof, std::nullopt, {std::to_string(offset_)});
            }
            if (byte < 0x80) {
                return code % 2 == 0 ? code / 2 : -(code / 2);
            }
        }
        return std::nullopt;
    }

    std::string_view bytes_;
    bool binary_;
    std::size_t offset_ = 0;
    std::size_t line_ = 1;
    std::optional<TextRange> lastWord_;
};

std::optional<Flaw> takeStep(DratChecker& checker, Scanner& scanner, std::vector<Literal>& literals) {
    const bool deletes = scanner.deletes();
    if (!scanner.clause(literals)) {
        return Flaw::UnfinishedLine;
    }
    if (deletes) {
        checker.remove(literals);
    }
    return deletes || checker.add(literals) ? std::nullopt : std::optional(Flaw::NotImplied);
}

std::optional<Flaw> takeStep(HintChecker& checker, Scanner& scanner, std::vector<Literal>& literals) {
    const auto idOf = [](std::int64_t number) { return static_cast<LineId>(std::abs(number)); };
    const std::optional<std::int64_t> own = scanner.lratNumber();
    if (!own) {
        const bool finished = scanner.list([&](std::int64_t number) { checker.remove(idOf(number)); });
        return finished ? std::nullopt : std::optional(Flaw::UnfinishedLine);
    }
    std::vector<LineId> hints;
    HintChecker::Cases cases;
    std::vector<LineId>* current = &hints;
    const auto takeHint = [&](std::int64_t number) {
        if (number < 0) {
            current = &cases[idOf(number)];
        } else {
            current->push_back(idOf(number));
        }
    };
    if (!scanner.clause(literals) || !scanner.list(takeHint)) {
        return Flaw::UnfinishedLine;
    }
    return checker.add({idOf(*own), literals, hints}, &cases);
}

template <class Checker>
ProofReport replay(Checker checker, Scanner& scanner) {
    ProofReport report;
    while (!report.flaw && !checker.refuted()) {
        if (!scanner.nextStep()) {
            return {Flaw::NoEmptyClause, report.line};
        }
        report.line = scanner.line();
        report.flaw = takeStep(checker, scanner, report.clause);
    }
    return report;
}

} // namespace

bool isBinaryProof(std::string_view bytes) {
    // In a text proof, a `d` is followed by a blank, or in UTF-16 by a zero byte.
    const bool marked =
        bytes.starts_with('a') || (bytes.starts_with('d') && bytes.size() > 1 && bytes[1] != '\0');
    return marked && bytes.find('\0') != std::string_view::npos;
}

ProofReport checkProof(const Cnf& cnf, std::string_view proof) {
    Scanner scanner(proof);
    return scanner.isLrat(cnf) ? replay(HintChecker(cnf), scanner) : replay(DratChecker(cnf), scanner);
}

} // namespace satlens
