#pragma once

#include "app/day/DayPlan.h"
#include "app/underway/Outline.h"
#include "solver/problem/Plan.h"
#include "solver/problem/Problem.h"

/// Changing no more of a day under way than is worth telling the drivers.
namespace tandem {

/// The plan with every job that must be served, each where it adds least.
Plan completed(const Problem& problem, Plan plan);

/// `found`, but with the routes of `kept` wherever the difference saves less than five minutes' wage for each driver
/// and one for each task that moves. Trucks that trade stops are judged together.
Plan steadied(const Problem& problem, const Plan& kept, Plan found);

/// From the outlines of the plan before to what is left of this one.
QList<Change> changesOf(const DayPlan& plan, const QMap<int, Outline>& before);

} // namespace tandem
