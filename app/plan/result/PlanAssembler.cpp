#include "app/plan/result/PlanAssembler.h"

#include "app/plan/result/Diagnosis.h"
#include "app/plan/result/Reach.h"
#include "app/plan/result/Risk.h"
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

/// The id of the stop or depot at the place of a launch or a landing: that of a service there, where there is one.
QString haltOf(const PreparedDay& prepared, const std::vector<Step>& steps, std::size_t task) {
    const PlaceIndex place = steps[task].place;
    if (QString depot = prepared.places.depotAt(place); !depot.isEmpty())
        return depot;
    const auto servesThere = [place](const Step& step) {
        return step.kind == Step::Kind::Serve && step.place == place;
    };
    const auto leadsAway = [place](const Step& step) { return step.kind != Step::Kind::Drop && step.place != place; };
    const auto ahead = steps | std::views::drop(task) | std::views::take_while(std::not_fn(leadsAway));
    const auto behind =
        steps | std::views::take(task) | std::views::reverse | std::views::take_while(std::not_fn(leadsAway));
    if (const auto next = std::ranges::find_if(ahead, servesThere); next != ahead.end())
        return prepared.stopOf(next->job).id;
    if (const auto last = std::ranges::find_if(behind, servesThere); last != behind.end())
        return prepared.stopOf(last->job).id;
    const auto stop = std::ranges::find(prepared.brief.day.stops, prepared.places.points()[place], &DayStop::place);
    return stop != prepared.brief.day.stops.end() ? stop->id : QString();
}

QList<DayStep> stepsOf(const PreparedDay& prepared, int truck, const Route& route) {
    QList<DayStep> steps;
    for (std::size_t position = 0; position < route.steps.size(); ++position) {
        const Step& step = route.steps[position];
        DayStep& named = steps.emplace_back(DayStep{.kind = step.kind, .drone = step.drone});
        if (step.handlesJob()) {
            named.stop = prepared.idOf(step.job);
            named.station = prepared.problem.jobs[step.job].supplies;
        }
        const bool isAtItsStop = !named.stop.isEmpty() && step.kind != Step::Kind::Launch;
        named.at = isAtItsStop ? named.stop : haltOf(prepared, route.steps, position);
        named.isAtEnd = step.kind == Step::Kind::Land && prepared.problem.trucks[truck].landsAlone(step.place);
    }
    return steps;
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
    const auto idOf = [this](JobIndex job) { return prepared_.idOf(job); };
    DayEvent result = DayEvent::of(event, idOf, prepared_.places.depotAt(event.place));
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
                   .totals = timed.totals,
                   .steps = stepsOf(prepared_, timed.truck, plan.routes[timed.truck])};
    const qsizetype past = route.events.size();
    for (const Event& event : timed.events) {
        // A truck that has broken down may yet be mended.
        if (event.kind == Event::Kind::Finish && prepared_.brief.day.fleet.trucks[timed.truck].outOfService)
            continue;
        DayEvent& added = route.events.emplace_back(eventOf(event, timed.truck));
        if (added.byDrone && added.stop.isEmpty())
            added.stop = log->trucks[timed.truck].lastLaunchOf(event.drone).stop;
    }
    // A wait that had begun before the day was planned again is told whole.
    if (const auto next =
            std::find_if(route.events.begin() + past, route.events.end(), std::mem_fn(&DayEvent::needsDriver));
        past > 0 && next != route.events.end() && !next->byDrone && next->wait > Seconds())
        next->wait = next->start - prepared_.problem.trucks[timed.truck].commitment.underway->busyUntil;
    nameHalts(route.events, past, prepared_.brief.day);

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
