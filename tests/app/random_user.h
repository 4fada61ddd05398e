#pragma once

#include "tests/app/driver.h"
#include "tests/support/formulas.h"

#include <QTemporaryDir>

namespace satlens {

/// This user does random things to the window, and to whichever dialog or menu comes up, without waiting for
/// any of them.
class RandomUser : public QObject {
public:
    RandomUser(Driver& driver, std::uint32_t seed);

    /// Returns once every dialog and menu is closed again, and none is still to come.
    void act(std::size_t actions);
    void openExample(std::size_t index);

    /// The user opens and saves files only in this folder.
    QString folder() const { return folder_.path(); }
    std::size_t actionCount() const { return static_cast<std::size_t>(log_.size()); }
    /// A failure prints these, to show what led to it.
    QString latestActions() const { return log_.last(std::min<qsizetype>(log_.size(), 25)).join("; "); }

private:
    template <class List>
    auto anyOf(const List& list) {
        return *std::next(std::begin(list), static_cast<std::ptrdiff_t>(
                                                random_.below(static_cast<std::size_t>(std::size(list)))));
    }

    /// Schedules one action after another for as long as `context` lives.
    void actLater(const QObject& context);
    void actOn(QWidget& front);
    void actOnWindow();
    void actOnDialog(QDialog& dialog);
    QString copyOfALesson();
    void actOnPopup(QWidget& popup);
    void log(const QString& action);
    void trigger(const QList<QAction*>& actions);
    void pressKey(QWidget& window);
    void type();
    void paste();
    void holdKey(QWidget& window);
    void changeTheFile();
    void useMouse(QWidget& window);
    void resize(QWidget& window);
    void openInput();

    Driver& driver_;
    InputGenerator random_;
    QTemporaryDir folder_;
    QStringList log_;
    std::size_t actionsLeft_ = 0;

    /// An action on each of these widgets has opened a dialog or a menu, and has not returned yet.
    std::vector<QWidget*> waitingWidgets_;
};

} // namespace satlens
