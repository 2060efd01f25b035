#include "solver/search/shakes/Shakes.h"

#include <algorithm>

namespace tandem::search {
namespace {

constexpr double longestString = 8;
constexpr double splitChance = 0.5; ///< That some stops in the middle of a string stay.
constexpr double keepMore = 0.7;    ///< That yet another of them does.

/// Takes out `length` stops around `position`. Sometimes a few in the middle stay.
void removeString(Solution& solution, int truck, int position, int length, Random& random) {
    const Halts& halts = solution[truck].halts();
    const int stops = halts.last() - 1;
    int kept = 0;
    if (length > 1 && length < stops && random.chance(splitChance))
        for (kept = 1; length + kept < stops && random.chance(keepMore);)
            ++kept;
    const int span = length + kept;
    const int first = random.between(std::max(1, position - span + 1), std::min(position, stops - span + 1));
    const int firstKept = kept > 0 ? first + random.between(1, length - 1) : first;
    for (int index = first; index < first + span; ++index)
        if (index < firstKept || index >= firstKept + kept)
            solution.remove(halts[index].job);
}

} // namespace

bool removeStrings(Solution& solution, Random& random) {
    const Context& context = solution.context();
    const double perRoute = static_cast<double>(context.jobs.size()) / static_cast<double>(solution.busy().size());
    const double longest = std::min(longestString, perRoute);
    int strings = static_cast<int>(random.uniform(1, 4.0 * context.shakeSize / (1 + longest)));
    const bool oncePerRoute = std::ssize(solution.busy()) >= strings;

    for (const JobIndex job : context.neighbours[solution.drawSeed(random)]) {
        const Assignment assignment = solution.assignmentOf(job);
        if (!assignment.isPlaced() ||
            (oncePerRoute && std::ranges::find(solution.changed(), assignment.truck) != solution.changed().end()))
            continue;
        const int stops = solution[assignment.truck].last() - 1;
        // Sorties leave with their stops, so a route that flies gives up shorter strings.
        const double stopsPerJob =
            std::min(1.0, static_cast<double>(stops) / solution[assignment.truck].totals().stops);
        const double most = std::clamp<double>(longest * stopsPerJob, 1, std::max(1, stops));
        const int length = std::min(static_cast<int>(random.uniform(1, most + 1)), stops);
        if (assignment.flown)
            solution.remove(job);
        if (length > 0)
            removeString(solution, assignment.truck, std::max(assignment.halt, 1), length, random);
        if (--strings == 0)
            break;
    }
    return !solution.waiting().empty();
}

} // namespace tandem::search
