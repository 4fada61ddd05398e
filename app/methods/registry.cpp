// This is the only file outside their folders that names the views of the methods. Each family has one line.

#include "app/captions/titles.h"
#include "app/methods/cdcl/view.h"
#include "app/methods/dpll/view.h"
#include "app/methods/horn/view.h"
#include "app/methods/local/view.h"
#include "app/methods/marking/view.h"
#include "app/methods/qbf/view.h"
#include "app/methods/query/view.h"
#include "app/methods/resolution/view.h"
#include "app/methods/table/view.h"
#include "app/methods/tableau/view.h"
#include "app/methods/tree/view.h"
#include "app/steps/step_text.h"

namespace satlens {

namespace {

FamilyView inGroup(FamilyView family, Words::Phrase group) {
    family.group = group;
    return family;
}

const std::vector<FamilyView>& families() {
    constexpr auto searches = Words::later("Search for a model");
    constexpr auto cases = Words::later("Go through the cases");
    constexpr auto marks = Words::later("Mark what is forced");
    // clang-format off
    static const std::vector<FamilyView> all{
        {{}, {readingStepViews, rewritingStepViews, searchStepViews, checkStepViews}, sharedOptionWords},
        inGroup(dpllView(), searches),
        inGroup(cdclView(), searches),
        inGroup(tableView(), cases),
        inGroup(treeView(), cases),
        inGroup(tableauView(), cases),
        inGroup(resolutionView(), Words::later("Derive clauses")),
        inGroup(markingView(), marks),
        inGroup(hornView(), marks),
        inGroup(localSearchView(), Words::later("Improve a random assignment")),
        inGroup(qbfView(), Words::later("With quantifiers")),
        queryView(),
    };
    // clang-format on
    return all;
}

} // namespace

const MethodView& viewOf(Method method) {
    for (const FamilyView& family : families()) {
        if (const auto found = std::ranges::find(family.methods, method, &MethodView::method);
            found != family.methods.end()) {
            return *found;
        }
    }
    qFatal("The method %s has no view.", std::string(method->name).c_str());
}

QString groupTitleOf(Method method) {
    return std::ranges::find_if(families(),
                                [&](const FamilyView& family) {
                                    return std::ranges::count(family.methods, method, &MethodView::method) >
                                           0;
                                })
        ->group();
}

const StepView& viewOf(const Step& step) {
    static const std::map<const StepType*, StepView> views = [] {
        std::map<const StepType*, StepView> all;
        for (const FamilyView& family : families()) {
            for (const auto make : family.steps) {
                std::ranges::for_each(make(), [&](const StepView& view) { all.emplace(view.type, view); });
            }
        }
        return all;
    }();
    return views.at(step.type());
}

OptionWords wordsFor(const OptionInfo& option) {
    for (const FamilyView& family : families()) {
        for (const OptionWords& words : family.options ? family.options() : std::vector<OptionWords>()) {
            if (words.option == &option) {
                assert(option.choices == nullptr ||
                       std::cmp_equal(words.choices.size(), option.choices().size()));
                return words;
            }
        }
    }
    qFatal("The option %s has no words.", std::string(option.name).c_str());
}

} // namespace satlens
