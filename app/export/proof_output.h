#pragma once

#include "core/proof/proof_writer.h"

#include <QSaveFile>

namespace satlens {

/// A proof on its way into a file. Until `commit`, any old file stays whole.
class ProofOutput {
public:
    /// The extension chooses DRAT or LRAT. Throws Failure.
    explicit ProofOutput(const QString& path);

    ProofSink& sink() { return writer_; }
    /// Throws Failure.
    void commit();

private:
    [[noreturn]] void fail() const;

    QSaveFile file_;
    ProofWriter writer_;
};

} // namespace satlens
