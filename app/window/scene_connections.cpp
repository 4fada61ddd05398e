#include "app/window/scene_connections.h"

#include "app/panes/scene/table_pane.h"

namespace satlens {

void connectScenes(SceneSource& source, ViewState& viewState, SceneView& view, CaptionPane& captions) {
    Player& player = source.player();
    QObject::connect(&source, &SceneSource::restarted, &view, &SceneView::resetCameras);
    QObject::connect(&source, &SceneSource::sceneChanged, &view, [&](const Scene& scene, Tone captionTone) {
        captions.showCaption(scene.caption, captionTone);
        view.showLists(scene);
    });
    QObject::connect(&source, &SceneSource::listsChanged, &view, &SceneView::showLists);
    QObject::connect(&source, &SceneSource::sceneLaidOut, &view,
                     [&](const LaidOutScene& laidOut) { view.showPictures(laidOut, player.progress()); });
    QObject::connect(&player, &Player::progressed, &view, [&] { view.setProgress(player.progress()); });
    QObject::connect(&source, &SceneSource::runGrew, &view.table(), &TablePane::refresh);
    QObject::connect(&source, &SceneSource::highlightChanged, &viewState, &ViewState::setHighlight);

    QObject::connect(&viewState, &ViewState::pointed, &source, &SceneSource::pointAt);
    QObject::connect(&view, &SceneView::roomChanged, &source, &SceneSource::setRoom);
    QObject::connect(&view, &SceneView::wholeRoomChanged, &source, &SceneSource::setWholeRoom);
    QObject::connect(&view, &SceneView::viewChosen, &source, &SceneSource::chooseView);
    QObject::connect(&view, &SceneView::foldClicked, &source, &SceneSource::openFold);

    using Preference = ViewState::Preference;
    const auto apply = [&](Preference which) {
        if (which == Preference::Theme) {
            source.setTheme(viewState.theme());
        } else if (which == Preference::Notation) {
            source.setNotation(viewState.notation());
        } else if (which == Preference::ReducedMotion) {
            player.setReducedMotion(viewState.reducedMotion());
        }
    };
    QObject::connect(&viewState, &ViewState::preferenceChanged, &view, apply);
    std::ranges::for_each(std::array{Preference::Theme, Preference::Notation, Preference::ReducedMotion},
                          apply);
}

} // namespace satlens
