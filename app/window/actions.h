#pragma once

#include "app/diagram/theme.h"
#include "app/panes/steering_bar.h"
#include "app/panes/transport.h"
#include "app/window/option_menus.h"

class QActionGroup;
class QMainWindow;

namespace satlens {

/// Every action of the window, with its keys and its place in a menu. Others connect them.
struct Actions {
    Actions(QMainWindow& window, const OptionMenus& options);

    QAction* open;
    QMenu* recent;
    /// Each entry's data is its index in `examples()`.
    QMenu* examples;
    QAction* quit;
    QAction* saveProof;
    QAction* edit;

    QAction* zoomIn;
    QAction* zoomOut;
    QAction* fit;
    QAction* closeFolds;
    QAction* sidePanes;
    QAction* restorePanes;
    /// In the order of `Theme::Kind`.
    QActionGroup* themes;
    QAction* reduceMotion;
    /// In the order of `Notation`.
    QActionGroup* notations;
    QMenu* view;
    QAction* present;
    QAction* stopPresenting;

    /// Each entry of `speed` has its factor as data.
    TransportActions transport{};
    QAction* nextLandmark;
    QAction* previousLandmark;
    /// In the order of `Stage`.
    QActionGroup* stages;
    SteeringActions steering{};

    QAction* guide;
    QAction* about;

private:
    void addFileMenus(QMainWindow& window);
    void addViewMenu(QMainWindow& window);
    void addRunMenu(QMainWindow& window, const OptionMenus& options);
    void addSteerMenu(QMainWindow& window, const OptionMenus& options);
};

} // namespace satlens
