#include "solver/search/Tune.h"
#include "solver/search/shakes/Shakes.h"

#include <algorithm>

namespace tandem::search {
namespace {

const double meanRemoved = tune("REM", 10);
const double longestString = tune("LMAX", 10);
const double splitChance = tune("SPLIT", 0.5);
const double sameRoute = tune("SAME", 1);
const double flyShare = tune("FLY", 0.5);
const double keepMore = tune("KEEP", 0.7);

/// Takes out `length` stops around `position`. Sometimes a few in the middle stay.
void removeString(Solution& solution, int truck, int position, int length, Random& random) {
    const Route& route = solution[truck].route;
    const int stops = route.last() - 1;
    int kept = 0;
    if (length > 1 && length < stops && random.chance(splitChance))
        for (kept = 1; length + kept < stops && random.chance(keepMore);)
            ++kept;
    const int span = length + kept;
    const int first = random.between(std::max(1, position - span + 1), std::min(position, stops - span + 1));
    const int firstKept = kept > 0 ? first + random.between(1, length - 1) : first;
    for (int index = first; index < first + span; ++index)
        if (index < firstKept || index >= firstKept + kept)
            solution.remove(route.stopAt(index));
}

} // namespace

// After Christiaens and Vanden Berghe (2020), "Slack induction by string removals".
bool removeStrings(Solution& solution, Random& random) {
    const Context& context = solution.context();
    const double perRoute = static_cast<double>(context.customers.size()) / static_cast<double>(solution.busy().size());
    const double longest = std::min(longestString, perRoute);
    int strings = static_cast<int>(random.uniform(1, 4 * meanRemoved / (1 + longest)));
    const bool oncePerRoute = std::ssize(solution.busy()) >= strings && random.chance(sameRoute);

    for (const StopIndex customer : context.neighbours[random.pick(context.customers)]) {
        const Place place = solution.placeOf(customer);
        if (!place.isPlaced() ||
            (oncePerRoute && std::ranges::find(solution.changed(), place.truck) != solution.changed().end()))
            continue;
        const Route& route = solution[place.truck].route;
        // Sorties leave with their stops, so a route that flies many gives up shorter strings.
        const double stopsPerCustomer = solution[place.truck].totals().flown > Meters() ? flyShare : 1;
        const double most = std::min<double>(longest * stopsPerCustomer, route.last() - 1);
        const int length = std::min(static_cast<int>(random.uniform(1, most + 1)), route.last() - 1);
        if (place.flown)
            solution.remove(customer);
        removeString(solution, place.truck, std::max(place.position, 1), length, random);
        if (--strings == 0)
            break;
    }
    return !solution.waiting().empty();
}

} // namespace tandem::search
