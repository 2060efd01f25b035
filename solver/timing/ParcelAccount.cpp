#include "solver/timing/ParcelAccount.h"

#include <algorithm>
#include <cassert>

namespace tandem {

ParcelAccount::ParcelAccount(std::span<const Job> jobs, int trucks) : held_(trucks) {
    for (JobIndex job = 0; job < std::ssize(jobs); ++job) {
        entries_.push_back({.parcel = jobs[job].delivery(), .job = job});
        entries_.push_back({.parcel = jobs[job].collection()});
        // A supply only stands for the parcels of its micro-depot, which have entries of their own.
        if (jobs[job].supplies)
            entries_[deliveryOf(job)].parcel = {};
        for (const int entry : {deliveryOf(job), pickupOf(job)})
            move(entry, entries_[entry].parcel.origin);
    }
}

ParcelAccount::ParcelAccount(const Problem& problem) : ParcelAccount(problem.jobs, problem.truckCount()) {
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        const auto& underway = problem.trucks[truck].commitment.underway;
        if (!underway)
            continue;
        for (const Aloft& aloft : underway->aloft) {
            const Whereabouts drone = Whereabouts::onDrone(truck, aloft.drone);
            addUnclaimed(Load{.weight = aloft.carried}.beyond(loadAt(drone)), drone);
        }
        addUnclaimed(underway->aboard.beyond(loadWith(truck)), Whereabouts::onTruck(truck));
    }
}

void ParcelAccount::book(int truck, Event& event) {
    using enum Event::Kind;
    const Whereabouts hold = Whereabouts::onTruck(truck);
    const Whereabouts drone = Whereabouts::onDrone(truck, event.drone);
    const Whereabouts depot = event.place >= 0 ? Whereabouts::atDepot(event.place) : Whereabouts();
    // By drivers' marks, things may have happened in an order that they cannot. No parcel leaves its customer for that.
    const auto moveListed = [&](Whereabouts to) {
        for (const JobIndex job : event.parcels)
            if (whereIs(job) != entries_[deliveryOf(job)].parcel.destination)
                move(deliveryOf(job), to);
    };

    switch (event.kind) {
    case Reload:
        event.unloaded = moveAll(hold, depot, event.start, event.kept);
        [[fallthrough]];
    case Departure:
        moveListed(hold);
        break;
    case Supply:
        for (const JobIndex job : event.parcels)
            if (whereIs(job) == hold)
                move(deliveryOf(job), Whereabouts::onTruck(event.station));
        break;
    case Launch:
        moveListed(drone);
        break;
    case Delivery:
        move(deliveryOf(event.job), entries_[deliveryOf(event.job)].parcel.destination);
        if (!entries_[pickupOf(event.job)].parcel.load.isNothing())
            move(pickupOf(event.job), hold);
        break;
    case Landing:
        moveAll(drone, event.isAlone ? depot : hold, event.end);
        break;
    case Travel:
    case Break:
    case Finish:
    case Attempt:
    case Return:
        break;
    }
    event.load = loadAt(event.byDrone ? drone : hold).weight; // A truck's return shows what it brings home.
    if (event.kind == Return)
        event.unloaded = moveAll(hold, depot, event.start);
}

void ParcelAccount::unload(int truck, Whereabouts depot, Seconds time) {
    assert(depot.isDepot());
    moveAll(Whereabouts::onTruck(truck), depot, time);
}

Load ParcelAccount::loadWith(int truck) const {
    Load load;
    for (const int entry : held_[truck])
        load += entries_[entry].parcel.load;
    return load;
}

void ParcelAccount::addUnclaimed(Load load, Whereabouts place) {
    entries_.push_back({.parcel = {.load = load, .origin = place}});
    move(static_cast<int>(entries_.size()) - 1, place);
}

void ParcelAccount::move(int entry, Whereabouts to, Seconds time) {
    Whereabouts& place = entries_[entry].place;
    if (place.isAboard()) {
        [[maybe_unused]] const auto found = std::erase(held_[place.index], entry);
        assert(found == 1);
    }
    if (to.isAboard())
        held_[to.index].push_back(entry);
    place = to;
    entries_[entry].since = time;
}

std::vector<JobIndex> ParcelAccount::moveAll(Whereabouts from, Whereabouts to, Seconds time,
                                             std::span<const JobIndex> kept) {
    std::vector<JobIndex> moved;
    for (const int entry : std::vector(held_[from.index])) { // A copy, since a move changes it.
        const JobIndex job = entries_[entry].job;
        if (entries_[entry].place != from || std::ranges::count(kept, job) > 0)
            continue;
        move(entry, to, time);
        if (job != noJob)
            moved.push_back(job);
    }
    return moved;
}

Load ParcelAccount::loadAt(Whereabouts place) const {
    Load load;
    for (const int entry : held_[place.index])
        if (entries_[entry].place == place)
            load += entries_[entry].parcel.load;
    return load;
}

} // namespace tandem
