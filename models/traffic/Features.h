#pragma once

#include "models/streets/Router.h"
#include "models/traffic/History.h"
#include "models/traffic/Weather.h"

#include <array>
#include <cstdint>
#include <optional>

/// The network's inputs (the paper's section 5.4). Each row is a plain array, so that a vector of rows is a tensor.
namespace tandem {

/// What does not change through the day: the two places, and the way between them.
struct ArcValues {
    static constexpr int routeCount = 4; ///< The first values come from the street map, and are zero without one.
    static constexpr int attendedCount = routeCount + 15; ///< Those that the attention networks see.
    static constexpr int count = attendedCount + 1; ///< The last is the first guess: a van's log pace on that length.
    std::array<float, count> values;
};

struct ArcCells {
    static constexpr int placeCount = 2 * Atlas::placeCellSizes.size();
    static constexpr int count = placeCount + pathShares.size();
    std::array<std::int32_t, count> cells; ///< Rows of the two embedding tables.
};

struct MomentValues {
    static constexpr int weatherCount = 16;                 ///< The first values: "known", and the paper's fifteen.
    static constexpr int climateCount = 3;                  ///< After "known": temperature, dew point and humidity.
    static constexpr int attendedCount = weatherCount + 36; ///< Those that the attention networks see.
    static constexpr int count = attendedCount + 1; ///< The last is the first guess: the log slowdown against noon.
    /// The last attended values. Together with the weather they name the date, which a network would learn by heart.
    static constexpr int datingCount = 10;
    std::array<float, count> values;
};

struct ArcBatch {
    std::vector<ArcValues> values;
    std::vector<ArcCells> cells;
    std::vector<float> straightMeters; ///< The network answers in multiples of this.

    std::size_t size() const { return values.size(); }
};

/// A place, looked up once for all its arcs.
struct PlaceCode {
    Point point;
    std::array<std::int32_t, Atlas::placeCellSizes.size()> cells{};
    float density = 0;
};

class Features {
public:
    /// The history must outlive this.
    explicit Features(const History& history);

    PlaceCode place(LatLon place) const;
    void addArc(const PlaceCode& from, const PlaceCode& to, const std::optional<Drive>& drive, ArcBatch& batch) const;
    MomentValues moment(LocalTime time, const std::optional<Weather>& weather) const;

    int placeEmbeddings() const;
    int pathEmbeddings() const { return history_->atlas.paths.cellCount(); }

private:
    const History* history_;
    LocalPlane plane_;
};

} // namespace tandem
