#pragma once

#include "models/Geo.h"
#include "solver/problem/Load.h"
#include "solver/problem/Window.h"

#include <QStringList>

#include <optional>

namespace tandem {

/// Names a truck for as long as it is in the fleet, whatever its row and its name.
enum class TruckId : int { None = -1 }; // NOLINT(performance-enum-size)

enum class Priority : std::uint8_t {
    Normal,
    High,     ///< Others are late before it is.
    Optional, ///< It is left for another day rather than break a limit.
};

/// One row of the stops table: a parcel for a customer, something to collect, or a depot.
struct DayStop {
    QString id;
    QString name;
    QString address;
    QString phone;
    QString notes;
    std::optional<LatLon> place; ///< Missing until somebody puts it on the map.
    Kilograms weight;            ///< Zero if it is not known.
    Window window;
    Seconds service = minutes(3);
    bool truckOnly = false;
    std::optional<TruckId> truck; ///< Locked to this one.
    std::optional<LatLon> guess;  ///< Where its address was estimated to be.

    bool isPickup = false;
    CubicMeters volume; ///< Zero if it is not known.
    QStringList skills; ///< That its truck must have, as skillsIn() gives them.
    Priority priority = Priority::Normal;
    std::optional<Money> value; ///< An optional stop is served only where it costs less.
    Seconds ready;              ///< When the parcel reaches the depot; or, of a pickup, when it can be collected.
    std::optional<Window> secondWindow;

    /// The name, or else the id.
    QString title() const { return name.isEmpty() ? id : name; }
    /// Parcels for one place are handed over together if this is the same too.
    QString door() const { return address.simplified().toCaseFolded(); }
    /// What a table's column "type" says of it.
    QString typeKey(bool isDepot) const {
        if (isDepot)
            return "depot";
        return isPickup ? "pickup" : "stop";
    }
    bool hasWeight() const { return weight > Kilograms(); }
    Load load() const { return {.weight = weight, .volume = volume}; }
    bool isOptional() const { return priority == Priority::Optional; }
    bool isApproximate() const { return place && place == guess; }
    bool operator==(const DayStop&) const = default;
};

/// The skills of a list such as "Fridge; tail lift": in lower case, in order, and each once.
QStringList skillsIn(const QString& text);
/// Those of `needed` that are not among `offered`.
QStringList lacking(QStringList needed, const QStringList& offered);

} // namespace tandem
