#include "app/plan/AsDriven.h"

#include "solver/problem/Halts.h"

#include <algorithm>

namespace tandem {
namespace {

class Reorderer {
public:
    Reorderer(const Problem& problem, int truck, Route& route, const std::map<JobIndex, Seconds>& times)
        : problem_(problem), truck_(problem.trucks[truck]), route_(route), times_(times) {}

    /// Returns the skipped jobs.
    std::vector<JobIndex> run() && {
        // A stop that the commitment holds is where the drones in the air need it, and stays.
        for (const Step& step : open())
            if (isStop(step) && times_.contains(step.job))
                served_.push_back(step.job);
        while (mendFirstDeparture()) {
        }
        return std::move(skipped_);
    }

private:
    std::span<const Step> open() const { return std::span(route_.steps).subspan(truck_.commitment.steps.size()); }
    bool isStop(const Step& step) const { return step.kind == Step::Kind::Serve && !problem_.jobs[step.job].supplies; }

    /// Says whether the route departed from the marks anywhere.
    bool mendFirstDeparture() {
        std::ranges::stable_sort(served_, {}, [this](JobIndex job) { return times_.at(job); });
        const auto isMarked = [this](const Step& step) { return step.handlesJob() && times_.contains(step.job); };
        const auto isThere = [this](JobIndex job) { return std::ranges::count(open(), job, &Step::job) > 0; };
        auto next = served_.begin();
        JobIndex last = noJob;
        for (std::span<const Step> rest = open(); !rest.empty(); rest = rest.subspan(1)) {
            if (!isStop(rest.front()))
                continue;
            if (next != served_.end() ? !isThere(*next) : std::ranges::none_of(rest, isMarked))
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

    void takeOut(JobIndex job) {
        if (!times_.contains(job))
            skipped_.push_back(job);
        takeOutJobs(
            truck_, Halts(truck_, route_), route_, [job](JobIndex one) { return one == job; },
            [this](JobIndex flown) { (times_.contains(flown) ? served_ : skipped_).push_back(flown); });
    }

    const Problem& problem_;
    const Truck& truck_;
    Route& route_;
    const std::map<JobIndex, Seconds>& times_;
    std::vector<JobIndex> served_; ///< By the truck itself.
    std::vector<JobIndex> skipped_;
};

} // namespace

AsDriven AsDriven::of(const Problem& problem, Plan plan, const std::map<JobIndex, Seconds>& times) {
    AsDriven driven{.plan = std::move(plan)};
    for (int truck = 0; truck < problem.truckCount(); ++truck)
        driven.skipped.push_back(Reorderer(problem, truck, driven.plan.routes[truck], times).run());
    return driven;
}

} // namespace tandem
