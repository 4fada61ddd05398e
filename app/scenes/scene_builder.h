#pragma once

#include "app/scenes/scene.h"
#include "core/run/formula_history.h"

namespace satlens {

/// Makes the scene of any step of one run.
class SceneBuilder {
public:
    SceneBuilder(std::shared_ptr<const Timeline> timeline, Notation notation);

    const Timeline& timeline() const { return *timeline_; }
    Scene sceneAt(StepIndex index);

    void openFold(Key key) { opened_.open(key); }
    void closeFolds() { opened_ = {}; }

    /// What to light when the user points at `link` while step `index` is shown.
    Highlight highlightFor(const Link& link, StepIndex index);

private:
    FormulaHistory& history();

    std::shared_ptr<const Timeline> timeline_;
    Speller spell_;
    OpenedFolds opened_;
    /// Made on first use, since DIMACS input has no tree.
    std::optional<FormulaHistory> history_;
};

} // namespace satlens
