#pragma once

#include "app/day/Day.h"
#include "app/import/TableLayout.h"
#include "models/streets/Gazetteer.h"

#include <QMap>

namespace tandem {

/// A stops table as it was understood.
struct StopsImport {
    Q_DECLARE_TR_FUNCTIONS(StopsImport)

public:
    std::optional<DayStop> depot;
    QList<DayStop> stops;       ///< The good rows. One whose address was not found has no place.
    QMap<int, QString> badRows; ///< The cause, by row number. Row 0 is the table as a whole.
    QStringList notices;        ///< What was ignored, assumed or not found.
    bool looksSwapped = false;  ///< Latitude and longitude would make more sense the other way round.

    /// "day.csv, row 7: cause", for each bad row.
    QStringList problems(const QString& tableName) const;

    /// The day keeps its depot if the table has none.
    void replaceStopsOf(Day& day) const;
    /// Throws InputError, with nothing changed, if an id is taken or the day would grow too large.
    void addStopsTo(Day& day) const;

    QStringList inventedIds; ///< Given to rows that had none, and so free to change.

private:
    /// The opening of its window becomes the departure.
    void giveDepotTo(Day& day) const;
};

/// Puts a stop at its address, if exactly one house or corner matches. Otherwise returns why not.
QString locate(DayStop& stop, const Gazetteer* streets);

/// `streets`, if not null, places the rows that have only an address, and `known` is an area where stops are likely.
StopsImport importStops(const RawTable& table, const TableLayout& layout, const Gazetteer* streets = nullptr,
                        const GeoBox& known = {});

} // namespace tandem
