#pragma once

#include <QString>

namespace tandem {

/// A spreadsheet's way to show a number, as far as that changes its meaning: dates and times, units, and ids that are
/// padded with zeros.
class NumberFormat {
public:
    NumberFormat() = default;
    /// A format code of ECMA-376, part 1, 18.8.31.
    explicit NumberFormat(const QString& code);
    static NumberFormat builtIn(int id);

    /// Dates come out as "2026-03-10 14:00:00".
    QString show(double number, bool countsFrom1904) const;

private:
    bool isDate_ = false;
    bool isTime_ = false;
    qsizetype digits_ = 0;
    double scale_ = 1;
    QString before_;
    QString after_;
};

} // namespace tandem
