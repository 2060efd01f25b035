#pragma once

#include "app/plan/problem/PreparedDay.h"
#include "solver/timing/Placement.h"
#include "solver/timing/Rescue.h"

namespace tandem {

/// Follows one truck's outline as far as the day, as it is now, still allows.
class Follower {
public:
    /// The prepared day and the penalties must outlive this.
    Follower(const PreparedDay& prepared, int truck, const Penalties& penalties);

    /// The jobs that the truck was to serve before it next loads.
    std::vector<JobIndex> trip() const { return tripAmong(outline_.steps.size()); }
    /// Of a drone that is in the air.
    Intention intention(int drone) const;
    /// The whole outline of a truck whose drones are in the air. Nothing if a part is lost, or a flight is unsafe.
    std::optional<std::vector<Step>> unchanged() const;
    /// `grounded` gets the parcels that are not flown after all. A truck serves them itself, and a station cannot.
    Route route(std::vector<Placement::Grounded>& grounded) const;

private:
    /// Nothing for a stop that is gone, served, committed, or no longer this truck's.
    JobIndex jobOf(const DayStep& step) const;
    /// Of a launch or a landing. Nothing if the truck no longer halts there.
    std::optional<PlaceIndex> placeOf(const DayStep& step) const;
    std::vector<JobIndex> tripAmong(qsizetype firstSteps) const;
    /// The commitment, and then the outline. `stranded` gets the jobs of the sorties that have lost an end; and with
    /// them those of the drones in the air, unless `keepsAloft`.
    std::vector<Step> steps(bool keepsAloft, std::vector<JobIndex>& stranded) const;
    void addService(std::vector<Step>& steps, JobIndex job) const;

    const PreparedDay& prepared_;
    const Problem& problem_;
    int index_;
    const Truck& truck_;
    Outline outline_;
    Placement placement_;
};

} // namespace tandem
