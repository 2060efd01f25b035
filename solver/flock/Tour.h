#pragma once

#include "solver/problem/Halts.h"
#include "solver/timing/Totals.h"

#include <array>

namespace tandem::flock {

/// A moment at a halt at which the driver could be given one more task.
struct Gap {
    int step = 0; ///< That follows it.
    int halt = 0;
    Seconds time;
    Seconds cushion; ///< The DelayPropagator's.
    // How long the driver can be held up here before:
    Seconds slack;      ///< the route ends later,
    Seconds leeway;     ///< a stop is late,
    Seconds spare;      ///< or a drone in the air runs flat.
    unsigned aloft = 0; ///< A bit for each of those.
};

/// When one step happens.
struct Moment {
    Seconds begin; ///< When the driver is there for it.
    Seconds start;
    Seconds end;
    Seconds cushion;
    Seconds dropStart; ///< Of a launch or a drop.
    Seconds dropWait;
    Seconds back;   ///< Of a landing: when the drone is there,
    Seconds spare;  ///< how much longer it could hover even in slow traffic,
    Seconds slack;  ///< and how much later it could be back before the route ends later,
    Seconds leeway; ///< or a stop is late.
};

/// A route of any kind, with what it takes to estimate an insertion in constant time. After changing `route`, call
/// retime().
class Tour {
public:
    Tour(const Problem& problem, int truck, Route start);

    void retime();
    /// Gives each sortie the first drone of its kind that is free. Sorties of one kind may overlap as far as there are
    /// drones, whichever they name.
    void assignDrones(Route& variant) const;

    const Truck& truck() const { return *truck_; }
    const Totals& totals() const { return totals_; }
    const Halts& halts() const { return halts_; }
    /// In the driver's order.
    const std::vector<Gap>& gaps() const { return gaps_; }
    /// The halt's first gap, which is its arrival. That before it is the departure from the halt before.
    int arrivalAt(int halt) const { return arrivals_[halt]; }
    const Moment& momentOf(int step) const { return moments_[step]; }
    /// A bit for each drone that is like this one.
    unsigned kindOf(int drone) const { return kinds_[drone]; }
    bool isIdle() const { return truck_->idlesOn(route); }

    Route route;

private:
    template <int Drones> void timeForward();
    void listGaps();
    void timeBackward();

    const Problem* problem_;
    const Truck* truck_;
    std::array<unsigned, mostDrones> kinds_ = {};
    Totals totals_;
    Halts halts_;
    std::vector<Moment> moments_; ///< One for each step, and one for the end.
    std::vector<Gap> gaps_;
    std::vector<int> arrivals_;
    Seconds origin_; ///< When the driver is free of the commitment.
};

} // namespace tandem::flock
