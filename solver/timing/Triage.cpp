#include "solver/timing/Triage.h"

#include "solver/timing/Timer.h"

#include <utility>

namespace tandem {
namespace {

Seconds earliestArrivalBy(const Problem& problem, const Truck& truck, const Job& job) {
    Timer timer(problem, truck, problem.departureRange(truck).opens);
    timer.advanceThrough(truck.commitment.steps);
    Seconds flown = Seconds::unlimited();
    if (truck.mayFly(job) && !truck.drone->truckWaits) {
        const Drone& drone = *truck.drone;
        const Seconds outbound = drone.launch + drone.leg(timer.place(), job.place).time;
        if (outbound + drone.drop + drone.recovery <= drone.enduranceWith(job.weight))
            flown = timer.clock() + outbound;
    }
    timer.driveTo(job.place);
    return std::min(timer.clock(), flown);
}

} // namespace

Seconds earliestArrival(const Problem& problem, JobIndex job) {
    Seconds soonest = Seconds::unlimited();
    for (int truck = 0; truck < problem.truckCount(); ++truck)
        if (problem.allows(job, truck))
            soonest = std::min(soonest, earliestArrivalBy(problem, problem.trucks[truck], problem.jobs[job]));
    return soonest;
}

Problem triaged(Problem problem) {
    for (const JobIndex index : problem.openJobs()) {
        Job& job = problem.jobs[index];
        if (job.window.closes.isLimited() && job.window.latenessAt(earliestArrival(problem, index)) > Seconds())
            job.wantedBy = std::exchange(job.window.closes, Seconds::unlimited());
    }
    return problem;
}

} // namespace tandem
