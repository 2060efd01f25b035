#include "app/plan/PlanAssembler.h"

#include "app/plan/Diagnosis.h"
#include "app/plan/Reach.h"
#include "app/plan/Risk.h"
#include "solver/timing/Supply.h"

#include <QDateTime>

#include <array>
#include <future>
#include <ranges>
#include <set>

namespace tandem {
namespace {

/// Names the place of each event from `first` on after the stop that the truck serves there next, or served there last.
void nameHalts(QList<DayEvent>& events, qsizetype first, const Day& day) {
    std::map<LatLon, QString> names;
    const auto learn = [&](const DayEvent& event) {
        if (event.isCall() && !event.byDrone)
            names[event.place] = event.stop;
    };
    std::ranges::for_each(std::as_const(events), learn);
    for (DayEvent& event : std::span(events.begin() + first, events.end()) | std::views::reverse) {
        learn(event);
        if (!event.at.isEmpty())
            continue;
        if (!names.contains(event.place)) {
            const auto stop = std::ranges::find(day.stops, event.place, &DayStop::place);
            names[event.place] = stop == day.stops.end() ? QString() : stop->id;
        }
        event.at = names[event.place];
    }
}

/// Gives each supply from `first` on the parcels that its micro-depot flies.
void listSupplies(QList<DayEvent>& events, qsizetype first, const PreparedDay& prepared, const Plan& plan) {
    for (DayEvent& event : std::span(events.begin() + first, events.end()))
        for (const Step& step :
             event.kind == DayEvent::Kind::Supply ? plan.routes[event.station].steps : std::vector<Step>())
            if (step.handlesJob())
                event.parcels << prepared.stopOf(step.job).id;
}

/// Sets what each vehicle carries after each event from `first` on.
void weigh(QList<DayEvent>& events, qsizetype first, Kilograms collected, const PreparedDay& prepared) {
    const auto jobOf = [&](const QString& id) {
        const JobIndex job = prepared.jobs.value(id, noJob);
        return job == noJob ? Job() : prepared.problem.jobs[job];
    };
    const std::span future(events.begin() + first, events.end());
    // Summed from the end, so that an empty vehicle holds exactly nothing.
    Kilograms aboard;
    Kilograms leftWith; // The part of that which has been aboard since before the day was planned again.
    std::array<Kilograms, mostDrones> flown;
    for (DayEvent& event : future | std::views::reverse) {
        event.load = event.byDrone ? flown[event.drone] : aboard;
        if (event.byDrone && event.kind != DayEvent::Kind::Travel)
            flown[event.drone] =
                event.kind == DayEvent::Kind::Delivery ? event.load + jobOf(event.stop).weight : Kilograms();
        for (const QString& id : event.isTruckDelivery() ? QStringList(event.stop) : event.parcels) {
            aboard += jobOf(id).weight;
            leftWith += jobOf(id).isAboard ? jobOf(id).weight : Kilograms();
        }
        aboard = event.kind == DayEvent::Kind::Reload ? leftWith : aboard;
    }
    for (DayEvent& event : future) {
        collected = event.kind == DayEvent::Kind::Reload ? Kilograms() : collected + jobOf(event.stop).pickup.weight;
        event.load += event.byDrone ? Kilograms() : collected;
    }
}

/// A drone in the air also carries the parcels that it will no longer drop.
void weighDronesAloft(QList<DayEvent>& events, qsizetype first) {
    for (const DaySortie& sortie : sortiesAmong(events)) {
        if (sortie.launch >= first || sortie.landing < first)
            continue;
        Kilograms kept = events[sortie.launch].load;
        for (const int delivery : sortie.deliveries)
            kept = delivery < first ? events[delivery].load : kept;
        const auto isOwn = [&](const DayEvent& event) { return event.byDrone && event.drone == sortie.drone; };
        auto rest = std::span(events.begin() + first, events.begin() + sortie.landing) | std::views::filter(isOwn);
        kept = !rest.empty() && rest.front().isFlying() ? overrun(kept, rest.front().load) : Kilograms();
        for (DayEvent& event : rest)
            event.load += kept;
    }
}

} // namespace

PlanAssembler::PlanAssembler(const PreparedDay& prepared) : prepared_(prepared) {
    for (const TruckRoads& kind : prepared.roads)
        if (kind.predictor.roads)
            routers_.emplace_back(kind.predictor.roads->graph(), kind.predictor.tariff);
}

const PlanAssembler::Way& PlanAssembler::drive(const Event& event, std::size_t kind) {
    const Headings headings{.from = event.leaving, .to = event.heading};
    Way& way = drives_[{kind, event.from, event.place, headings}];
    if (!way.line.empty())
        return way;
    const Site& start = prepared_.roads[kind].sites[event.from];
    const Site& end = prepared_.roads[kind].sites[event.place];
    if (!start.kerb || !end.kerb)
        return way = {.line = {start.place, end.place}};
    Itinerary itinerary = routers_[kind].itinerary(
        *start.kerb, *end.kerb, prepared_.problem.travel->hasTurnings() ? std::optional(headings) : std::nullopt);
    way.line = std::move(itinerary.line);
    for (const std::string& street : itinerary.streets)
        way.streets << QString::fromStdString(street);
    return way;
}

DayEvent PlanAssembler::eventOf(const Event& event, int truck) {
    const std::vector<LatLon>& points = prepared_.places.points();
    const bool isOfStop = event.job != noJob && event.job < prepared_.stopCount();
    DayEvent result = DayEvent::of(event, isOfStop ? prepared_.stopOf(event.job).id : QString(),
                                   prepared_.places.depotAt(event.place));
    result.station = event.kind == Event::Kind::Supply ? *prepared_.problem.jobs[event.job].supplies : 0;
    result.isPickup = event.kind == Event::Kind::Delivery && prepared_.stopOf(event.job).isPickup;
    result.place = points[event.place];
    const bool isOutbound =
        event.byDrone && event.job != noJob && event.place == prepared_.problem.jobs[event.job].place;
    if (event.kind == Event::Kind::Delivery || (event.kind == Event::Kind::Travel && isOutbound))
        result.at = result.stop;
    if (result.isDrive()) {
        const Way& way = drive(event, prepared_.kindOf(truck));
        result.line = way.line;
        result.streets = way.streets;
    } else if (event.kind == Event::Kind::Travel) {
        result.line = prepared_.flights->airspace().path(event.from, event.place);
        if (result.line.empty()) // A drone that a new zone has caught in the air.
            result.line = {points[event.from], result.place};
    }
    return result;
}

DayRoute PlanAssembler::routeOf(const RouteSchedule& timed, const Plan& plan) {
    const auto& log = prepared_.brief.log;
    DayRoute route{.truck = timed.truck,
                   .events = log ? log->trucks[timed.truck].events : QList<DayEvent>(),
                   .totals = timed.totals};
    const qsizetype past = route.events.size();
    for (const Event& event : timed.events) {
        // A truck that has broken down may yet be mended.
        if (event.kind == Event::Kind::Finish && prepared_.brief.day.fleet.trucks[timed.truck].outOfService)
            continue;
        DayEvent& added = route.events.emplace_back(eventOf(event, timed.truck));
        if (added.byDrone && added.stop.isEmpty())
            added.stop = prepared_.states[timed.truck].drones[event.drone].sortie.front().stop;
    }
    // A wait that had begun before the day was planned again is told whole.
    if (const auto next =
            std::find_if(route.events.begin() + past, route.events.end(), std::mem_fn(&DayEvent::needsDriver));
        past > 0 && next != route.events.end() && !next->byDrone && next->wait > Seconds())
        next->wait = next->start - prepared_.states[timed.truck].lastBusy;
    nameHalts(route.events, past, prepared_.brief.day);
    listParcels(route.events, past);
    listSupplies(route.events, past, prepared_, plan);
    weigh(route.events, past,
          prepared_.problem.trucks[timed.truck].commitment.underway.value_or(Underway()).collected.weight, prepared_);
    weighDronesAloft(route.events, past);
    route.totals.load = route.events.front().load;
    route.totals.excess = {};
    for (const DayEvent& event : std::as_const(route.events))
        for (const Violation& violation : event.violations)
            route.totals.excess.add(violation);
    return route;
}

/// What the route's roads could not honour.
void PlanAssembler::noteRoads(DayPlan& plan, const RouteSchedule& timed) const {
    const TruckRoads& roads = prepared_.roads[prepared_.kindOf(timed.truck)];
    const Truck& truck = prepared_.problem.trucks[timed.truck];
    if (truck.isStation)
        return;
    for (const Event& event : timed.events)
        plan.isEstimated = plan.isEstimated || (!event.byDrone && roads.sites[event.place].isOutsideModel);
    for (const PlaceIndex depot : {truck.start, truck.home()}) {
        const auto& yard = roads.sites[depot].kerb;
        if (plan.followsStreets && !yard)
            plan.depotOffStreet = true;
        else if (yard && yard->walk > std::max(longestWalk, plan.depotWalk))
            plan.depotWalk = yard->walk;
        else
            continue;
        plan.depotsAtFault << prepared_.places.depotAt(depot);
        plan.depotsAtFault.removeDuplicates();
    }
    if (roads.isMerged && roads.traveller.size != plan.day.sizeOf(timed.truck))
        plan.routedAsLarger << timed.truck;
}

DayPlan PlanAssembler::draft(const Plan& plan) {
    const Seconds step = prepared_.budget.knots().step;
    DayPlan result{.day = prepared_.brief.day,
                   .clock = prepared_.clock,
                   .log = prepared_.brief.log,
                   .groundings = prepared_.groundings,
                   .city = prepared_.city.fingerprint(),
                   .trafficStep = step > TableBudget::usualStep ? step : Seconds(),
                   .followsStreets = !routers_.empty()};
    const Airspace& airspace = prepared_.flights->airspace();
    for (const DayStop& depot : result.day.depots())
        if (!airspace.isOpen(prepared_.places.ofDepot(depot.id)))
            result.inZones << depot.id;
    for (JobIndex job = 0; job < prepared_.stopCount(); ++job)
        if (prepared_.stopOf(job).place && !airspace.isOpen(prepared_.problem.jobs[job].place))
            result.inZones << prepared_.stopOf(job).id;
    for (const RouteSchedule& timed : schedule(prepared_.problem, plan).routes) {
        result.totals += result.routes.emplace_back(routeOf(timed, plan)).totals;
        noteRoads(result, timed);
    }
    return result;
}

DayPlan PlanAssembler::finish(Plan plan) {
    synchronise(prepared_.problem, plan);
    auto risks = std::async(std::launch::async, [&] { return assessRisk(prepared_, plan); });
    DayPlan result = draft(plan);
    result.findings = diagnose(prepared_, plan, result);
    for (const DayRoute& route : std::as_const(result.routes)) {
        const Truck& truck = prepared_.problem.trucks[route.truck];
        for (const PlaceIndex depot : std::set{truck.start, truck.home()}) {
            if (result.depotObstacle || truck.isStation)
                break;
            result.depotObstacle = whyOnFoot(prepared_, depot, route.truck);
            if (const QString id = prepared_.places.depotAt(depot);
                result.depotObstacle && !result.depotsAtFault.contains(id))
                result.depotsAtFault << id;
        }
    }
    result.revised = QDateTime::currentSecsSinceEpoch();
    result.risks = risks.get();
    return result;
}

} // namespace tandem
