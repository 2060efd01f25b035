#pragma once

#include "app/export/StopsCsv.h"
#include "app/import/StopsImport.h"

namespace tandem::test {

inline StopsImport imported(const RawTable& table, const ImportContext& context = {.date = QDate(2026, 3, 10)}) {
    return importStops(table, TableLayout::guess(table), context);
}

inline StopsImport imported(const QString& text, const ImportContext& context = {.date = QDate(2026, 3, 10)}) {
    return imported(RawTable::fromText(text.toStdString(), "t"), context);
}

/// The problems and the notices.
inline QString saidOf(const StopsImport& import) { return textsOf(import.problems() + import.remarks()).join('\n'); }

/// The problems, and the rows that `stops` prints.
inline QString rowsOf(const StopsImport& import) {
    return textsOf(import.problems()).join('\n') +
           QString(stopsCsv(import.depots(), import.stops, import.depotAlias)).section('\n', 1).trimmed();
}

} // namespace tandem::test
