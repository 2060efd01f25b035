#pragma once

#include <cstdint>
#include <iterator>
#include <utility>

namespace tandem {

/// SplitMix64. The standard distributions differ between libraries, and a seed must give the same plan everywhere.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

    /// Uniform in [0, count).
    int below(std::integral auto count) {
        return static_cast<int>(((next() >> 32U) * static_cast<std::uint64_t>(count)) >> 32U);
    }

    /// Uniform in [low, high].
    int between(int low, int high) { return low + below(high - low + 1); }

    /// Uniform in [0, 1).
    double unit() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
    double uniform(double low, double high) { return low + ((high - low) * unit()); }
    bool chance(double probability) { return unit() < probability; }

    const auto& pick(const auto& items) { return items[below(std::size(items))]; }

    void shuffle(auto& items) {
        for (auto left = std::size(items); left > 1; --left)
            std::swap(items[left - 1], items[below(left)]);
    }

private:
    std::uint64_t state_;
};

} // namespace tandem
