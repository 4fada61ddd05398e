#include "app/window/lesson/export_dialog.h"

#include "app/captions/diagnostics.h"
#include "app/export/video_encoder.h"
#include "app/panes/widgets.h"

namespace satlens {
namespace {

StepRange stageAround(const Timeline& run, StepIndex step) {
    const Stage stage = run.stageAt(step);
    StepRange range{run.startOf(stage).value_or(step), run.size() - 1};
    for (std::size_t later = stageCount - 1; later > indexOf(stage); --later) {
        range.last = run.startOf(idAt<Stage>(later)).value_or(range.last + 1) - 1;
    }
    return range;
}

} // namespace

ExportDialog::ExportDialog(QWidget& window, LessonDocument& document, ExportStyle style, std::size_t format,
                           LayoutService& layouts)
    : FormDialog(window, Words::tr("Export")), document_(document), layouts_(layouts),
      style_(std::move(style)), recorder_(document) {
    if (const auto run = document.demonstration().run();
        run && document.kind() == ProblemKind::Demonstration) {
        run_ = std::make_shared<const Timeline>(*run);
    }
    for (const ExportFormat& each : exportFormats()) {
        formats_->addItem(QString(each.extension).toUpper() + " – " + each.title());
    }
    formats_->setCurrentIndex(static_cast<int>(format));
    addScopes();
    themes_->addItems({Words::tr("&Light theme").remove(u'&'), Words::tr("&Dark theme").remove(u'&'),
                       Words::tr("&High-contrast theme").remove(u'&')});
    themes_->setCurrentIndex(static_cast<int>(style_.theme.kind()));
    for (const int count : slidesOnAPage) {
        perPage_->addItem(Words::tr("%Ln slide(s) on a page", nullptr, count), count);
    }
    notes_->setText(Words::tr("Print the notes for the students"));
    notes_->setChecked(true);
    beamer_->setText(Words::tr("Frames for a Beamer deck"));
    for (const auto& [widget, name] :
         std::initializer_list<std::pair<QWidget*, QString>>{{first_, Words::tr("First step")},
                                                             {last_, Words::tr("Last step")},
                                                             {perPage_, Words::tr("Slides on a page")},
                                                             {preview_, Words::tr("Preview")},
                                                             {pages_, Words::tr("Page of the preview")}}) {
        widget->setAccessibleName(name);
    }
    preview_->setMinimumSize(480, 270);
    summary_->setObjectName("summary");
    summary_->setTextFormat(Qt::PlainText);
    summary_->setWordWrap(true);
    summary_->setMinimumHeight(40);
    summary_->setAlignment(Qt::AlignTop);

    form().addRow(Words::tr("Format"), formats_);
    form().addRow(Words::tr("Steps"), makeBox<QHBoxLayout>(nullptr, {{scopeChoice_, 1}, first_, last_}));
    form().addRow(Words::tr("Look"), makeBox<QHBoxLayout>(nullptr, {{themes_, 1}, {perPage_, 1}}));
    scopeChoice_->setAccessibleName(Words::tr("Steps"));
    themes_->setAccessibleName(Words::tr("The colours"));
    form().addRow(makeBox<QHBoxLayout>(nullptr, {notes_, beamer_}));
    form().addRow(preview_);
    form().addRow(pages_);
    form().addRow(summary_);
    for (const QComboBox* choice : {formats_, themes_, perPage_}) {
        connect(choice, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
    }
    for (QDoubleSpinBox* field : {first_, last_}) {
        field->setDecimals(0);
        field->setMaximum(static_cast<double>(run_ ? run_->size() - 1 : 0));
        connect(field, &QDoubleSpinBox::valueChanged, this, &ExportDialog::refresh);
    }
    for (const QCheckBox* box : {notes_, beamer_}) {
        connect(box, &QCheckBox::toggled, this, &ExportDialog::refresh);
    }
    connect(scopeChoice_, &QComboBox::currentIndexChanged, this, &ExportDialog::chooseScope);
    connect(&recorder_, &TalkRecorder::recorded, this, &ExportDialog::refresh);
    connect(pages_, &QSlider::valueChanged, this, &ExportDialog::showPage);
    chooseScope();
    formats_->setFocus();
}

void ExportDialog::addScopes() {
    const auto add = [this](const QString& title, const Scope& scope) {
        scopeChoice_->addItem(title);
        scopes_.push_back(scope);
    };
    if (document_.lesson().problems.size() > 1) {
        add(Words::tr("The stops of the whole talk"), {.isWholeTalk = true});
    }
    add(Words::tr("The stops of this problem"), {});
    if (run_) {
        const StepIndex step = document_.demonstration().playback().step();
        const StepIndex end = run_->size() - 1;
        add(Words::tr("The whole run"), {StepRange{0, end}});
        add(Words::tr("All after the parsing"), {StepRange{run_->landing(), end}});
        add(Words::tr("This stage"), {stageAround(*run_, step)});
        add(Words::tr("From this step on"), {StepRange{step, end}});
        add(Words::tr("This step"), {StepRange{step, step}});
    }
}

void ExportDialog::chooseScope() {
    if (const auto& range = scopes_.at(static_cast<std::size_t>(scopeChoice_->currentIndex())).range) {
        first_->setValue(static_cast<double>(range->first));
        last_->setValue(static_cast<double>(range->last));
    }
    refresh();
}

std::vector<Chapter> ExportDialog::chapters() const {
    const ExportFormat& chosen = exportFormats()[format()];
    const Scope& scope = scopes_.at(static_cast<std::size_t>(scopeChoice_->currentIndex()));
    const Lesson& lesson = document_.lesson();
    if (chosen.writeStory != nullptr && !scope.range) {
        if (!recorder_.talk()) {
            return {};
        }
        Talk talk = *recorder_.talk();
        std::erase_if(talk.parts, [&](const TalkPart& part) {
            return !scope.isWholeTalk && part.problem != lesson.current;
        });
        std::vector<Chapter> all = chaptersOf(talk, true);
        checkStepCount(chosen, pagesIn(all));
        return all;
    }
    if (!run_) {
        throw Failure(Words::tr("This format takes one step of a run, and none is shown."));
    }
    Playback& playback = document_.demonstration().playback();
    const StepRange range = chosen.writeStory != nullptr ? StepRange{static_cast<StepIndex>(first_->value()),
                                                                     static_cast<StepIndex>(last_->value())}
                                                         : StepRange{playback.step(), playback.step()};
    if (range.first > range.last) {
        throw Failure(Words::tr("The first step comes after the last."));
    }
    checkedStepCount(chosen, *run_, range);
    Chapter chapter = chapterOf(document_.isOnDetour() ? LessonProblem() : lesson.problem(), run_, range);
    chapter.row = playback.scenes().row();
    return {chapter};
}

void ExportDialog::refresh() {
    const ExportFormat& chosen = exportFormats()[format()];
    const QString extension = chosen.extension;
    const bool hasRange = chosen.writeStory != nullptr &&
                          scopes_.at(static_cast<std::size_t>(scopeChoice_->currentIndex())).range;
    scopeChoice_->setEnabled(chosen.writeStory != nullptr);
    first_->setVisible(hasRange);
    last_->setVisible(hasRange);
    perPage_->setEnabled(extension == "pdf");
    beamer_->setEnabled(extension == "tex");
    style_.theme = Theme(static_cast<Theme::Kind>(themes_->currentIndex()));
    style_.showsNotes = notes_->isChecked();
    style_.slidesPerPage = perPage_->isEnabled() ? perPage_->currentData().toInt() : 1;
    style_.isForBeamer = beamer_->isEnabled() && beamer_->isChecked();
    story_.reset();
    try {
        if (extension == "gif" || extension == "mp4") {
            // This throws if ffmpeg is missing, which the user should learn before naming a file.
            findFfmpeg();
        }
        if (std::vector<Chapter> all = chapters(); !all.empty()) {
            pages_->setMaximum(static_cast<int>(pagesIn(all)) - 1);
            story_ = std::make_shared<const Storyboard>(document_.lesson().title.text(), std::move(all),
                                                        style_, layouts_);
        }
        summary_->setText(Words::tr("Running the problems…"));
    } catch (const Failure& failure) {
        summary_->setText(failure.message());
    }
    pages_->setEnabled(story_ && pages_->maximum() > 0);
    setAcceptEnabled(buttons(), story_ != nullptr);
    showPage();
}

void ExportDialog::showPage() {
    if (!story_) {
        preview_->showText({});
        return;
    }
    preview_->showPage(story_, static_cast<std::size_t>(pages_->value()));
    const int slides = pages_->maximum() + 1;
    const int sheets = (slides + style_.slidesPerPage - 1) / style_.slidesPerPage;
    summary_->setText(
        Words::tr("Slide %1 of %2").arg(pages_->value() + 1).arg(slides) +
        (style_.slidesPerPage > 1 ? ", " + Words::tr("on %Ln page(s)", nullptr, sheets) : QString()) + ". " +
        Words::tr("Speaker's notes are never exported."));
}

} // namespace satlens
