#include "app/window/board_wiring.h"

#include "app/panes/table_pane.h"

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

void beginOnBoard(const std::shared_ptr<Timeline>& run, Presenter& presenter, Player& player, Board& board) {
    presenter.setTimeline(run);
    player.setStepCount(run->size(), true);
    board.forgetViews();
    player.setLanding(run->landing());
    player.seek(run->landing());
}

void followOnBoard(const Session& session, Navigator& navigator, Presenter& presenter, Player& player,
                   Board& board) {
    player.setStepCount(session.timeline()->size(), session.isRunning());
    board.table().refresh();
    navigator.follow();
    presenter.followRun();
}

void connectZoom(const Actions& actions, Board& board) {
    constexpr double zoomStep = 1.25;
    QObject::connect(actions.zoomIn, &QAction::triggered, &board, [&] { board.zoomBy(zoomStep); });
    QObject::connect(actions.zoomOut, &QAction::triggered, &board, [&] { board.zoomBy(1 / zoomStep); });
    QObject::connect(actions.fit, &QAction::triggered, &board, &Board::fit);
}

double magnificationFor(const QWidget& window, const Ambience& ambience) {
    return std::clamp(std::min(window.width() / 1440.0, window.height() / 860.0), 1.0, 2.5) *
           ambience.textScale();
}

} // namespace satlens
