#pragma once

#include "solver/problem/Halts.h"
#include "solver/problem/Problem.h"

#include <functional>

/// Changes to the steps of a route, with no regard for times. None touches the truck's committed steps.
namespace tandem {

/// Adds a sortie between two positions, as they are before it is added.
void addSortie(Route& route, const Step& launch, int launchAt, PlaceIndex landing, int landAt);

/// Adds a parcel to a sortie, to be dropped after so many of its others.
void addParcel(const Problem& problem, Route& route, const Sortie& sortie, int before, JobIndex job);

/// Drives the halts from `first` to `last` backwards, with their sorties. takeOutJobs() must follow, for the sorties
/// that cross either end, and for the further parcels of the others.
void reverseHalts(const Truck& truck, const Halts& halts, Route& route, int first, int last);

using JobHandler = std::function<void(JobIndex)>;

namespace edits {
/// Stands for a step that has been taken out, since a route holds no breaks of its own.
constexpr auto gone = Step::Kind::Break;
void takeOutParcel(std::span<Step> fromItsStep);
void closeUp(const Truck& truck, Route& route, const JobHandler& stranded);
} // namespace edits

/// Takes out the job of each step for which `leaves(position)` holds, and then makes the route sound, however its steps
/// were cut and joined before: it takes out every sortie that the truck cannot fly as it stands, and every reload that
/// begins or ends an empty trip. `stranded` is told the jobs of those sorties.
///
/// A sortie needs a drone that is on the truck and has room, and a halt at each end. It passes no reload, does not fly
/// from depot to depot, and comes back to where it started if its truck must wait for it.
void takeOutJobs(const Truck& truck, Route& route, const auto& leaves, const JobHandler& stranded) {
    // Backwards, so that a sortie's drops are settled before its launch.
    for (auto position = std::ssize(route.steps); position-- > std::ssize(truck.commitment.steps);) {
        Step& step = route.steps[position];
        if (!step.handlesJob() || !leaves(static_cast<int>(position)))
            continue;
        if (step.kind == Step::Kind::Launch)
            edits::takeOutParcel(std::span(route.steps).subspan(position));
        else
            step.kind = edits::gone;
    }
    edits::closeUp(truck, route, stranded);
}

/// The same for some jobs. Returns those that are stranded.
std::vector<JobIndex> takeOutJobs(const Truck& truck, Route& route, std::span<const JobIndex> jobs);

} // namespace tandem
