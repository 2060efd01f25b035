#pragma once

#include "app/day/DayPlan.h"

#include <QRectF>

namespace tandem {

/// A row of the timeline.
struct Lane {
    int truck = 0;
    bool isDrone = false;
};

/// A stretch of one vehicle's day.
struct Block {
    enum class Kind : std::uint8_t { Driving, Flying, Waiting, Handling, Break, Service };

    Kind kind = Kind::Driving;
    int lane = 0;
    Seconds from;
    Seconds to;
    StopIndex stop = depot; ///< Of a service; and the customer, for a drone's blocks.
    int number = 0;
    double batteryUsed = 0; ///< Of a sortie, on its service.
};

/// A plan as lanes and blocks. Every truck has a lane, also an idle one, so that stops can be dropped on it.
struct TimelineLayout {
    std::vector<Lane> lanes;
    std::vector<Block> blocks;

    static TimelineLayout of(const DayPlan& plan);
};

} // namespace tandem
