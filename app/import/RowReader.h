#pragma once

#include "app/day/Day.h"
#include "app/import/TableLayout.h"

namespace tandem {

/// Turns single rows of a table into stops.
class RowReader {
    Q_DECLARE_TR_FUNCTIONS(RowReader)

public:
    /// Both must outlive the reader.
    RowReader(const RawTable& table, const TableLayout& layout);

    struct Reading {
        DayStop stop; ///< Its place may be off the globe: whether it is swapped shows only beside the other rows.
        bool isDepot = false;
    };

    /// Throws InputError with the column and the cause.
    Reading read(const RawTable::Row& row) const;

private:
    void readCell(Field field, const QString& cell, Reading& reading, QStringList& coordinates) const;
    Kilograms weight(const QString& cell, Kilograms unit) const;

    const RawTable& table_;
    const TableLayout& layout_;
    qsizetype usualWidth_ = 0; ///< Some programs end every row but the header with a delimiter.
    QChar decimalMark_;        ///< As the coordinates or weights show it; null if they do not.
};

} // namespace tandem
