#pragma once

#include <QString>

namespace satlens {

/// A step in words.
struct Caption {
    /// The rule, such as "Unit propagation."
    QString title;
    /// What happened to which literals.
    QString sentence;
    QString reason;

    QString headline() const { return title + u' ' + sentence; }
};

} // namespace satlens
