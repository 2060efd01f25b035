#include "solver/timing/Rescue.h"

#include "solver/timing/Breaks.h"
#include "solver/timing/Penalties.h"

#include <set>
#include <tuple>

namespace tandem {
namespace {

struct LandingWatch : Listener {
    int drone = 0;
    Seconds landed = Seconds::unlimited();

    void on(const Activity& event) {
        if (event.kind == Event::Kind::Landing && event.drone == drone)
            landed = event.end;
    }
};

class Rescuer {
public:
    Rescuer(const Problem& problem, int truck, const std::vector<JobIndex>& stops)
        : problem_(problem), truck_(problem.trucks[truck]), stops_(stops), penalties_(Penalties::strict(problem)),
          halts_{truck_.commitment.underway->place, truck_.home()} {
        for (JobIndex job = 0; job < problem.jobCount() && !truck_.isStation; ++job)
            if (problem.allows(job, truck) && !problem.jobs[job].supplies)
                halts_.insert(problem.jobs[job].place);
    }

    /// Settles where one more drone comes down.
    void add(const Intention& intention) {
        const auto stops = static_cast<int>(stops_.size());
        const Drone& drone = truck_.drones[intention.drone];
        const Seconds now = std::ranges::find(truck_.commitment.underway->aloft, intention.drone, &Aloft::drone)->free;
        const bool mustComeDown = drone.isGrounded || !drone.mayBeAloft({now, now});
        const bool mayDrop =
            !mustComeDown && intention.drops && !intention.parcels.empty() &&
            std::ranges::all_of(intention.parcels, [&](JobIndex job) { return drone.mayFly(problem_.jobs[job]); });
        std::optional<std::pair<Rank, Way>> best;
        const auto consider = [&](const Way& way, bool isIntended) {
            if (const Rank rank = rankOf(way, isIntended, now, mustComeDown); !best || rank < best->first)
                best.emplace(rank, way);
        };
        for (const bool drops : {true, false}) {
            if (drops && !mayDrop)
                continue;
            if (intention.landing)
                consider({&intention, drops, intention.landAfter, *intention.landing}, true);
            for (const PlaceIndex place : halts_)
                consider({&intention, drops, 0, place}, false);
            for (int served = 1; served < std::min(stops, intention.landAfter + 1); ++served)
                consider({&intention, drops, served, problem_.jobs[stops_[served]].place}, false);
        }
        ways_ = with(best->second);
        lost_ = totalsOf(problem_, truck_, routeOf(ways_)).excess.endurance;
    }

    /// Up to the last landing.
    std::vector<Step> steps() const {
        std::vector<Step> steps = routeOf(ways_).steps;
        while (!steps.empty() && steps.back().kind != Step::Kind::Land)
            steps.pop_back();
        return steps;
    }

private:
    /// How one drone comes down.
    struct Way {
        const Intention* intention = nullptr;
        bool drops = false;
        int served = 0; ///< Of the truck's stops, before it does.
        PlaceIndex place = 0;
    };

    /// Safety first; then the parcels; then the plan as it was; then keeping the drone with its truck; then the cost.
    using Rank = std::tuple<bool, int, double, double, bool, bool, bool, double>;

    /// The landings so far and one more, in the truck's order. It does not drive off and come back for a drone.
    std::vector<Way> with(const Way& way) const {
        const auto orderOf = [this](const Way& one) {
            const PlaceIndex here =
                one.served > 0 ? problem_.jobs[stops_[one.served - 1]].place : truck_.commitment.underway->place;
            return std::pair(one.served, one.place != here);
        };
        std::vector<Way> ways = ways_;
        ways.insert(std::ranges::upper_bound(ways, orderOf(way), {}, orderOf), way);
        return ways;
    }

    Route routeOf(const std::vector<Way>& ways) const {
        Route route{.departure = truck_.commitment.underway->departure};
        for (const Way& way : ways)
            for (const JobIndex job : way.drops ? way.intention->parcels : std::vector<JobIndex>())
                route.steps.push_back({Step::Kind::Drop, job, problem_.jobs[job].place, way.intention->drone});
        auto next = ways.begin();
        for (int served = 0; served <= std::ssize(stops_); ++served) {
            for (; next != ways.end() && next->served == served; ++next)
                route.steps.push_back({Step::Kind::Land, noJob, next->place, next->intention->drone});
            if (served < std::ssize(stops_))
                route.steps.push_back(problem_.serving(stops_[served]));
        }
        return route;
    }

    Rank rankOf(const Way& way, bool isIntended, Seconds now, bool mustComeDown) const {
        LandingWatch watch{{}, way.intention->drone};
        const Totals totals = totalsOf(problem_, truck_, routeOf(with(way)), watch);
        // A drone that could not be saved is no reason to give up on the next.
        const bool isFlat = totals.excess.endurance > lost_ + Seconds(1e-6);
        const bool isUrgent = isFlat || totals.excess.forbiddenSorties > 0 || mustComeDown ||
                              !truck_.drones[way.intention->drone].mayBeAloft({now, watch.landed});
        const bool takesParcelAway = !way.drops && !way.intention->parcels.empty() && truck_.landsAlone(way.place);
        return {isFlat,
                isFlat ? 0 : totals.excess.forbiddenSorties,
                isFlat ? 0 : totals.excess.strain.value(),
                isUrgent ? watch.landed.value() + (takesParcelAway && !isFlat ? homeGrace.value() : 0) : 0,
                !way.drops,
                !isIntended || takesParcelAway,
                truck_.landsAlone(way.place),
                penalties_.costOf(totals).value()};
    }

    /// A parcel that goes back to the depot is not delivered, which is worth a few more minutes in the air.
    static constexpr Seconds homeGrace = minutes(5);

    const Problem& problem_;
    const Truck& truck_;
    const std::vector<JobIndex>& stops_;
    Penalties penalties_;
    std::set<PlaceIndex> halts_;
    std::vector<Way> ways_;
    Seconds lost_; ///< By which those outlast their batteries.
};

} // namespace

std::vector<Step> rescueSteps(const Problem& problem, int truck, const std::vector<JobIndex>& stops,
                              const std::vector<Intention>& intentions) {
    Rescuer rescuer(problem, truck, stops);
    for (const Intention& intention : intentions)
        rescuer.add(intention);
    return rescuer.steps();
}

} // namespace tandem
