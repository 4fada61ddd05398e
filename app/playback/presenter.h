#pragma once

#include "app/diagram/layout_service.h"
#include "app/diagram/transition.h"
#include "app/playback/player.h"
#include "app/scenes/scene_builder.h"

namespace satlens {

/// A picture with its geometry, ready for a canvas.
struct StagedPicture {
    QString id;
    QString title;
    int weight;
    Motion motion;
};

/// What the centre of the window shows for one motion.
struct Staging {
    std::vector<StagedPicture> pictures;
    RichText pointedHeadline;
    RichText headline;
    /// The camera cuts instead of easing.
    bool jumped = false;
};

/// Follows the player: builds the scene of its step, has it laid out, and hands both to the panes.
class Presenter : public QObject {
    Q_OBJECT

public:
    Presenter(Player& player, LayoutService& layouts);
    ~Presenter() override;

    /// Takes effect with the player's next move.
    void setTimeline(std::shared_ptr<const Timeline> timeline);
    void setTheme(const Theme& theme);
    void setNotation(Notation notation);
    /// Takes effect with the player's next move.
    void chooseRow(Row row);
    void openFold(Key key);
    void closeFolds();
    /// Until the play head moves on.
    void explain(Variable variable);
    void pointAt(const Link& link);

signals:
    /// Comes at once; the pictures follow when Graphviz is done.
    void sceneChanged(const satlens::Scene& scene);
    void staged(const satlens::Staging& staging);
    void highlightChanged(const satlens::Highlight& highlight);
    void layoutFailed(const QString& message);

private:
    void present(bool jumped);
    void refresh();
    const Scene& sceneAt(StepIndex index);
    /// For each picture of a step: how the step before left it, and its two own diagrams.
    std::vector<Diagram> diagramsOf(StepIndex index, bool withMotion);
    void prefetchNext();

    Player& player_;
    LayoutService& layouts_;
    Theme theme_;
    Notation notation_ = Notation::Unicode;
    std::unique_ptr<SceneBuilder> builder_;
    /// The panes' lists read from their builder until they get a new scene.
    std::unique_ptr<SceneBuilder> retired_;
    /// The scenes next to the play head.
    std::map<StepIndex, Scene> scenes_;
    Link pointed_;
};

} // namespace satlens
