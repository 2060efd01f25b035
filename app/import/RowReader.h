#pragma once

#include "app/day/Day.h"
#include "app/import/TableTimes.h"

namespace tandem {

/// Turns single rows of a table into stops.
class RowReader {
    Q_DECLARE_TR_FUNCTIONS(RowReader)

public:
    /// All three must outlive the reader.
    RowReader(const RawTable& table, const TableLayout& layout, const TableTimes& times);

    struct Reading {
        enum class Kind : std::uint8_t { Stop, Depot, End, Cancelled, OtherDay };

        DayStop stop; ///< Its place is as the table has it, and may be off the globe.
        Kind kind = Kind::Stop;
        QDate otherDay;
        bool mayWeighMore = false;
        bool isDepotByName = false;
    };

    /// Throws BadCell.
    Reading read(const RawTable::Row& row) const;

    /// Whether the row only sums the others up.
    bool isTotals(const RawTable::Row& row) const;

    /// Throws BadCell.
    static std::optional<LatLon> placeOf(const RawTable::Row& row, const TableLayout& layout);

private:
    /// Empty if there is no such column.
    QString cell(const RawTable::Row& row, Field field) const;
    void checkShape(const RawTable::Row& row) const;
    bool flag(const RawTable::Row& row, Field field) const;
    Reading::Kind kindOf(const RawTable::Row& row) const;
    QString addressOf(const RawTable::Row& row) const;
    bool isCancelled(const RawTable::Row& row) const;
    void weigh(const RawTable::Row& row, Reading& reading) const;
    void compareWeights(const RawTable::Row& row, Reading& reading) const;
    bool isPickup(const RawTable::Row& row) const;
    // A cell that is not empty, as each type of field. They throw InputError.
    void readCell(const QString& text, int column, QStringList& skills) const;
    void readCell(const QString& text, int column, CubicMeters& volume) const;
    void readCell(const QString& text, int column, Priority& priority) const;
    void readCell(const QString& text, int column, std::optional<Money>& amount) const;
    void readNeeds(const RawTable::Row& row, DayStop& stop) const;
    Seconds serviceOf(const RawTable::Row& row, Seconds otherwise) const;

    const RawTable& table_;
    const TableLayout& layout_;
    const TableTimes& times_;
    QList<std::pair<int, double>> otherWeights_; ///< Columns that lost to a better header, with their units.
    qsizetype usualWidth_ = 0;                   ///< Some programs end every row but the header with a delimiter.
    QChar decimalMark_;                          ///< As the coordinates or weights show it.
};

} // namespace tandem
