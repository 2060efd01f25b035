#pragma once

#include "solver/base/Random.h"
#include "solver/flock/Roster.h"

namespace tandem::flock {

/// A way to serve one more job.
struct Option {
    enum class Kind : std::uint8_t { Stop, Sortie, Parcel };

    Money cost = Money::unlimited();
    Kind kind = Kind::Stop;
    int truck = Roster::nowhere;
    int drone = 0;
    int from = 0; ///< The gap of a stop or a launch; or the sortie that a parcel joins.
    int to = 0;   ///< The gap of a landing; or how many parcels are dropped before this one.

    Money whim; ///< The part of the cost that is only noise.

    bool exists() const { return truck != Roster::nowhere; }
    /// Changes a route that `tour` describes.
    void addTo(Route& route, const Problem& problem, const Tour& tour, JobIndex job) const;
};

/// What one rebuild prefers among options that cost about the same.
struct Taste {
    double blink = 0; ///< The chance of overlooking one.
    /// The share of the wage that a drone's time in the air is priced at, so that it is left free for others.
    double airtime = 0;
    double bustle = 0; ///< The same for the driver's time, where that only fills a wait.
    Money whim;        ///< Up to so much is added to each at random, so that no order of insertions is out of reach.
};

/// Finds the cheapest way to serve one job among the routes that it is shown. It estimates each in constant time from
/// the route's gaps. Where windows, breaks or loads make that a poor guess, it times the best few in full.
class Finder {
public:
    Finder(const Roster& roster, JobIndex job, const Taste& taste, Random& random);

    void tryStops(int truck);
    void trySorties(int truck);
    /// Its cost leaves out the job's own value.
    Option best() const;

private:
    static constexpr int longestShortlist = 3;

    /// A launch, as far as the drop.
    struct Outbound {
        int drone = 0;
        int gap = 0;
        Seconds time;
        Seconds start;
        Seconds delay; ///< Of the driver.
        Seconds dropped;
        Money cost;
    };

    bool enter(int truck);
    Money costOfDelay(const Gap& gap, Seconds delay) const;
    Money costOfLonger(Seconds longer) const;
    Money costOfStart(Seconds start, Seconds cushion) const;
    void tryLaunches(int index, int halt);
    void tryLandings(const Outbound& out);
    void tryLanding(const Outbound& out, int at, const FlightLeg& back, Seconds endurance, Seconds driving);
    void tryJoining(int index);
    void offer(Option option);

    const Roster& roster_;
    const Problem& problem_;
    const Penalties& penalties_;
    JobIndex index_;
    const Job& job_;
    const Taste& taste_;
    Random& random_;
    int kept_; ///< How much of the shortlist is used.
    std::array<Option, longestShortlist> shortlist_;
    Money bar_ = Money::unlimited();

    // Of the route at hand:
    int truck_ = 0;
    const Tour* tour_ = nullptr;
    Money entry_;       ///< What the job costs it, wherever in it.
    int firstHalt_ = 0; ///< From which the truck can have the parcel.
};

} // namespace tandem::flock
