#include "app/underway/AsDriven.h"

#include "solver/problem/RouteEdits.h"
#include "solver/timing/Placement.h"
#include "solver/timing/Schedule.h"

#include <algorithm>

namespace tandem {
namespace {

class Reorderer {
public:
    /// It may loosen the truck's commitment in the problem.
    Reorderer(Problem& problem, int truck, Route& route, const std::map<JobIndex, Seconds>& times)
        : problem_(problem), truck_(problem_.trucks[truck]), route_(route), times_(times) {}

    /// Returns the skipped jobs.
    std::vector<JobIndex> run() && {
        loosenCommitment();
        served_ = markedAmong(open());
        while (mendFirstDeparture()) {
        }
        for (const auto& [job, time] : times_)
            landAfter(job, time);
        std::ranges::for_each(skipped_, [this](JobIndex job) { serveLater(job); });
        return std::move(skipped_);
    }

private:
    std::span<const Step> open() const { return std::span(route_.steps).subspan(truck_.commitment.steps.size()); }
    bool isStop(JobIndex job) const { return job != noJob && !problem_.jobs[job].supplies; }
    bool isStop(const Step& step) const { return step.kind == Step::Kind::Serve && isStop(step.job); }
    bool isMarked(const Step& step) const { return step.handlesJob() && times_.contains(step.job); }
    bool holdsAMark(std::span<const Step> steps) const {
        return std::ranges::any_of(steps, [this](const Step& step) { return isMarked(step); });
    }
    void sortByTime(std::vector<JobIndex>& jobs) const {
        std::ranges::stable_sort(jobs, {}, [this](JobIndex job) { return times_.at(job); });
    }

    /// The truck's own stops, by their marks.
    std::vector<JobIndex> markedAmong(std::span<const Step> steps) const {
        std::vector<JobIndex> jobs;
        for (const Step& step : steps)
            if (isStop(step) && isMarked(step))
                jobs.push_back(step.job);
        sortByTime(jobs);
        return jobs;
    }

    /// The stops on the way to the landings of drones in the air are committed. If the marks do not keep to them, they
    /// come after those landings instead, where they can move.
    void loosenCommitment() {
        std::vector<Step>& fixed = truck_.commitment.steps;
        const std::vector<JobIndex> marked = markedAmong(route_.steps);
        auto next = marked.begin();
        bool holds = true;
        for (const Step& step : fixed) {
            if (!holds || !isStop(step))
                continue;
            if (next == marked.end()) {
                holds = !holdsAMark(open());
            } else {
                holds = *next == step.job;
                ++next;
            }
        }
        if (holds)
            return;
        const auto stops = std::stable_partition(route_.steps.begin(), route_.steps.begin() + std::ssize(fixed),
                                                 [](const Step& step) { return step.kind != Step::Kind::Serve; });
        fixed.assign(route_.steps.begin(), stops);
    }

    /// Says whether the route departed from the marks anywhere.
    bool mendFirstDeparture() {
        sortByTime(served_);
        const auto isThere = [this](JobIndex job) { return std::ranges::count(open(), job, &Step::job) > 0; };
        auto next = served_.begin();
        JobIndex last = noJob;
        for (std::span<const Step> rest = open(); !rest.empty(); rest = rest.subspan(1)) {
            if (!isStop(rest.front()))
                continue;
            if (next != served_.end() ? !isThere(*next) : !holdsAMark(rest))
                break;
            if (next == served_.end() || *next != rest.front().job) {
                takeOut(rest.front().job);
                return true;
            }
            last = *next++;
        }
        if (next == served_.end())
            return false;
        const Halts halts(truck_, route_);
        route_.steps.insert(route_.steps.begin() + halts[last == noJob ? 0 : halts.haltOf(last)].end,
                            problem_.serving(*next));
        return true;
    }

    void remove(const std::function<bool(JobIndex)>& leaves) {
        takeOutJobs(
            truck_, route_, [&](int position) { return leaves(route_.steps[position].job); },
            [this](JobIndex flown) { lose(flown); });
    }

