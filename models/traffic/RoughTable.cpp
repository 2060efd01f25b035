#include "models/traffic/RoughTable.h"

#include "solver/base/Cancelled.h"
#include "solver/base/Parallel.h"

#include <cmath>

namespace tandem {
namespace {

/// Short legs are slower than long ones: time grows as this power of distance.
constexpr double slowing = 0.75;

double effortOf(Meters straight) { return std::pow(straight.value(), slowing); }

} // namespace

std::shared_ptr<const TravelTable> roughTable(const std::vector<LatLon>& places, const TableRecipe& recipe,
                                              const std::stop_token& stop) {
    constexpr std::size_t samples = 24;
    std::vector<LatLon> sample;
    for (std::size_t index = 0; index < places.size(); index += 1 + (places.size() / samples))
        sample.push_back(places[index]);
    const auto real = TableBuilder().build(sample, recipe, stop);

    Meters straight(1);
    Meters driven(1);
    double effort = 1;
    Seconds time(1);
    for (int from = 0; from < real->size(); ++from)
        for (int to = 0; to < real->size(); ++to) {
            const Meters line = straightDistance(sample[from], sample[to]);
            straight += line;
            driven += real->distance(from, to);
            effort += effortOf(line);
            time += real->time(from, to, recipe.knots.at(recipe.knots.count / 2));
        }

    Matrix<TravelTable::Arc> arcs(static_cast<int>(places.size()));
    const auto fillRow = [&](int from) {
        for (int to = 0; to < arcs.size(); ++to) {
            const Meters line = straightDistance(places[from], places[to]);
            arcs(from, to) = {.distance = line * (driven / straight), .fastest = time * (effortOf(line) / effort)};
        }
    };
    forEachInParallel(arcs.size(), fillRow, stop);
    return std::make_shared<TravelTable>(std::move(arcs));
}

} // namespace tandem
