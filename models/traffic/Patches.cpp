#include "models/traffic/Patches.h"

#include "models/traffic/CellGrid.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace tandem {

std::vector<Patch> patchesFor(std::span<const Trip> trips, const LocalPlane& plane) {
    struct Lattice {
        double spacing;
        std::size_t most;
    };
    constexpr std::array<Lattice, 5> lattices = {{{1600, 48}, {700, 160}, {300, 160}, {4000, 24}, {10'000, 12}}};
    constexpr std::size_t tripsPerPatch = 8;
    constexpr double widthPerSpacing = 0.7;

    std::vector<Point> passed;
    for (const Trip& trip : trips)
        for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0})
            passed.push_back(plane.project(between(trip.leg.from, trip.leg.to, share)));

    std::vector<Patch> patches;
    for (const auto [spacing, most] : lattices) {
        const CellGrid grid(spacing, passed, 1);
        std::vector<int> cells(grid.cellCount() - 1);
        std::iota(cells.begin(), cells.end(), 1);
        std::ranges::stable_sort(cells, std::greater(), [&](int cell) { return grid.countIn(cell); });
        cells.resize(std::min({cells.size(), most, 1 + (trips.size() / tripsPerPatch)}));
        for (const int cell : cells)
            patches.push_back({.east = static_cast<float>(grid.centreOf(cell).x),
                               .north = static_cast<float>(grid.centreOf(cell).y),
                               .width = static_cast<float>(widthPerSpacing * spacing)});
    }
    return patches;
}

} // namespace tandem
