#include "app/plan/PlanEdit.h"

#include "app/Failure.h"
#include "solver/timing/Departure.h"
#include "solver/timing/Placement.h"
#include "solver/timing/RouteTimer.h"
#include "solver/timing/Triage.h"

#include <QCoreApplication>

#include <algorithm>

namespace tandem {
namespace {

class Editor {
    Q_DECLARE_TR_FUNCTIONS(PlanEdit)

public:
    Editor(const Problem& problem, Plan& plan)
        : problem_(problem), plan_(plan), penalties_(Penalties::strict(problem)) {}

    void move(StopIndex stop, const StopMove& move) {
        const std::vector<StopIndex> movable = servableCustomers(problem_);
        if (!std::ranges::binary_search(movable, stop))
            fail(tr("That stop cannot be moved: it cannot be served, or its truck is past it."));
        if (problem_.stops[stop].truck.value_or(move.truck) != move.truck)
            fail(tr("That parcel is on a truck that has left the depot."));
        if (!problem_.stops[stop].truck && !problem_.trucks[move.truck].commitment.driven.empty())
            fail(tr("That truck has left the depot without this parcel."));

        std::vector<std::pair<int, StopIndex>> stranded;
        for (int truck = 0; truck < problem_.truckCount(); ++truck)
            for (const StopIndex customer : takeOut(problem_.trucks[truck], plan_.routes[truck], stop))
                stranded.emplace_back(truck, customer);
        if (move.byDrone)
            placeSortie(stop, move.truck, stranded);
        else
            placeTruckStop(stop, move);
        for (const auto& [truck, customer] : stranded)
            placeAnyhow(customer, truck);
        departAtCheapest(problem_, penalties_, plan_);
    }

private:
    void placeTruckStop(StopIndex stop, const StopMove& move) {
        const Truck& truck = problem_.trucks[move.truck];
        Route& route = plan_.routes[move.truck];
        const auto after = std::ranges::find(route.waypoints, move.after.value_or(-1), &Waypoint::stop);
        if (after == route.waypoints.end()) {
            route = orRefuse(withCheapestTruckStop(problem_, truck, penalties_, route, stop));
            return;
        }
        const auto position = static_cast<int>(after - route.waypoints.begin());
        if (position < truck.commitment.fixedLegs)
            fail(tr("That part of the route is behind the truck already."));
        route = withTruckStop(truck, route, stop, position);
    }

    /// If the drone is busy on every leg, the sortie whose loss costs least makes way.
    void placeSortie(StopIndex stop, int truckIndex, std::vector<std::pair<int, StopIndex>>& stranded) {
        const Truck& truck = problem_.trucks[truckIndex];
        Route& route = plan_.routes[truckIndex];
        if (!truck.drone || truck.drone->isGrounded)
            fail(tr("That truck has no drone that can fly today."));
        if (problem_.stops[stop].truckOnly)
            fail(tr("A sortie carries one parcel, and that address has several."));
        auto best = withCheapestSortie(problem_, truck, penalties_, route, stop);
        std::optional<StopIndex> displaced;
        for (const Sortie& sortie : best ? std::vector<Sortie>() : route.sorties()) {
            Route freed = route;
            takeOut(truck, freed, sortie.customer);
            const auto tried = withCheapestSortie(problem_, truck, penalties_, freed, stop);
            if (sortie.launch >= truck.commitment.fixedLegs && tried &&
                (!best || costOf(truck, *tried) < costOf(truck, *best))) {
                best = tried;
                displaced = sortie.customer;
            }
        }
        if (!best)
            fail(tr("A sortie needs a stop of its truck to start or end at."));
        if (totalsOf(problem_, truck, *best).excess.forbiddenSorties >
            totalsOf(problem_, truck, route).excess.forbiddenSorties)
            fail(tr("No sortie can reach that stop outside the no-fly zones and within sight."));
        route = *best;
        if (displaced)
            stranded.emplace_back(truckIndex, *displaced);
    }

    void placeAnyhow(StopIndex customer, int truckIndex) {
        const Truck& truck = problem_.trucks[truckIndex];
        Route& route = plan_.routes[truckIndex];
        const auto flown = withCheapestSortie(problem_, truck, penalties_, route, customer);
        const Route driven = orRefuse(withCheapestTruckStop(problem_, truck, penalties_, route, customer));
        route = flown && costOf(truck, *flown) < costOf(truck, driven) ? *flown : driven;
    }

    static Route orRefuse(const std::optional<Route>& route) {
        if (!route)
            fail(tr("That truck's route is finished."));
        return *route;
    }

    Money costOf(const Truck& truck, const Route& route) const {
        return penalties_.costOf(totalsOf(problem_, truck, route));
    }

    const Problem& problem_;
    Plan& plan_;
    Penalties penalties_;
};

} // namespace

Plan withStopMoved(const Problem& problem, Plan plan, StopIndex stop, const StopMove& move) {
    Editor(problem, plan).move(stop, move);
    return plan;
}

} // namespace tandem
