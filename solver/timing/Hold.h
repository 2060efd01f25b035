#pragma once

#include "solver/problem/Problem.h"

#include <span>
#include <utility>

namespace tandem {

/// The latest that a service is put off to for another's sake. What is left of its window is the driver's slack.
inline Seconds latestAtEase(const Job& job) {
    const Seconds closes = std::min(job.window.closes, job.wantedBy); // The same for a problem and its triaged twin.
    return later(closes - minutes(15), (job.window.opens + closes) / 2);
}

/// The launch that reaches the second windows of a sortie's customers, if one at `start` would find a first closed.
inline std::optional<Seconds> holdOverPauses(const Problem& problem, const Drone& drone, std::span<const Step> parcels,
                                             Seconds start) {
    std::optional<Seconds> hold;
    // A hold for one parcel may push an earlier one into its own pause.
    for (std::size_t pass = 0; pass < parcels.size(); ++pass) {
        Seconds outward = drone.launch;
        Seconds clock = start + drone.launch;
        PlaceIndex from = parcels.front().place;
        for (const Step& parcel : parcels) {
            const Job& job = problem.jobs[parcel.job];
            const FlightLeg out = drone.leg(std::exchange(from, job.place), job.place, clock);
            const Seconds flight = out.isOpen() ? out.time : Seconds();
            if (clock + flight > job.pause.opens)
                hold = start = later(start, job.pause.closes - (outward + flight));
            outward += flight + drone.drop;
            clock = job.startAt(clock + flight) + drone.drop;
        }
    }
    return hold;
}

/// When the launch that `steps` begin with is needed. The drone never reaches its first customer before the window
/// opens, and where the other windows allow, it is not in the air while its truck waits for one.
///
/// It follows from the route alone and not from the clock, so a sheet can print it, and it holds on a fast day too.
inline Seconds holdOf(const Problem& problem, const Truck& truck, std::span<const Step> steps) {
    const Step& launch = steps.front();
    const Drone& drone = truck.drones[launch.drone];

    // Backwards from its last parcel: when the drone must take off so as not to hover, and when at the latest.
    Seconds unhurried;
    Seconds atEase = Seconds::unlimited();
    const std::span<const Step> parcels = parcelsOf(steps);
    for (std::size_t index = parcels.size(); index-- > 0;) {
        const Job& flown = problem.jobs[parcels[index].job];
        const PlaceIndex from = index > 0 ? problem.jobs[parcels[index - 1].job].place : launch.place;
        const FlightLeg out = drone.leg(from, flown.place, later(flown.window.opens, problem.departure));
        const Seconds flight = out.isOpen() ? out.time : Seconds();
        atEase = std::min(atEase - drone.drop, latestAtEase(flown));
        unhurried = later(flown.window.opens, std::min(unhurried - drone.drop, atEase)) - flight;
        atEase -= flight;
    }

    // Backwards from the landing: when the driver must go on, and when at the latest.
    Seconds needed;
    Seconds latest = Seconds::unlimited();
    auto step = std::ranges::find_if(
        steps, [&](const Step& one) { return one.kind == Step::Kind::Land && one.drone == launch.drone; });
    PlaceIndex next = 0;
    while (step != steps.begin()) {
        --step;
        if (step->kind == Step::Kind::Break || !truck.needsDriver(*step))
            continue;
        if (step->place != next && needed > Seconds())
            needed = problem.travelOf(truck).latestLeave(step->place, next, needed);
        if (step->place != next && latest.isLimited())
            latest = problem.travelOf(truck).latestLeave(step->place, next, latest);
        next = step->place;
        if (step->kind == Step::Kind::Serve) {
            const Job& job = problem.jobs[step->job];
            needed = later(needed - job.service, job.window.opens);
            latest = std::min(latest - job.service, latestAtEase(job));
        }
    }
    return later(unhurried, std::min({needed, latest, atEase})) - drone.launch;
}

} // namespace tandem
