#include "solver/timing/Triage.h"

#include "solver/timing/Timer.h"

#include <array>
#include <cmath>
#include <utility>

namespace tandem {
namespace {

Seconds earliestArrivalBy(const Problem& problem, const Truck& truck, const Job& job, double deviations) {
    const Seconds loaded = job.ready > Seconds() && !truck.isStation ? job.ready + truck.loading : job.ready;
    Timer timer(problem, truck,
                later(problem.departureRange(truck).opens, truck.commitment.steps.empty() ? loaded : Seconds()));
    timer.advanceThrough(truck.commitment.steps);
    if (job.needsLoading() && truck.hasLeftFor(truck.commitment.steps))
        timer.advance(std::array{truck.reloading()});
    const Seconds leave = later(timer.clock(), loaded);
    Seconds flown = Seconds::unlimited();
    for (const Drone& drone : truck.drones) {
        const Seconds out = drone.leg(timer.place(), job.place, leave).time;
        const Seconds outbound = drone.launch + out;
        if (drone.mayFly(job) && (!drone.truckWaits || truck.isStation) && drone.mayReach(job.weight, out, {}) &&
            drone.mayBeAloft({.opens = leave, .closes = leave + outbound}))
            flown = std::min(flown, leave + outbound);
    }
    if (truck.isStation)
        return flown;
    const Seconds drive = problem.travelOf(truck).time(timer.place(), job.place, leave);
    const double spread = deviations > 0 ? std::sqrt(problem.travelOf(truck).variability(timer.place(), job.place)) : 0;
    return std::min(leave + drive * (1 + (deviations * spread)), flown);
}

} // namespace

Seconds earliestArrival(const Problem& problem, JobIndex job, double deviations) {
    Seconds soonest = Seconds::unlimited();
    for (int truck = 0; truck < problem.truckCount(); ++truck)
        if (problem.allows(job, truck))
            soonest =
                std::min(soonest, earliestArrivalBy(problem, problem.trucks[truck], problem.jobs[job], deviations));
    return soonest;
}

Problem triaged(Problem problem) {
    for (const JobIndex index : problem.openJobs()) {
        Job& job = problem.jobs[index];
        if (!job.window.closes.isLimited())
            continue;
        const Seconds earliest = earliestArrival(problem, index);
        const bool isHopeless = job.window.latenessAt(earliest) > Seconds();
        if (isHopeless && job.isOptional()) {
            job.reachable = false;
        } else if (isHopeless) {
            job.wantedBy = std::exchange(job.window.closes, Seconds::unlimited());
            // Others are still late before it is any later than it must be.
            if (job.hasPriority) {
                job.window.closes = earliest + minutes(1);
                job.isExposed = true;
            }
        } else if (problem.deviations() > 0) {
            job.isExposed = earliestArrival(problem, index, problem.deviations()) > job.window.closes;
        }
    }
    return problem;
}

} // namespace tandem
