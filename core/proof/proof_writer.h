#pragma once

#include "core/proof/proof_log.h"

#include <functional>
#include <string>

namespace satlens {

enum class ProofFormat : std::uint8_t { Drat, Lrat };

class ProofWriter : public ProofSink {
public:
    /// `input` is the file that another checker will read beside the proof, if there is one.
    ProofWriter(ProofFormat format, std::function<void(std::string_view)> write, const Cnf* input = nullptr);

    void add(const Lemma& lemma) override;
    void remove(LineId line, Clause literals) override;

private:
    void append(std::int64_t number);
    void append(LineId line);
    void append(Clause literals);
    void restateRepeatingClauses();
    void endLine();

    ProofFormat format_;
    std::function<void(std::string_view)> write_;
    const Cnf* input_;
    std::string text_;
    /// An LRAT deletion begins with the number of the latest clause.
    std::optional<LineId> latest_;
    bool hasBegun_ = false;
};

} // namespace satlens
