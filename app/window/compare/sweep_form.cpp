#include "app/window/compare/sweep_form.h"

#include "app/captions/titles.h"
#include "app/compare/report.h"
#include "app/panes/text_fields.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace satlens {
namespace {

/// Every other subject is identified by the index of its family.
constexpr int theInput = -2;
constexpr int phaseTransition = -1;

} // namespace

SweepForm::SweepForm(bool hasInput)
    : form_(new QFormLayout(this)), subject_(new QComboBox), values_(new LineField), variables_(new QSpinBox),
      samples_(new QSpinBox), measure_(new QComboBox) {
    if (hasInput) {
        subject_->addItem(Words::tr("This input"), theInput);
    }
    for (const InstanceFamily& family : familyTable()) {
        subject_->addItem(Words::tr("Growth: %1").arg(wordsFor(family.id).title),
                          static_cast<int>(family.id));
    }
    subject_->addItem(Words::tr("Phase transition of 3-SAT"), phaseTransition);
    for (std::size_t measure = 0; measure < measureCount; ++measure) {
        measure_->addItem(titleOf(idAt<Measure>(measure)));
    }
    measure_->setCurrentIndex(static_cast<int>(Measure::Time));
    subject_->setObjectName("subject");
    subject_->setAccessibleName(Words::tr("What to compare on"));
    values_->setObjectName("values");
    values_->setToolTip(Words::tr("From..to:step, or a list with commas"));
    variables_->setRange(3, 10'000);
    samples_->setRange(1, SweepRequest::mostSamples);
    form_->setContentsMargins(0, 0, 0, 0);
    form_->addRow(subject_);
    form_->addRow(new QLabel, values_);
    form_->addRow(Words::tr("Variables"), variables_);
    form_->addRow(Words::tr("Samples"), samples_);
    form_->addRow(Words::tr("Plot"), measure_);
    connect(subject_, &QComboBox::currentIndexChanged, this, &SweepForm::chooseSubject);
    connect(measure_, &QComboBox::currentIndexChanged, this, [this] { emit measureChanged(measure()); });
    chooseSubject();
}

std::optional<SweepRequest> SweepForm::defaultRequest() const {
    const int subject = subject_->currentData().toInt();
    if (subject == theInput) {
        return std::nullopt;
    }
    const bool byRatio = subject == phaseTransition;
    return SweepRequest{&familyTable()[byRatio ? indexOf(FamilyId::Random) : indexOf(subject)], byRatio};
}

std::optional<SweepRequest> SweepForm::request() const {
    std::optional<SweepRequest> request = defaultRequest();
    if (request) {
        request->values = values_->text();
        request->variables = static_cast<std::uint32_t>(variables_->value());
        request->samples = static_cast<std::uint32_t>(samples_->value());
    }
    return request;
}

Measure SweepForm::measure() const {
    return static_cast<Measure>(measure_->currentIndex());
}

QString SweepForm::subjectTitle() const {
    return subject_->currentText();
}

void SweepForm::chooseSubject() {
    const std::optional<SweepRequest> usual = defaultRequest();
    form_->setRowVisible(values_, usual.has_value());
    form_->setRowVisible(variables_, usual && usual->byRatio);
    form_->setRowVisible(samples_, usual && usual->family->usesSeed);
    form_->setRowVisible(measure_, usual.has_value());
    if (usual) {
        qobject_cast<QLabel*>(form_->labelForField(values_))
            ->setText(usual->byRatio ? Words::tr("Ratios") : wordsFor(usual->family->id).parameters.first());
        values_->setText(usual->values);
        variables_->setValue(static_cast<int>(usual->variables));
        samples_->setValue(static_cast<int>(usual->samples));
    }
    emit subjectChanged();
}

} // namespace satlens
