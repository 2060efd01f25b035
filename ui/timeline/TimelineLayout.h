#pragma once

#include "app/day/DayPlan.h"
#include "app/text/Formats.h"

#include <QRectF>
#include <QSet>

namespace tandem {

/// A row of the timeline.
struct Lane {
    int truck = 0;
    bool isDrone = false;
    int drone = 0;
    bool isTroubled = false;
};

/// A stretch of one vehicle's day.
struct Block {
    enum class Kind : std::uint8_t { Driving, Flying, Waiting, Handling, Break, Loading, Supplying, Service, Problem };

    Kind kind = Kind::Driving;
    int lane = 0;
    Seconds from;
    Seconds to;
    QString stop;
    QString problem;
    bool isDone = false;

    // Of a service:
    int row = 0;
    Visit visit;
};

/// A plan as lanes and blocks. Every truck has a lane, also an idle one, so that stops can be dropped on it.
struct TimelineLayout {
    std::vector<Lane> lanes;
    std::vector<Block> blocks;

    bool isCompact = false; ///< Of a large fleet: only the focused truck shows its drones, and lanes are low.

    static TimelineLayout of(const DayPlan& plan, const Formats& formats, const QSet<int>& hidden = {},
                             std::optional<int> focus = {});
};

} // namespace tandem
