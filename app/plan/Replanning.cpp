#include "app/plan/Replanning.h"

#include "app/Failure.h"
#include "app/plan/Grouping.h"

#include <QCoreApplication>
#include <QHash>

#include <algorithm>

namespace tandem {
namespace {

/// For each of the earlier plan's stops, its rows in the day as it is now. A cancelled stop has none.
StopRows survivingRows(const Day& day, const DayPlan& previous) {
    QHash<QString, int> rowOfId;
    for (int row = 0; row < day.stops.size(); ++row)
        if (day.stops[row].place)
            rowOfId[day.stops[row].id] = row;
    StopRows surviving(previous.rows.size());
    for (std::size_t stop = 0; stop < surviving.size(); ++stop)
        for (const int old : previous.rows[stop])
            if (const int row = rowOfId.value(previous.day.stops[old].id, -1); row >= 0)
                surviving[stop].push_back(row);
    return surviving;
}

/// Works out what stays of one route of the earlier plan.
class Keeper {
public:
    Keeper(const Day& day, const DayPlan& previous, const StopRows& surviving, const RouteSchedule& timed)
        : day_(day), previous_(previous), surviving_(surviving), timed_(timed), spec_(day.fleet.trucks[timed.truck]),
          kept_{.route = previous.plan.routes[timed.truck]} {}

    /// Notes what the truck and its drone have done by `now`. Throws InputError if the day denies any of it.
    void recordUntil(Seconds now, Seconds delay) {
        const auto& calls = timed_.calls;
        for (std::size_t leg = 0; leg + 1 < calls.size() && calls[leg].times.arrive <= now; ++leg) {
            requireKept(calls[leg].stop);
            const Seconds leave = calls[leg].times.leave;
            const Seconds arrive = calls[leg + 1].times.arrive;
            Commitment::Leg& driven = kept_.driven.emplace_back(
                Commitment::Leg{.leave = leave, .restsBefore = calls[leg].times.rest > Seconds()});
            if (leave > now)
                driven.leave = delay > Seconds() ? leave + delay : now;
            else if (arrive <= now || isWhereItWas(calls[leg + 1].stop))
                driven.time = arrive - leave + (arrive > now ? delay : Seconds());
            else // It is turned round on its way, and is timed as if it left its last halt now.
                driven.leave = now + delay;
        }
        for (const auto& [sortie, times, outbound, inbound, battery] : timed_.flights) {
            if (times.launchStart > now)
                break;
            requireKept(sortie.customer);
            kept_.flown.push_back({.outbound = times.arrive - times.takeOff, .inbound = times.back - times.leave});
        }
        if (!kept_.flown.empty() && !spec_.droneType)
            fail(
                QCoreApplication::translate("Planning", "The drone of %1 has flown already, so the truck must keep it.")
                    .arg(spec_.name));
    }

    Commitment finish(Seconds notBefore) && {
        Route& route = kept_.route;
        const StopIndex released = settleLaterSorties();
        const StopIndex firstStop = route.stopAt(1);
        std::erase_if(route.waypoints, [this](const Waypoint& waypoint) { return isCancelled(waypoint.stop); });
        // A truck that is bound for the depot takes no more stops, so one with a parcel left must be bound for that.
        if (released != nobody && legsUnderWay() >= route.last())
            route.addStop(released, route.last() - 1, true);
        if (route.fliesDepotToDepot() && kept_.flown.empty())
            giveToTruck(route.sortieOver(0));
        else if (route.fliesDepotToDepot())
            requireKept(firstStop);

        kept_.notBefore = kept_.driven.empty() ? notBefore : Seconds();
        kept_.fixedLegs = spec_.routeLocked ? route.last() : legsUnderWay();
        if (!kept_.isWholeRoute()) {
            route.waypoints.resize(kept_.fixedLegs + 1);
            route.waypoints.emplace_back();
        }
        return std::move(kept_);
    }

private:
    /// The truck finishes the leg that it is on, or is about to start, and any sortie that is in the air.
    int legsUnderWay() const {
        int legs = static_cast<int>(kept_.driven.size());
        for (const Sortie& sortie : kept_.route.sorties())
            legs = std::max(legs, sortie.land);
        return legs;
    }

    bool isCancelled(StopIndex stop) const { return stop != depot && surviving_[stop].empty(); }

    bool isWhereItWas(StopIndex stop) const {
        return stop == depot ||
               (!isCancelled(stop) && day_.stops[surviving_[stop].front()].place == previous_.stopAt(stop).place);
    }

    void requireKept(StopIndex stop) const {
        if (isCancelled(stop))
            fail(QCoreApplication::translate(
                     "Planning",
                     "It is too late to cancel %1: by that time a truck or drone has been there, or must meet there. "
                     "Undo its deletion, or choose an earlier time.")
                     .arg(previous_.stopAt(stop).title()));
    }

    void clear(Sortie sortie) {
        sortie.customer = nobody;
        kept_.route.fly(sortie);
    }

    void giveToTruck(const Sortie& sortie) {
        clear(sortie);
        kept_.route.addStop(
            sortie.customer,
            std::max(sortie.launch, std::min(static_cast<int>(kept_.driven.size()), kept_.route.last() - 1)), false);
    }

    /// Sorties that have not launched are planned afresh. In a locked route they stay, and go by truck if they can no
    /// longer be flown. Returns the first customer that is to be planned afresh, if any.
    StopIndex settleLaterSorties() {
        StopIndex released = nobody;
        const Route& route = kept_.route;
        const bool mayFly = spec_.droneType && day_.settings.useDrones;
        const std::vector<Sortie> sorties = route.sorties();
        for (auto index = std::ssize(sorties) - 1; index >= 0 && !kept_.hasFlown(index); --index) {
            const Sortie& sortie = sorties[index];
            if (!spec_.routeLocked && !isCancelled(sortie.customer))
                released = sortie.customer;
            if (!spec_.routeLocked || isCancelled(sortie.customer))
                clear(sortie);
            else if (!mayFly || isCancelled(route.stopAt(sortie.launch)))
                giveToTruck(sortie);
        }
        return released;
    }

    const Day& day_;
    const DayPlan& previous_;
    const StopRows& surviving_;
    const RouteSchedule& timed_;
    const TruckSpec& spec_;
    Commitment kept_;
};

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
        brief.commitments.push_back(
            {.fixedLegs = trucks[truck].routeLocked ? 1 : 0, .notBefore = now + delayOf(truck)});

    for (const RouteSchedule& timed : previous->schedule.routes) {
        const int truck = timed.truck;
        const bool hasLeft = disruption && timed.departure() <= now;
        if (truck >= trucks.size() || !(hasLeft || trucks[truck].routeLocked))
            continue;
        Keeper keeper(day, *previous, surviving, timed);
        if (hasLeft)
            keeper.recordUntil(now, delayOf(truck));
        brief.commitments[truck] = std::move(keeper).finish(now + delayOf(truck));
        for (const Waypoint& waypoint : previous->plan.routes[truck].waypoints)
            for (const StopIndex stop : {waypoint.stop, waypoint.airborne})
                for (const int row : surviving[stop])
                    brief.loadedOn[row] = hasLeft ? std::optional(truck) : std::nullopt;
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
