#pragma once

#include "app/panes/accessibility.h"
#include "app/panes/text_line.h"

namespace satlens {

/// Says what a step does and why, or asks a question about the next step.
class CaptionPane : public QWidget {
    Q_OBJECT

public:
    explicit CaptionPane(ViewState& viewState);

    /// `tone` colours the caption's title.
    void showCaption(const Caption& caption, Tone tone = Tone::Plain);
    /// The widget stands at the right of the lines.
    void addBeside(QWidget* widget);
    void showQuestion(const QString& question);
    void showError(const QString& message);
    /// Brings back the caption or the question that an error has covered.
    void showLatest();

    /// Large lines have room to wrap, and can be read from the back row. They give up the height of a title,
    /// so that the pictures keep theirs.
    void setLarge(bool large, bool hasTitle = false);
    void setMagnification(double factor);

private:
    void showLines(RichText first, RichText second);

    TextLine* caption_;
    TextLine* reason_;
    std::pair<RichText, RichText> latest_;
    Announcer announcer_{*this};
};

} // namespace satlens
