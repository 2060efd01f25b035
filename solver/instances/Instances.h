#pragma once

#include "solver/problem/Problem.h"

#include <string_view>

/// Readers that map each public benchmark set's rules onto our problem, in the set's own units. Places are numbered
/// in the file's order, so the depot is place 0 and each customer has a place of its own. They throw InputError.
namespace tandem::instances {

/// Sacramento, Pisinger and Ropke (2019): trucks with drones, in miles and minutes.
Problem readSacramento(std::string_view text);
bool looksLikeSacramento(std::string_view text);

/// Solomon's and Gehring and Homberger's sets with time windows, and the seven fleet sets, in VRPLIB format. Its TYPE
/// picks the rules. Where there are several depots, they are the first places.
Problem readVrplib(std::string_view text);

/// The time-dependent set of Dabia et al. (2013), in the JSON format of Lera-Romero, Miranda-Bront and Soulignac.
Problem readTimeDependent(std::string_view text);

/// Murray and Raj (2020): one truck with several drones, in JSON. The cost is the time until all are home.
Problem readSeveralDrones(std::string_view text);

} // namespace tandem::instances
