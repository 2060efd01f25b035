#pragma once

#include "app/import/RawTable.h"

#include <cstdint>

namespace tandem {

/// What a column means, with its unit.
enum class Field : std::uint8_t {
    Ignored,
    Id,
    Type,
    IsDepot,
    Name,
    Address,
    Latitude,
    Longitude,
    Coordinates,
    WeightKilograms,
    WeightPounds,
    WeightGrams,
    Opens,
    Closes,
    WholeWindow,
    ServiceMinutes,
    ServiceSeconds,
    ServiceHours,
    Phone,
    Notes,
};
constexpr int fieldCount = static_cast<int>(Field::Notes) + 1;

QString nameOf(Field field);
bool namesKilograms(const QString& header);

/// Which row of a table is its header, and what each column means.
struct TableLayout {
    int headerRow = -1; ///< In RawTable::rows. The rows after it are stops; -1 if all are.
    QList<Field> fields;
    bool swapCoordinates = false;

    /// From the headers that Tandem and other planners write, in any case and with units.
    static TableLayout guess(const RawTable& table);

    /// Gives a column a meaning, and takes it from any other column that had it. Notes may come from several.
    void assign(int column, Field field);
    bool has(Field field) const { return fields.contains(field); }
    /// The column's header, or its letter.
    QString titleOf(const RawTable& table, int column) const;
};

} // namespace tandem
