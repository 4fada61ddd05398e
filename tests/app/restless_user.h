#pragma once

#include "tests/app/driver.h"
#include "tests/support/formulas.h"

#include <QTemporaryDir>

namespace satlens {

/// Does random things to the window, and to whichever dialog or menu comes up, without waiting for any of
/// them.
class RestlessUser : public QObject {
public:
    RestlessUser(Driver& driver, std::uint32_t seed);

    /// Returns once every dialog and menu is closed again, and none is still to come.
    void act(std::size_t deeds);
    void openExample(std::size_t index);

    /// Where it opens and saves its files.
    QString folder() const { return folder_.path(); }
    std::size_t deedCount() const { return static_cast<std::size_t>(diary_.size()); }
    /// To say what led to a failure.
    QString latestDeeds() const { return diary_.last(std::min<qsizetype>(diary_.size(), 25)).join("; "); }

private:
    template <class List>
    auto anyOf(const List& list) {
        return *std::next(std::begin(list), static_cast<std::ptrdiff_t>(
                                                random_.below(static_cast<std::size_t>(std::size(list)))));
    }

    /// Goes on for as long as `turn` lives.
    void actLater(const QObject& turn);
    void actOn(QWidget& front);
    void actOnWindow();
    void actOnDialog(QDialog& dialog);
    QString copyOfALesson();
    void actOnPopup(QWidget& popup);
    void note(const QString& deed);
    void trigger(const QList<QAction*>& actions);
    void pressKey(QWidget& window);
    void type();
    void useMouse(QWidget& window);
    void resize(QWidget& window);
    void openInput();

    Driver& driver_;
    InputGenerator random_;
    QTemporaryDir folder_;
    QStringList diary_;
    std::size_t left_ = 0;

    /// Those whose deeds are still waiting for a dialog or a menu to close.
    std::vector<QWidget*> busy_;
};

} // namespace satlens
