#pragma once

#include "models/air/Airspace.h"

#include <map>
#include <mutex>

namespace tandem {

/// A day's airspace, with one flight table for each airspeed. Threads may share this.
class FlightTables {
public:
    explicit FlightTables(Airspace airspace) : airspace_(std::move(airspace)) {}

    const Airspace& airspace() const { return airspace_; }

    /// Throws Cancelled.
    std::shared_ptr<const FlightTable> at(Speed airspeed, const std::stop_token& stop) {
        const std::scoped_lock lock(mutex_);
        auto& table = tables_[airspeed];
        if (!table)
            table = std::make_shared<FlightTable>(airspace_.table(airspeed, stop));
        return table;
    }

private:
    Airspace airspace_;
    std::mutex mutex_;
    std::map<Speed, std::shared_ptr<const FlightTable>> tables_;
};

} // namespace tandem
