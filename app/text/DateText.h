#pragma once

#include <QDate>
#include <QList>

namespace tandem {

/// A date as it was written. "03/04/2026" can be read in two ways, and "13/04/2026" in one.
struct WrittenDate {
    QDate dayFirst;
    QDate monthFirst;
};

/// Takes the dates out of a text: "2026-03-10", "2026年3月10日", "10.03.2026", "3/10/26", "10 Mar 2026" or "Tue, March
/// 10, 2026". One that does not exist is invalid both ways.
QList<WrittenDate> takeDates(QString& text);

} // namespace tandem
