#include "app/plan/Diagnosis.h"

#include "solver/timing/Breaks.h"
#include "solver/timing/Placement.h"
#include "solver/timing/Triage.h"

#include "app/plan/Reach.h"
#include <algorithm>

namespace tandem {
namespace {

class Diagnosis {
public:
    Diagnosis(const PreparedDay& prepared, const Plan& plan)
        : prepared_(prepared), problem_(prepared.problem), plan_(plan), penalties_(Penalties::strict(problem_)) {
        // Trying a stop everywhere times each route once for each of its legs. A hopeless day must not hold up Stop.
        double stepsPerTrial = 1;
        for (const Route& route : plan.routes)
            stepsPerTrial += std::pow(route.steps.size(), 2);
        trialsLeft_ = std::max(1.0, 2e6 / stepsPerTrial);
    }

    Finding whyUnserved(JobIndex index) const {
        const Job& job = problem_.jobs[index];
        const Day& day = prepared_.brief.day;
        if (!prepared_.stopOf(index).place)
            return {.cause = NotPlaced};
        if (!job.reachable)
            return whyOutOfReach(prepared_, job.place, job.truck.value_or(prepared_.roads.front().trucks.front()));
        if (job.isAboard && day.fleet.trucks[*job.truck].outOfService)
            return {.cause = Stranded, .truck = *job.truck};
        if (!job.isAboard && job.weight > std::ranges::max(day.fleet.trucks, {}, &TruckSpec::capacity).capacity)
            return {.cause = TooHeavy, .amount = job.weight.value()};
        for (int truck = 0; truck < problem_.truckCount(); ++truck)
            if (const Truck& barred = problem_.trucks[truck];
                (job.needs & barred.lacks) != 0 && job.truck.value_or(truck) == truck && job.weight <= barred.capacity)
                return whyOutOfReach(prepared_, job.place, truck);
        return {.cause = TruckUnavailable};
    }

    Finding whyLate(JobIndex index, int truck) {
        if (index == noJob)
            return {.cause = Delivered, .truck = truck};
        const Job& job = problem_.jobs[index];
        const Commitment& commitment = problem_.trucks[truck].commitment;
        Finding bound{.cause = job.isAboard ? AlreadyUnderWay : LockedToTruck, .truck = truck};
        if (!job.isAboard && job.window.closes < problem_.departure)
            return {.cause = ClosesBeforeDeparture};
        if (std::ranges::count(commitment.steps, index, &Step::job) > 0)
            return bound;
        if (const Seconds earliest = earliestArrival(problem_, index); earliest > job.window.closes)
            return job.isAboard || prepared_.brief.log ? Finding{.cause = TooLate, .amount = earliest.value()}
                                                       : Finding{.cause = TooFar, .amount = earliest.value()};
        if (--trialsLeft_ < 0)
            return {.cause = OneOfMany};
        for (int other = 0; other < problem_.truckCount(); ++other)
            if (problem_.allows(index, other) && fitsOn(other, index))
                return {.cause = FitsElsewhere, .truck = other};
        if (job.truck)
            return bound;
        const Truck& serving = problem_.trucks[truck];
        const Seconds leave = problem_.departureRange(serving).opens;
        return {.cause = NoRoom,
                .amount = (leave + problem_.travelOf(serving).time(serving.start, job.place, leave)).value()};
    }

    /// How long the truck would be out for this job alone, leaving as late as it may for the window.
    Seconds tripFor(JobIndex index, int truck) const {
        const Truck& alone = problem_.trucks[truck];
        const Job& job = problem_.jobs[index];
        const Window range = problem_.departureRange(alone);
        const Seconds justInTime = problem_.travelOf(alone).latestLeave(alone.start, job.place, job.window.opens);
        const Route route{.departure = std::clamp(justInTime, range.opens, range.closes),
                          .steps = {problem_.serving(index)}};
        return totalsOf(problem_, alone, route).duration;
    }

private:
    using enum Finding::Cause;

    /// Whether the truck could serve the job on time, with no limit broken further than it is without the job.
    bool fitsOn(int truck, JobIndex job) const {
        const Placement placement{problem_, problem_.trucks[truck], penalties_};
        Route route = plan_.routes[truck];
        if (!placement.takeOut(route, job).empty())
            return false;
        const auto penaltyOf = [&](const Route& some) {
            return penalties_.priceOf(totalsOf(problem_, placement.truck, some).excess);
        };
        return std::ranges::any_of(
            std::array{std::optional(placement.withTruckStop(route, job)), placement.withSortie(route, job)},
            [&](const auto& with) { return with && penaltyOf(*with) <= penaltyOf(route) + Money(1e-6); });
    }

    const PreparedDay& prepared_;
    const Problem& problem_;
    const Plan& plan_;
    Penalties penalties_;
    double trialsLeft_;
};

} // namespace

QList<Finding> diagnose(const PreparedDay& prepared, const Plan& plan, const DayPlan& drafted) {
    Diagnosis diagnosis(prepared, plan);
    QList<Finding> findings = prepared.remarks;
    const auto visits = drafted.visits();
    for (int row = 0; row < std::ssize(visits); ++row) {
        const auto& visit = visits[row];
        const JobIndex job = prepared.jobs.value(drafted.day.stops[row].id, noJob);
        const auto add = [&](Finding finding) {
            finding.row = row;
            findings << finding;
        };
        if (!visit) {
            if (std::ranges::count(prepared.remarks, row, &Finding::row) == 0)
                add(diagnosis.whyUnserved(job));
            continue;
        }
        if (visit->lateness > Seconds())
            add(diagnosis.whyLate(job, visit->truck));
        if (const auto walk = job == noJob || visit->isFlown
                                  ? std::nullopt
                                  : whyOnFoot(prepared, prepared.problem.jobs[job].place, visit->truck))
            add(*walk);
        const Truck& truck = prepared.problem.trucks[visit->truck];
        if (truck.isUnderway() || drafted.routes[visit->route].totals.duration <= truck.shift)
            continue;
        if (const Seconds trip = diagnosis.tripFor(job, visit->truck); trip > truck.shift)
            add({.cause = Finding::Cause::OutlastsShift, .amount = trip.value(), .truck = visit->truck});
    }
    std::ranges::stable_sort(findings, {}, &Finding::row);
    return findings;
}

} // namespace tandem
