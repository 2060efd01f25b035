#pragma once

#include <bit>
#include <cstdint>

namespace tandem::search {

/// Some legs of one route, by the halt that they leave. On a very long route it holds others too, every 64th.
class LegSet {
public:
    static constexpr LegSet all() { return LegSet(~std::uint64_t()); }
    LegSet() = default;

    bool isEmpty() const { return bits_ == 0; }
    bool holds(int leg) const { return (bits_ >> static_cast<unsigned>(leg % width) & 1U) != 0; }
    void add(int leg) { bits_ |= std::uint64_t(1) << static_cast<unsigned>(leg % width); }

    /// Visits those before `end`, in order.
    void forEach(int end, auto visit) const {
        for (int base = 0; base < end; base += width)
            for (std::uint64_t left = bits_; left != 0; left &= left - 1) {
                const int leg = base + std::countr_zero(left);
                if (leg >= end)
                    return;
                visit(leg);
            }
    }

private:
    static constexpr int width = 64;

    explicit constexpr LegSet(std::uint64_t bits) : bits_(bits) {}

    std::uint64_t bits_ = 0;
};

} // namespace tandem::search
