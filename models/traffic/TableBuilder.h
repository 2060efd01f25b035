#pragma once

#include "models/traffic/DayClock.h"
#include "models/traffic/Predictor.h"
#include "solver/problem/TravelTable.h"

#include <memory>

namespace tandem {

/// Everything but the places that a travel table depends on.
struct TableRecipe {
    Predictor predictor;
    LocalDate date;
    Knots knots;
    std::vector<Weather> weather; ///< At each knot.
    double pace = 1;              ///< Multiplies every time.
    DayClock clock;
    /// A leg's spread changes little in a day. It is taken at the same hours whatever the knots, so that a sortie which
    /// is safe by one table is safe by another.
    static constexpr std::array spreadHours = {hours(8), hours(13), hours(18)};
    std::array<Weather, spreadHours.size()> weatherForSpread;

    bool operator==(const TableRecipe&) const = default;
};

/// Fills travel tables from the predictor, a row to a batch. It remembers the last ones, and computes only the rows and
/// columns of places that were not in them. The first places are the depots.
///
/// With a street map, an arc's distance is that of the cheapest legal route, and its time grows in proportion where
/// that route is longer than the distance predicted for a taxi. What a truck needs beyond it, because it faces the
/// other way, is estimated for noon.
class TableBuilder {
public:
    /// A table for each recipe. `onProgress` gets the share done, on any thread. Throws Cancelled.
    std::vector<std::shared_ptr<const TravelTable>> build(const std::vector<LatLon>& places,
                                                          const std::vector<TableRecipe>& recipes,
                                                          const std::stop_token& stop = {},
                                                          const std::function<void(double)>& onProgress = {});
    std::shared_ptr<const TravelTable> build(const std::vector<LatLon>& places, const TableRecipe& recipe,
                                             const std::stop_token& stop = {}) {
        return build(places, std::vector{recipe}, stop).front();
    }

    /// Frees the last tables, unless they are for these very places, rather than keep them while the next are filled.
    void forgetUnless(const std::vector<LatLon>& places);

    /// How many arcs build() would have to compute.
    std::size_t missingArcs(const std::vector<LatLon>& places, const TableRecipe& recipe) const;

    /// How many arcs the last build() computed, not counting those that it copied.
    std::size_t computedArcs() const { return computedArcs_; }

private:
    struct Filled {
        std::vector<LatLon> places;
        TableRecipe recipe;
        std::shared_ptr<const TravelTable> table;
    };

    void refill(Filled& filled, const std::vector<LatLon>& places, const std::stop_token& stop,
                const std::function<void(double)>& onProgress);

    std::vector<Filled> filled_;
    std::size_t computedArcs_ = 0;
};

} // namespace tandem
