#include "app/underway/Past.h"

#include "solver/timing/Timer.h"

#include <algorithm>

namespace tandem {
namespace {

/// -1 for a place that the day no longer has a use for.
PlaceIndex placeOf(const DayEvent& event, const Places& places) {
    const PlaceIndex depot = places.ofDepot(event.at);
    if (depot >= 0 && event.place == places.points()[depot])
        return depot;
    return places.find(event.place).value_or(-1);
}

} // namespace

void Past::addPlaces(const TruckLog& log, Places& places) {
    const auto add = [&](const DayEvent& event) {
        if (placeOf(event, places) < 0)
            places.add(event.place);
    };
    const auto addLatest = [&](const auto& test) {
        const auto latest = std::ranges::find_if(log.events.rbegin(), log.events.rend(), test);
        add(latest != log.events.rend() ? *latest : log.events.front());
    };
    addLatest(&DayEvent::isDrive);
    for (const DaySortie& sortie : sortiesAmong(log.events)) {
        if (sortie.landing < 0) {
            add(log.events[sortie.launch]);
            addLatest([&](const DayEvent& event) { return event.byDrone && event.drone == sortie.drone; });
        }
    }
}

Past::Past(const DayLog& log, const Day& day, const Places& places)
    : log_(log), account_(listParcels(day), static_cast<int>(log.trucks.size())) {
    for (const TruckLog& truck : log.trucks) {
        std::vector<Event>& events = events_.emplace_back();
        for (const DayEvent& logged : truck.events)
            events.push_back(eventOf(logged, places));
    }
    bookAll(day);
}

/// Each stop has two jobs, since one may be turned into a pickup after its parcel has left.
std::vector<Job> Past::listParcels(const Day& day) {
    std::vector<Job> jobs;
    const auto add = [&](const DayStop& stop, Whereabouts origin) {
        deliveries_[stop.id] = static_cast<JobIndex>(jobs.size());
        jobs.push_back({.weight = stop.weight, .origin = origin, .volume = stop.volume});
        jobs.push_back({.origin = Whereabouts::atStop(), .pickup = stop.load()});
    };
    for (const DayStop& stop : day.stops)
        add(stop, {});
    for (int truck = 0; truck < log_.trucks.size(); ++truck)
        for (const DayStop& stop : log_.trucks[truck].cancelled)
            if (!deliveries_.contains(stop.id))
                add(stop, log_.trucks[truck].hasLoaded(stop.id) ? Whereabouts() : Whereabouts::onTruck(truck));
    add({}, {}); // Stands for any stop that neither has.
    return jobs;
}

Event Past::eventOf(const DayEvent& logged, const Places& places) const {
    const auto jobOf = [this](const QString& id) { return deliveries_.value(id, deliveries_[{}]); };
    Event event{{.kind = logged.kind,
                 .byDrone = logged.byDrone,
                 .job = jobOf(logged.stop) + (logged.isPickup ? 1 : 0),
                 .place = placeOf(logged, places),
                 .arrive = logged.arrive,
                 .wait = logged.wait,
                 .start = logged.start,
                 .end = logged.end,
                 .distance = logged.distance,
                 .drone = logged.drone,
                 .isAlone = logged.landsAlone,
                 .isCutShort = logged.isFlying() && logged.at.isEmpty()}};
    std::ranges::transform(logged.parcels, std::back_inserter(event.parcels), jobOf);
    std::ranges::transform(logged.kept, std::back_inserter(event.kept), jobOf);
    event.station = logged.station;
    if (logged.unloads() || logged.landsAlone) // A depot that has been moved is still the one that has the parcels.
        event.place = places.ofDepot(logged.at);
    return event;
}

/// In the order of time, since a parcel may pass from one truck to another.
void Past::bookAll(const Day& day) {
    std::vector<std::tuple<Seconds, int, int>> order;
    for (int truck = 0; truck < std::ssize(events_); ++truck)
        for (int index = 0; index < std::ssize(events_[truck]); ++index)
            order.emplace_back(events_[truck][index].start, truck, index);
    std::ranges::sort(order);

    for (const auto& [start, truck, index] : order) {
        Event booked = events_[truck][index];
        // A station loads nothing, and unloads nothing: its parcels are at its depot, or are brought by a supply.
        const bool isStation = day.fleet.trucks[truck].isStation();
        if (isStation)
            booked.isAlone = !day.needsSupply(truck);
        if (!isStation || booked.byDrone) {
            account_.book(truck, booked);
            events_[truck][index].load = booked.load;
        }
        if (log_.trucks[truck].emptiedAfter.contains(index))
            account_.unload(truck, {}, {});
    }
}

void Past::resume(Problem& problem, int index) {
    const TruckLog& log = log_.trucks[index];
    Truck& truck = problem.trucks[index];
    Timer timer(problem, truck, log.events.front().start);
    for (Event& event : events_[index]) {
        timer.play(event);
        if (event.byDrone) {
            truck.drones[event.drone].isSpent = true;
            truck.drones[event.drone].isGrounded |= event.isAlone; // It cannot join its truck again.
        }
    }
    Underway underway = timer.stateAt(log.asOf.isLimited() ? log.asOf : log_.now, log.free);
    underway.aboard = account_.loadWith(index);
    if (truck.isStation)
        underway.place = truck.start; // Its depot may have another id now.
    assert(underway.place >= 0);
    truck.commitment.underway = std::move(underway);
}

void Past::remeasure(int truck, QList<DayEvent>& events, qsizetype first) const {
    for (qsizetype index = std::max<qsizetype>(first, 1); index < std::ssize(events_[truck]); ++index) {
        events[index].load = events_[truck][index].load;
        events[index].batteryUsed = events_[truck][index].batteryUsed;
    }
}

} // namespace tandem
