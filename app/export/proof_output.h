#pragma once

#include "app/input/output_file.h"
#include "core/method/options.h"
#include "core/proof/proof_writer.h"
#include "core/read/problem.h"

namespace satlens {

/// Writes a proof to a file. Any old file stays intact until `commit`.
class ProofOutput {
public:
    /// The extension .lrat chooses LRAT, and any other DRAT. Throws Failure.
    ProofOutput(const QString& path, const Problem& problem, const Options& options);

    ProofSink& sink() { return writer_; }
    /// Throws Failure.
    void commit() { file_.commit(); }

private:
    /// It comes first, so that a wrong name is refused before anything is opened.
    ProofWriter writer_;
    OutputFile file_;
};

} // namespace satlens
