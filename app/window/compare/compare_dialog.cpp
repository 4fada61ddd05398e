#include "app/window/compare/compare_dialog.h"

#include "app/captions/diagnostics.h"
#include "app/compare/comparison_file.h"
#include "app/input/output_file.h"
#include "app/panes/comparison_view.h"
#include "app/panes/widgets.h"
#include "app/window/compare/lineup_tree.h"
#include "app/window/compare/sweep_form.h"
#include "app/window/dialogs.h"

#include "app/playback/problem/problem_stash.h"
#include <QDir>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace satlens {
namespace {

QPushButton* button(const char* name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

} // namespace

CompareDialog::CompareDialog(QWidget& window, KeptComparison& kept, std::shared_ptr<const Problem> problem,
                             const Options& options, const Theme& theme)
    : QDialog(&window), problem_(std::move(problem)), options_(commonOptions(options)), theme_(theme),
      kept_(kept), subject_(new SweepForm(problem_ != nullptr)), lineup_(new LineupTree),
      timeLimit_(new QDoubleSpinBox), view_(new ComparisonView(runner_.comparison(), theme)),
      status_(new QLabel), start_(button("startButton", {})),
      sideBySide_(button("sideBySideButton", Words::tr("Play side by side"))),
      save_(button("saveButton", Words::tr("E&xport…"))) {
    setWindowTitle(Words::tr("Compare methods"));
    resizeToFit(*this, window.size() * 0.94);
    timeLimit_->setRange(0.1, 3600);
    timeLimit_->setDecimals(1);
    timeLimit_->setSuffix(" s");
    timeLimit_->setValue(usualCompareSeconds);
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    start_->setDefault(true);
    QPushButton* close = button("closeButton", Words::tr("Close"));

    auto* limit = new QFormLayout;
    limit->addRow(Words::tr("Time for each run"), timeLimit_);
    auto* side = makeBox<QVBoxLayout>(nullptr, {subject_, {lineup_, 1}, limit, start_});
    lineup_->setMaximumWidth(290);
    auto* foot = makeBox<QHBoxLayout>(nullptr, {{status_, 1}, sideBySide_, save_, close});
    auto* results = makeBox<QVBoxLayout>(nullptr, {{view_, 1}, foot});
    makeBox<QHBoxLayout>(this, {side, {results, 1}});

    const bool isSameInput = problem_ && kept.input == fingerprintOf(*problem_);
    QStringList usual = methodsFor(problem_ && problem_->isQuantified);
    if (!options.method->quantifies && !(problem_ && problem_->isQuantified)) {
        usual << fromUtf8(options.method->name);
    }
    lineup_->tickOnly(isSameInput ? kept.ticked : usual);
    if (!kept.subject.isEmpty()) {
        nameChart(kept.input && !isSameInput ? Words::tr("An earlier input") : kept.subject);
    }
    connect(&runner_, &ComparisonRunner::changed, this, &CompareDialog::refresh);
    connect(subject_, &SweepForm::subjectChanged, this, &CompareDialog::applySubject);
    connect(subject_, &SweepForm::measureChanged, &runner_, &ComparisonRunner::chooseMeasure);
    connect(start_, &QPushButton::clicked, this, &CompareDialog::start);
    connect(save_, &QPushButton::clicked, this, &CompareDialog::save);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(sideBySide_, &QPushButton::clicked, this, [this] {
        runner_.stop();
        emit sideBySideRequested(lineup_->ticked());
    });
    applySubject();
}

CompareDialog::~CompareDialog() {
    runner_.stop();
}

void CompareDialog::applySubject() {
    if (std::exchange(sweeps_, subject_->request().has_value()) != subject_->request().has_value()) {
        lineup_->tickOnly(std::exchange(otherTicks_, lineup_->ticked()));
    }
    refresh();
}

void CompareDialog::start() {
    if (runner_.isRunning()) {
        runner_.stop();
        return;
    }
    if (lineup_->ticked().isEmpty()) {
        showError(Words::tr("Tick at least one method."));
        return;
    }
    try {
        std::optional<SweepRequest> request = subject_->request();
        Options common = request ? Options().with(seedOption, options_[seedOption]) : options_;
        common.timeLimit = timeLimit_->value();
        Comparison comparison{.contestants = selectContestants(lineup_->ticked(), {}, {}, common),
                              .measure = subject_->measure()};
        if (request) {
            request->seed = options_[seedOption];
            comparison.sweep = request->sweep();
        }
        runner_.start(std::move(comparison), request ? nullptr : problem_);
        // The tab names the subject, because the user may change the form while the results are shown.
        kept_.subject = subject_->subjectTitle();
        kept_.input = request ? std::nullopt : std::optional(fingerprintOf(*problem_));
        kept_.ticked = lineup_->ticked();
        nameChart(kept_.subject);
    } catch (const Failure& failure) {
        showError(failure.message());
    }
}

void CompareDialog::nameChart(const QString& subject) {
    view_->setTabText(0, Words::tr("Chart") + " · " + subject);
}

void CompareDialog::save() {
    QList<FileKind> kinds;
    for (const ComparisonFormat& format : comparisonFormats()) {
        kinds.push_back({format.title(), format.extension});
    }
    const QString path = askWhereToSave(*this, Words::tr("Export the comparison"), kinds, "comparison");
    if (path.isEmpty()) {
        return;
    }
    try {
        writeWholeFile(path, comparisonFormatOf(path).bytesOf(runner_.comparison(), theme_));
        status_->setText(Words::tr("Saved as %1").arg(QDir::toNativeSeparators(path)));
    } catch (const Failure& failure) {
        showError(failure.message());
    }
}

void CompareDialog::refresh() {
    const Comparison& comparison = runner_.comparison();
    const bool running = runner_.isRunning();
    const bool anyUnknown = std::ranges::any_of(
        comparison.results, [](const Result& result) { return result.answer.verdict == Verdict::Unknown; });
    QString status =
        anyUnknown
            ? Words::tr(
                  "Unknown is not unsatisfiable: the method gave up or met a limit. The table says which.")
            : QString();
    if (std::ranges::any_of(comparison.tallies,
                            [](const Tally& tally) { return tally.verdicts[Verdict::Unknown] > 0; })) {
        status = Words::tr("Some runs ended with no answer. At ↑, half of them or more did.");
    }
    if (const auto& failure = runner_.failure()) {
        status = describeAt(*failure, {});
    }
    status_->setText(running ? Words::tr("Comparing…") : status);
    start_->setText(running ? Words::tr("Stop") : Words::tr("Compare"));
    sideBySide_->setEnabled(!sweeps_);
    save_->setEnabled(comparison.results.size() + comparison.tallies.size() > 0);
    view_->refresh();
}

void CompareDialog::showError(const QString& message) {
    status_->setText("✗ " + message);
}

} // namespace satlens
