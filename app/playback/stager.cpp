#include "app/playback/stager.h"

namespace satlens {

void Stager::announce(const StagePlan& plan, const LayoutService::Result& layouts, const Theme& theme,
                      bool jumped) {
    if (!layouts) {
        emit layoutFailed(LayoutService::failureMessage());
        return;
    }
    Staging staging = plan.staged(*layouts, theme);
    staging.jumped = jumped;
    emit staged(staging);
}

} // namespace satlens
