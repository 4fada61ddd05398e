#pragma once

#include "app/input/output_file.h"
#include "core/proof/proof_writer.h"

namespace satlens {

/// A proof on its way into a file. Until `commit`, any old file stays whole.
class ProofOutput {
public:
    /// The extension chooses DRAT or LRAT. Throws Failure.
    explicit ProofOutput(const QString& path);

    ProofSink& sink() { return writer_; }
    /// Throws Failure.
    void commit() { file_.commit(); }

private:
    OutputFile file_;
    ProofWriter writer_;
};

} // namespace satlens
