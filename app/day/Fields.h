#pragma once

#include "app/day/DayStop.h"
#include "app/day/Fleet.h"
#include "solver/problem/Problem.h"

#include <QtTranslation>

#include <tuple>

/// The fields of a stop and of a truck, each declared once. The day file, the tables that are read and written, the
/// sheets, the editors and the checks all go through these two lists, and treat a field by its type and its unit.
namespace tandem {

enum class Unit : std::uint8_t {
    None,
    Weight,
    GrossWeight,
    Volume,
    Distance,
    Side, ///< Of a vehicle.
    Minutes,
    Hours,
    Clock,
    Currency,
    MoneyPerHour,
    MoneyPerDistance,
    Emission,
    Factor,
};

struct FieldSpec {
    // These three are formats, and may not be changed:
    const char* stored = nullptr;  ///< Its name in a day file's JSON.
    const char* record = nullptr;  ///< Its columns in a day file's table of stops.
    const char* columns = nullptr; ///< Its headers in CSV, parted by commas.

    const char* title = nullptr; ///< To be translated in the context "Field", like the hint.
    const char* hint = nullptr;
    Unit unit = Unit::None;
    double least = 0; ///< That an editor takes, in the units that the code uses.
    double most = 1e6;
    bool shapesPlan = true; ///< A change of it makes a plan stale.
    bool isRare = false;    ///< Most days have no use for it, so it shows only on those that have.
};

template <class Owner, class T> struct FieldOf : FieldSpec {
    using Type = T;

    constexpr FieldOf(T Owner::* which, const FieldSpec& spec) : FieldSpec(spec), member(which) {}

    template <class Other> constexpr bool is(Other Owner::* other) const {
        if constexpr (std::same_as<T, Other>)
            return member == other;
        return false;
    }

    T Owner::* member;
};

void forEachField(const auto& fields, const auto& visit) {
    std::apply([&](const auto&... field) { (visit(field), ...); }, fields);
}

/// A number, a quantity, or an optional one of either.
template <class T>
concept Numeric = std::same_as<T, int> || std::same_as<T, double> || requires { T::unlimited(); };
template <class T>
concept MaybeNumeric = Numeric<T> || (Numeric<typename T::value_type> && requires(T value) { value.has_value(); });

/// Nothing for no value, and for no limit.
template <MaybeNumeric T> std::optional<double> numberOf(const T& value) {
    if constexpr (std::is_arithmetic_v<T>)
        return value;
    else if constexpr (Numeric<T>)
        return value == T::unlimited() ? std::nullopt : std::optional(value.value());
    else
        return value ? numberOf(*value) : std::nullopt;
}

// clang-format off
/// In the order of their CSV columns, so a new one comes last.
inline constexpr std::tuple stopFields{
    FieldOf(&DayStop::id, {.stored = "id", .record = "id TEXT NOT NULL UNIQUE", .columns = "id"}),
    FieldOf(&DayStop::isPickup, {.stored = "isPickup", .record = "type TEXT NOT NULL", .columns = "type",
                                 .title = QT_TRANSLATE_NOOP("Field", "Type")}),
    FieldOf(&DayStop::name, {.stored = "name", .record = "name TEXT", .shapesPlan = false}),
    FieldOf(&DayStop::address, {.stored = "address", .record = "address TEXT", .columns = "address"}),
    FieldOf(&DayStop::phone, {.stored = "phone", .record = "phone TEXT", .shapesPlan = false}),
    FieldOf(&DayStop::notes, {.stored = "notes", .record = "notes TEXT", .shapesPlan = false}),
    FieldOf(&DayStop::place, {.stored = "place", .record = "latitude REAL,longitude REAL",
                              .columns = "latitude,longitude"}),
    FieldOf(&DayStop::guess, {.stored = "guess", .record = "approximate INTEGER NOT NULL", .shapesPlan = false}),
    FieldOf(&DayStop::truck, {.stored = "truck", .record = "truck INTEGER", .shapesPlan = false}),
    FieldOf(&DayStop::weight, {.stored = "weight", .record = "weight_kg REAL NOT NULL", .columns = "weight_kg",
                               .title = QT_TRANSLATE_NOOP("Field", "Weight"), .unit = Unit::Weight}),
    FieldOf(&DayStop::window, {.stored = "window", .record = "opens REAL NOT NULL,closes REAL",
                               .columns = "window_start,window_end", .title = QT_TRANSLATE_NOOP("Field", "Windows")}),
    FieldOf(&DayStop::service, {.stored = "service", .record = "service REAL NOT NULL", .columns = "service_minutes",
                                .unit = Unit::Minutes}),
    FieldOf(&DayStop::volume, {.stored = "volume", .record = "volume_m3 REAL NOT NULL", .columns = "volume_m3",
                               .title = QT_TRANSLATE_NOOP("Field", "Volume"), .unit = Unit::Volume, .most = 1e4,
                               .isRare = true}),
    FieldOf(&DayStop::skills, {.stored = "skills", .record = "skills TEXT", .columns = "skills",
                               .title = QT_TRANSLATE_NOOP("Field", "Skills"),
                               .hint = QT_TRANSLATE_NOOP("Field", "Such as: fridge; tail lift"), .isRare = true}),
    FieldOf(&DayStop::priority, {.stored = "priority", .record = "priority TEXT NOT NULL", .columns = "priority",
                                 .title = QT_TRANSLATE_NOOP("Field", "Priority"), .isRare = true}),
    FieldOf(&DayStop::ready, {.stored = "ready", .record = "ready REAL NOT NULL", .columns = "ready",
                              .title = QT_TRANSLATE_NOOP("Field", "Ready"),
                              .hint = QT_TRANSLATE_NOOP("Field", "When the parcel reaches the depot"),
                              .unit = Unit::Clock, .isRare = true}),
    FieldOf(&DayStop::secondWindow, {.stored = "secondWindow", .record = "opens_2 REAL,closes_2 REAL",
                                     .columns = "window_start_2,window_end_2", .isRare = true}),
    FieldOf(&DayStop::truckOnly, {.stored = "truckOnly", .record = "truck_only INTEGER NOT NULL",
                                  .columns = "truck_only", .shapesPlan = false, .isRare = true}),
    FieldOf(&DayStop::value, {.stored = "value", .record = "value REAL", .columns = "value", .unit = Unit::Currency,
                              .isRare = true}),
};

/// In the order of their CSV columns. A number needs no more than its row here to be stored, read, shown and checked.
inline constexpr std::tuple truckFields{
    FieldOf(&TruckSpec::id, {.stored = "id"}),
    FieldOf(&TruckSpec::routeLocked, {.stored = "routeLocked", .shapesPlan = false}),
    FieldOf(&TruckSpec::outOfService, {.stored = "outOfService"}),
    FieldOf(&TruckSpec::name, {.stored = "name", .columns = "name", .shapesPlan = false}),
    FieldOf(&TruckSpec::start, {.stored = "start", .columns = "start"}),
    FieldOf(&TruckSpec::end, {.stored = "end", .columns = "end"}),
    FieldOf(&TruckSpec::returns, {.stored = "returns"}),
    FieldOf(&TruckSpec::available, {.stored = "available", .columns = "from,until"}),
    FieldOf(&TruckSpec::capacity, {.stored = "capacity", .columns = "capacity_kg",
                                   .title = QT_TRANSLATE_NOOP("Field", "Capacity"), .unit = Unit::Weight, .least = 0.1}),
    FieldOf(&TruckSpec::volume, {.stored = "volume", .columns = "capacity_m3",
                                 .title = QT_TRANSLATE_NOOP("Field", "Volume"), .unit = Unit::Volume, .least = 0.01,
                                 .most = 1e4}),
    FieldOf(&TruckSpec::skills, {.stored = "skills", .columns = "skills"}),
    FieldOf(&TruckSpec::reloads, {.stored = "reloads", .columns = "reloads"}),
    FieldOf(&TruckSpec::drones, {.stored = "drones", .columns = "drones"}),
    FieldOf(&TruckSpec::role, {.stored = "role", .columns = "role"}),
    FieldOf(&TruckSpec::height, {.stored = "height", .columns = "height_m",
                                 .title = QT_TRANSLATE_NOOP("Field", "Height"), .unit = Unit::Side, .least = 1,
                                 .most = 6}),
    FieldOf(&TruckSpec::grossWeight, {.stored = "grossWeight", .columns = "gross_tonnes",
                                      .title = QT_TRANSLATE_NOOP("Field", "Gross weight"), .unit = Unit::GrossWeight,
                                      .least = 100, .most = 1e5}),
    FieldOf(&TruckSpec::width, {.stored = "width", .columns = "width_m", .title = QT_TRANSLATE_NOOP("Field", "Width"),
                                .unit = Unit::Side, .least = 0.5, .most = 5}),
    FieldOf(&TruckSpec::length, {.stored = "length", .columns = "length_m",
                                 .title = QT_TRANSLATE_NOOP("Field", "Length"), .unit = Unit::Side, .least = 1,
                                 .most = 40}),
    FieldOf(&TruckSpec::shift, {.stored = "shift", .columns = "shift_hours",
                                .title = QT_TRANSLATE_NOOP("Field", "Shift"),
                                .hint = QT_TRANSLATE_NOOP("Field", "The longest that it may be out."),
                                .unit = Unit::Hours, .least = minutes(15).value(), .most = hours(24).value()}),
    FieldOf(&TruckSpec::loading, {.stored = "loading", .columns = "loading_minutes",
                                  .title = QT_TRANSLATE_NOOP("Field", "Loading"),
                                  .hint = QT_TRANSLATE_NOOP("Field", "Of each trip. If it is longer than its depot's, "
                                                                     "the truck leaves that much later."),
                                  .unit = Unit::Minutes, .most = hours(10).value()}),
    FieldOf(&TruckSpec::mostStops, {.stored = "mostStops", .columns = "most_stops",
                                    .title = QT_TRANSLATE_NOOP("Field", "Most stops"),
                                    .hint = QT_TRANSLATE_NOOP("Field", "With those of its drones."), .least = 1,
                                    .most = maxCustomers}),
    FieldOf(&TruckSpec::wage, {.stored = "wage", .columns = "wage_per_hour",
                               .title = QT_TRANSLATE_NOOP("Field", "Wage"), .unit = Unit::MoneyPerHour,
                               .most = 1e6 / hours(1).value()}),
    FieldOf(&TruckSpec::overtimeAfter, {.stored = "overtimeAfter", .columns = "overtime_after_hours",
                                        .title = QT_TRANSLATE_NOOP("Field", "Overtime after"),
                                        .hint = QT_TRANSLATE_NOOP("Field", "Time beyond this is paid more. The shift "
                                                                           "still limits it."),
                                        .unit = Unit::Hours, .most = hours(24).value()}),
    FieldOf(&TruckSpec::overtimeFactor, {.stored = "overtimeFactor", .columns = "overtime_factor",
                                         .title = QT_TRANSLATE_NOOP("Field", "Overtime pay"), .unit = Unit::Factor,
                                         .least = 1, .most = 10}),
    FieldOf(&TruckSpec::vehicleCost, {.stored = "vehicleCost", .columns = "cost_per_km",
                                      .title = QT_TRANSLATE_NOOP("Field", "Vehicle"), .unit = Unit::MoneyPerDistance,
                                      .most = 1e3}),
    FieldOf(&TruckSpec::fixedCost, {.stored = "fixedCost", .columns = "fixed_cost",
                                    .title = QT_TRANSLATE_NOOP("Field", "Fixed cost"), .unit = Unit::Currency,
                                    .most = 1e7}),
    FieldOf(&TruckSpec::co2, {.stored = "co2", .columns = "co2_kg_per_km", .title = QT_TRANSLATE_NOOP("Field", "CO₂"),
                              .unit = Unit::Emission, .most = 100, .shapesPlan = false}),
    FieldOf(&TruckSpec::range, {.stored = "range", .columns = "range_km", .title = QT_TRANSLATE_NOOP("Field", "Range"),
                                .hint = QT_TRANSLATE_NOOP("Field", "The most that it may drive in the day."),
                                .unit = Unit::Distance, .least = 100, .most = 1e7}),
};
// clang-format on

} // namespace tandem
