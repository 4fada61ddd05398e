#pragma once

#include "app/panes/board.h"
#include "app/playback/session.h"
#include "app/window/actions.h"
#include "app/window/file_opener.h"
#include "app/window/header.h"
#include "app/window/proof_saver.h"
#include "app/window/steering.h"

#include <QMainWindow>

namespace satlens {

/// Wires the session, the player, the panes and the actions together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(LayoutService& layouts);
    ~MainWindow() override;

    /// The window lands on `step` as soon as the run has come that far.
    void open(std::string text, const Options& options, std::optional<StepIndex> step = std::nullopt);
    FileOpener& files() { return files_; }
    ProofSaver& proofs() { return proofs_; }
    /// Names the file that the input came from in the title, and lists it among the recent ones.
    void showFileName(const QString& path);
    void openExample(std::size_t index);
    void setThemeKind(Theme::Kind kind);
    void setPresenting(bool presenting);

    const Session& session() const { return session_; }
    const Player& player() const { return player_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void buildLayout();
    void connectRun();
    void connectPlayback();
    void connectView();
    void connectSteering();
    void applyOption(OptionId id);
    Options askedOptions() const;

    void reload();
    void startRun();
    void followRun();
    void showPosition();

    void goToStage(Stage stage);
    void evaluateRow(Row row);
    void setNotation(Notation notation);

    Ambience ambience_;
    Session session_;
    Player player_;
    Navigator navigator_;
    Presenter presenter_;
    OptionMenus options_;
    Actions actions_;
    Settings settings_;
    FileOpener files_;
    ProofSaver proofs_;
    Steering steering_;
    Header* header_;
    Board* board_;
    TextLine* caption_;
    TextLine* reason_;
    Transport* transport_;
    /// The input has a conclusion, and the question on show is not the user's own.
    bool questionIsImplied_ = false;
    bool playWhenRead_ = false;
};

} // namespace satlens
