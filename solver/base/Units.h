#pragma once

#include <compare>
#include <limits>

namespace tandem {

/// A number with a dimension, so that seconds cannot be added to metres. The arguments are exponents.
/// Benchmark instances keep their own units in the same types.
template <int Time, int Length, int Mass, int Currency> class Quantity {
public:
    constexpr Quantity() = default;
    constexpr explicit Quantity(double value) : value_(value) {}

    static constexpr Quantity unlimited() { return Quantity(std::numeric_limits<double>::infinity()); }

    constexpr double value() const { return value_; }
    constexpr bool isLimited() const { return *this < unlimited(); }

    constexpr Quantity& operator+=(Quantity other) { return *this = *this + other; }
    constexpr Quantity& operator-=(Quantity other) { return *this = *this - other; }
    constexpr Quantity& operator*=(double factor) { return *this = *this * factor; }

    friend constexpr Quantity operator+(Quantity a, Quantity b) { return Quantity(a.value_ + b.value_); }
    friend constexpr Quantity operator-(Quantity a, Quantity b) { return Quantity(a.value_ - b.value_); }
    friend constexpr Quantity operator-(Quantity a) { return Quantity(-a.value_); }
    friend constexpr Quantity operator*(Quantity a, double factor) { return Quantity(a.value_ * factor); }
    friend constexpr Quantity operator*(double factor, Quantity a) { return a * factor; }
    friend constexpr Quantity operator/(Quantity a, double divisor) { return Quantity(a.value_ / divisor); }
    friend constexpr double operator/(Quantity a, Quantity b) { return a.value_ / b.value_; }

    // Spelled out, because a defaulted <=> turns std::max into branches in the search's inner loop.
    friend constexpr bool operator==(Quantity a, Quantity b) { return a.value_ == b.value_; }
    friend constexpr bool operator<(Quantity a, Quantity b) { return a.value_ < b.value_; }
    friend constexpr bool operator>(Quantity a, Quantity b) { return a.value_ > b.value_; }
    friend constexpr bool operator<=(Quantity a, Quantity b) { return a.value_ <= b.value_; }
    friend constexpr bool operator>=(Quantity a, Quantity b) { return a.value_ >= b.value_; }

private:
    double value_ = 0;
};

template <int T1, int L1, int M1, int C1, int T2, int L2, int M2, int C2>
constexpr auto operator*(Quantity<T1, L1, M1, C1> a, Quantity<T2, L2, M2, C2> b) {
    return Quantity<T1 + T2, L1 + L2, M1 + M2, C1 + C2>(a.value() * b.value());
}

template <int T1, int L1, int M1, int C1, int T2, int L2, int M2, int C2>
constexpr auto operator/(Quantity<T1, L1, M1, C1> a, Quantity<T2, L2, M2, C2> b) {
    return Quantity<T1 - T2, L1 - L2, M1 - M2, C1 - C2>(a.value() / b.value());
}

/// A duration, or a time of day counted from the midnight that starts the day's date.
using Seconds = Quantity<1, 0, 0, 0>;
using Meters = Quantity<0, 1, 0, 0>;
using Kilograms = Quantity<0, 0, 1, 0>;
using CubicMeters = Quantity<0, 3, 0, 0>;
using Money = Quantity<0, 0, 0, 1>;
using Speed = Quantity<-1, 1, 0, 0>;
using MoneyPerSecond = Quantity<-1, 0, 0, 1>;
using MoneyPerMeter = Quantity<0, -1, 0, 1>;
using MoneyPerKilogram = Quantity<0, 0, -1, 1>;
using MoneyPerCubicMeter = Quantity<0, -3, 0, 1>;

constexpr Seconds minutes(double count) { return Seconds(60 * count); }
constexpr Seconds hours(double count) { return minutes(60 * count); }
constexpr Meters kilometers(double count) { return Meters(1000 * count); }
constexpr Meters miles(double count) { return Meters(1609.344 * count); }
constexpr CubicMeters cubicFeet(double count) { return CubicMeters(0.028316846592 * count); }
constexpr Kilograms pounds(double count) { return Kilograms(0.45359237 * count); }

/// std::max by value. Its references would keep the search's inner loops from working in registers.
constexpr Seconds later(Seconds one, Seconds other) { return one > other ? one : other; }

/// How far `amount` lies above `limit`, or zero.
template <class Q> constexpr Q excess(Q amount, Q limit) { return amount > limit ? amount - limit : Q(); }

/// As excess(), but blind to the rounding of long sums, so that arriving exactly on time is never late.
template <class Q> constexpr Q overrun(Q amount, Q limit) { return amount - limit > Q(1e-7) ? amount - limit : Q(); }

} // namespace tandem
