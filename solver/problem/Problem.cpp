#include "solver/problem/Problem.h"

#include <algorithm>
#include <ranges>

namespace tandem {

std::vector<JobIndex> Problem::openJobs() const {
    std::vector<bool> committed(jobs.size());
    for (const Truck& truck : trucks)
        for (const Step& step : truck.commitment.steps)
            if (step.kind != Step::Kind::Land)
                committed[step.job] = true;
    std::vector<JobIndex> open;
    for (JobIndex job = 0; job < jobCount(); ++job)
        if (!committed[job] &&
            std::ranges::any_of(std::views::iota(0, truckCount()), [&](int truck) { return allows(job, truck); }))
            open.push_back(job);
    return open;
}

Window Problem::departureRange(const Truck& truck) const {
    if (const auto& underway = truck.commitment.underway)
        return {.opens = underway->departure, .closes = underway->departure};
    const Seconds earliest = std::max(departure, truck.commitment.notBefore);
    return {.opens = earliest,
            .closes = std::max(earliest, std::min(departure + departureLeeway, truck.commitment.notAfter))};
}

bool Problem::hasLocks() const {
    return std::ranges::any_of(jobs, [](const Job& job) { return job.truck.has_value(); }) ||
           std::ranges::any_of(trucks, [](const Truck& truck) { return truck.commitment != Commitment(); });
}

} // namespace tandem
