#pragma once

#include "core/proof/proof_log.h"

#include <memory>

namespace satlens {

/// A refutation with only the lines that its empty clause needs, for people to follow.
struct ResolutionProof {
    using Index = std::uint32_t;

    struct Line {
        std::vector<Literal> literals;
        /// Earlier lines; none for an input clause.
        std::vector<Index> premises;
        /// Its number in the clause list, if it has one.
        std::optional<ClauseId> listedAs;
        /// Of a line that is a single resolution.
        std::optional<Variable> pivot{};
    };

    /// The unsatisfiable core in clause order, then the derived clauses. The last is empty.
    std::vector<Line> lines;
    std::size_t coreSize = 0;

    bool isInCore(ClauseId clause) const;
};

/// Keeps the lemmas of a run, as far as they fit in its budget.
class ProofRecorder : public ProofSink {
public:
    ProofRecorder(const Cnf& input, std::size_t byteBudget) : input_(input), byteBudget_(byteBudget) {}

    void add(const Lemma& lemma) override;

    /// A short proof has a line for each resolution, and a long one for each lemma. Null if it did not fit.
    /// Precondition: the lemmas have been checked, and the latest is empty.
    std::shared_ptr<const ResolutionProof> trimmed() const;

private:
    /// Lines are indexed from 0, the input first.
    Clause literalsOf(std::size_t index) const;
    std::span<const ResolutionProof::Index> hintsOf(std::size_t index) const;

    const Cnf& input_;
    std::size_t byteBudget_;
    bool overflowed_ = false;
    Cnf lemmas_;
    std::vector<ResolutionProof::Index> hints_;
    std::vector<std::size_t> hintStarts_{0};
    std::vector<std::optional<ClauseId>> listedAs_;
};

} // namespace satlens
