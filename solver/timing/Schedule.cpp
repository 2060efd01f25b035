#include "solver/timing/Schedule.h"

#include "solver/timing/Breaks.h"
#include "solver/timing/Supply.h"

#include <stdexcept>

namespace tandem {
namespace {

void require(bool holds, const char* rule) {
    if (!holds)
        throw std::invalid_argument(rule);
}

void requireSoundSorties(const Truck& truck, const Route& route) {
    using enum Step::Kind;
    enum class Where : std::uint8_t { Aboard, Aloft, AloftFromDepot, Home };
    std::vector<Where> drones(truck.drones.size());
    for (const Aloft& aloft : truck.isUnderway() ? truck.commitment.underway->aloft : std::vector<Aloft>())
        drones.at(aloft.drone) = Where::Aloft;
    const auto isAloft = [](Where where) { return where == Where::Aloft || where == Where::AloftFromDepot; };
    for (const Step& step : route.steps) {
        require(step.kind != Break, "a route holds no breaks");
        require(step.kind != Reload ||
                    (step == truck.reloading() && truck.reloads && std::ranges::none_of(drones, isAloft)),
                "a truck reloads at its start, with no drone in the air");
        require(!truck.isStation || step.kind == Drop || (step.place == truck.start && step.kind != Reload),
                "a station stays where it is");
        if (step.kind == Serve || step.kind == Reload)
            continue;
        require(step.drone >= 0 && step.drone < truck.droneCount(), "a sortie needs a drone on the truck");
        Where& where = drones[step.drone];
        require(step.kind != Launch || where == Where::Aboard, "a sortie needs a drone on the truck");
        require(step.kind == Launch || isAloft(where), "only a drone in the air drops or lands");
        if (step.kind == Launch) {
            where = truck.isDepot(step.place) && !truck.landsByHand ? Where::AloftFromDepot : Where::Aloft;
        } else if (step.kind == Land) {
            require(where != Where::AloftFromDepot || !truck.isDepot(step.place),
                    "a sortie does not fly from depot to depot");
            where = truck.landsAlone(step.place) ? Where::Home : Where::Aboard;
        }
    }
    require(std::ranges::none_of(drones, isAloft), "every drone lands");
}

/// Checks the plan's shape, and returns the jobs that it leaves out.
std::vector<JobIndex> unservedBy(const Problem& problem, const Plan& plan) {
    require(plan.routes.size() == problem.trucks.size(), "a plan has one route for each truck");
    std::vector<bool> served(problem.jobs.size());
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        requireSoundSorties(problem.trucks[truck], plan.routes[truck]);
        for (const Step& step : plan.routes[truck].steps) {
            require(step.place >= 0 && step.place < problem.travel->size(), "a route keeps to its problem's places");
            if (!step.handlesJob())
                continue;
            require(step.job >= 0 && step.job < problem.jobCount(), "a route serves jobs of its problem");
            require(step.kind != Step::Kind::Serve || step == problem.serving(step.job),
                    "a job is served at its place");
            require(!served[step.job], "a job is served once");
            served[step.job] = true;
        }
    }
    for (int truck = 0; truck < problem.truckCount(); ++truck)
        require(!problem.trucks[truck].awaitsSupply() || plan.routes[truck].isEmpty() ||
                    served[problem.trucks[truck].supply],
                "a micro-depot flies only what it is brought");
    std::vector<JobIndex> unserved;
    for (JobIndex job = 0; job < problem.jobCount(); ++job)
        if (!served[job] && !problem.jobs[job].supplies)
            unserved.push_back(job);
    return unserved;
}

struct Recorder : Listener {
    std::vector<Event> events;

    void on(const Activity& activity) { events.push_back({activity}); }
    void breach(const Violation& violation) { events.back().violations.push_back(violation); }
};

} // namespace

bool isSound(const Truck& truck, const Route& route) {
    try {
        requireSoundSorties(truck, route);
        return true;
    } catch (const std::invalid_argument&) {
        return false;
    }
}

int Schedule::sortieCount() const {
    int count = 0;
    for (const RouteSchedule& route : routes)
        count += static_cast<int>(std::ranges::count(route.events, Event::Kind::Landing, &Event::kind));
    return count;
}

RouteSchedule schedule(const Problem& problem, int truck, const Route& route) {
    const Truck& driven = problem.trucks[truck];
    const Seconds departure = problem.departureOf(driven, route);
    Recorder recorder;
    if (!driven.isUnderway() && !route.isEmpty())
        recorder.on({.kind = Event::Kind::Departure,
                     .place = driven.start,
                     .arrive = departure,
                     .start = departure,
                     .end = departure});
    const Totals totals = totalsOf(problem, driven, route, recorder);
    for (Event& event : recorder.events)
        if (event.kind == Event::Kind::Delivery && problem.jobs[event.job].supplies)
            event.kind = Event::Kind::Supply;
    std::ranges::stable_sort(recorder.events, {}, &Event::start);
    return {.truck = truck, .events = std::move(recorder.events), .totals = totals};
}

Schedule schedule(const Problem& problem, Plan plan) {
    Schedule result{.unserved = unservedBy(problem, plan)};
    synchronise(problem, plan);
    for (int truck = 0; truck < problem.truckCount(); ++truck)
        if (!problem.trucks[truck].idlesOn(plan.routes[truck]))
            result.totals += result.routes.emplace_back(schedule(problem, truck, plan.routes[truck])).totals;
    HoursRange hours;
    for (int truck = 0; truck < problem.truckCount() && problem.balances; ++truck) {
        const auto route = std::ranges::find(result.routes, truck, &RouteSchedule::truck);
        hours.add(problem.trucks[truck], route != result.routes.end() ? route->totals.duration : Seconds());
    }
    result.totals.unevenness = hours.unevenness();
    for (const Job& job : problem.jobs)
        result.totals.offered += job.earns();
    return result;
}

} // namespace tandem
