#include "solver/timing/Replay.h"

#include "solver/base/Normal.h"
#include "solver/base/Parallel.h"
#include "solver/base/Random.h"
#include "solver/timing/Breaks.h"
#include "solver/timing/Supply.h"

namespace tandem {
namespace {

/// Draws the pace of each drive for every day. Each takes every quantile of its own luck once, in an order of its own,
/// which measures a small chance far better than independent draws would.
struct TrafficDrawer : Listener {
    const TravelTable& travel;
    const ReplayOptions& options;
    std::span<const float> luckOfDay;
    std::vector<float> luck;
    Random random;
    std::vector<float> paces; ///< Drive by drive, then day by day.

    void on(const Activity& event) {
        if (event.kind != Event::Kind::Travel || event.byDrone)
            return;
        const float variance = std::log1p(travel.variability(event.from, event.place));
        const float shared = std::min(std::sqrt(variance), static_cast<float>(options.sharedSpread));
        const float own = std::sqrt(std::max(0.0F, variance - (shared * shared)));
        random.shuffle(luck);
        // The mean of a log-normal lies above its median by half its variance.
        for (int day = 0; day < options.days; ++day)
            paces.push_back(std::exp((shared * luckOfDay[day]) + (own * luck[day]) - (variance / 2)));
    }
};

struct Tally {
    std::vector<float> arrivals;
    int late = 0;
    int flat = 0;

    StopRisk risk() && {
        const auto decile = [&](std::size_t number) {
            const auto at = arrivals.begin() + static_cast<std::ptrdiff_t>(arrivals.size() * number / 10);
            std::ranges::nth_element(arrivals, at);
            return Seconds(*at);
        };
        const auto days = static_cast<double>(arrivals.size());
        return {.earlyArrival = decile(1),
                .lateArrival = decile(9),
                .onTime = (days - late) / days,
                .flatBattery = flat / days};
    }
};

/// Gives one truck the traffic of one day, and tallies what comes of it.
struct Witness {
    const ReplayOptions& options;
    std::span<const float> paces;
    std::size_t next; ///< Among the paces.
    std::vector<Tally>& tallies;
    JobIndex job = noJob; ///< Of the last event.

    double pace() { return options.meanPace * paces[std::exchange(next, next + options.days)]; }

    void on(const Activity& event) {
        job = event.job;
        if (event.kind == Event::Kind::Delivery)
            tallies[job].arrivals.push_back(static_cast<float>(event.arrive.value()));
    }

    void breach(const Violation& violation) const {
        if (job == noJob)
            return;
        tallies[job].late += violation.kind == Violation::Kind::Lateness ? 1 : 0;
        tallies[job].flat += violation.kind == Violation::Kind::Endurance ? 1 : 0;
    }
};

} // namespace

std::vector<StopRisk> replay(const Problem& problem, Plan plan, const ReplayOptions& options) {
    synchronise(problem, plan);
    std::vector<float> quantiles(options.days);
    for (int day = 0; day < options.days; ++day)
        quantiles[day] = static_cast<float>(normal::quantile((day + 0.5) / options.days));
    std::vector<Tally> tallies(problem.jobs.size());
    const auto replayTruck = [&]<int Drones>(int index) {
        const Truck& truck = problem.trucks[index];
        const Route& route = plan.routes[index];
        std::vector<Step> buffer;
        const std::span<const Step> steps = withBreaks(problem, truck, route, buffer);
        const Seconds departure = problem.departureOf(truck, route);
        TrafficDrawer traffic{
            {}, problem.travelOf(truck), options, quantiles, quantiles, Random(Random(options.seed + index).next())};
        BasicTimer<Drones>(problem, truck, departure).advanceThrough(steps, traffic);
        for (int day = 0; day < options.days && !steps.empty(); ++day) {
            const Seconds supplied =
                truck.awaitsSupply() ? Seconds(tallies[truck.supply].arrivals[day]) + problem.jobs[truck.supply].service
                                     : Seconds();
            BasicTimer<Drones>(problem, truck, later(departure, supplied))
                .advanceThrough(steps, Witness{options, traffic.paces, static_cast<std::size_t>(day), tallies});
        }
    };
    // A micro-depot meets the day on which its truck was late.
    for (const bool awaitsSupply : {false, true}) {
        forEachInParallel(problem.truckCount(), [&](int index) {
            if (const Truck& truck = problem.trucks[index]; truck.awaitsSupply() == awaitsSupply)
                withRoomFor(truck, [&]<int Drones> { replayTruck.template operator()<Drones>(index); });
        });
    }

    std::vector<StopRisk> risks(problem.jobs.size());
    forEachInParallel(problem.truckCount(), [&](int index) {
        JobIndex launched = noJob;
        for (const Step& step : plan.routes[index].steps) {
            launched = step.kind == Step::Kind::Launch ? step.job : launched;
            if (step.handlesJob())
                risks[step.job] = std::move(tallies[step.job]).risk();
            if (step.kind == Step::Kind::Drop && launched != noJob)
                risks[step.job].flatBattery = risks[launched].flatBattery;
        }
    });
    return risks;
}

} // namespace tandem
