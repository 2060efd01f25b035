#include "solver/flock/Ruin.h"

#include <ranges>

namespace tandem::flock {
namespace {

struct Ruiner {
    Roster& roster;
    Random& random;
    JobIndex seed = random.pick(roster.jobs());

    /// The seed's neighbours; also those that are in no route.
    void cluster() const {
        const auto& nearest = roster.neighboursOf(seed);
        const bool sparesStops = random.chance(0.3);
        int left = random.between(1, 8);
        for (const JobIndex job : nearest) {
            if (job != seed && (random.chance(0.15) || (sparesStops && !roster.isFlown(job))))
                continue;
            roster.remove(job);
            if (--left == 0)
                break;
        }
    }

    /// Tasks that follow each other, around those of the seed and perhaps of a neighbour.
    void strings() const {
        const bool sparesStops = random.chance(0.35);
        const auto& nearest = roster.neighboursOf(seed);
        const int count = random.chance(0.4) ? 2 : 1;
        for (int string = 0; string < count; ++string) {
            const JobIndex job = string == 0 ? seed : nearest[random.below(std::min<std::size_t>(nearest.size(), 10))];
            if (roster.truckOf(job) == Roster::nowhere) {
                roster.remove(job);
                continue;
            }
            const std::vector<Step>& steps = roster[roster.truckOf(job)].route.steps;
            const int length = random.between(1, 12 / count);
            const auto at = static_cast<int>(std::ranges::find(steps, job, &Step::job) - steps.begin());
            const int first = std::max(0, at - random.below(length));
            for (const Step& step : steps | std::views::drop(first) | std::views::take(length))
                if (step.job != noJob && (!sparesStops || step.kind != Step::Kind::Serve || step.job == job))
                    roster.remove(step.job);
        }
    }

    void wholeRoute() const {
        constexpr std::size_t longest = 60;
        const int truck = roster.truckOf(seed);
        if (truck == Roster::nowhere || roster[truck].route.steps.size() > longest)
            return cluster();
        for (const Step& step : roster[truck].route.steps)
            if (step.handlesJob())
                roster.remove(step.job);
    }

    /// The jobs around a station, and its supply, which no one job would pay for.
    void aroundAStation() const {
        const Problem& problem = roster.problem();
        const int index = random.below(problem.truckCount());
        const auto isStation = [&](int truck) { return problem.trucks[truck % problem.truckCount()].isStation; };
        const auto turn = std::views::iota(index, index + problem.truckCount());
        const auto found = std::ranges::find_if(turn, isStation);
        if (found == turn.end())
            return cluster();
        const int station = *found % problem.truckCount();
        if (problem.trucks[station].awaitsSupply())
            roster.remove(problem.trucks[station].supply);
        int left = random.between(2, 12);
        for (int draw = 0; draw < 60 && left > 0; ++draw) {
            if (const JobIndex job = random.pick(roster.jobs()); problem.allows(job, station)) {
                roster.remove(job);
                --left;
            }
        }
    }

    /// The halt at which a job is served or launched, or 0.
    int haltNear(int truck, JobIndex job) const {
        const Tour& tour = roster[truck];
        const auto step = std::ranges::find(tour.route.steps, job, &Step::job) - tour.route.steps.begin();
        int halt = 0;
        while (halt < tour.halts().last() && tour.halts()[halt].end <= step)
            ++halt;
        return halt < tour.halts().last() ? halt : 0;
    }

    /// Takes out the sorties over the legs that leave these halts, and those with several parcels in between.
    void cutAfter(int truck, std::initializer_list<int> halts) const {
        const Tour& tour = roster[truck];
        for (const Hop& hop : tour.halts().hops()) {
            const bool isCut = std::ranges::any_of(halts, [&](int halt) { return hop.from <= halt && hop.to > halt; });
            if (isCut || (hop.parcels > 1 && hop.from > std::min(halts) && hop.to <= std::max(halts)))
                for (int parcel = 0; parcel < hop.parcels; ++parcel)
                    roster.remove(tour.route.steps[hop.launch + parcel].job);
        }
        roster.settle();
    }

    /// Reverses the halts between the seed's and a neighbour's, or moves a few from the one to the other.
    void rearrange() const {
        const int truck = roster.truckOf(seed);
        const auto& nearest = roster.neighboursOf(seed);
        const JobIndex other = nearest[random.below(std::min<std::size_t>(nearest.size(), 12))];
        if (truck == Roster::nowhere || roster.truckOf(other) != truck)
            return strings();
        const Halts& halts = roster[truck].halts();
        const int shift = random.below(2);
        const int one = random.chance(0.1) ? 0 : std::max(0, haltNear(truck, seed) - shift);
        const int two = random.chance(0.1) ? halts.last() - 1 : std::max(0, haltNear(truck, other) - shift);
        const auto [before, last] = std::minmax(one, two);
        if (last - before < 2 ||
            std::ranges::any_of(std::views::iota(before + 1, last + 1), [&](int halt) { return halts.isReload(halt); }))
            return strings();
        const int moved = random.between(1, std::min(6, last - before - 1));
        const int middle = random.chance(0.6) ? last : random.chance(0.5) ? before + moved : last - moved;
        cutAfter(truck, {before, middle, last});
        // Two services at one place may have changed hands, and with them what lies over the cuts.
        if (halts.isFlownOver(before) || halts.isFlownOver(middle) || halts.isFlownOver(last))
            return;

        std::vector<Step>& steps = roster.edit(truck).steps;
        const auto endOf = [&](int halt) { return steps.begin() + halts[halt].end; };
        if (middle == last)
            reverse(endOf(before), endOf(last));
        else if (random.chance(0.5))
            reverse(endOf(middle - before == moved ? before : middle), endOf(middle - before == moved ? middle : last));
        std::rotate(endOf(before), endOf(middle), endOf(last));
        roster.retime(truck);
    }

    static void reverse(std::vector<Step>::iterator first, std::vector<Step>::iterator end) {
        std::reverse(first, end);
        for (Step& step : std::ranges::subrange(first, end))
            if (step.kind != Step::Kind::Serve)
                step.kind = step.kind == Step::Kind::Launch ? Step::Kind::Land : Step::Kind::Launch;
    }
};

} // namespace

void ruin(Roster& roster, Random& random) {
    const Ruiner ruiner{.roster = roster, .random = random};
    const double draw = random.unit();
    if (draw < 0.3)
        ruiner.cluster();
    else if (draw < 0.8)
        ruiner.strings();
    else if (draw < 0.95)
        ruiner.rearrange();
    else if (draw < 0.955)
        ruiner.wholeRoute();
    else
        ruiner.aroundAStation();
    roster.settle();
}

} // namespace tandem::flock
