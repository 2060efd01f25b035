#pragma once

#include "solver/base/Random.h"
#include "solver/search/Solution.h"

/// The neighbourhoods of the search. Each one disturbs a solution, and leaves some jobs waiting for the Rebuilder.
/// It returns false, with nothing changed, if it finds nothing to do. The caller then settles the solution.
namespace tandem::search {

using Shake = bool (*)(Solution&, Random&);

/// Takes out a job, and the sorties around it in its route. The halts stay, so this only deals the drones' work anew.
bool removeSorties(Solution& solution, Random& random);

/// Takes out jobs that a station could fly, and offers a micro-depot its supply, for which no one job would pay.
bool removeAroundStation(Solution& solution, Random& random);

/// Takes out a few runs of consecutive stops that lie near each other, with their sorties: the string removal of
/// Christiaens and Vanden Berghe (2020).
bool removeStrings(Solution& solution, Random& random);

/// Takes out a job and its nearest neighbours, however they are served.
bool removeCluster(Solution& solution, Random& random);

/// Empties a short route, and makes room for its jobs nearby.
bool removeRoute(Solution& solution, Random& random);

/// Takes out the last stops of a route. A truck that waits for several late windows comes home no earlier for losing
/// just one of them.
bool removeTail(Solution& solution, Random& random);

/// Takes a job that is in the pool or breaks a limit, and empties a stretch of some route at its time of day. What
/// keeps such a job out is seldom near it on the map.
bool clearWay(Solution& solution, Random& random);

/// Two routes swap their ends (2-opt*); or one hands its end to an idle truck.
bool exchangeTails(Solution& solution, Random& random);

/// Drives a stretch of a route backwards (2-opt).
bool reverseStretch(Solution& solution, Random& random);

/// Moves a stretch of a route, with its sorties, to another leg of any route (or-opt).
bool moveStretch(Solution& solution, Random& random);

/// Two trucks of different kinds swap their routes; or one hands its route to an idle truck.
bool changeTruck(Solution& solution, Random& random);

/// Joins two trips of a truck, splits one, or moves the reload between two.
bool moveReload(Solution& solution, Random& random);

} // namespace tandem::search
