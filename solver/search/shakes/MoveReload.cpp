#include "solver/search/shakes/Leg.h"
#include "solver/search/shakes/Shakes.h"

namespace tandem::search {

bool moveReload(Solution& solution, Random& random) {
    const auto leg = legAt(solution, random.pick(solution.jobs()), -random.below(2));
    if (!leg || !solution[leg->truck].truck().reloads)
        return false;
    const TimedRoute& timed = solution[leg->truck];
    const Halts& halts = timed.halts();
    int reload = timed.loads()[leg->position].tripStart;
    if (random.chance(0.5))
        for (reload = leg->position + 1; reload < timed.last() && !halts.isReload(reload);)
            ++reload;
    const bool drops = halts.isReload(reload) && random.chance(0.8);
    const bool adds = !drops || random.chance(0.5);

    // The jobs around the leg leave, and find the trips that now suit them.
    const JobIndex centre = halts[std::max(1, leg->position)].job;
    for (int taken = random.below(solution.context().shakeSize); taken > 0; --taken)
        solution.remove(nearTo(solution, centre, random));
    loosen(solution, *leg, random);
    std::vector<Step>& steps = solution.edit(leg->truck).steps;
    std::ptrdiff_t cut = cutAt(solution, *leg);
    if (drops) {
        steps.erase(steps.begin() + halts[reload].work);
        cut -= halts[reload].work < cut ? 1 : 0;
    }
    if (adds)
        steps.insert(steps.begin() + cut, timed.truck().reloading());
    return true;
}

} // namespace tandem::search
