#include "app/day/Day.h"

#include <algorithm>

namespace tandem {
namespace {

Day withoutWordingAndLocks(Day day) {
    const auto strip = [](DayStop& stop) {
        stop.name = stop.address = stop.phone = stop.notes = QString();
        stop.truckOnly = false;
        stop.truck.reset();
        stop.guess.reset();
    };
    strip(day.depot);
    std::ranges::for_each(day.stops, strip);
    std::ranges::for_each(day.otherDepots, strip);
    day.depotAlias.clear();
    for (TruckSpec& truck : day.fleet.trucks) {
        truck.name.clear();
        truck.routeLocked = false;
        truck.co2.reset();
    }
    for (DroneType& type : day.fleet.droneTypes) {
        type.name.clear();
        type.wattHours = 0;
    }
    day.settings.gridCo2 = 0;
    for (Zone& zone : day.zones)
        zone.name.clear();
    day.lastNumber = 0;
    day.notes = {};
    return day;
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
    return findDepot(id);
}

DayStop* Day::find(const QString& id) {
    const int row = rowOf(id);
    if (row >= 0)
        return &stops[row];
    const auto other = std::ranges::find(otherDepots, id, &DayStop::id);
    return other != otherDepots.end() ? &*other : id == depotId ? &depot : nullptr;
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
    for (const DayStop& stop : earlier.stops + earlier.otherDepots)
        if (stop.id.startsWith('S') && stop.id.size() <= longest)
            lastNumber = std::max(lastNumber, QStringView(stop.id).mid(1).toLongLong());
}

std::vector<LatLon> Day::places() const {
    std::vector<LatLon> placed;
    for (const DayStop& stop : depots() + stops)
        if (stop.place)
            placed.push_back(*stop.place);
    return placed;
}

bool Day::isClosed(const Zone& zone) const {
    const auto dateAt = [&](Seconds time) { return isoDate(dateOf(timeOn(settings.localDate(), time))); };
    return settings.flyingHeight > zone.floor + Meters(0.01) &&
           (zone.firstDate.empty() || zone.firstDate <= dateAt(workingHours().closes)) &&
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

VehicleSize Day::sizeOf(int truck) const {
    const auto first = std::ranges::find(fleet.trucks, false, &TruckSpec::isStation);
    const TruckSpec& own = fleet.trucks[truck];
    return (own.isStation() && first != fleet.trucks.end() ? *first : own).sizeAs(settings.vans);
}

void Day::setTruckCount(int count) {
    while (fleet.truckCount() < count && fleet.trucks.size() < Fleet::mostTrucks)
        fleet.addTruck();
    for (auto truck = static_cast<int>(fleet.trucks.size()) - 1; fleet.truckCount() > count; --truck) {
        if (fleet.trucks[truck].isStation())
            continue;
        fleet.trucks.removeAt(truck);
        for (DayStop& stop : stops)
            if (stop.truck >= truck)
                stop.truck = stop.truck == truck ? std::nullopt : std::optional(*stop.truck - 1);
    }
}

void Day::setTrucks(const QList<TruckSpec>& trucks) {
    const QList<TruckSpec> before = std::exchange(fleet.trucks, trucks);
    for (DayStop& stop : stops) {
        const int truck = stop.truck ? fleet.indexOf(before[*stop.truck].name) : -1;
        stop.truck = truck >= 0 ? std::optional(truck) : std::nullopt;
    }
}

bool Day::plansLike(const Day& other) const {
    return *this == other || withoutWordingAndLocks(*this) == withoutWordingAndLocks(other);
}

} // namespace tandem
