#include "app/export/proof_output.h"

#include "app/captions/diagnostics.h"
#include "app/captions/words.h"
#include "app/input/text_file.h"

#include <QFileInfo>

namespace satlens {

namespace {

ProofFormat formatOf(const QString& path) {
    const QString extension = QFileInfo(path).suffix().toLower();
    // With such a name the user has left out the proof's name, or expects compression.
    if (QStringList{"cnf", "dimacs", "qdimacs", "satlens", "txt", "pl", "tex"}.contains(extension) ||
        hasCompressedName(path)) {
        throw Failure(Words::tr("Cannot tell the format of %1; its name must end in one of %2")
                          .arg(path, ".drat, .lrat"));
    }
    return extension == "lrat" ? ProofFormat::Lrat : ProofFormat::Drat;
}

} // namespace

// Only a proof of unsatisfiability is sure to be about the clauses of the file, and not about their negation.
ProofOutput::ProofOutput(const QString& path, const Problem& problem, const Options& options)
    : writer_(
          formatOf(path), [this](std::string_view line) { file_.write(line); },
          options.question == Question::Satisfiable ? problem.dimacs.get() : nullptr),
      file_(path) {}

} // namespace satlens
