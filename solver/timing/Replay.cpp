#include "solver/timing/Replay.h"

#include "solver/base/Random.h"
#include "solver/timing/RouteTimer.h"

#include <cmath>
#include <numbers>

namespace tandem {
namespace {

/// Box and Muller's method.
double standardNormal(Random& random) {
    const double radius = std::sqrt(-2 * std::log(1 - random.unit()));
    return radius * std::cos(2 * std::numbers::pi * random.unit());
}

struct Tally {
    std::vector<Seconds> arrivals;
    int late = 0;
    int flat = 0;
};

struct Witness {
    const Problem& problem;
    const Truck& truck;
    const Route& route;
    std::vector<Tally>& tallies;

    void note(StopIndex stop, Seconds arrive, Seconds start) const {
        tallies[stop].arrivals.push_back(arrive);
        tallies[stop].late += overrun(start, problem.stops[stop].window.closes) > Seconds() ? 1 : 0;
    }

    void call(int position, const CallTimes& times) const {
        if (route.stopAt(position) != depot)
            note(route.stopAt(position), times.arrive, times.start);
    }

    void flight(const Sortie& sortie, const FlightTimes& times) const {
        note(sortie.customer, times.arrive, times.start);
        const Seconds endurance = truck.drone->enduranceWith(problem.stops[sortie.customer].weight);
        tallies[sortie.customer].flat += overrun(times.enduranceUsed(), endurance) > Seconds() ? 1 : 0;
    }
};

} // namespace

std::vector<StopRisk> replay(const Problem& problem, const Plan& plan, const Uncertainty& uncertainty, int days,
                             std::uint64_t seed) {
    Random random(seed);
    std::vector<Tally> tallies(problem.stops.size());
    std::vector<double> paces;
    for (int day = 0; day < days; ++day) {
        const double luckOfDay = standardNormal(random);
        for (int truck = 0; truck < problem.truckCount(); ++truck) {
            paces.clear();
            for (const double spread : uncertainty.legSpreads[truck]) {
                const double shared = std::min(spread, uncertainty.sharedSpread);
                const double own = std::sqrt((spread * spread) - (shared * shared));
                const double logPace = (shared * luckOfDay) + (own * standardNormal(random));
                // The mean of a log-normal lies above its median by half its variance.
                paces.push_back(uncertainty.meanPace * std::exp(logPace - (spread * spread / 2)));
            }
            const Route& route = plan.routes[truck];
            RouteTimer(problem, problem.trucks[truck], route, paces)
                .run(Witness{problem, problem.trucks[truck], route, tallies});
        }
    }
    std::vector<StopRisk> risks(tallies.size());
    for (std::size_t stop = 0; stop < tallies.size(); ++stop) {
        auto& [arrivals, late, flat] = tallies[stop];
        std::ranges::sort(arrivals);
        if (!arrivals.empty())
            risks[stop] = {.earlyArrival = arrivals[arrivals.size() / 10],
                           .lateArrival = arrivals[arrivals.size() * 9 / 10],
                           .onTime = 1 - (static_cast<double>(late) / days),
                           .flatBattery = static_cast<double>(flat) / days};
    }
    return risks;
}

} // namespace tandem
