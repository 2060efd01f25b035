#include "solver/search/Supervisor.h"

#include "solver/base/Parallel.h"

namespace tandem::search {
namespace {

/// Among trucks that are alike, nobody expects the second to drive while the first stands idle.
ScoredPlan withFirstTrucksBusy(const Context& context, ScoredPlan scored) {
    std::vector<Route>& routes = scored.plan.routes;
    for (int busy = 0; busy < std::ssize(routes); ++busy)
        for (int idle = 0; idle < busy && !routes[busy].isEmpty(); ++idle)
            if (routes[idle].isEmpty() && context.truckKind[idle] == context.truckKind[busy])
                std::swap(routes[idle], routes[busy]);
    return scored;
}

void onAThreadEach(std::span<Annealer> annealers, const std::function<void(int)>& work) {
    const auto count = static_cast<int>(annealers.size());
    forEachInParallel(count, work, {}, count);
}

} // namespace

void Supervisor::restart(std::span<Annealer> annealers, const std::function<Plan()>& makeStart) {
    std::vector<Plan> starts(annealers.size());
    std::ranges::generate(starts, makeStart);
    onAThreadEach(annealers, [&](int index) { annealers[index].restart(starts[index]); });
    gather(annealers);
}

void Supervisor::run(std::span<Annealer> annealers, const Stint& stint) {
    constexpr int stride = 8;
    constexpr int partIterations = 256; // Until the parts are dealt anew.
    constexpr Seconds slice(0.03);
    const std::int64_t sliceIterations = budget_.isTimed() ? INT32_MAX : 1024;
    const double began = spent();
    const std::int64_t first = iterations_;
    const auto progressAt = [&](std::int64_t iterations) {
        const double used = budget_.spent(iterations);
        return used >= stint.until ? 1
                                   : std::max(static_cast<double>(iterations - first) / stint.iterations,
                                              (used - began) / (stint.until - began));
    };
    std::vector<std::int64_t> done(annealers.size());
    while (progressAt(iterations_) < 1) {
        const Seconds sliceEnd = budget_.isTimed() ? budget_.elapsed() + slice : Seconds::unlimited();
        const auto runAlone = [&](int index) {
            std::int64_t count = 0;
            for (double progress = 0; count < sliceIterations && budget_.elapsed() < sliceEnd &&
                                      (progress = progressAt(iterations_ + count)) < 1;
                 count += stride)
                annealers[index].iterate(stride, std::lerp(stint.heat, stint.finalHeat, progress));
            done[index] = count;
        };
        const auto goesOn = [&](int steps) {
            return steps < partIterations &&
                   (steps % stride != 0 || (budget_.elapsed() < sliceEnd && progressAt(iterations_ + steps) < 1));
        };
        if (stint.parts > 1)
            done.front() = annealers.front().iterateInParts(
                stint.parts, std::lerp(stint.heat, stint.finalHeat, progressAt(iterations_)), goesOn);
        else
            onAThreadEach(annealers, runAlone);
        iterations_ += std::ranges::max(done);
        gather(annealers);
    }
}

void Supervisor::gather(std::span<const Annealer> annealers) {
    for (const Annealer& annealer : annealers)
        if (best_.plan.routes.empty() || context_.strict.prefers(annealer.best().totals, best_.totals))
            best_ = withFirstTrucksBusy(context_, annealer.best());
    if (reporter_.isDue())
        report(annealers.front());
}

void Supervisor::report(const Annealer& annealer) {
    reporter_.report(spent(), annealer.current(), annealer.penalties(), best_);
}

} // namespace tandem::search
