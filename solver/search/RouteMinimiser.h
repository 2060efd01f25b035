#pragma once

#include "solver/search/Solution.h"

#include <optional>

namespace tandem::search {

/// Makes a run do with as few trucks as it can, and with a short day for the last of them. It is route minimisation
/// with an ejection pool, after Nagata and Bräysy (2009), but cuts a route back by degrees.
///
/// A driver is paid until the route's latest window. Moving one of several late stops away saves nothing, so no small
/// step leads to the plans in which a truck comes home early or stays there, though they are often the cheapest by far.
/// So the shortest route is cut back into the pool while that is small, and gets time again while it is large. What
/// counts as small falls to nothing as the run cools.
class RouteMinimiser {
public:
    /// Keeps the idle trucks at home. A last truck with a short day will get `slack` beyond the least that it needs.
    RouteMinimiser(Solution& solution, Seconds slack);

    /// Reprices the pool, and moves the cutoffs. `isSafe` says that the run has a sound plan to fall back on, so
    /// that it needs no more room. Returns false if the pool will not empty in time.
    bool steer(Solution& solution, double heat, bool isSafe);

private:
    void tighten(Solution& solution, double wanted);
    bool loosen(Solution& solution, Seconds time);

    Seconds slack_;
    Seconds longDay_;            ///< A truck that is needed until then may as well work all day.
    std::optional<int> target_;  ///< The truck whose cutoff is moved.
    std::optional<double> heat_; ///< At the last steering.
    double lastAtEase_ = 0;      ///< The heat at which the pool was last small enough.
};

} // namespace tandem::search
