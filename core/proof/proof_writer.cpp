#include "core/proof/proof_writer.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

namespace satlens {

ProofWriter::ProofWriter(ProofFormat format, std::function<void(std::string_view)> write, const Cnf* input)
    : format_(format), write_(std::move(write)), input_(format == ProofFormat::Lrat ? input : nullptr) {}

/// Some LRAT checkers count a repeated literal twice, so such a clause never becomes unit for them. The proof
/// therefore derives a copy without the repeats, which needs the clause only as a conflict.
void ProofWriter::restateRepeatingClauses() {
    if (std::exchange(hasBegun_, true) || input_ == nullptr) {
        return;
    }
    for (const ClauseId id : input_->repeating()) {
        append(lineOf(id));
        append((*input_)[id]);
        append(0);
        append(static_cast<std::int64_t>(clauseNumber(id)));
        endLine();
    }
}

/// The copies take the numbers after the input, and the lemmas follow them.
void ProofWriter::append(LineId line) {
    std::size_t number = indexOf(line);
    if (input_ != nullptr) {
        const std::span<const ClauseId> copied = input_->repeating();
        const auto copy = std::ranges::lower_bound(copied, line, {}, lineOf);
        if (number > input_->size()) {
            number += copied.size();
        } else if (copy != copied.end() && lineOf(*copy) == line) {
            number = input_->size() + 1 + static_cast<std::size_t>(copy - copied.begin());
        }
    }
    append(static_cast<std::int64_t>(number));
}

void ProofWriter::add(const Lemma& lemma) {
    restateRepeatingClauses();
    latest_ = lemma.line;
    if (format_ == ProofFormat::Lrat) {
        append(lemma.line);
        append(lemma.literals);
        append(0);
        for (const LineId hint : lemma.hints) {
            append(hint);
        }
    } else {
        append(lemma.literals);
    }
    endLine();
}

void ProofWriter::remove(LineId line, Clause literals) {
    restateRepeatingClauses();
    if (format_ == ProofFormat::Lrat) {
        append(latest_.value_or(line));
        text_ += "d ";
        append(line);
    } else {
        text_ += "d ";
        append(literals);
    }
    endLine();
}

void ProofWriter::append(std::int64_t number) {
    std::array<char, 24> digits{};
    text_.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
    text_ += ' ';
}

void ProofWriter::append(Clause literals) {
    for (const Literal literal : literals) {
        append(literal.dimacs());
    }
}

void ProofWriter::endLine() {
    write_(text_ += "0\n");
    text_.clear();
}

} // namespace satlens
