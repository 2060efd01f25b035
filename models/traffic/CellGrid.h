#pragma once

#include "models/Geo.h"

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

namespace tandem {

/// The square cells of a plane in which something was seen, numbered from 1. Everywhere else is cell 0.
class CellGrid {
public:
    CellGrid() = default;
    /// Keeps the cells that hold at least `leastCount` of the points.
    CellGrid(double size, std::span<const Point> points, int leastCount);
    /// From keys() and counts().
    CellGrid(double size, std::vector<std::uint32_t> keys, std::vector<int> counts);

    int cellAt(Point point) const {
        const auto found = numbers_.find(keyAt(point));
        return found == numbers_.end() ? 0 : found->second;
    }

    /// Counting cell 0.
    int cellCount() const { return static_cast<int>(keys_.size()) + 1; }
    int countIn(int cell) const { return cell == 0 ? 0 : counts_[cell - 1]; }
    Point centreOf(int cell) const;

    /// The side of a cell, in metres.
    double size() const { return size_; }
    const std::vector<std::uint32_t>& keys() const { return keys_; }
    const std::vector<int>& counts() const { return counts_; }

private:
    std::uint32_t keyAt(Point point) const;
    void number();

    double size_ = 1;
    std::vector<std::uint32_t> keys_;
    std::vector<int> counts_;
    std::unordered_map<std::uint32_t, int> numbers_;
};

} // namespace tandem
