#pragma once

#include "app/day/Day.h"
#include "app/import/ImportContext.h"
#include "app/import/Remarks.h"
#include "app/import/TableLayout.h"

#include <QMap>
#include <QSet>

namespace tandem {

/// A stops table as it was understood.
struct StopsImport {
    Q_DECLARE_TR_FUNCTIONS(StopsImport)

public:
    QString name; ///< Of the table.
    std::optional<DayStop> depot;
    QList<DayStop> otherDepots;
    QString depotAlias;        ///< As in Day.
    QList<DayStop> stops;      ///< The good rows. One whose address was not found has no place.
    QMap<int, Remark> badRows; ///< By row number. Row 0 is the table as a whole, which then gives no stops.
    QSet<int> skippedRows;     ///< Totals, and those that are cancelled or for another day.
    QList<Remark> notices;     ///< What was ignored, assumed or not found.
    QDate date;                ///< That its windows are counted from, if any is known.
    std::optional<Mend> betterMend;
    QDate betterDate; ///< Valid if every stop is for another day.

    QList<DayStop> depots() const { return depot ? QList{*depot} + otherDepots : otherDepots; }

    /// "day.csv, row 7: cause", with those that are alike counted.
    QList<Remark> problems() const;
    /// "Row 7: notice.", likewise.
    QList<Remark> remarks() const;

    /// The day keeps its depots if the table has none. Trucks that have not been given a depot take several in turn.
    void replaceStopsOf(Day& day) const;
    /// Throws InputError, with nothing changed, if an id is taken or the day would grow too large.
    void addStopsTo(Day& day) const;

    QStringList inventedIds; ///< Given to rows that had none, and so free to change.

private:
    void giveNotesTo(Day& day) const;
    /// Trucks leave when the first depot has opened and they are loaded.
    void giveDepotsTo(Day& day) const;
};

QStringList textsOf(const QList<Remark>& remarks);

/// Puts a stop at its address, if exactly one house or corner matches. Otherwise returns why not.
QString locate(DayStop& stop, const Gazetteer* streets);

/// A depot at "40.76, -73.99" or at an address. Throws InputError.
DayStop depotAt(const QString& where, const Gazetteer* streets);

StopsImport importStops(const RawTable& table, const TableLayout& layout, const ImportContext& context = {});

} // namespace tandem
