#pragma once

#include "app/captions/step_context.h"
#include "app/methods/tableau/tableau_picture.h"

namespace satlens {

/// Builds the tableau of a run from its steps, as far as they have been recorded.
class RecordedTableau {
public:
    /// The run's formula must be within the limit of the method.
    static RecordedTableau& of(const StepContext& context);

    const Tableau& tableau() const { return *tableau_; }
    TableauChange changeAt(const StepContext& context) const;
    const std::vector<QSizeF>& sizes(const Speller& spell);

private:
    explicit RecordedTableau(const StepContext& context);
    void readOn(const Timeline& timeline);

    std::shared_ptr<Tableau> tableau_;
    StepIndex start_;
    /// There is one for each step from the start of the solver.
    std::vector<TableauExtent> extents_;
    std::optional<std::vector<QSizeF>> sizes_;
};

} // namespace satlens
