#include "app/files/StoredJson.h"

#include "app/Failure.h"
#include "app/files/PlanCheck.h"

#include <nlohmann/json.hpp>

namespace nlohmann {

/// Unlimited is null.
template <int T, int L, int M, int C> struct adl_serializer<tandem::Quantity<T, L, M, C>> {
    using Quantity = tandem::Quantity<T, L, M, C>;
    static void to_json(json& value, Quantity quantity) { value = quantity.value(); }
    static void from_json(const json& value, Quantity& quantity) {
        quantity = value.is_null() ? Quantity::unlimited() : Quantity(value.get<double>());
    }
};

template <class T> struct adl_serializer<std::optional<T>> {
    static void to_json(json& value, const std::optional<T>& optional) { value = optional ? json(*optional) : json(); }
    static void from_json(const json& value, std::optional<T>& optional) {
        optional = value.is_null() ? std::nullopt : std::optional(value.get<T>());
    }
};

template <class T> struct adl_serializer<std::shared_ptr<const T>> {
    static void to_json(json& value, const std::shared_ptr<const T>& shared) {
        value = shared ? json(*shared) : json();
    }
    static void from_json(const json& value, std::shared_ptr<const T>& shared) {
        shared = value.is_null() ? nullptr : std::make_shared<T>(value.get<T>());
    }
};

template <> struct adl_serializer<QString> {
    static void to_json(json& value, const QString& text) { value = text.toStdString(); }
    static void from_json(const json& value, QString& text) { text = QString::fromStdString(value.get<std::string>()); }
};

template <> struct adl_serializer<QDate> {
    static void to_json(json& value, QDate date) { value = date.toString(Qt::ISODate); }
    static void from_json(const json& value, QDate& date) {
        date = QDate::fromString(value.get<QString>(), Qt::ISODate);
    }
};

template <> struct adl_serializer<tandem::LatLon> {
    static void to_json(json& value, tandem::LatLon place) { value = {place.lat, place.lon}; }
    static void from_json(const json& value, tandem::LatLon& place) {
        place = {.lat = value.at(0), .lon = value.at(1)};
    }
};

} // namespace nlohmann

// The member names below are the file format: renaming one needs a migration.
// NOLINTBEGIN(cppcoreguidelines-macro-usage, bugprone-macro-parentheses)
#define READ_MEMBER(name)                                                                                              \
    if (const auto found = json.find(#name); found != json.end())                                                      \
        found->get_to(value.name);
#define WRITE_MEMBER(name) json[#name] = value.name;
#define STORED(Type, ...)                                                                                              \
    static void to_json(nlohmann::json& json, const Type& value) {                                                     \
        NLOHMANN_JSON_EXPAND(NLOHMANN_JSON_PASTE(WRITE_MEMBER, __VA_ARGS__))                                           \
    }                                                                                                                  \
    static void from_json(const nlohmann::json& json, Type& value) {                                                   \
        NLOHMANN_JSON_EXPAND(NLOHMANN_JSON_PASTE(READ_MEMBER, __VA_ARGS__))                                            \
    }
// NOLINTEND(cppcoreguidelines-macro-usage, bugprone-macro-parentheses)

namespace tandem {

// NOLINTBEGIN(misc-use-anonymous-namespace): argument-dependent lookup does not look into one.
STORED(Window, opens, closes)
STORED(Break, window, length)
STORED(Weather, temperature, humidity, rain, snow, visibility, fog, haze, thunder, tornado, windSpeed, windFrom)
STORED(FlightBans, rain, snow, fog, thunder)
STORED(DaySettings, date, departure, leaveAtCheapest, paysStanding, driverBreak, weather, useDrones, flightBans, vans,
       pace, safetyMargin, residentialShortcut)
STORED(DroneType, name, capacity, speed, endurance, loadedEndurance, reserve, launch, recovery, drop, costFactor,
       windLimit, sight, truckWaits)
STORED(TruckSpec, name, capacity, shift, wage, vehicleCost, fixedCost, droneType, routeLocked)
STORED(Fleet, trucks, droneTypes)
STORED(Zone, name, corners, radius)
STORED(DayStop, id, name, address, phone, notes, place, weight, window, service, truckOnly, truck)
STORED(Day, depot, stops, settings, fleet, zones)

STORED(Waypoint, stop, airborne)
STORED(Route, departure, waypoints)
STORED(Plan, routes)
STORED(Commitment::Leg, leave, time, restsBefore)
STORED(Commitment::Flight, outbound, inbound)
STORED(Commitment, route, fixedLegs, notBefore, driven, flown)

STORED(CostLines, drivingWage, vehicle, drone, standingWage, fixed)
STORED(Excess, endurance, truckLoad, droneLoad, duration, lateness, forbiddenSorties)
STORED(Totals, cost, excess, duration, driving, flying, driven, flown, load)
STORED(CallTimes, arrive, ready, restStart, rest, start, leave)
STORED(Call, stop, times, driven, load)
STORED(Sortie, launch, customer, land)
STORED(FlightTimes, launchStart, takeOff, arrive, start, leave, back, recovered)
STORED(Flight, sortie, times, outbound, inbound, batteryUsed)
STORED(RouteSchedule, truck, calls, flights, totals)
STORED(Violation, kind, truck, stop, time, weight)
STORED(Schedule, routes, violations, unserved, totals)

STORED(LegPath, line, streets)
STORED(FlightPath, outbound, inbound)
STORED(RoutePaths, legs, flights)
STORED(Finding, cause, row, amount, truck)
STORED(Grounding, cause, droneType, wind)
STORED(StopRisk, earlyArrival, lateArrival, onTime, flatBattery)
STORED(DayPlan, day, rows, plan, commitments, replannedAt, schedule, paths, findings, groundings, risks, city,
       followsStreets, depotOffStreet, isEstimated)
STORED(Variant, plan, promised, preset, withMargin)
STORED(Comparison, kind, day, variants)
// NOLINTEND(misc-use-anonymous-namespace)

namespace stored {
namespace {

template <class T> QByteArray write(const T& value) {
    return QByteArray::fromStdString(
        nlohmann::json(value).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

template <class T> void read(const QByteArray& text, T& value) {
    try {
        nlohmann::json::parse(text.begin(), text.end()).get_to(value);
    } catch (const nlohmann::json::exception& error) {
        fail(messageOf(error));
    }
}

} // namespace

QByteArray toJson(const DaySettings& settings) { return write(settings); }
QByteArray toJson(const Fleet& fleet) { return write(fleet); }
QByteArray toJson(const QList<Zone>& zones) { return write(zones); }
QByteArray toJson(const DayPlan& plan) { return write(plan); }
QByteArray toJson(const Comparison& comparison) { return write(comparison); }

void fromJson(const QByteArray& text, DaySettings& settings) { read(text, settings); }
void fromJson(const QByteArray& text, Fleet& fleet) { read(text, fleet); }
void fromJson(const QByteArray& text, QList<Zone>& zones) { read(text, zones); }

void fromJson(const QByteArray& text, DayPlan& plan) {
    read(text, plan);
    requireConsistent(plan);
}

void fromJson(const QByteArray& text, Comparison& comparison) {
    read(text, comparison);
    comparison.day.validate();
    for (const Variant& variant : comparison.variants)
        for (const auto& plan : {variant.plan, variant.withMargin})
            if (plan)
                requireConsistent(*plan);
}

} // namespace stored
} // namespace tandem
