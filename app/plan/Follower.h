#pragma once

#include "app/plan/PreparedDay.h"
#include "solver/timing/Placement.h"
#include "solver/timing/Rescue.h"

#include <map>

namespace tandem {

/// Follows one truck's outline as far as the day, as it is now, still allows.
class Follower {
public:
    /// The prepared day and the penalties must outlive this.
    Follower(const PreparedDay& prepared, int truck, const Penalties& penalties);

    /// The jobs that the truck was to serve before it next loads.
    std::vector<JobIndex> trip() const;
    /// Of a drone that is in the air.
    Intention intention(int drone) const;
    /// The whole outline of a truck whose drones are in the air. Nothing if a part is lost, or a flight is unsafe.
    std::optional<std::vector<Step>> unchanged() const;
    /// `grounded` gets the parcels that are not flown after all. A truck serves them itself, and a station cannot.
    Route route(std::vector<Placement::Grounded>& grounded) const;

private:
    using Tasks = std::map<Outline::Turn, std::vector<Step>>;

    /// Nothing for a stop that is gone, served, committed, or no longer this truck's.
    JobIndex jobOf(const QString& id) const;
    JobIndex jobOf(const Outline::Call& call) const;
    JobIndex ifOpen(JobIndex job) const;
    std::optional<PlaceIndex> landingOf(const Outline::Remainder& remainder, int after) const;
    /// Nothing if the truck no longer halts there.
    std::optional<PlaceIndex> placeOf(Outline::Turn turn) const;
    Tasks calls() const;
    /// These tasks with the flights among them. `stranded` gets the jobs of the sorties that have lost an end.
    std::vector<Step> steps(Tasks tasks, std::vector<JobIndex>& stranded) const;
    Outline::Turn keyOf(Outline::Turn turn) const {
        return truck_.isStation ? Outline::Turn{.order = turn.order} : turn;
    }

    const PreparedDay& prepared_;
    const Problem& problem_;
    int index_;
    const Truck& truck_;
    Outline outline_;
    Placement placement_;
};

} // namespace tandem
