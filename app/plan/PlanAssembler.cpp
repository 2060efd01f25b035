#include "app/plan/PlanAssembler.h"

#include "app/plan/Diagnosis.h"
#include "app/plan/Risk.h"

#include "app/plan/Reach.h"
#include <future>
#include <ranges>

namespace tandem {
namespace {

/// Names the place of each event from `first` on after the stop that the truck serves there next, or served there last.
void nameHalts(QList<DayEvent>& events, qsizetype first, const Day& day) {
    std::map<LatLon, QString> names;
    const auto learn = [&](const DayEvent& event) {
        if (event.isTruckDelivery())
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

/// Sets what each vehicle carries after each event from `first` on.
void weigh(QList<DayEvent>& events, qsizetype first, const PreparedDay& prepared) {
    const auto weightOf = [&](const DayEvent& event) {
        const JobIndex job = prepared.jobs.value(event.stop, noJob);
        return job == noJob ? Kilograms() : prepared.problem.jobs[job].weight;
    };
    Kilograms aboard; // Summed from the end, so that the empty truck holds exactly nothing.
    for (DayEvent& event : std::span(events.begin() + first, events.end()) | std::views::reverse) {
        const bool isLaunch = event.kind == DayEvent::Kind::Launch;
        event.load = isLaunch ? weightOf(event) : event.byDrone ? Kilograms() : aboard;
        aboard += isLaunch || event.isTruckDelivery() ? weightOf(event) : Kilograms();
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

DayEvent PlanAssembler::eventOf(const Event& event, std::size_t kind) {
    const std::vector<LatLon>& points = prepared_.places.points();
    DayEvent result = DayEvent::of(event, event.job == noJob ? QString() : prepared_.stopOf(event.job).id,
                                   event.place == Places::depot ? QString(Day::depotId) : QString());
    result.place = points[event.place];
    const bool isOutbound =
        event.byDrone && event.job != noJob && event.place == prepared_.problem.jobs[event.job].place;
    if (event.kind == Event::Kind::Delivery || (event.kind == Event::Kind::Travel && isOutbound))
        result.at = result.stop;
    if (result.isDrive()) {
        const Way& way = drive(event, kind);
        result.line = way.line;
        result.streets = way.streets;
    } else if (event.kind == Event::Kind::Travel) {
        result.line = prepared_.flights->airspace().path(event.from, event.place);
        if (result.line.empty()) // A drone that a new zone has caught in the air.
            result.line = {points[event.from], result.place};
    }
    return result;
}

DayRoute PlanAssembler::routeOf(const RouteSchedule& timed) {
    const auto& log = prepared_.brief.log;
    DayRoute route{.truck = timed.truck,
                   .events = log ? log->trucks[timed.truck].events : QList<DayEvent>(),
                   .totals = timed.totals};
    const std::size_t kind = prepared_.kindOf(timed.truck);
    const qsizetype past = route.events.size();
    for (const Event& event : timed.events) {
        DayEvent& added = route.events.emplace_back(eventOf(event, kind));
        if (added.byDrone && added.stop.isEmpty())
            added.stop = prepared_.states[timed.truck].flying;
    }
    // A wait that had begun before the day was planned again is told whole.
    if (const auto next =
            std::find_if(route.events.begin() + past, route.events.end(), std::mem_fn(&DayEvent::needsDriver));
        past > 0 && next != route.events.end() && !next->byDrone && next->wait > Seconds())
        next->wait = next->start - prepared_.states[timed.truck].lastBusy;
    nameHalts(route.events, past, prepared_.brief.day);
    weigh(route.events, past, prepared_);
    route.totals.load = route.events.front().load;
    route.totals.excess = {};
    for (const DayEvent& event : std::as_const(route.events))
        for (const Violation& violation : event.violations)
            route.totals.excess.add(violation);
    return route;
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
    if (!airspace.isOpen(Places::depot))
        result.inZones << Day::depotId;
    for (JobIndex job = 0; job < prepared_.problem.jobCount(); ++job)
        if (prepared_.stopOf(job).place && !airspace.isOpen(prepared_.problem.jobs[job].place))
            result.inZones << prepared_.stopOf(job).id;
    for (const RouteSchedule& timed : schedule(prepared_.problem, plan).routes) {
        result.totals += result.routes.emplace_back(routeOf(timed)).totals;
        const TruckRoads& roads = prepared_.roads[prepared_.kindOf(timed.truck)];
        for (const Event& event : timed.events)
            result.isEstimated = result.isEstimated || (!event.byDrone && roads.sites[event.place].isOutsideModel);
        const auto& yard = roads.sites[Places::depot].kerb;
        result.depotOffStreet |= result.followsStreets && !yard;
        if (yard && yard->walk > longestWalk)
            result.depotWalk = std::max(result.depotWalk, yard->walk);
        if (roads.isMerged && roads.traveller.size != result.day.sizeOf(timed.truck))
            result.routedAsLarger << timed.truck;
    }
    return result;
}

DayPlan PlanAssembler::finish(const Plan& plan) {
    auto risks = std::async(std::launch::async, [&] { return assessRisk(prepared_, plan); });
    DayPlan result = draft(plan);
    result.findings = diagnose(prepared_, plan, result);
    for (const DayRoute& route : std::as_const(result.routes))
        if (!result.depotObstacle)
            result.depotObstacle = whyOnFoot(prepared_, Places::depot, route.truck);
    result.risks = risks.get();
    return result;
}

} // namespace tandem
