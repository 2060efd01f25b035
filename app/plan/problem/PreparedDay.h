#pragma once

#include "app/city/City.h"
#include "app/day/Places.h"
#include "app/plan/problem/DayBrief.h"
#include "app/plan/problem/FlightTables.h"
#include "app/plan/problem/TableBudget.h"
#include "app/plan/problem/TruckRoads.h"
#include "models/traffic/TableBuilder.h"

namespace tandem {

/// What else the tables of a day must serve, when it is one of several that are compared.
struct Company {
    std::vector<Seconds> departures; ///< Which PreparedDay::with() will be asked for.
    int travelTables = 1;
};

/// A day turned into a problem for the solver. The tables inside are large, and shared between copies.
struct PreparedDay {
    DayBrief brief;
    City city;
    DayClock clock;
    TableBudget budget;
    Places places;
    std::vector<TruckRoads> roads; ///< From the smallest trucks up.
    std::shared_ptr<FlightTables> flights;

    Problem problem;
    std::vector<int> rows;         ///< By JobIndex. A stop that has been served is no job, and a supply has no row.
    QHash<QString, JobIndex> jobs; ///< By the stop's id.
    QList<Grounding> groundings;
    QList<Finding> remarks; ///< On the parcels that were taken off their drones.

    /// Throws InputError if the day has no depot or is too large, and Cancelled.
    static PreparedDay prepare(DayBrief brief, const City& city, TableBuilder& tables, const std::stop_token& stop = {},
                               const std::function<void(double)>& onProgress = {}, const Company& company = {});

    /// The day on rough times, for a plan to look at meanwhile, if prepare() will take more than a few seconds. Throws
    /// the same.
    static std::optional<PreparedDay> sketch(DayBrief brief, const City& city, TableBuilder& tables,
                                             const std::stop_token& stop = {});

    /// The same day with other wording or locks, or with a departure of its company. Throws Cancelled.
    PreparedDay with(const Day& day, const std::stop_token& stop = {}) const;

    /// An index into `roads`.
    std::size_t kindOf(int truck) const;
    /// The jobs that are stops come first.
    int stopCount() const { return static_cast<int>(rows.size()); }
    /// Empty for noJob, and for a supply.
    QString idOf(JobIndex job) const { return job != noJob && job < stopCount() ? stopOf(job).id : QString(); }
    const DayStop& stopOf(JobIndex job) const { return brief.day.stops[rows[job]]; }
};

} // namespace tandem
