#pragma once

#include "solver/base/Units.h"

#include <QList>
#include <QString>

#include "models/streets/Traveller.h"
#include <optional>

namespace tandem {

struct DroneType {
    QString name;
    Kilograms capacity = Kilograms(2.3);
    Speed speed = miles(45) / hours(1);
    Seconds endurance = minutes(25);        ///< With no parcel.
    std::optional<Seconds> loadedEndurance; ///< With a full load, if that is less.
    double reserve = 0.1;                   ///< The share of the battery that is never planned.
    Seconds launch = minutes(1);
    Seconds recovery = minutes(1);
    Seconds drop = minutes(1);
    double costFactor = 0.1;
    Speed windLimit = Speed::unlimited();
    Meters sight = Meters::unlimited();
    bool truckWaits = false;

    bool operator==(const DroneType&) const = default;
};

struct TruckSpec {
    QString name;
    Kilograms capacity = Kilograms(1300);
    Seconds shift = hours(8);
    /// US Bureau of Labor Statistics, May 2019: light-truck drivers at couriers.
    MoneyPerSecond wage = Money(26) / hours(1);
    MoneyPerMeter vehicleCost = Money(0.70) / miles(1);
    Money fixedCost;
    std::optional<int> droneType = 0; ///< In Fleet::droneTypes.
    bool routeLocked = false;         ///< The next search keeps this truck's route as it is.
    bool outOfService = false;        ///< It stays at the depot; or, in a day under way, where it is.

    // What is not given is that of the standard truck, or van.
    std::optional<Meters> height;
    std::optional<Meters> width;
    std::optional<Meters> length;
    std::optional<Kilograms> grossWeight;

    VehicleSize sizeAs(bool van) const;
    bool operator==(const TruckSpec&) const = default;
};

struct Fleet {
    static constexpr int mostTrucks = 500;

    QList<TruckSpec> trucks;
    QList<DroneType> droneTypes;

    /// Four trucks, each with a standard drone.
    static Fleet standard();

    /// Drops trucks from the end, or adds more like the last.
    void resize(int count);
    /// Trucks that carried the type get none.
    void removeDroneType(int index);
    const DroneType* droneOf(int truck) const;

    bool operator==(const Fleet&) const = default;
};

} // namespace tandem
