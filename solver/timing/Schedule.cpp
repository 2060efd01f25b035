#include "solver/timing/Schedule.h"

#include "solver/timing/Breaks.h"
#include "solver/timing/ParcelAccount.h"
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
    enum class Where : std::uint8_t { Aboard, Aloft, Home };
    std::array<std::optional<PlaceIndex>, mostDrones> launchedAt;
    std::vector<Where> drones(truck.drones.size());
    for (const Aloft& aloft : truck.isUnderway() ? truck.commitment.underway->aloft : std::vector<Aloft>())
        drones.at(aloft.drone) = Where::Aloft;
    const auto isAloft = [](Where where) { return where == Where::Aloft; };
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
            where = Where::Aloft;
            launchedAt[step.drone] = step.place;
        } else if (step.kind == Land) {
            const std::optional<PlaceIndex> from = launchedAt[step.drone];
            require(!from || truck.mayFlyBetween(*from, step.place), "a sortie does not fly from depot to depot");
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

/// Writes down what the timer tells of one route, with the parcels that each event moves.
class Recorder : public Listener {
public:
    Recorder(const Problem& problem, const Plan& plan) : problem_(problem), plan_(plan) {}

    void on(const Activity& activity) {
        Event& event = events_.emplace_back(activity);
        const std::size_t index = events_.size() - 1;
        if (event.kind == Event::Kind::Departure || event.kind == Event::Kind::Reload)
            loadings_.push_back(index);
        else if (event.kind == Event::Kind::Launch)
            launches_[event.drone] = index;
        else if (event.kind == Event::Kind::Delivery)
            handOver(event);
    }

    void breach(const Violation& violation) { events_.back().violations.push_back(violation); }

    std::vector<Event> take() { return std::move(events_); }

private:
    void handOver(Event& event) {
        if (const auto station = problem_.jobs[event.job].supplies) {
            event.kind = Event::Kind::Supply;
            event.station = *station;
            for (const Step& step : plan_.routes[*station].steps)
                if (step.handlesJob())
                    event.parcels.push_back(step.job);
            std::ranges::for_each(event.parcels, [this](JobIndex job) { bring(job); });
            return;
        }
        if (event.byDrone && launches_[event.drone])
            events_[*launches_[event.drone]].parcels.push_back(event.job);
        bring(event.job);
    }

    /// A parcel is loaded for the trip on which it is handed over, or has been kept through every reload so far.
    void bring(JobIndex job) {
        if (problem_.jobs[job].needsLoading() && !loadings_.empty())
            events_[loadings_.back()].parcels.push_back(job);
        else if (problem_.jobs[job].isAboard())
            for (const std::size_t loading : loadings_)
                events_[loading].kept.push_back(job);
    }

    const Problem& problem_;
    const Plan& plan_;
    std::vector<Event> events_;
    std::vector<std::size_t> loadings_;
    std::array<std::optional<std::size_t>, mostDrones> launches_; ///< The latest of each drone.
};

RouteSchedule scheduleOf(const Problem& problem, const Plan& plan, int index, ParcelAccount& account) {
    const Truck& truck = problem.trucks[index];
    const Route& route = plan.routes[index];
    const Seconds departure = problem.departureOf(truck, route);
    Recorder recorder(problem, plan);
    if (!truck.isUnderway())
        recorder.on({.kind = Event::Kind::Departure,
                     .place = truck.start,
                     .arrive = departure,
                     .start = departure,
                     .end = departure});
    RouteSchedule timed{.truck = index, .totals = totalsOf(problem, truck, route, recorder)};
    timed.events = recorder.take();
    std::ranges::stable_sort(timed.events, {}, &Event::start);
    for (Event& event : timed.events)
        account.book(index, event);
    return timed;
}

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

Schedule schedule(const Problem& problem, Plan plan) {
    Schedule result{.unserved = unservedBy(problem, plan)};
    synchronise(problem, plan);
    ParcelAccount account(problem);
    for (const bool awaitsSupply : {false, true}) // A truck must have brought a parcel before a micro-depot flies it.
        for (int truck = 0; truck < problem.truckCount(); ++truck)
            if (problem.trucks[truck].awaitsSupply() == awaitsSupply &&
                !problem.trucks[truck].idlesOn(plan.routes[truck]))
                result.routes.push_back(scheduleOf(problem, plan, truck, account));
    std::ranges::sort(result.routes, {}, &RouteSchedule::truck);
    for (const RouteSchedule& route : result.routes)
        result.totals += route.totals;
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
