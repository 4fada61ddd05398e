#include "core/proof/proof_writer.h"

#include <array>
#include <charconv>

namespace satlens {

void ProofWriter::add(const Lemma& lemma) {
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
