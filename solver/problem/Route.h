#pragma once

#include "solver/base/Units.h"

#include <cstdint>
#include <span>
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
        Drop,   ///< A drone in the air delivers the job's parcel too. Needs no driver, and follows any launch at once.
        Land,   ///< Needs no driver at the truck's depot, where the drone then stays.
        Break,
        Reload, ///< At the truck's start. It unloads what it has collected, and loads the next trip's parcels.
    };

    Kind kind = Kind::Serve;
    JobIndex job = noJob; ///< Of a landing, that of its launch.
    PlaceIndex place = 0;
    int drone = 0; ///< Among its truck's.

    /// Whether its job is delivered or collected by it.
    bool handlesJob() const { return kind <= Kind::Drop; }
    bool operator==(const Step&) const = default;
};

/// Of the launch that `steps` begin with: that step, and its drops.
inline std::span<const Step> parcelsOf(std::span<const Step> steps) {
    std::size_t count = 1;
    while (count < steps.size() && steps[count].kind == Step::Kind::Drop)
        ++count;
    return steps.first(count);
}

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
