#pragma once

#include "app/captions/words.h"

#include <QLabel>

namespace satlens {

/// Shows a sentence and some buttons above the problem, without interrupting the work. It starts hidden.
class Banner : public QWidget {
public:
    /// `text` is asked whenever the banner is refreshed or the language changes.
    explicit Banner(std::function<QString()> text);

    void addButton(const char* name, Words::Phrase label, const std::function<void()>& act);
    void refresh(bool isShown);

private:
    std::function<QString()> text_;
    QLabel* label_;
};

} // namespace satlens
