#include "app/export/proof_output.h"

#include "app/captions/diagnostics.h"
#include "app/captions/words.h"

#include <QFileInfo>

namespace satlens {

namespace {

ProofFormat formatOf(const QString& path) {
    const QString extension = QFileInfo(path).suffix().toLower();
    if (extension != "drat" && extension != "lrat") {
        throw Failure(Words::tr("Cannot tell the format of %1; its name must end in one of %2")
                          .arg(path, ".drat, .lrat"));
    }
    return extension == "drat" ? ProofFormat::Drat : ProofFormat::Lrat;
}

} // namespace

ProofOutput::ProofOutput(const QString& path)
    : file_(path), writer_(formatOf(path), [this](std::string_view line) { file_.write(line); }) {}

} // namespace satlens
