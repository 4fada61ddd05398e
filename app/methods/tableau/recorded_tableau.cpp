#include "app/methods/tableau/recorded_tableau.h"

namespace satlens {

RecordedTableau::RecordedTableau(const StepContext& context)
    : tableau_(std::make_shared<Tableau>(tableauFor(context.run.solverFormula(), context.options()))),
      start_(context.timeline.startOf(Stage::Solve).value_or(0)) {}

RecordedTableau& RecordedTableau::of(const StepContext& context) {
    auto& recorded = context.run.cached<RecordedTableau>([&] { return RecordedTableau(context); });
    recorded.readOn(context.timeline);
    return recorded;
}

void RecordedTableau::readOn(const Timeline& timeline) {
    for (StepIndex index = start_ + extents_.size(); index < timeline.size(); ++index) {
        tableau_->apply(timeline[index]);
        extents_.push_back(TableauExtent::of(*tableau_));
        sizes_.reset();
    }
}

TableauChange RecordedTableau::changeAt(const StepContext& context) const {
    const std::size_t number = context.index - start_;
    return {tableau_, extents_[number == 0 ? 0 : number - 1], extents_[number], context.step()};
}

const std::vector<QSizeF>& RecordedTableau::sizes(const Speller& spell) {
    return sizes_ ? *sizes_ : sizes_.emplace(sizesOfTableau(*tableau_, spell));
}

} // namespace satlens
