#include "app/plan/result/Diagnosis.h"

#include "app/plan/result/Reach.h"
#include "solver/timing/Breaks.h"
#include "solver/timing/Placement.h"
#include "solver/timing/Triage.h"

#include <algorithm>
#include <numeric>
#include <ranges>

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

    Finding whyUnserved(JobIndex index) {
        const Job& job = problem_.jobs[index];
        const Day& day = prepared_.brief.day;
        const std::optional<int> bound = job.isAboard() ? job.origin.index : job.truck;
        if (!prepared_.stopOf(index).place)
            return {.cause = NotPlaced};
        if (!job.reachable)
            return whyOutOfReach(prepared_, job.place, bound.value_or(prepared_.roads.front().trucks.front()));
        if (job.isAboard() && day.fleet.trucks[*bound].outOfService)
            return {.cause = Stranded, .truck = *bound};
        if (bound && problem_.trucks[*bound].isStation && (job.isAboard() || !job.isOptional()))
            return {.cause = job.isAboard() ? StuckAtStation : OutOfRange, .truck = *bound};
        const bool isOpen = std::ranges::any_of(std::views::iota(0, problem_.truckCount()),
                                                [&](int truck) { return bool(problem_.allows(index, truck)); });
        if (isOpen && job.isOptional())
            return whyLeft(index);

        return whyNoTruck(index);
    }

    Finding whyLate(JobIndex index, int truck) {
        if (index == noJob)
            return {.cause = Delivered, .truck = truck};
        const Job& job = problem_.jobs[index];
        const Commitment& commitment = problem_.trucks[truck].commitment;
        Finding bound{.cause = job.isAboard() ? AlreadyUnderWay : LockedToTruck, .truck = truck};
        if (!job.isAboard() && job.window.closes < problem_.departure)
            return {.cause = ClosesBeforeDeparture};
        if (std::ranges::count(commitment.steps, index, &Step::job) > 0)
            return bound;
        if (const Seconds earliest = earliestArrival(problem_, index); earliest > job.window.closes)
            return whyOutOfTime(index, earliest);
        if (--trialsLeft_ < 0)
            return {.cause = OneOfMany};
        for (int other = 0; other < problem_.truckCount(); ++other)
            if (problem_.allows(index, other) && costOn(other, index).isLimited())
                return {.cause = FitsElsewhere, .truck = other};
        if (job.truck || job.isAboard())
            return bound;
        const auto driven = std::ranges::find(problem_.trucks, false, &Truck::isStation);
        const Truck& serving =
            problem_.trucks[truck].isStation && driven != problem_.trucks.end() ? *driven : problem_.trucks[truck];
        const Seconds leave = problem_.departureOf(
            serving,
            {.departure = std::max(problem_.departureRange(serving).opens, prepared_.brief.log.value_or(DayLog()).now),
             .steps = {problem_.serving(index)}});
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

    /// By the reason of the truck that comes nearest to serving it.
    Finding whyNoTruck(JobIndex index) const {
        using Reason = Eligibility::Reason;
        const Job& job = problem_.jobs[index];
        const DayStop& stop = prepared_.stopOf(index);
        if (job.truck && problem_.allows(index, *job.truck).reason == Reason::LacksSkill)
            return {.cause = LacksSkill, .truck = *job.truck};
        std::optional<Reason> nearest;
        int truck = 0;
        for (int other = 0; other < problem_.truckCount(); ++other) {
            if (const Reason reason = problem_.allows(index, other).reason;
                !problem_.trucks[other].isStation && reason > nearest) {
                nearest = reason;
                truck = other;
            }
        }
        const auto isSkilled = [&](const Truck& one) { return (job.needs & one.lacks) == 0; };
        switch (nearest.value_or(Reason::BeyondItsDrones)) {
        case Reason::TooHeavy:
            return {.cause = TooHeavy, .amount = stop.weight.value()};
        case Reason::TooBulky:
            return {.cause = TooBulky};
        case Reason::LacksSkill:
            return {.cause = std::ranges::any_of(problem_.trucks, isSkilled) ? NoTruckSuits : LacksSkill};
        case Reason::Unreachable:
        case Reason::NoRoad:
            return whyOutOfReach(prepared_, job.place, truck);
        case Reason::ReadyTooLate:
            return {.cause = ReadyTooLate};
        case Reason::AtAnotherDepot:
            return {.cause = BroughtBack};
        case Reason::LeftWithoutIt:
            return {.cause = AllHaveLeft};
        case Reason::BeyondItsDrones:
            return {.cause = OutOfRange};
        case Reason::Allowed:
            return {.cause = NotFitted};
        case Reason::LockedToAnother:
        case Reason::OnAnotherTruck:
        case Reason::Closed:
            break;
        }
        return {.cause = TruckUnavailable};
    }

    Finding whyLeft(JobIndex index) {
        if (--trialsLeft_ < 0)
            return {.cause = LeftUntried};
        Finding finding{.cause = NoRoomToday};
        Money least = Money::unlimited();
        for (int truck = 0; truck < problem_.truckCount(); ++truck) {
            if (const Money cost = problem_.allows(index, truck) ? costOn(truck, index) : least; cost < least) {
                least = cost;
                finding = {.cause = cost > problem_.jobs[index].value ? DoesNotPay : LeftOut,
                           .amount = cost.value(),
                           .truck = truck};
            }
        }
        return finding;
    }

    /// For a job that no truck could serve on time, with nothing else to do.
    Finding whyOutOfTime(JobIndex index, Seconds earliest) const {
        const Job& job = problem_.jobs[index];
        int first = -1;
        for (int truck = 0; truck < problem_.truckCount(); ++truck)
            if (problem_.allows(index, truck) &&
                (first < 0 || problem_.trucks[truck].from < problem_.trucks[first].from))
                first = truck;
        const Truck& soonest = problem_.trucks[std::max(0, first)];
        const Seconds now = prepared_.brief.log.value_or(DayLog()).now;
        if (job.ready > Seconds() && job.ready + soonest.loading > std::max(now, soonest.from))
            return {.cause = ReadyLate, .amount = earliest.value()};
        if (soonest.from > std::max(now, problem_.departure))
            return {.cause = TruckStartsLate, .amount = earliest.value(), .truck = std::max(0, first)};
        return {.cause = prepared_.brief.log ? TooLate : TooFar, .amount = earliest.value()};
    }

    /// What serving the job on time would add to the truck's route, with no limit broken further than it is without the
    /// job. Unlimited if it cannot.
    Money costOn(int truck, JobIndex job) const {
        const Placement placement{problem_, problem_.trucks[truck], penalties_};
        Route route = plan_.routes[truck];
        if ((placement.truck.awaitsSupply() && route.isEmpty()) || !placement.takeOut(route, job).empty())
            return Money::unlimited();
        const Totals without = totalsOf(problem_, placement.truck, route);
        Money least = Money::unlimited();
        for (const auto& variant :
             {placement.truck.isStation ? std::nullopt : std::optional(placement.withTruckStop(route, job)),
              placement.withSortie(route, job)}) {
            if (!variant)
                continue;
            const Totals with = totalsOf(problem_, placement.truck, *variant);
            if (penalties_.priceOf(with.excess) <= penalties_.priceOf(without.excess) + Money(1e-6))
                least = std::min(least, with.cost.total() - without.cost.total());
        }
        return least;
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
        if (truck.isUnderway() || truck.isStation || drafted.routes[visit->route].totals.duration <= truck.shift)
            continue;
        if (const Seconds trip = diagnosis.tripFor(job, visit->truck); trip > truck.shift)
            add({.cause = Finding::Cause::OutlastsShift, .amount = trip.value(), .truck = visit->truck});
    }
    std::ranges::stable_sort(findings, {}, &Finding::row);
    return findings;
}

} // namespace tandem
