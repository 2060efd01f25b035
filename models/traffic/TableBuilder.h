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

    bool operator==(const TableRecipe&) const = default;
};

/// Fills travel tables from the predictor, a row to a batch. It remembers the last one, and computes only the rows and
/// columns of places that were not in it.
///
/// With a street map, an arc's distance is that of the shortest legal route, and its time grows in proportion where
/// that route is longer than the distance predicted for a taxi.
class TableBuilder {
public:
    /// `onProgress` gets the share done, on any thread. Throws Cancelled.
    std::shared_ptr<const TravelTable> build(const std::vector<LatLon>& places, const TableRecipe& recipe,
                                             const std::stop_token& stop = {},
                                             const std::function<void(double)>& onProgress = {});

    /// Frees the last table, unless it is for these very places, rather than keep it while the next is filled.
    void forgetUnless(const std::vector<LatLon>& places);

    /// How many arcs build() would have to compute.
    std::size_t missingArcs(const std::vector<LatLon>& places, const TableRecipe& recipe) const;

    /// How many arcs the last build() computed, not counting those that it copied.
    std::size_t computedArcs() const { return computedArcs_; }

private:
    std::vector<LatLon> places_;
    TableRecipe recipe_;
    std::shared_ptr<const TravelTable> table_;
    std::size_t computedArcs_ = 0;
};

} // namespace tandem
