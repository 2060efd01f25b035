#include "solver/search/LoadProfile.h"

namespace tandem::search {

void LoadProfile::weigh(const Problem& problem, const Truck& truck, const Route& route, const Halts& halts) {
    const std::vector<Step>& steps = route.steps;
    thread_local std::vector<Leg> before; // Each step, and the end.
    before.resize(steps.size() + 1);
    Load collected = truck.isUnderway() ? truck.commitment.underway->collected : Load();
    for (std::size_t first = 0, end = 0; first <= steps.size(); first = end + 1, collected = {}) {
        Load aboard = collected;
        for (end = first; end < steps.size() && steps[end].kind != Step::Kind::Reload; ++end)
            aboard += steps[end].handlesJob() ? problem.jobs[steps[end].job].parcel() : Load();
        if (truck.isUnderway())
            aboard += problem.aboardFor(std::span(steps).subspan(end));
        Load fullest;
        for (std::size_t step = first; step <= end; ++step) {
            before[step].aboard = aboard;
            before[step].fullestBefore = fullest = larger(fullest, aboard);
            if (step < end && steps[step].handlesJob())
                aboard += problem.jobs[steps[step].job].pickup - problem.jobs[steps[step].job].parcel();
        }
        fullest = {};
        for (std::size_t step = end + 1; step-- > first;)
            before[step].fullestAfter = fullest = larger(fullest, before[step].aboard);
    }

    legs_.resize(halts.last());
    int tripStart = 0;
    for (int halt = 0; halt < halts.last(); ++halt) {
        if (halts.isReload(halt))
            tripStart = halt;
        legs_[halt] = before[halts[halt].end];
        legs_[halt].tripStart = tripStart;
    }
}

} // namespace tandem::search
