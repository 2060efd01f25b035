#include "app/import/Column.h"

#include "solver/base/Units.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>
#include <cmath>

namespace tandem {
namespace {

constexpr double pound = pounds(1).value();

/// The usual ones first. A field's first is what it means with no unit.
constexpr auto allMeanings = std::to_array<Meaning>({
    {"ignore", QT_TRANSLATE_NOOP("Field", "Ignore"), Field::Ignored},
    {"id", QT_TRANSLATE_NOOP("Field", "Id"), Field::Id},
    {"type", QT_TRANSLATE_NOOP("Field", "Type (depot, stop or pickup)"), Field::Type},
    {"name", QT_TRANSLATE_NOOP("Field", "Name"), Field::Name},
    {"address", QT_TRANSLATE_NOOP("Field", "Address"), Field::Address},
    {"latitude", QT_TRANSLATE_NOOP("Field", "Latitude"), Field::Latitude},
    {"longitude", QT_TRANSLATE_NOOP("Field", "Longitude"), Field::Longitude},
    {"weight_kg", QT_TRANSLATE_NOOP("Field", "Weight (kg)"), Field::Weight, 1},
    {"weight_lb", QT_TRANSLATE_NOOP("Field", "Weight (lb)"), Field::Weight, pound},
    {"window_start", QT_TRANSLATE_NOOP("Field", "Window opens"), Field::Opens},
    {"window_end", QT_TRANSLATE_NOOP("Field", "Window closes"), Field::Closes},
    {"window", QT_TRANSLATE_NOOP("Field", "Window (from–to)"), Field::WholeWindow},
    {"service_minutes", QT_TRANSLATE_NOOP("Field", "Service (minutes)"), Field::Service, 60},
    {"phone", QT_TRANSLATE_NOOP("Field", "Phone"), Field::Phone},
    {"notes", QT_TRANSLATE_NOOP("Field", "Notes"), Field::Notes},
    {"volume_m3", QT_TRANSLATE_NOOP("Field", "Volume (m³)"), Field::Volume, 1},
    {"volume_l", QT_TRANSLATE_NOOP("Field", "Volume (litres)"), Field::Volume, 0.001},
    {"volume_ft3", QT_TRANSLATE_NOOP("Field", "Volume (ft³)"), Field::Volume, cubicFeet(1).value()},
    {"skills", QT_TRANSLATE_NOOP("Field", "Skills"), Field::Skills},
    {"priority", QT_TRANSLATE_NOOP("Field", "Priority"), Field::Priority},
    {"value", QT_TRANSLATE_NOOP("Field", "Value of an optional stop"), Field::Value},
    {"ready", QT_TRANSLATE_NOOP("Field", "Parcel ready at the depot"), Field::Ready},
    {"window_start_2", QT_TRANSLATE_NOOP("Field", "Second window opens"), Field::SecondOpens},
    {"window_end_2", QT_TRANSLATE_NOOP("Field", "Second window closes"), Field::SecondCloses},
    {"window_2", QT_TRANSLATE_NOOP("Field", "Second window (from–to)"), Field::SecondWindow},
    {"surname", QT_TRANSLATE_NOOP("Field", "Surname"), Field::Surname},
    {"house_number", QT_TRANSLATE_NOOP("Field", "House number"), Field::HouseNumber},
    {"flat", QT_TRANSLATE_NOOP("Field", "Flat or floor"), Field::Flat},
    {"town", QT_TRANSLATE_NOOP("Field", "Town"), Field::Town},
    {"region", QT_TRANSLATE_NOOP("Field", "State or province"), Field::Region},
    {"postcode", QT_TRANSLATE_NOOP("Field", "Postcode"), Field::Postcode},
    {"coordinates", QT_TRANSLATE_NOOP("Field", "Latitude, longitude"), Field::Coordinates},
    {"lon_lat", QT_TRANSLATE_NOOP("Field", "Longitude, latitude"), Field::LonLat},
    {"weight_g", QT_TRANSLATE_NOOP("Field", "Weight (g)"), Field::Weight, 0.001},
    {"weight_oz", QT_TRANSLATE_NOOP("Field", "Weight (oz)"), Field::Weight, pound / 16},
    {"weight_t", QT_TRANSLATE_NOOP("Field", "Weight (t)"), Field::Weight, 1000},
    {"weight_unit", QT_TRANSLATE_NOOP("Field", "Unit of the weight"), Field::WeightUnit},
    {"item", QT_TRANSLATE_NOOP("Field", "Line item"), Field::Item},
    {"quantity", QT_TRANSLATE_NOOP("Field", "Quantity"), Field::Quantity},
    {"item_weight_kg", QT_TRANSLATE_NOOP("Field", "Weight of one (kg)"), Field::ItemWeight, 1},
    {"item_weight_lb", QT_TRANSLATE_NOOP("Field", "Weight of one (lb)"), Field::ItemWeight, pound},
    {"item_weight_g", QT_TRANSLATE_NOOP("Field", "Weight of one (g)"), Field::ItemWeight, 0.001},
    {"item_weight_oz", QT_TRANSLATE_NOOP("Field", "Weight of one (oz)"), Field::ItemWeight, pound / 16},
    {"date", QT_TRANSLATE_NOOP("Field", "Date of delivery"), Field::Date},
    {"window_start_minutes", QT_TRANSLATE_NOOP("Field", "Opens (minutes after midnight)"), Field::Opens, 60},
    {"window_end_minutes", QT_TRANSLATE_NOOP("Field", "Closes (minutes after midnight)"), Field::Closes, 60},
    {"window_start_seconds", QT_TRANSLATE_NOOP("Field", "Opens (seconds after midnight)"), Field::Opens, 1},
    {"window_end_seconds", QT_TRANSLATE_NOOP("Field", "Closes (seconds after midnight)"), Field::Closes, 1},
    {"window_start_hours", QT_TRANSLATE_NOOP("Field", "Opens (decimal hours)"), Field::Opens, 3600},
    {"window_end_hours", QT_TRANSLATE_NOOP("Field", "Closes (decimal hours)"), Field::Closes, 3600},
    {"service_seconds", QT_TRANSLATE_NOOP("Field", "Service (seconds)"), Field::Service, 1},
    {"service_hours", QT_TRANSLATE_NOOP("Field", "Service (hours)"), Field::Service, 3600},
    {"is_depot", QT_TRANSLATE_NOOP("Field", "Is a depot (yes or no)"), Field::IsDepot},
    {"is_pickup", QT_TRANSLATE_NOOP("Field", "Is a pickup (yes or no)"), Field::IsPickup},
    {"truck_only", QT_TRANSLATE_NOOP("Field", "By truck only (yes or no)"), Field::TruckOnly},
    {"may_fly", QT_TRANSLATE_NOOP("Field", "May fly (yes or no)"), Field::MayFly},
    {"is_cancelled", QT_TRANSLATE_NOOP("Field", "Is cancelled"), Field::IsCancelled},
    {"status", QT_TRANSLATE_NOOP("Field", "Status"), Field::Status},
});

} // namespace

QString Meaning::title() const { return QCoreApplication::translate("Field", name); }

std::span<const Meaning> meanings() { return allMeanings; }

const Meaning* meaningNamed(const QString& key) {
    const auto* found = std::ranges::find_if(allMeanings, [&](const Meaning& meaning) { return key == meaning.key; });
    return found == allMeanings.end() ? nullptr : found;
}

const Meaning& meaningOf(const Column& column) {
    return *std::ranges::min_element(allMeanings, {}, [&](const Meaning& meaning) {
        return std::pair(meaning.field != column.field, std::abs(meaning.unit - column.unit) > 1e-9);
    });
}

} // namespace tandem
