#include "app/window/export_dialog.h"

#include "app/captions/diagnostics.h"

namespace satlens {
namespace {

StepRange stageAround(const Timeline& run, StepIndex step) {
    StepRange range{run.startOf(run.stageAt(step)).value_or(step), step};
    while (range.last + 1 < run.size() && run.stageAt(range.last + 1) == run.stageAt(step)) {
        ++range.last;
    }
    return range;
}

} // namespace

ExportDialog::ExportDialog(QWidget& window, std::shared_ptr<const Timeline> run, StepIndex step, bool running,
                           std::size_t format)
    : FormDialog(window, Words::tr("Export")), run_(std::move(run)), running_(running),
      formats_(new QComboBox), stretches_(new QComboBox), first_(new QSpinBox), last_(new QSpinBox),
      summary_(new QLabel) {
    for (const ExportFormat& each : exportFormats()) {
        formats_->addItem(QString(each.extension).toUpper() + " – " + each.title());
    }
    formats_->setCurrentIndex(static_cast<int>(format));
    const StepIndex end = run_->size() - 1;
    stretches_->addItems({Words::tr("The whole run"), Words::tr("All after the parsing"),
                          Words::tr("This stage"), Words::tr("From this step on"), Words::tr("This step")});
    ranges_ = {{0, end}, {run_->landing(), end}, stageAround(*run_, step), {step, end}, {step, step}};
    first_->setMaximum(static_cast<int>(end));
    last_->setMaximum(static_cast<int>(end));
    summary_->setWordWrap(true);
    summary_->setMinimumHeight(56);
    summary_->setAlignment(Qt::AlignTop);

    form().addRow(Words::tr("Format"), formats_);
    form().addRow(Words::tr("Steps"), stretches_);
    form().addRow(Words::tr("First step"), first_);
    form().addRow(Words::tr("Last step"), last_);
    form().addRow(summary_);
    connect(formats_, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
    connect(stretches_, &QComboBox::activated, this, &ExportDialog::chooseStretch);
    connect(first_, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
    connect(last_, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
    chooseStretch();
    formats_->setFocus();
}

QString ExportDialog::stillRunningMessage() {
    return Words::tr("The run is still going. Wait for its end, or stop it, to export many steps.");
}

void ExportDialog::chooseStretch() {
    const StepRange chosen = ranges_.at(static_cast<std::size_t>(stretches_->currentIndex()));
    first_->setValue(static_cast<int>(chosen.first));
    last_->setValue(static_cast<int>(chosen.last));
    refresh();
}

void ExportDialog::refresh() {
    const ExportFormat& chosen = exportFormats()[format()];
    const bool many = chosen.writeStory != nullptr;
    for (QWidget* field : std::initializer_list<QWidget*>{stretches_, first_, last_}) {
        field->setEnabled(many);
    }
    bool possible = true;
    try {
        summary_->setText(many ? Words::tr("%Ln step(s)", nullptr, pluralCount(checkedCount(chosen)))
                               : Words::tr("The step on show."));
    } catch (const Failure& failure) {
        summary_->setText(failure.message());
        possible = false;
    }
    allowAccepting(buttons(), possible);
}

std::size_t ExportDialog::checkedCount(const ExportFormat& chosen) const {
    if (running_) {
        throw Failure(stillRunningMessage());
    }
    if (range().first > range().last) {
        throw Failure(Words::tr("The first step comes after the last."));
    }
    const std::size_t count = stepsIn(*run_, range()).size();
    checkStepCount(chosen, count);
    return count;
}

} // namespace satlens
