#pragma once

#include "solver/base/Units.h"

#include <QList>

#include "models/streets/Traveller.h"
#include "solver/problem/Load.h"
#include "solver/problem/Window.h"
#include <QStringList>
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
    CubicMeters volume = CubicMeters(0.03);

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
    std::optional<CubicMeters> volume;

    QString start;                  ///< The id of its depot. Empty for the first.
    QString end;                    ///< Empty for its start.
    bool returns = true;            ///< Otherwise it has no end, and its day is over at its last stop.
    Window available;               ///< It leaves no earlier, and has finished by the close.
    std::optional<Seconds> loading; ///< In place of its depot's.
    bool reloads = true;
    QStringList skills;
    std::optional<int> mostStops; ///< With those of its drone.
    Seconds overtimeAfter = Seconds::unlimited();
    double overtimeFactor = 1.5; ///< Of the wage.

    VehicleSize sizeAs(bool van) const;
    Load roomAs(bool van) const;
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
    /// -1 if no truck has the name.
    int indexOf(const QString& name) const;
    /// Trucks that carried the type get none.
    void removeDroneType(int index);
    const DroneType* droneOf(int truck) const;

    bool operator==(const Fleet&) const = default;
};

} // namespace tandem
