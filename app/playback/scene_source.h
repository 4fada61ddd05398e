#pragma once

#include "app/diagram/layout/layout_service.h"
#include "app/playback/player.h"
#include "app/scenes/laid_out_scene.h"

namespace satlens {

/// Supplies the scenes that a view shows, and takes what the user does to their pictures. A run and an
/// exercise each have one, and `connectScenes` joins either to the widgets.
class SceneSource : public QObject {
    Q_OBJECT

public:
    Player& player() const { return player_; }
    Notation notation() const { return notation_; }
    const Viewing& viewing() const { return viewing_; }

    void setTheme(const Theme& theme);
    void setNotation(Notation notation);
    /// Lays out the current scene again if a picture that fits its room now has another one.
    void setRoom(const QString& picture, const Room& room);
    /// Takes the room of the whole view, its panes' frames and its lists from `measured`.
    void setWholeRoom(const Viewing& measured);
    /// Shows this picture where a scene offers a choice.
    void chooseView(const QString& id);
    void setWantsAlgorithm(bool wanted);
    /// Builds and lays out the current scene again.
    virtual void refresh() = 0;
    virtual void openFold(Key key) = 0;
    virtual void closeFolds() = 0;
    /// Highlights everything that belongs to the link under the mouse.
    virtual void pointAt(const Link& link) = 0;

signals:
    /// The next scene belongs to another run or exercise.
    void restarted();
    /// The caption and the lists can be shown at once. The pictures follow when Graphviz has laid them out.
    void sceneChanged(const satlens::Scene& scene, satlens::Tone captionTone = Tone::Plain);
    /// The scene is the same, but another room has brought a list in or left one out.
    void listsChanged(const satlens::Scene& scene);
    void sceneLaidOut(const satlens::LaidOutScene& laidOut);
    void layoutFailed(const QString& message);
    void highlightChanged(const satlens::Highlight& highlight);
    /// The run has more steps, so a truth table may have counted further.
    void runGrew();

protected:
    SceneSource(Player& player, LayoutService& layouts, Viewing viewing)
        : player_(player), layouts_(layouts), viewing_(std::move(viewing)) {}

    LayoutService::Client& layouts() { return layouts_; }
    const Rooms& rooms() const { return viewing_.panes; }
    /// Emits `sceneLaidOut`, or `layoutFailed` if there are no layouts.
    void emitLayout(const LayoutPlan& plan, const LayoutService::Result& layouts, bool jumped);

private:
    /// Shows the current scene in a new notation.
    virtual void respell() { refresh(); }
    /// Lays out the current scene again, if any of its pictures depends on its room.
    virtual void refit() = 0;
    /// The panes report their rooms one after another, and one refit serves them all.
    void refitSoon();

    Player& player_;
    LayoutService::Client layouts_;
    Theme theme_;
    Viewing viewing_;
    Notation notation_ = Notation::Unicode;
    bool awaitsRefit_ = false;
};

} // namespace satlens
