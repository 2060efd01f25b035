#include "solver/search/Decomposition.h"

#include <algorithm>

namespace tandem::search {
namespace {

/// Fewer could not trade much.
constexpr int leastRoutes = 3;

Meters roughDistance(const Solution& solution, PlaceIndex from, int truck, Random& random) {
    constexpr int samples = 4;
    const TimedRoute& timed = solution[truck];
    Meters sum;
    for (int sample = 0; sample < samples; ++sample)
        sum += solution.context().distance(from, timed.placeAt(random.between(1, timed.last() - 1)));
    return sum;
}

} // namespace

std::vector<Part> drawParts(const Solution& solution, int most, Random& random) {
    const Context& context = solution.context();
    const PlaceIndex centre = context.job(random.pick(context.jobs)).place;
    std::vector<std::pair<Meters, int>> routes;
    std::vector<int> others;
    for (int truck = 0; truck < solution.truckCount(); ++truck)
        if (solution[truck].last() > 1)
            routes.emplace_back(roughDistance(solution, centre, truck, random), truck);
        else
            others.push_back(truck);
    std::ranges::sort(routes);
    random.shuffle(others);

    std::vector<Part> parts(std::clamp(static_cast<int>(routes.size()) / leastRoutes, 1, most));
    std::vector<std::size_t> partOf(solution.truckCount());
    for (std::size_t rank = 0; rank < routes.size(); ++rank)
        partOf[routes[rank].second] = rank * parts.size() / routes.size();
    for (std::size_t rank = 0; rank < others.size(); ++rank)
        partOf[others[rank]] = rank % parts.size();
    // A micro-depot starts when its supplier has come, so the two stay together.
    for (const JobIndex supply : context.supplies)
        if (const Assignment& supplier = solution.assignmentOf(supply); supplier.isPlaced())
            partOf[*context.job(supply).supplies] = partOf[supplier.truck];
    for (int truck = 0; truck < solution.truckCount(); ++truck)
        parts[partOf[truck]].trucks.push_back(truck);
    const auto partNear = [&](JobIndex job) -> Part& {
        const auto& near = context.neighbours[job];
        const auto placed =
            std::find_if(near.begin() + random.below(std::min<std::size_t>(near.size(), 10)), near.end(),
                         [&](JobIndex other) { return solution.assignmentOf(other).isPlaced(); });
        const int nearest = placed != near.end() ? solution.assignmentOf(*placed).truck : 0;
        const Job& wanted = context.job(job);
        return parts[partOf[wanted.isAboard() ? wanted.origin.index : wanted.truck.value_or(nearest)]];
    };
    for (const JobIndex job : solution.pool().jobs())
        partNear(job).pool.push_back(job);
    for (const JobIndex job : solution.jobs())
        if (solution.isLeftOut(job))
            partNear(job).leftOut.push_back(job);
    return parts;
}

} // namespace tandem::search
