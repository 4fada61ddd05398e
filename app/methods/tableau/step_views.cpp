#include "app/methods/tableau/recorded_tableau.h"
#include "app/methods/tableau/tableau_text.h"
#include "app/methods/tableau/view.h"

namespace satlens {

namespace {

template <class Kind>
Caption tableauCaption(const Kind& step, const StepContext& context) {
    return TableauText(RecordedTableau::of(context).tableau(), context.spell).captionOf(Step(step));
}

void addRuleFields(const TableauRuleStep& step, StepJson& json) {
    const Tableau& tableau = RecordedTableau::of(json.context()).tableau();
    const auto branchJson = [&,
                             line = indexOf(step.firstAdded)](const std::vector<SignedNode>& parts) mutable {
        std::vector<std::string> lines;
        for (const SignedNode part : parts) {
            const auto [node, value] = tableau.rules().asWritten(part);
            lines.push_back(
                JsonObject()
                    .raw("line", std::to_string(++line))
                    .text("formula", toText(tableau.rules().formula(), node, json.symbols(), Notation::Ascii))
                    .flag("value", value)
                    .str());
        }
        return arrayJson(lines, std::identity());
    };
    json.number("source", lineNumber(step.source))
        .number("under", lineNumber(tableau.proof()[step.firstAdded].above))
        .raw("branches", arrayJson(tableau.ruleOf(step.source).branches, branchJson));
}

void addClosureFields(const CloseBranchStep& step, StepJson& json) {
    json.number("leaf", lineNumber(step.closure.leaf))
        .raw("pair", arrayJson(std::array{step.closure.first, step.closure.second},
                               [](TableauLineId line) { return std::to_string(lineNumber(line)); }));
}

void addOpenFields(const OpenBranchStep& step, StepJson& json) {
    json.number("leaf", lineNumber(step.leaf))
        .literals(RecordedTableau::of(json.context()).tableau().literalsOnBranch());
}

} // namespace

std::vector<StepView> tableauStepViews() {
    // One question for all steps gives none of them away.
    constexpr auto question = Words::later("What happens next on the marked branch?");
    return stepViews(TableauSteps(), StepWords<TableauRuleStep>{tableauCaption, question, addRuleFields},
                     StepWords<CloseBranchStep>{tableauCaption, question, addClosureFields},
                     StepWords<OpenBranchStep>{tableauCaption, question, addOpenFields});
}

} // namespace satlens
