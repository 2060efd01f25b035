#include "app/plan/Replanning.h"

#include "app/plan/Grouping.h"
#include "solver/Placement.h"

#include <QHash>

#include <algorithm>

namespace tandem {
namespace {

/// For each of the earlier plan's stops, its rows in the day as it is now.
StopRows survivingRows(const Day& day, const DayPlan& previous) {
    QHash<QString, int> rowOfId;
    for (int row = 0; row < day.stops.size(); ++row)
        rowOfId[day.stops[row].id] = row;
    StopRows surviving(previous.rows.size());
    for (std::size_t stop = 0; stop < surviving.size(); ++stop)
        for (const int old : previous.rows[stop])
            if (const int row = rowOfId.value(previous.day.stops[old].id, -1);
                row >= 0 && day.stops[row].place == previous.day.stops[old].place)
                surviving[stop].push_back(row);
    return surviving;
}

/// Ends the commitment at waypoint `legs`. A sortie that would land later is dropped.
void cut(Commitment& commitment, int legs) {
    Route& route = commitment.route;
    commitment.fixedLegs = legs;
    if (legs < route.last()) {
        if (route.airborneAfter(legs) != nobody) {
            Sortie open = route.sortieOver(legs);
            open.customer = nobody;
            route.fly(open);
        }
        route.waypoints.resize(legs + 1);
        route.waypoints.emplace_back();
    }
    commitment.flown.resize(std::min(commitment.flown.size(), route.sorties().size()));
}

/// The truck finishes the leg that it is on, or is about to start, and any sortie that is in the air.
Commitment commitmentAt(const Route& route, const RouteSchedule& timed, Seconds now, Seconds delay) {
    Commitment commitment{.route = route};
    int legs = 0;
    for (; legs < route.last() && timed.calls[legs].times.arrive <= now; ++legs) {
        const Seconds leave = timed.calls[legs].times.leave;
        const Seconds arrive = timed.calls[legs + 1].times.arrive;
        if (leave > now)
            commitment.driven.push_back({.leave = delay > Seconds() ? leave + delay : now});
        else
            commitment.driven.push_back({.leave = leave, .time = arrive - leave + (arrive > now ? delay : Seconds())});
    }
    for (const Flight& flight : timed.flights) {
        if (flight.times.launchStart > now && flight.sortie.launch >= legs)
            break;
        legs = std::max(legs, flight.sortie.land);
        if (flight.times.launchStart <= now)
            commitment.flown.push_back({.outbound = flight.times.arrive - flight.times.takeOff,
                                        .inbound = flight.times.back - flight.times.leave});
    }
    cut(commitment, legs);
    return commitment;
}

/// Takes cancelled stops out of a commitment. The truck goes on from the halt before the first of them.
void dropCancelled(Commitment& commitment, const StopRows& surviving, Seconds now) {
    Route& route = commitment.route;
    const auto isCancelled = [&](StopIndex stop) { return stop != depot && surviving[stop].empty(); };
    const std::vector<Sortie> sorties = route.sorties();
    for (auto index = std::ssize(sorties) - 1; index >= 0; --index) {
        if (!isCancelled(sorties[index].customer))
            continue;
        takeOut({}, route, sorties[index].customer);
        if (commitment.hasFlown(index))
            commitment.flown.erase(commitment.flown.begin() + index);
    }
    for (int position = route.last() - 1; position > 0; --position) {
        if (!isCancelled(route.stopAt(position)))
            continue;
        const bool isBehindTruck = position < std::ssize(commitment.driven) && commitment.driven[position].time;
        auto& driven = commitment.driven;
        if (isBehindTruck) { // The truck called there all the same, so its time stays in the leg.
            driven[position - 1].time = driven[position].leave + *driven[position].time - driven[position - 1].leave;
            driven.erase(driven.begin() + position);
        } else if (position <= std::ssize(driven)) {
            driven.resize(position);
            driven.back() = {.leave = std::max(now, driven.back().leave)};
        }
        // A drone that was to meet the truck there meets it at the next halt, or launches at the last.
        if (route.launchesAt(position) && route.airborneBefore(position) == nobody)
            route.waypoints[position - 1].airborne = route.airborneAfter(position);
        route.waypoints.erase(route.waypoints.begin() + position);
        --commitment.fixedLegs;
    }
    if (route.fliesDepotToDepot())
        route.fly({.launch = 0, .customer = nobody, .land = route.last()});
    const bool fliesHome = route.airborneBefore(route.last()) != nobody;
    cut(commitment, fliesHome ? route.last() : commitment.fixedLegs);
}

/// Keeps the earlier plan's stops where they are committed, and groups the other rows afresh.
void regroup(DayBrief& brief, const StopRows& surviving) {
    brief.rows = StopRows(1);
    std::vector<bool> isCommitted(brief.day.stops.size());
    std::vector<StopIndex> renumbered(surviving.size(), depot);
    const auto renumber = [&](StopIndex& stop) {
        if (stop != depot && renumbered[stop] == depot) {
            renumbered[stop] = static_cast<StopIndex>(brief.rows.size());
            for (const int row : brief.rows.emplace_back(surviving[stop]))
                isCommitted[row] = true;
        }
        stop = renumbered[stop];
    };
    for (Commitment& commitment : brief.commitments) {
        for (Waypoint& waypoint : commitment.route.waypoints) {
            renumber(waypoint.stop);
            renumber(waypoint.airborne);
        }
    }
    Day loaded = brief.day;
    for (int row = 0; row < loaded.stops.size(); ++row)
        if (brief.loadedOn[row])
            loaded.stops[row].truck = brief.loadedOn[row];
    for (std::vector<int> group : groupParcels(loaded)) {
        std::erase_if(group, [&](int row) { return isCommitted[row]; });
        if (!group.empty())
            brief.rows.push_back(std::move(group));
    }
}

} // namespace

DayBrief briefFor(const Day& day, const DayPlan* previous, const std::optional<Disruption>& disruption) {
    const auto& trucks = day.fleet.trucks;
    if (previous == nullptr || (!disruption && std::ranges::none_of(trucks, &TruckSpec::routeLocked)))
        return DayBrief::of(day);

    const Seconds now = disruption ? disruption->now : Seconds();
    const auto delayOf = [&](int truck) {
        return disruption && disruption->truck.value_or(truck) == truck ? disruption->delay : Seconds();
    };
    const StopRows surviving = survivingRows(day, *previous);
    DayBrief brief{.day = day, .loadedOn = std::vector<std::optional<int>>(day.stops.size()), .now = now};
    for (int truck = 0; truck < trucks.size(); ++truck)
        brief.commitments.push_back({.notBefore = now + delayOf(truck)});

    for (const RouteSchedule& timed : previous->schedule.routes) {
        const bool hasLeft = disruption && timed.departure() <= now;
        if (timed.truck >= trucks.size() || !(hasLeft || trucks[timed.truck].routeLocked))
            continue;
        const Route& route = previous->plan.routes[timed.truck];
        Commitment& commitment = brief.commitments[timed.truck];
        if (hasLeft)
            commitment = commitmentAt(route, timed, now, delayOf(timed.truck));
        if (trucks[timed.truck].routeLocked) {
            commitment.route = route;
            commitment.fixedLegs = route.last();
        }
        if (!trucks[timed.truck].droneType)
            commitment.route.fly({.launch = 0, .customer = nobody, .land = commitment.route.last()});
        dropCancelled(commitment, surviving, now);
        for (const Waypoint& waypoint : route.waypoints)
            for (const StopIndex stop : {waypoint.stop, waypoint.airborne})
                for (const int row : surviving[stop])
                    brief.loadedOn[row] = hasLeft ? std::optional(timed.truck) : std::nullopt;
    }
    regroup(brief, surviving);
    return brief;
}

DayBrief briefOf(const DayPlan& plan) {
    DayBrief brief{.day = plan.day, .rows = plan.rows, .commitments = plan.commitments, .now = plan.replannedAt};
    for (const auto& visit : plan.visits()) {
        const bool hasLeft = visit && !plan.commitments.empty() && !plan.commitments[visit->truck].driven.empty();
        brief.loadedOn.push_back(hasLeft ? std::optional(visit->truck) : std::nullopt);
    }
    // A locked route binds the search, not the dispatcher's hand.
    for (Commitment& commitment : brief.commitments)
        if (commitment.driven.empty())
            commitment = {.notBefore = commitment.notBefore};
    return brief;
}

} // namespace tandem
