#pragma once

#include "app/plan/problem/PreparedDay.h"
#include "solver/problem/Plan.h"
#include "solver/timing/Safety.h"

namespace tandem {

/// Binds the problem's trucks to what has happened and to their locked routes, and brings down any drone that is in the
/// air. No lock keeps a sortie that breaks a rule of flight: its parcel goes by truck, with a remark.
void commit(PreparedDay& prepared);

/// On the parcels that trucks have taken over from drones.
QList<Finding> remarksOn(const PreparedDay& prepared, const std::vector<Rerouted>& rerouted);

/// The brief's outlines as a plan of the prepared problem. `remarks` gets the parcels that go by truck after all.
Plan outlinedPlan(const PreparedDay& prepared, QList<Finding>& remarks);

} // namespace tandem
