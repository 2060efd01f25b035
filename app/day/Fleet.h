#pragma once

#include "app/day/DayStop.h"
#include "models/streets/Traveller.h"
#include "solver/base/Units.h"
#include "solver/problem/Load.h"
#include "solver/problem/Window.h"

#include <QList>
#include <QStringList>

#include <optional>

namespace tandem {

struct DroneType {
    static constexpr int mostParcels = 8;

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
    int parcels = 1; ///< The most in one sortie.
    /// Each phase of a flight is charged at its own rate and load. Otherwise the whole sortie is charged at the rate of
    /// the load that it takes off with, and the next four do not count.
    bool byPhase = true;
    std::optional<Seconds> hoverEndurance; ///< With no parcel, if that is not `endurance`.
    Speed climbSpeed = Speed::unlimited();
    Speed descentSpeed = Speed::unlimited();
    double climbPower = 1.5; ///< Over that of hovering.
    Seconds swap;            ///< Of the battery, between two sorties.
    double wattHours = 250;  ///< Of a full charge.

    bool operator==(const DroneType&) const = default;
};

/// A truck; or a station, which is a row of the fleet that has drones and never moves.
struct TruckSpec {
    enum class Role : std::uint8_t {
        Truck,
        Station,    ///< The parcels are at its depot.
        MicroDepot, ///< A truck brings them, unless some truck starts or ends there.
    };

    QString name;
    Kilograms capacity = Kilograms(1300);
    Seconds shift = hours(8);
    /// US Bureau of Labor Statistics, May 2019: light-truck drivers at couriers.
    MoneyPerSecond wage = Money(26) / hours(1);
    MoneyPerMeter vehicleCost = Money(0.70) / miles(1);
    Money fixedCost;
    QList<int> drones = {0};   ///< In Fleet::droneTypes. At most mostDrones.
    bool routeLocked = false;  ///< The next search keeps this truck's route as it is.
    bool outOfService = false; ///< It stays at the depot; or, in a day under way, where it is.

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
    std::optional<int> mostStops; ///< With those of its drones.
    Seconds overtimeAfter = Seconds::unlimited();
    double overtimeFactor = 1.5; ///< Of the wage.
    Role role = Role::Truck;
    std::optional<double> co2;          ///< Kilograms a kilometre.
    Meters range = Meters::unlimited(); ///< The most that it may drive in the day.
    TruckId id = TruckId::None;

    bool isStation() const { return role != Role::Truck; }
    /// Drops drones from the end, or adds more like the last.
    void setDroneCount(int count) { drones.resize(count, drones.isEmpty() ? 0 : drones.back()); }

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

    /// Without the stations.
    int truckCount() const;
    /// One more like the last truck.
    void addTruck();
    /// With two drones.
    void addStation(TruckSpec::Role role, const QString& depot);
    /// Of every truck, and of no station.
    void setDroneCount(int count);
    /// -1 if no truck has the name.
    int indexOf(const QString& name) const;
    /// -1 if the truck is not in the fleet.
    int rowOf(TruckId id) const;
    /// Gives each truck that has no id one that no other has.
    void giveIds();
    /// Trucks that carried the type lose those drones.
    void removeDroneType(int index);
    /// Null if the truck has no such drone.
    const DroneType* droneOf(int truck, int drone = 0) const;

    bool operator==(const Fleet&) const = default;
};

} // namespace tandem
