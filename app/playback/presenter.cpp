#include "app/playback/presenter.h"

namespace satlens {

namespace {

constexpr std::size_t diagramsPerPicture = 3;

std::vector<Skeleton> skeletonsOf(const std::vector<Diagram>& diagrams) {
    std::vector<Skeleton> skeletons;
    std::ranges::transform(diagrams, std::back_inserter(skeletons), skeletonOf);
    return skeletons;
}

} // namespace

Presenter::Presenter(Player& player, LayoutService& layouts) : player_(player), layouts_(layouts) {
    connect(&player, &Player::moved, this, &Presenter::present);
}

Presenter::~Presenter() {
    layouts_.cancel();
}

void Presenter::setTimeline(std::shared_ptr<const Timeline> timeline) {
    pointed_ = {};
    emit highlightChanged({});
    retired_ = std::exchange(builder_, std::make_unique<SceneBuilder>(std::move(timeline), notation_));
    scenes_.clear();
}

void Presenter::setTheme(const Theme& theme) {
    theme_ = theme;
    refresh();
}

void Presenter::setNotation(Notation notation) {
    notation_ = notation;
    if (builder_) {
        const Row row = builder_->row();
        setTimeline(builder_->run());
        chooseRow(row);
        refresh();
    }
}

void Presenter::chooseRow(Row row) {
    builder_->chooseRow(row);
    scenes_.clear();
}

void Presenter::openFold(Key key) {
    builder_->openFold(key);
    refresh();
}

void Presenter::closeFolds() {
    if (builder_) {
        builder_->closeFolds();
        refresh();
    }
}

void Presenter::explain(Variable variable) {
    player_.setPlaying(false);
    player_.seek(player_.step());
    builder_->explain(variable, player_.step());
    refresh();
    emit highlightChanged(builder_->highlightFor({}, player_.step()));
}

void Presenter::pointAt(const Link& link) {
    if (builder_ && link != pointed_) {
        pointed_ = link;
        emit highlightChanged(builder_->highlightFor(link, player_.motionStep()));
    }
}

void Presenter::refresh() {
    scenes_.clear();
    present(false);
}

void Presenter::present(bool jumped) {
    if (!builder_) {
        return;
    }
    const StepIndex index = player_.motionStep();
    if (builder_->dropExplanationUnlessAt(index)) {
        scenes_.clear();
        emit highlightChanged({});
    }
    std::erase_if(scenes_, [before = player_.stepBefore(index), after = player_.stepAfter(index)](
                               const auto& entry) { return entry.first < before || entry.first > after; });
    pointAt({});
    // While a step is being undone, the words are still about that step.
    emit sceneChanged(sceneAt(index));
    retired_.reset();

    const Scene& scene = sceneAt(index);
    Staging staging{{}, scene.pointedHeadline, scene.headline, jumped};
    for (const Picture& picture : scene.pictures) {
        staging.pictures.push_back({picture.id, picture.title, picture.weight, {}});
    }
    const std::vector<Diagram> diagrams = diagramsOf(index, player_.isMoving());
    player_.setWaiting(true);
    layouts_.request(
        skeletonsOf(diagrams), [this, staging, diagrams](const LayoutService::Result& layouts) mutable {
            player_.setWaiting(false);
            if (!layouts) {
                emit layoutFailed(LayoutService::failureMessage());
                return;
            }
            const auto figure = [&](std::size_t which) {
                return place(diagrams[which], (*layouts)[which], theme_);
            };
            for (std::size_t picture = 0; picture < staging.pictures.size(); ++picture) {
                const std::size_t first = picture * diagramsPerPicture;
                staging.pictures[picture].motion = {figure(first), figure(first + 1), figure(first + 2)};
            }
            emit staged(staging);
            prefetchNext();
        });
}

const Scene& Presenter::sceneAt(StepIndex index) {
    if (!scenes_.contains(index)) {
        scenes_.emplace(index, builder_->sceneAt(index));
    }
    return scenes_.at(index);
}

std::vector<Diagram> Presenter::diagramsOf(StepIndex index, bool withMotion) {
    std::vector<Diagram> diagrams;
    for (const Picture& picture : sceneAt(index).pictures) {
        Diagram start;
        if (withMotion) {
            const std::vector<Picture>& earlier = sceneAt(player_.stepBefore(index)).pictures;
            const auto same = std::ranges::find(earlier, picture.id, &Picture::id);
            start = same == earlier.end() ? Diagram() : same->rest;
        }
        diagrams.insert(diagrams.end(), {start, withMotion ? picture.pointed : Diagram(), picture.rest});
    }
    return diagrams;
}

void Presenter::prefetchNext() {
    if (player_.isMoving() && player_.step() == player_.motionStep() && player_.step() < player_.lastStep()) {
        layouts_.prefetch(skeletonsOf(diagramsOf(player_.stepAfter(player_.step()), true)));
    }
}

} // namespace satlens
