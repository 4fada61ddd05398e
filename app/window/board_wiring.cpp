#include "app/window/board_wiring.h"

namespace satlens {

void showOnBoard(Presenter& presenter, const Player& player, Ambience& ambience, Board& board,
                 CaptionPane& captions) {
    QObject::connect(&player, &Player::progressed, &board, [&] { board.setProgress(player.progress()); });
    QObject::connect(&presenter, &Presenter::sceneChanged, &board, [&](const Scene& scene) {
        captions.showCaption(scene.caption);
        board.showLists(scene);
    });
    QObject::connect(&presenter, &Presenter::staged, &board,
                     [&](const Staging& staging) { board.showPictures(staging, player.progress()); });
    QObject::connect(&ambience, &Ambience::pointed, &presenter, &Presenter::pointAt);
    QObject::connect(&presenter, &Presenter::highlightChanged, &ambience, &Ambience::setHighlight);
    QObject::connect(&board, &Board::foldClicked, &presenter, &Presenter::openFold);
}

} // namespace satlens
