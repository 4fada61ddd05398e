#pragma once

#include "app/scenes/scene_context.h"

namespace satlens {

class SceneBuilder {
public:
    SceneBuilder(std::shared_ptr<const Timeline> timeline, Notation notation);

    /// Such a builder can work on another thread while the run grows.
    static std::shared_ptr<SceneBuilder> onCopyOf(const Timeline& timeline, Notation notation);
    bool hasOwnTimeline() const { return copy_ != nullptr; }
    /// Brings its own copy up to date, if it has one.
    void catchUpWith(const Timeline& timeline);
    /// Takes over all that the user has chosen: the room, the folds, the row and the explanation.
    void takeViewOf(const SceneBuilder& other);

    Notation notation() const { return spell_.notation(); }
    const Timeline& timeline() const { return *timeline_; }
    /// The timeline must have landed, which means that it holds the parsed input.
    Scene sceneAt(StepIndex index);

    void setViewing(Viewing viewing) { viewing_ = std::move(viewing); }
    void openFold(Key key) { opened_.open(key); }
    void closeFolds() { opened_ = {}; }
    /// The scene of this step will say why the variable has its value.
    void explain(Variable variable, StepIndex index);
    /// Returns whether there was an explanation, of another step.
    bool dropExplanationUnlessAt(StepIndex index);

    Row row() const { return model_.row(); }
    void chooseRow(Row row) { model_.chooseRow(row); }

    /// The user points at `link` while step `index` is shown.
    Highlight highlightFor(const Link& link, StepIndex index);

private:
    struct Explanation {
        StepIndex step;
        Caption caption;
        ReasonChain chain;
    };

    std::shared_ptr<const Timeline> timeline_;
    std::shared_ptr<Timeline> copy_;
    RunModel model_;
    Speller spell_;
    bool knowsClauses_ = false;
    OpenedFolds opened_;
    Viewing viewing_;
    std::optional<Explanation> explanation_;
};

} // namespace satlens
