#include "app/scenes/staging.h"

#include "app/scenes/recap.h"

namespace satlens {

StagePlan::StagePlan(const Scene& scene, const Scene* earlier)
    : staging_{{}, scene.pointedHeadline, scene.headline, recapOf(scene)} {
    for (const Picture& picture : scene.pictures) {
        staging_.pictures.push_back({picture.id, picture.title, picture.weight, {}});
        Diagram start;
        if (earlier) {
            const auto same = std::ranges::find(earlier->pictures, picture.id, &Picture::id);
            start = same == earlier->pictures.end() ? Diagram() : same->rest;
        }
        diagrams_.insert(diagrams_.end(), {start, earlier ? picture.pointed : Diagram(), picture.rest});
    }
}

std::vector<Skeleton> StagePlan::skeletons() const {
    std::vector<Skeleton> skeletons;
    std::ranges::transform(diagrams_, std::back_inserter(skeletons), skeletonOf);
    return skeletons;
}

Staging StagePlan::staged(const std::vector<Layout>& layouts, const Theme& theme) const {
    Staging staging = staging_;
    std::size_t next = 0;
    for (StagedPicture& picture : staging.pictures) {
        for (Figure* figure : {&picture.motion.start, &picture.motion.pointed, &picture.motion.rest}) {
            *figure = place(diagrams_[next], layouts[next], theme);
            ++next;
        }
    }
    return staging;
}

} // namespace satlens
