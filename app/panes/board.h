#pragma once

#include "app/panes/ambience.h"
#include "app/playback/presenter.h"

#include <QSplitter>

#include <set>

namespace satlens {

class Canvas;
class PaneFrame;
class TablePane;
class TextLine;

/// The centre of the window: whichever pictures and lists the scene has, each in a pane.
class Board : public QSplitter {
    Q_OBJECT

public:
    explicit Board(Ambience& ambience);

    TablePane& table() { return *table_; }

    /// Everything of the scene that needs no layout.
    void showLists(const Scene& scene);
    void showPictures(const Staging& staging, double progress);
    void setProgress(double progress);

    void zoomBy(double factor);
    void fit();
    /// Makes the cameras start afresh with the next pictures.
    void forgetViews();
    void setListsVisible(bool visible);
    /// Undoes all hiding and maximising.
    void restorePanes();
    void setMagnification(double factor);

signals:
    void foldClicked(satlens::Key key);
    void jumpRequested(satlens::StepIndex step);

private:
    /// The panes of one splitter. They are made on first use and kept, with their sizes.
    struct Group {
        QSplitter* splitter;
        std::map<QString, PaneFrame*> frames{};
        /// Those that the scene has, in order, with their weights.
        std::vector<std::pair<PaneFrame*, int>> wanted{};
    };

    PaneFrame* addFrame(Group& group, const QString& id, QWidget* content);
    void want(Group& group, std::vector<std::pair<PaneFrame*, int>> frames);
    bool arrange(const Group& group, bool allowed);
    void arrange();
    std::vector<Canvas*> canvases() const;

    Ambience& ambience_;
    TextLine* headline_;
    Group pictures_;
    Group lists_;
    TablePane* table_;
    RichText pointedHeadline_;
    RichText restHeadline_;
    std::optional<bool> showsRestHeadline_;
    std::set<PaneFrame*> hidden_;
    /// The name of the frame that has the board to itself.
    QString maximised_;
    bool listsVisible_ = true;
    double magnification_ = 1;
};

} // namespace satlens
