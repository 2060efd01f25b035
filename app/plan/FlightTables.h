#pragma once

#include "models/air/Airspace.h"

#include <map>
#include <mutex>
#include <tuple>

namespace tandem {

/// A day's airspace, with one flight table for each airspeed and wind. A table lives only while somebody uses it.
/// Threads may share this.
class FlightTables {
public:
    explicit FlightTables(Airspace airspace) : airspace_(std::move(airspace)) {}

    const Airspace& airspace() const { return airspace_; }

    /// Throws Cancelled.
    std::shared_ptr<const FlightTable> at(Speed airspeed, Wind wind, const std::stop_token& stop) {
        const std::scoped_lock lock(mutex_);
        auto& kept = tables_[{airspeed.value(), wind.speed.value(), wind.speed > Speed() ? wind.from : 0}];
        auto table = kept.lock();
        if (!table)
            kept = table = std::make_shared<FlightTable>(airspace_.table(airspeed, wind, stop));
        return table;
    }

private:
    Airspace airspace_;
    std::mutex mutex_;
    std::map<std::tuple<double, double, double>, std::weak_ptr<const FlightTable>> tables_;
};

} // namespace tandem
