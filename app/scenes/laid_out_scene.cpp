#include "app/scenes/laid_out_scene.h"

#include "app/diagram/delivery.h"
#include "app/diagram/in_place.h"
#include "app/diagram/reshaping.h"
#include "app/diagram/row_delivery.h"
#include "app/scenes/clause_line.h"
#include "app/scenes/formula/tree_fitting.h"
#include "app/scenes/room_sharing.h"

namespace satlens {

namespace {

/// A literal has a long way to go between the pictures, so its step takes longer.
constexpr Timing timingWithFlights{.milliseconds = 2600, .pointedAt = 0.15, .movesAt = 0.28};

enum PlannedDiagram : std::uint8_t { Start, Pointed, Rest, OpenedBefore, OpenedAfter };

std::shared_ptr<const Staging> stagingOf(const std::vector<Figure>& figures, std::span<const Key> tops) {
    Staging staging{reshapingGlides(figures[Start], figures[Pointed]), {}};
    if (figures.size() <= OpenedBefore) {
        staging.moving = tops.empty() ? reshapingGlides(figures[Pointed], figures[Rest])
                                      : rowDeliveryGlides(figures[Pointed], figures[Rest]);
        staging.endOfRewrite = staging.moving.size();
    } else {
        staging.moving = deliveryGlides(figures[OpenedBefore], figures[OpenedAfter], tops);
        staging.moving.emplace(staging.moving.begin(), figures[Pointed], figures[OpenedBefore]);
        staging.firstOfRewrite = 1;
        staging.endOfRewrite = staging.moving.size();
        staging.moving.emplace_back(figures[OpenedAfter], figures[Rest]);
    }
    return std::make_shared<const Staging>(std::move(staging));
}

/// A picture that the user has unfolded far beyond its room is left to the camera that follows the action.
void planChangesInPlace(Motion& motion) {
    constexpr double mostExcess = 1.35;
    motion.pointed.change = changeBetween(motion.start, motion.pointed);
    motion.rest.change = changeBetween(motion.pointed, motion.rest);
    if (motion.room && !fitsIn(motion.rest.framed().size(), motion.room->capacity() * mostExcess)) {
        motion.room.reset();
    }
}

} // namespace

EquationText equationOf(const Scene& scene, const Scene* earlier) {
    return {earlier ? earlier->premise : RichText(), scene.premise, scene.pointedHeadline, scene.headline,
            scene.longestLine};
}

Diagram restingDiagram(const Picture& picture, QSizeF capacity) {
    if (picture.fitting == Fitting::None || picture.fitting == Fitting::Search) {
        return picture.rest;
    }
    return fittedTrees(picture, capacity).rest;
}

LayoutPlan::LayoutPlan(const Scene& scene, const Scene* earlier, const Rooms& rooms)
    : laidOut_{{},
               equationOf(scene, earlier),
               clauseLineOf(scene),
               earlier ? clauseLineOf(*earlier) : RichText(),
               scene.flights,
               scene.views,
               scene.view} {
    laidOut_.timing = scene.flights.empty() ? Timing() : timingWithFlights;
    for (const Picture& picture : scene.pictures) {
        const auto room = rooms.find(picture.id);
        addPicture(picture, earlier, roomFor(picture, room == rooms.end() ? Room() : room->second));
    }
}

void LayoutPlan::addPicture(const Picture& picture, const Scene* earlier, const Room& room) {
    const QSizeF capacity = room.capacity();
    Motion& motion =
        laidOut_.pictures
            .emplace_back(LaidOutPicture{picture.id, picture.title, picture.weight, {}, picture.stripHeight})
            .motion;
    PlannedPicture& planned =
        planned_.emplace_back(PlannedPicture{{{}, earlier ? picture.pointed : Diagram(), picture.rest}});
    std::vector<Diagram>& diagrams = planned.diagrams;
    if (earlier) {
        const auto same = std::ranges::find(earlier->pictures, picture.id, &Picture::id);
        diagrams[Start] = same == earlier->pictures.end() ? Diagram() : restingDiagram(*same, capacity);
    }
    if (picture.fitting == Fitting::Search) {
        planned.changesInPlace = true;
        motion.room = room;
        return;
    }
    if (picture.fitting == Fitting::None) {
        return;
    }
    FittedTrees fitted = fittedTrees(picture, capacity);
    diagrams[Rest] = std::move(fitted.rest);
    motion.room = fitted.fits ? std::optional(room) : std::nullopt;
    if (earlier == nullptr) {
        return;
    }
    diagrams[Pointed] = std::move(fitted.pointed);
    planned.isStaged = true;
    planned.tops = picture.opened ? picture.opened->tops : std::vector<Key>();
    if (fitted.opened) {
        diagrams.insert(diagrams.end(), {fitted.opened->before, fitted.opened->after});
    }
}

std::vector<Skeleton> LayoutPlan::skeletons() const {
    std::vector<Skeleton> skeletons;
    for (const PlannedPicture& picture : planned_) {
        std::ranges::transform(picture.diagrams, std::back_inserter(skeletons), skeletonOf);
    }
    return skeletons;
}

LaidOutScene LayoutPlan::laidOut(const std::vector<Layout>& layouts, const Theme& theme) const {
    LaidOutScene laidOut = laidOut_;
    auto layout = layouts.begin();
    for (std::size_t index = 0; index < planned_.size(); ++index) {
        std::vector<Figure> figures;
        for (const Diagram& diagram : planned_[index].diagrams) {
            figures.push_back(place(diagram, *layout++, theme));
        }
        Motion& motion = laidOut.pictures[index].motion;
        motion.staging = planned_[index].isStaged ? stagingOf(figures, planned_[index].tops) : nullptr;
        motion.start = std::move(figures[Start]);
        motion.pointed = std::move(figures[Pointed]);
        motion.rest = std::move(figures[Rest]);
        if (planned_[index].changesInPlace) {
            planChangesInPlace(motion);
        }
        // The first picture sets the time for all.
        laidOut.timing = index == 0 && motion.staging ? motion.staging->timing() : laidOut.timing;
        motion.timing = laidOut.timing;
    }
    return laidOut;
}

} // namespace satlens
