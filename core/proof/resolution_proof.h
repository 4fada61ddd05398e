#pragma once

#include "core/proof/proof_log.h"

#include <memory>

namespace satlens {

/// A refutation with only the lines that its empty clause needs, for people to follow.
struct ResolutionProof {
    using Index = std::uint32_t;

    struct Line {
        Clause literals;
        /// Earlier lines; none for an input clause.
        std::span<const Index> premises;
        /// Its number in the clause list, if it has one.
        std::optional<ClauseId> listedAs;
        /// Of a line that is a single resolution.
        std::optional<Variable> pivot{};
    };

    /// The unsatisfiable core in clause order, then the derived clauses. The last is empty.
    std::vector<Line> lines;
    std::size_t coreSize = 0;
    /// What the lines point into.
    std::shared_ptr<const void> storage;

    bool isInCore(ClauseId clause) const;
};

/// Keeps the lemmas of a run, as far as they fit in its budget.
class ProofRecorder : public ProofSink {
public:
    ProofRecorder(const Cnf& input, std::size_t byteBudget) : input_(input), byteBudget_(byteBudget) {}

    void add(const Lemma& lemma) override;

    /// A short proof has a line for each resolution, and a long one for each lemma. Null if it did not fit.
    /// Precondition: the lemmas have been checked, and the latest is empty.
    std::shared_ptr<const ResolutionProof> trimmed() &&;

private:
    /// The proof takes these over, since a copy would double the peak of memory.
    struct Kept {
        Cnf input;
        Cnf lemmas;
        std::vector<ResolutionProof::Index> hints;
    };

    /// Lines are indexed from 0, the input first.
    Clause literalsOf(std::size_t index) const;
    std::span<ResolutionProof::Index> hintsOf(std::size_t index) const;

    const Cnf& input_;
    std::size_t byteBudget_;
    bool overflowed_ = false;
    std::shared_ptr<Kept> kept_ = std::make_shared<Kept>();
    std::vector<std::size_t> hintStarts_{0};
    std::vector<std::optional<ClauseId>> listedAs_;
};

} // namespace satlens
