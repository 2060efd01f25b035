#pragma once

#include "models/streets/Gazetteer.h"

#include <QDate>

#include <functional>
#include <optional>

namespace tandem {

struct City;
struct Day;

/// What is known of the day that a table is for.
struct ImportContext {
    QDate date;                ///< If there is none, the table's own.
    Seconds reach = hours(24); ///< A window that opens after this is another day's.
    std::optional<LatLon> depot;
    const Gazetteer* streets = nullptr; ///< Places the rows that have only an address.
    /// Whether the street map or the traffic model covers a place.
    std::function<bool(LatLon)> isKnown = [](LatLon /*place*/) { return false; };

    /// The city must outlive it.
    static ImportContext of(const Day& day, const City& city);
};

} // namespace tandem
