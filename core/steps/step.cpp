#include "core/steps/step.h"

namespace satlens {

Stage stageOf(const Step& step) {
    return std::visit(Overloaded{
                          [](const ParseStep&) { return Stage::Parse; },
                          [](const ReadStep&) { return Stage::Parse; },
                          [](const EncodeStep&) { return Stage::Tseitin; },
                          [](const NameStep&) { return Stage::Tseitin; },
                          [](const DemandStep&) { return Stage::Tseitin; },
                          [](const NegateStep&) { return Stage::Parse; },
                          [](const RewriteStep& rewrite) { return rewrite.stage; },
                          [](const auto&) { return Stage::Solve; },
                      },
                      step);
}

bool isBranching(const Step& step) {
    const auto* assign = std::get_if<AssignStep>(&step);
    return assign != nullptr && (assign->cause == Cause::Decision || assign->cause == Cause::Flip);
}

} // namespace satlens
