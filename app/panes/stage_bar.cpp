#include "app/panes/stage_bar.h"

#include "app/captions/titles.h"

#include "app/captions/language.h"
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace satlens {

StageBar::StageBar() {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(5);
    for (std::size_t index = 0; index < stageCount; ++index) {
        if (index > 0) {
            auto* arrow = arrows_.at(index) = new QLabel("›");
            arrow->setProperty("role", "muted");
            row->addWidget(arrow);
        }
        auto* button = buttons_.at(index) = new QToolButton;
        button->setObjectName(QString("stage%1").arg(index));
        button->setProperty("role", "stage");
        keepWorded(this, [button, index] { button->setText(stageTitle(idAt<Stage>(index))); });
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QToolButton::clicked, this, [this, index] { emit stageChosen(idAt<Stage>(index)); });
        row->addWidget(button);
    }
    row->addStretch();
    buttons_.at(indexOf(Stage::Tseitin))->hide();
    arrows_.at(indexOf(Stage::Tseitin))->hide();
}

void StageBar::showRun(const Timeline& timeline, StepIndex step) {
    for (std::size_t index = 0; index < stageCount; ++index) {
        const auto stage = idAt<Stage>(index);
        buttons_.at(index)->setEnabled(timeline.startOf(stage).has_value());
        // Tseitin's encoding takes the place of the five passes.
        const bool shown = stage == Stage::Parse || stage >= Stage::Solve ||
                           (stage == Stage::Tseitin) == timeline.startOf(Stage::Tseitin).has_value();
        buttons_.at(index)->setVisible(shown);
        if (index > 0) {
            arrows_.at(index)->setVisible(shown);
        }
    }
    buttons_.at(indexOf(timeline.stageAt(step)))->setChecked(true);
}

} // namespace satlens
