#include "app/compare/sweep_request.h"

#include "app/captions/diagnostics.h"
#include "app/captions/titles.h"
#include "app/lesson/instance_request.h"

#include <cmath>

namespace satlens {
namespace {

constexpr double mostPoints = 200;

std::vector<double> valuesIn(const QString& text) {
    const auto numberIn = [&](const QString& part) {
        bool valid = false;
        const double number = part.toDouble(&valid);
        if (!valid || !std::isfinite(number) || number <= 0) {
            throw Failure(
                Words::tr("“%1” is no range such as 4..20, 2..7:0.5 or 10,20,50: “%2” is no positive number.")
                    .arg(text, part));
        }
        return number;
    };
    std::vector<double> values;
    for (const QString& range : text.split(u',')) {
        const QString ends = range.section(u':', 0, 0);
        const double first = numberIn(ends.section("..", 0, 0));
        const double last = ends.contains("..") ? numberIn(ends.section("..", 1)) : first;
        const double step = range.contains(u':') ? numberIn(range.section(u':', 1)) : 1;
        // Rounding must not lose the last value.
        const double count = std::floor((last - first) / step + 1e-9) + 1;
        if (count < 1 || count + static_cast<double>(values.size()) > mostPoints) {
            throw Failure(
                Words::tr("The range “%1” must rise, and have at most %2 values.").arg(text).arg(mostPoints));
        }
        for (int index = 0; index < static_cast<int>(count); ++index) {
            values.push_back(first + index * step);
        }
    }
    std::ranges::sort(values);
    values.erase(std::ranges::unique(values).begin(), values.end());
    return values;
}

/// Completes `given` with the defaults of the family's other parameters, and checks their bounds.
std::vector<std::uint32_t> numbersFrom(const InstanceFamily& family, const std::vector<double>& given) {
    InstanceRequest request{&family, {}};
    for (const Parameter& parameter : family.parameters) {
        const std::size_t place = request.numbers.size();
        const double number = place < given.size() ? given[place] : parameter.usual(request.numbers);
        if (number != std::floor(number) || number < parameter.least ||
            number > parameter.most(request.numbers)) {
            throw notInRange(wordsFor(family.id).parameters.at(static_cast<qsizetype>(place)),
                             parameter.least, parameter.most(request.numbers),
                             QString::number(number, 'g', 12));
        }
        request.numbers.push_back(static_cast<std::uint32_t>(number));
    }
    request.checkSize();
    return request.numbers;
}

} // namespace

QString SweepRequest::usualValues() const {
    static constexpr auto sizes = enumTable<FamilyId, const char*>({
        {FamilyId::Random, "10..100:10"},
        {FamilyId::Pigeonhole, "2..8"},
        {FamilyId::Queens, "4..16:2"},
        {FamilyId::Colouring, "10..80:10"},
        {FamilyId::Parity, "4..20:2"},
        {FamilyId::Ordering, "2..10"},
        {FamilyId::Factoring, "101,251,503,1009,2003,3001,4001"},
    });
    return byRatio ? "2..7:0.25" : sizes[family->id];
}

Sweep SweepRequest::sweep() const {
    Sweep sweep{.family = family, .byRatio = byRatio, .samples = samples, .seed = seed};
    for (const double value : valuesIn(values)) {
        const std::vector given =
            byRatio ? std::vector<double>{static_cast<double>(variables), std::round(value * variables)}
                    : std::vector{value};
        sweep.points.push_back({value, numbersFrom(*family, given)});
    }
    return sweep;
}

} // namespace satlens
