#pragma once

#include "solver/problem/Route.h"
#include "solver/problem/TravelTable.h"

namespace tandem::search {

/// The distances and least times between each place and all others, laid out for scanning legs.
///
/// On a large day that scan waits for memory more than it computes. So both directions share a cell, and places that
/// lie near each other have their cells side by side.
class ArcCache {
public:
    class Row {
    public:
        TravelTable::Arc from(PlaceIndex other) const { return cells_[columns_[other]].in.widened(); }
        TravelTable::Arc to(PlaceIndex other) const { return cells_[columns_[other]].out.widened(); }

    private:
        friend ArcCache;
        struct Way {
            float distance = 0;
            float fastest = 0;

            TravelTable::Arc widened() const { return {.distance = Meters(distance), .fastest = Seconds(fastest)}; }
        };
        struct Cell {
            Way in;
            Way out;
        };

        Row(const Cell* cells, const int* columns) : cells_(cells), columns_(columns) {}

        const Cell* cells_;
        const int* columns_;
    };

    explicit ArcCache(const TravelTable& travel);

    Row of(PlaceIndex place) const { return {cells_.row(place).data(), columns_.data()}; }

private:
    std::vector<int> columns_; ///< By place.
    Matrix<Row::Cell> cells_;
};

} // namespace tandem::search
