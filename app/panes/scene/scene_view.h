#pragma once

#include "app/panes/view_state.h"
#include "app/scenes/laid_out_scene.h"

#include <QJsonObject>
#include <QSplitter>

class QMenu;

namespace satlens {

class Canvas;
class EquationView;
class FlightOverlay;
class PaneFrame;
class TablePane;
class TextLine;

/// Shows the pictures and lists of a scene, each in a pane, in the centre of the window.
class SceneView : public QSplitter {
    Q_OBJECT

public:
    explicit SceneView(ViewState& viewState);

    TablePane& table() { return *table_; }

    /// Shows the parts of the scene that need no layout: its lists and its table.
    void showLists(const Scene& scene);
    void showPictures(const LaidOutScene& laidOut, double progress);
    void setProgress(double progress);

    /// `menuFor` gives the menu that copies the pane with this id, or null.
    void setCopyMenus(std::function<QMenu*(const QString& id)> menuFor);
    /// These return the id of a pane, or an empty string.
    QString paneWithFocus() const;
    QString paneUnderMouse() const;

    bool pointsAtPicture(const QString& id) const;

    /// Asks for the view after the one that is shown, if the scene offers several.
    void chooseNextView();

    void zoomBy(double factor);
    void fit();
    /// Makes the cameras forget their views, so that they frame the next pictures anew.
    void resetCameras();
    void setListsVisible(bool visible);
    /// Undoes all hiding and maximising.
    void restorePanes();
    void setMagnification(double factor);
    /// A low window has room for only two lists.
    void setLow(bool low);

    /// The state holds the panes that the user has hidden and the sizes that the user has dragged.
    QJsonObject layoutState() const;
    void restoreLayout(const QJsonObject& state);

signals:
    void foldClicked(satlens::Key key);
    void roomChanged(const QString& picture, const satlens::Room& room);
    /// `measured` has the room of the whole view, of a pane's frame and of the lists.
    void wholeRoomChanged(const satlens::Viewing& measured);
    void viewChosen(const QString& id);
    void jumpRequested(satlens::StepIndex step);

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Lists widgets in order with their shares of the room. A share of 0 means the widget's own height.
    using Shares = std::vector<std::pair<QWidget*, int>>;
    struct Group {
        QSplitter* splitter;
        /// These are the panes that the current scene puts in the splitter.
        Shares shares{};

        QString name() const;
    };
    /// Panes are made on first use and kept.
    using Frames = std::map<QString, PaneFrame*>;

    PaneFrame* makeFrame(QWidget* content);
    /// Puts the panes of these groups into their splitters, and gives them their sizes.
    void applyShares(std::initializer_list<const Group*> groups);
    void rememberSizes(const QString& name, const QList<int>& sizes);
    /// Returns the sizes that the user has dragged these panes to, or else `usual`.
    QList<int> sizesFor(const QString& name, const QList<int>& usual) const;
    void showRecap();
    void offerCopy(PaneFrame& frame, const QString& id) const;
    QString findPane(const std::function<bool(const PaneFrame&)>& test) const;
    PaneFrame* frameFor(const LaidOutPicture& picture);
    /// With strips, all pictures but the first move into a column above them.
    void placePictures(Shares beside, Shares strips);
    void reportRoom();
    /// Returns whether any of the frames is shown.
    bool arrange(const Frames& frames, bool allowed);
    void arrange();
    bool isInScene(const QWidget* frame) const;
    bool lacksRoom(const QWidget* frame) const;
    std::vector<Canvas*> canvases() const;

    ViewState& viewState_;
    TextLine* headline_;
    EquationView* equation_;
    TextLine* recap_;
    Frames pictureFrames_;
    Frames listFrames_;
    Group pictures_;
    /// These two are used only with strips. The column holds the splitter of the later pictures, and then the
    /// strips.
    Group column_;
    Group laterPictures_;
    Group lists_;
    std::function<QMenu*(const QString&)> copyMenuFor_;
    FlightOverlay* flights_ = nullptr;
    TablePane* table_;
    /// It has the lines and the views of the scene. The canvases have its pictures.
    LaidOutScene shown_;
    std::optional<bool> showsRestHeadline_;
    /// Frames are identified by their object names.
    QStringList hidden_;
    /// Each key joins the names of the panes that share a splitter.
    QJsonObject draggedSizes_;
    QString maximised_;
    bool listsVisible_ = true;
    double magnification_ = 1;
    bool low_ = false;
};

} // namespace satlens
