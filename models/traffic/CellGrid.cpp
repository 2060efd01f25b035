#include "models/traffic/CellGrid.h"

#include <algorithm>
#include <map>

namespace tandem {
namespace {

/// A key holds a column and a row of 16 bits each, with the origin in the middle.
constexpr double originIndex = 0x8000;
constexpr unsigned rowBits = 16;
constexpr std::uint32_t lastRow = 0xffff;

} // namespace

CellGrid::CellGrid(double size, std::span<const Point> points, int leastCount) : size_(size) {
    std::map<std::uint32_t, int> counts;
    for (const Point point : points)
        ++counts[keyAt(point)];
    for (const auto [key, count] : counts) {
        if (count >= leastCount) {
            keys_.push_back(key);
            counts_.push_back(count);
        }
    }
    number();
}

CellGrid::CellGrid(double size, std::vector<std::uint32_t> keys, std::vector<int> counts)
    : size_(size), keys_(std::move(keys)), counts_(std::move(counts)) {
    counts_.resize(keys_.size());
    number();
}

void CellGrid::number() {
    numbers_.reserve(keys_.size());
    for (int cell = 1; cell < cellCount(); ++cell)
        numbers_[keys_[cell - 1]] = cell;
}

std::uint32_t CellGrid::keyAt(Point point) const {
    const auto index = [this](double meters) {
        return static_cast<std::uint32_t>(std::clamp<double>((meters / size_) + originIndex, 0, lastRow));
    };
    return (index(point.x) << rowBits) | index(point.y);
}

Point CellGrid::centreOf(int cell) const {
    const std::uint32_t key = keys_[cell - 1];
    return Point{.x = (key >> rowBits) - originIndex + 0.5, .y = (key & lastRow) - originIndex + 0.5} * size_;
}

} // namespace tandem
