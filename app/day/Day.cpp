#include "app/day/Day.h"

#include "app/Failure.h"

#include <QCoreApplication>
#include <QSet>

#include <algorithm>

namespace tandem {
namespace {

Day withoutWordingAndLocks(Day day) {
    const auto strip = [](DayStop& stop) {
        stop = {
            .id = stop.id, .place = stop.place, .weight = stop.weight, .window = stop.window, .service = stop.service};
    };
    strip(day.depot);
    std::ranges::for_each(day.stops, strip);
    for (TruckSpec& truck : day.fleet.trucks) {
        truck.name.clear();
        truck.routeLocked = false;
    }
    for (DroneType& type : day.fleet.droneTypes)
        type.name.clear();
    for (Zone& zone : day.zones)
        zone.name.clear();
    day.lastNumber = 0;
    day.notes = {};
    return day;
}

void require(bool holds, const QString& subject) {
    if (!holds)
        fail(QCoreApplication::translate("Day", "\"%1\" has an impossible value").arg(subject));
}

bool isWithin(auto value, decltype(value) least, decltype(value) most) { return value >= least && value <= most; }
bool isAmount(auto value) { return isWithin(value.value(), 0.0, 1e9); }
bool isTimeOfDay(Seconds time) { return isWithin(time, Seconds(), hours(72)); }
bool isWindow(Window window) { return isTimeOfDay(window.opens) && window.opens <= window.closes; }

bool isSize(const VehicleSize& size) {
    return std::ranges::all_of(std::array{size.height, size.width, size.length},
                               [](Meters side) { return isWithin(side, Meters(0.1), Meters(100)); }) &&
           isWithin(size.grossWeight, Kilograms(0.1), tonnes(2e5));
}

void validateFleet(const Fleet& fleet) {
    require(isWithin(fleet.trucks.size(), 1, Fleet::mostTrucks), "trucks");
    for (const TruckSpec& truck : fleet.trucks)
        require(isAmount(truck.capacity) && isWithin(truck.shift, Seconds(1), hours(24)) && isAmount(truck.wage) &&
                    isAmount(truck.vehicleCost) && isAmount(truck.fixedCost) && isSize(truck.sizeAs(false)) &&
                    (!truck.droneType || isWithin<qsizetype>(*truck.droneType, 0, fleet.droneTypes.size() - 1)),
                truck.name);
    for (const DroneType& type : fleet.droneTypes)
        require(type.capacity > Kilograms() && isWithin(type.speed, Speed(0.1), Speed(1000)) &&
                    isWithin(type.endurance, Seconds(1), hours(24)) &&
                    type.loadedEndurance.value_or(hours(1)) > Seconds() && isWithin(type.reserve, 0, 0.99) &&
                    isAmount(type.launch) && isAmount(type.recovery) && isAmount(type.drop) &&
                    isWithin(type.costFactor, 0, 1000),
                type.name);
}

} // namespace

const Weather& DaySettings::weatherAt(Seconds time) const {
    return weather[std::clamp<qsizetype>(static_cast<qsizetype>(time / hours(1)), 0, weather.size() - 1)];
}

void DaySettings::setWeather(Weather::Preset preset) {
    for (Weather& hour : weather)
        hour = Weather::of(preset).withWindOf(hour);
    if (weather.count(weather.front()) == weather.size())
        weather.resize(1);
}

LocalDate DaySettings::localDate() const {
    return LocalDate(std::chrono::year(date.year()) / date.month() / date.day());
}

Day Day::blank(QDate date) {
    return {.settings = {.date = date, .onTime = DaySettings::usualOnTime}, .fleet = Fleet::standard()};
}

int Day::rowOf(const QString& id) const {
    const auto found = std::ranges::find(stops, id, &DayStop::id);
    return found == stops.end() ? -1 : static_cast<int>(found - stops.begin());
}

const DayStop* Day::find(const QString& id) const {
    const int row = rowOf(id);
    if (row >= 0)
        return &stops[row];
    return id == depotId ? &depot : nullptr;
}

DayStop* Day::find(const QString& id) {
    const int row = rowOf(id);
    if (row >= 0)
        return &stops[row];
    return id == depotId ? &depot : nullptr;
}

QHash<QString, int> Day::rowsById() const {
    QHash<QString, int> rows;
    rows.reserve(stops.size());
    for (int row = 0; row < stops.size(); ++row)
        rows.insert(stops[row].id, row);
    return rows;
}

QString Day::takeId() {
    retireIdsOf(*this);
    lastNumber = std::max<qint64>(lastNumber, stops.size()) + 1;
    return QString("S%1").arg(lastNumber);
}

void Day::retireIdsOf(const Day& earlier) {
    constexpr qsizetype longest = 16; // Counting on from a longer number could overflow, and never gets that far.
    lastNumber = std::max(lastNumber, earlier.lastNumber);
    for (const DayStop& stop : earlier.stops)
        if (stop.id.startsWith('S') && stop.id.size() <= longest)
            lastNumber = std::max(lastNumber, QStringView(stop.id).mid(1).toLongLong());
}

std::vector<LatLon> Day::places() const {
    std::vector<LatLon> placed;
    if (depot.place)
        placed.push_back(*depot.place);
    for (const DayStop& stop : stops)
        if (stop.place)
            placed.push_back(*stop.place);
    return placed;
}

bool Day::isClosed(const Zone& zone) const {
    const auto dateAt = [&](Seconds time) { return isoDate(dateOf(timeOn(settings.localDate(), time))); };
    return settings.flyingHeight > zone.floor + Meters(0.01) && zone.firstDate <= dateAt(workingHours().closes) &&
           (zone.lastDate.empty() || zone.lastDate >= dateAt(Seconds()));
}

QList<Zone> Day::closedZones() const {
    QList<Zone> closed = zones;
    closed.removeIf([this](const Zone& zone) { return !isClosed(zone); });
    return closed;
}

void Day::clearZones() {
    zones.clear();
    zoneArea.reset();
    notes.zones.clear();
}

Window Day::workingHours() const {
    return {.opens = settings.departure,
            .closes = settings.departure + longestShift() * (settings.leaveAtCheapest ? 2 : 1)};
}

Seconds Day::longestShift() const { return std::ranges::max_element(fleet.trucks, {}, &TruckSpec::shift)->shift; }

Window Day::meantBy(Window window) const {
    const Window nextDay{.opens = window.opens + hours(24), .closes = window.closes + hours(24)};
    const Seconds reached = window.opens > Seconds() ? nextDay.opens : nextDay.closes;
    return window.closes < settings.departure && reached < settings.departure + longestShift() ? nextDay : window;
}

Window Day::dueOf(const DayStop& stop) const {
    const Window meant = meantBy(stop.window);
    return {.opens = stop.window.opens > Seconds() ? meant.opens : Seconds(), .closes = meant.closes};
}

void Day::setTruckCount(int count) {
    fleet.resize(count);
    for (DayStop& stop : stops)
        if (stop.truck >= count)
            stop.truck.reset();
}

bool Day::plansLike(const Day& other) const {
    return *this == other || withoutWordingAndLocks(*this) == withoutWordingAndLocks(other);
}

void Day::validate() const {
    validateFleet(fleet);
    require(settings.date.isValid() && isTimeOfDay(settings.departure) && !settings.weather.isEmpty() &&
                isWithin(settings.pace, 0.1, 10) && isWithin(settings.safetyMargin, 0, 10) &&
                isWithin(settings.flyingHeight, Meters(1), DaySettings::highestFlight + Meters(0.5)) &&
                isWithin(settings.onTime, 0, DaySettings::mostOnTime) &&
                isWindow(settings.breaks.window.value_or(Window())) && isAmount(settings.breaks.length) &&
                settings.breaks.afterWork >= minutes(1) && isWithin<qint64>(lastNumber, 0, 1e17),
            "settings");
    require(depot.id == depotId, depotId);
    QSet<QString> ids;
    for (const DayStop& stop : stops + QList{depot}) {
        require(!stop.id.isEmpty() && !ids.contains(stop.id) && stop.place.value_or(LatLon()).isValid() &&
                    isAmount(stop.weight) && isWindow(stop.window) && isAmount(stop.service) &&
                    isWithin<qsizetype>(stop.truck.value_or(0), 0, fleet.trucks.size() - 1),
                stop.id);
        ids.insert(stop.id);
    }
    std::ranges::for_each(zones, &Zone::validate);
}

} // namespace tandem
