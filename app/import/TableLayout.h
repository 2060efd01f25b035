#pragma once

#include "app/import/Column.h"
#include "app/import/RawTable.h"
#include "models/Geo.h"

namespace tandem {

/// What is done to every position of a table that has them on the wrong side of the globe.
struct Mend {
    bool swaps = false;
    bool negatesLatitude = false; ///< After any swap.
    bool negatesLongitude = false;

    LatLon operator()(LatLon place) const;
    bool operator==(const Mend&) const = default;
};

/// Which row of a table is its header, and what each column means.
struct TableLayout {
    int headerRow = -1;       ///< In RawTable::rows; -1 if there is none.
    bool hasUnitsRow = false; ///< Just below it.
    QList<Column> columns;
    Mend mend;

    /// From the headers and the cells.
    static TableLayout guess(const RawTable& table);

    /// The index of the first row that may be a stop.
    int firstRow() const { return headerRow + (hasUnitsRow ? 2 : 1); }

    /// Gives a column a meaning, and takes it from any other column that had it. Notes and statuses may come from
    /// several.
    void assign(int column, const Column& meaning);
    /// -1 if no column has the field.
    int columnOf(Field field) const;
    bool has(Field field) const { return columnOf(field) >= 0; }
    bool hasPositions() const;
    bool hasPlaces() const { return hasPositions() || has(Field::Address); }
    bool hasWindows() const { return has(Field::Opens) || has(Field::Closes) || has(Field::WholeWindow); }

    /// The column's header, or its letter.
    QString titleOf(const RawTable& table, int column) const;
    /// The cells of a column's stops that are not blank.
    QStringList cellsOf(const RawTable& table, int column) const;

    /// The same for all tables with these headers; empty if there are none.
    QString signatureOf(const RawTable& table) const;
    /// For each column, the key of the meaning that the user gave it, or nothing.
    QStringList choices() const;
    void choose(const QStringList& keys);
};

} // namespace tandem
