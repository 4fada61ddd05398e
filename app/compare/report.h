#pragma once

#include "app/compare/comparison.h"

#include <QStringList>

namespace satlens {

/// A comparison as a table, for people and for programs.
struct Report {
    struct Column {
        /// For CSV and JSON.
        QString key;
        QString title;
        bool isNumeric = true;
    };

    struct Cell {
        QString shown;
        /// Never translated.
        QString plain;
    };

    std::vector<Column> columns;
    std::vector<std::vector<Cell>> rows{};

    /// The columns that tell people something.
    std::vector<std::size_t> filledColumns() const;
    QString text() const;
    QString csv() const;
};

Report reportOf(const Comparison& comparison);

QString titleOf(Measure measure);
/// A count, or a time with its unit.
QString amountText(Measure measure, double amount);
/// The verdict in a word or two.
QString verdictOf(const Result& result, const Contestant& contestant);
/// What the axis of a sweep counts.
QString axisTitleOf(const Sweep& sweep);

} // namespace satlens
