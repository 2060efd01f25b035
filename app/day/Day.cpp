#include "app/day/Day.h"

#include "app/day/Fields.h"

#include <algorithm>
#include <map>

namespace tandem {
namespace {

template <class Owner> void keepWhatShapesPlans(const auto& fields, Owner& owner) {
    static const Owner blank;
    forEachField(fields, [&](const auto& field) {
        if (!field.shapesPlan)
            owner.*field.member = blank.*field.member;
    });
}

Day withoutWordingAndLocks(Day day) {
    // Of an address, a plan depends only on which other stops at its place share it.
    std::map<std::pair<std::optional<LatLon>, QString>, QString> firstAtDoor;
    const auto strip = [&](DayStop& stop) {
        stop.address = firstAtDoor.try_emplace({stop.place, stop.door()}, stop.id).first->second;
        keepWhatShapesPlans(stopFields, stop);
    };
    std::ranges::for_each(day.stops, strip);
    const auto stripDepot = [&](DayStop& depot) {
        strip(depot);
        depot.address.clear();
    };
    stripDepot(day.depot);
    std::ranges::for_each(day.otherDepots, stripDepot);
    day.depotAlias.clear();
    for (TruckSpec& truck : day.fleet.trucks)
        keepWhatShapesPlans(truckFields, truck);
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
    QList<TruckSpec> trucks = fleet.trucks;
    int surplus = fleet.truckCount() - count;
    for (qsizetype row = trucks.size() - 1; surplus > 0; --row) {
        if (!trucks[row].isStation()) {
            trucks.removeAt(row);
            --surplus;
        }
    }
    setTrucks(trucks);
}

void Day::setTrucks(const QList<TruckSpec>& trucks) {
    // While the old trucks are still there, so that no new one takes the id of one that may be out on the road.
    const qsizetype old = fleet.trucks.size();
    fleet.trucks << trucks;
    fleet.giveIds();
    fleet.trucks.remove(0, old);
    for (DayStop& stop : stops)
        if (stop.truck && fleet.rowOf(*stop.truck) < 0)
            stop.truck.reset();
}

std::optional<int> Day::lockOf(const DayStop& stop) const {
    return stop.truck ? std::optional(fleet.rowOf(*stop.truck)) : std::nullopt;
}

bool Day::plansLike(const Day& other) const {
    return *this == other || withoutWordingAndLocks(*this) == withoutWordingAndLocks(other);
}

} // namespace tandem