    void lose(JobIndex flown) { (times_.contains(flown) ? served_ : skipped_).push_back(flown); }

    /// Its launches are lost. A drone that was to land there does so at the next halt, where it can.
    void takeOut(JobIndex job) {
        if (!times_.contains(job))
            skipped_.push_back(job);
        std::vector<JobIndex> launched;
        const Halts before(truck_, route_);
        for (const Sortie& sortie : before.sorties())
            for (int parcel = 0; parcel < sortie.parcels && before[sortie.from].job == job; ++parcel)
                lose(launched.emplace_back(route_.steps[sortie.launch + parcel].job));
        remove([&](JobIndex one) { return std::ranges::count(launched, one) > 0; });

        const Halts halts(truck_, route_);
        const int halt = halts.haltOf(job);
        Route passed = route_;
        for (int step = halts[halt].first; step < halts[halt].end; ++step)
            passed.steps[step].place = halts[halt + 1].place;
        passed.steps.erase(passed.steps.begin() + halts[halt].work);
        if (!halts.isReload(halt + 1) && isSound(truck_, passed))
            route_ = passed;
        else
            remove([job](JobIndex one) { return one == job; });
    }

    /// A drone that is marked at its customer after the driver has served where it was to land cannot have landed
    /// there. It lands at the first halt that the marks allow, unless that contradicts the mark of another flight.
    void landAfter(JobIndex flown, Seconds dropped) {
        const Halts halts(truck_, route_);
        const auto sortie = std::ranges::find_if(halts.sorties(), [&](const Sortie& one) {
            return std::ranges::count(one.parcelsIn(route_), flown, &Step::job) > 0;
        });
        if (sortie == halts.sorties().end())
            return;
        int halt = sortie->to;
        while (isStop(halts[halt].job) && times_.contains(halts[halt].job) && times_.at(halts[halt].job) < dropped)
            ++halt;
        if (halt == sortie->to)
            return;

        Route route = route_;
        const auto landing = route.steps.begin() + sortie->land;
        landing->place = halts[halt].place;
        std::rotate(landing, landing + 1, route.steps.begin() + halts[halt].first);
        const std::vector<JobIndex> stranded = takeOutJobs(truck_, route, {});
        if (std::ranges::any_of(stranded, [this](JobIndex job) { return times_.contains(job); }))
            return;
        route_ = route;
        std::ranges::copy(stranded, std::back_inserter(skipped_));
    }

    /// At its best place after the last mark, and before the truck next loads.
    void serveLater(JobIndex job) {
        const Halts halts(truck_, route_);
        int halt = halts.last() - 1;
        while (halt > 0 && !holdsAMark(std::span(route_.steps).subspan(halts[halt].first)))
            --halt;
        const Placement placement{problem_, truck_, penalties_};
        std::optional<std::pair<Money, Route>> best;
        for (; halt < halts.last() && (!best || !halts.isReload(halt)); ++halt) {
            Route variant = route_;
            variant.steps.insert(variant.steps.begin() + halts[halt].end, problem_.serving(job));
            if (const Money cost = placement.costOf(variant); !best || cost < best->first)
                best.emplace(cost, variant);
        }
        route_ = best->second;
    }

    Problem& problem_;
    Truck& truck_;
    Route& route_;
    const std::map<JobIndex, Seconds>& times_;
    const Penalties penalties_ = Penalties::strict(problem_);
    std::vector<JobIndex> served_; ///< By the truck itself.
    std::vector<JobIndex> skipped_;
};

} // namespace

AsDriven AsDriven::of(Problem problem, Plan plan, const std::map<JobIndex, Seconds>& times) {
    AsDriven driven{.plan = std::move(plan)};
    for (int truck = 0; truck < problem.truckCount(); ++truck)
        driven.skipped.push_back(times.empty() ? std::vector<JobIndex>()
                                               : Reorderer(problem, truck, driven.plan.routes[truck], times).run());
    return driven;
}

} // namespace tandem
