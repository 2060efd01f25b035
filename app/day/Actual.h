#pragma once

#include "solver/base/Units.h"

#include <QList>
#include <QString>

namespace tandem {

/// What really happened at a stop.
struct Actual {
    QString stop;
    Seconds time; ///< By the clock, when the driver was at the door.
    bool hasFailed = false;
    bool isRetried = false; ///< Otherwise a failed stop waits for another day.

    bool operator==(const Actual&) const = default;
};

/// The stop's latest, or null.
const Actual* actualOf(const QList<Actual>& actuals, const QString& stop);
/// It corrects the stop's latest, unless that is an earlier failure which was to be tried again.
void record(QList<Actual>& actuals, Actual actual);

} // namespace tandem
