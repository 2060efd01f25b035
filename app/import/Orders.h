#pragma once

#include "app/import/RowReader.h"

#include <QMap>
#include <QSet>

namespace tandem {

/// The rows of a table, each read as far as it goes.
struct Orders {
    Q_DECLARE_TR_FUNCTIONS(Orders)

public:
    QMap<int, RowReader::Reading> readings; ///< By row number. An order of several lines is under its first.
    QMap<int, Remark> badRows;
    QList<Remark> notices;
    QSet<int> skipped; ///< Rows that are rightly no stops.

    /// Where the table has line items, those of one order become one stop.
    static Orders read(const RawTable& table, const TableLayout& layout, const TableTimes& times);
};

} // namespace tandem
