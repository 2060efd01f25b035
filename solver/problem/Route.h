#pragma once

#include "solver/base/Units.h"

#include <cstdint>
#include <vector>

namespace tandem {

/// A row and column of the travel table.
using PlaceIndex = int;

/// In Problem::jobs.
using JobIndex = int;
constexpr JobIndex noJob = -1;

/// One thing to do. The truck first drives to the step's place, unless the step needs no driver.
struct Step {
    enum class Kind : std::uint8_t {
        Serve,
        Launch, ///< The drone leaves with the job's parcel, and delivers it.
        Drop,   ///< A drone that is in the air already delivers the job's parcel. Needs no driver.
        Land,   ///< Needs no driver at the truck's depot, where the drone then stays.
        Break,
        Reload, ///< At the truck's start. It unloads what it has collected, and loads the next trip's parcels.
    };

    Kind kind = Kind::Serve;
    JobIndex job = noJob; ///< Of a landing, that of its sortie.
    PlaceIndex place = 0;

    /// Whether its job is delivered or collected by it.
    bool handlesJob() const { return kind <= Kind::Drop; }
    bool operator==(const Step&) const = default;
};

/// One truck's day, or the rest of it, in the driver's order. It holds no breaks: withBreaks() places those.
struct Route {
    Seconds departure;
    std::vector<Step> steps;

    bool isEmpty() const { return steps.empty(); }
    /// The jobs of the steps of one kind, in order.
    std::vector<JobIndex> jobs(Step::Kind kind) const;

    bool operator==(const Route&) const = default;
};

} // namespace tandem
