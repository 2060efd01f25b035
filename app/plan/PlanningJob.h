#pragma once

#include "app/plan/problem/PreparedDay.h"
#include "solver/Solve.h"

namespace tandem {

/// What a job tells its owner as it runs. Each may be empty, and is called on one of the job's threads.
struct JobObserver {
    std::function<void(double)> tableProgress;
    /// A plan on rough times, to look at while the table of a large day fills.
    std::function<void(std::shared_ptr<const DayPlan>)> sketch;
    /// The plan is null unless the search has found a better one.
    std::function<void(const Progress&, std::shared_ptr<const DayPlan>)> searchProgress;
};

struct JobResult {
    std::shared_ptr<const PreparedDay> prepared;
    std::shared_ptr<const DayPlan> plan;
};

/// The whole way from a day to its plan, for the window and the command line alike. A stop request ends the search with
/// the best plan so far, or throws Cancelled if the table is still filling. A search that refines starts from the
/// brief's outlines. Throws InputError.
JobResult planDay(const DayBrief& brief, const City& city, const SearchOptions& options, TableBuilder& tables,
                  const std::stop_token& stop = {}, const JobObserver& observer = {});

} // namespace tandem
