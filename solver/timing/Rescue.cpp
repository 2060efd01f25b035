#include "solver/timing/Rescue.h"

#include "solver/timing/Breaks.h"
#include "solver/timing/Penalties.h"

#include <set>
#include <tuple>

namespace tandem {
namespace {

struct LandingWatch : Listener {
    Seconds landed = Seconds::unlimited();

    void on(const Activity& event) {
        if (event.kind == Event::Kind::Landing)
            landed = event.end;
    }
};

class Rescuer {
public:
    Rescuer(const Problem& problem, int truck, const Intention& intention)
        : problem_(problem), truck_(problem.trucks[truck]), intention_(intention),
          penalties_(Penalties::strict(problem)), now_(truck_.commitment.underway->aloft->free),
          mustComeDown_(truck_.drone->isGrounded || !truck_.drone->mayBeAloft({now_, now_})) {
        halts_ = {truck_.commitment.underway->place, truck_.home()};
        for (JobIndex job = 0; job < problem.jobCount(); ++job)
            if (problem.allows(job, truck))
                halts_.insert(problem.jobs[job].place);
    }

    std::vector<Step> run() && {
        const auto stops = static_cast<int>(intention_.stops.size());
        for (const bool drops : {true, false}) {
            if (drops && (mustComeDown_ || intention_.parcel == noJob || !intention_.drops ||
                          !truck_.mayFly(problem_.jobs[intention_.parcel])))
                continue;
            if (intention_.landing)
                consider(drops, intention_.landAfter, *intention_.landing, true);
            for (const PlaceIndex place : halts_)
                consider(drops, 0, place, false);
            for (int served = 1; served < std::min(stops, intention_.landAfter + 1); ++served)
                consider(drops, served, placeOf(served), false);
        }
        return best_;
    }

private:
    /// Safety first; then the parcel; then the plan as it was; then keeping the drone with its truck; then the cost.
    using Rank = std::tuple<bool, int, double, double, bool, bool, bool, double>;

    PlaceIndex placeOf(int stop) const { return problem_.jobs[intention_.stops[stop]].place; }

    void consider(bool drops, int served, PlaceIndex place, bool isIntended) {
        Route route{.departure = truck_.commitment.underway->departure};
        if (drops)
            route.steps.push_back({Step::Kind::Drop, intention_.parcel, problem_.jobs[intention_.parcel].place});
        for (const JobIndex job : intention_.stops)
            route.steps.push_back(problem_.serving(job));
        const int landing = served + (drops ? 1 : 0);
        route.steps.insert(route.steps.begin() + landing, {Step::Kind::Land, noJob, place});

        LandingWatch watch;
        const Totals totals = totalsOf(problem_, truck_, route, watch);
        const bool isFlat = totals.excess.endurance > Seconds();
        const bool isUrgent = isFlat || totals.excess.forbiddenSorties > 0 || mustComeDown_ ||
                              !truck_.drone->mayBeAloft({now_, watch.landed});
        const bool takesParcelAway = !drops && intention_.parcel != noJob && place == truck_.home();
        const Rank rank{isFlat,
                        isFlat ? 0 : totals.excess.forbiddenSorties,
                        isFlat ? 0 : totals.excess.strain.value(),
                        isUrgent ? watch.landed.value() + (takesParcelAway && !isFlat ? homeGrace.value() : 0) : 0,
                        !drops,
                        !isIntended || takesParcelAway,
                        place == truck_.home(),
                        penalties_.costOf(totals).value()};
        if (best_.empty() || rank < bestRank_) {
            bestRank_ = rank;
            best_.assign(route.steps.begin(), route.steps.begin() + landing + 1);
        }
    }

    /// A parcel that goes back to the depot is not delivered, which is worth a few more minutes in the air.
    static constexpr Seconds homeGrace = minutes(5);

    const Problem& problem_;
    const Truck& truck_;
    const Intention& intention_;
    Penalties penalties_;
    Seconds now_;
    bool mustComeDown_;
    std::set<PlaceIndex> halts_;
    std::vector<Step> best_;
    Rank bestRank_;
};

} // namespace

std::vector<Step> rescueSteps(const Problem& problem, int truck, const Intention& intention) {
    return Rescuer(problem, truck, intention).run();
}

} // namespace tandem
