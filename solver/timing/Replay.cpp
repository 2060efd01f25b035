#include "solver/timing/Replay.h"

#include "solver/base/Random.h"
#include "solver/timing/Breaks.h"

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

/// Draws one truck's traffic for a day, and tallies what comes of it.
struct Witness {
    const Uncertainty& uncertainty;
    std::span<const double> spreads; ///< Of the drives to come.
    double luckOfDay;
    Random& random;
    std::vector<Tally>& tallies;
    JobIndex job = noJob; ///< Of the last event.

    double pace() {
        const double spread = spreads.front();
        spreads = spreads.subspan(1);
        const double shared = std::min(spread, uncertainty.sharedSpread);
        const double own = std::sqrt((spread * spread) - (shared * shared));
        const double logPace = (shared * luckOfDay) + (own * standardNormal(random));
        // The mean of a log-normal lies above its median by half its variance.
        return uncertainty.meanPace * std::exp(logPace - (spread * spread / 2));
    }

    void on(const Activity& event) {
        job = event.job;
        if (event.kind == Event::Kind::Delivery)
            tallies[job].arrivals.push_back(event.arrive);
    }

    void breach(const Violation& violation) const {
        if (job == noJob)
            return;
        tallies[job].late += violation.kind == Violation::Kind::Lateness ? 1 : 0;
        tallies[job].flat += violation.kind == Violation::Kind::Endurance ? 1 : 0;
    }
};

} // namespace

std::vector<StopRisk> replay(const Problem& problem, const Plan& plan, const Uncertainty& uncertainty, int days,
                             std::uint64_t seed) {
    std::vector<std::vector<Step>> buffers(plan.routes.size());
    std::vector<std::span<const Step>> steps;
    steps.reserve(plan.routes.size());
    for (int truck = 0; truck < problem.truckCount(); ++truck)
        steps.push_back(withBreaks(problem, problem.trucks[truck], plan.routes[truck], buffers[truck]));

    Random random(seed);
    std::vector<Tally> tallies(problem.jobs.size());
    for (int day = 0; day < days; ++day) {
        const double luckOfDay = standardNormal(random);
        for (int truck = 0; truck < problem.truckCount(); ++truck) {
            Witness witness{uncertainty, uncertainty.legSpreads[truck], luckOfDay, random, tallies};
            Timer timer(problem, problem.trucks[truck], plan.routes[truck].departure);
            timer.advanceThrough(steps[truck], witness);
        }
    }
    std::vector<StopRisk> risks(tallies.size());
    for (std::size_t job = 0; job < tallies.size(); ++job) {
        auto& [arrivals, late, flat] = tallies[job];
        std::ranges::sort(arrivals);
        if (!arrivals.empty())
            risks[job] = {.earlyArrival = arrivals[arrivals.size() / 10],
                          .lateArrival = arrivals[arrivals.size() * 9 / 10],
                          .onTime = 1 - (static_cast<double>(late) / days),
                          .flatBattery = static_cast<double>(flat) / days};
    }
    return risks;
}

} // namespace tandem
