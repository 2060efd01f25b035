#pragma once

#include "solver/problem/Problem.h"

#include <algorithm>

namespace tandem {

/// When one driver's next break is due.
class RestClock {
public:
    RestClock(const BreakRules& rules, const Truck& truck, Seconds departure) : workDue_(departure + rules.afterWork) {
        const auto& underway = truck.commitment.underway;
        if (underway)
            workDue_ = underway->free - underway->worked + rules.afterWork;
        if (rules.window && !(underway && underway->hasRested))
            owed_ = windowFor(*rules.window, departure, truck.shift);
    }

    /// In which a driver who leaves at `departure` must start the break that has a window.
    static Window windowFor(Window window, Seconds departure, Seconds shift) {
        if (departure <= window.closes)
            return window;
        const Seconds middle = departure + shift / 2;
        return {.opens = middle - std::min(window.closes - window.opens, shift / 4), .closes = middle};
    }

    /// The last moment to start it. Unlimited if no break is owed.
    Seconds due() const { return std::min(owed_.closes, workDue_); }
    Seconds workDue() const { return workDue_; }
    /// Whether a break that is taken in time can be the one that has a window.
    bool isWindowNext() const { return owed_.closes.isLimited() && owed_.opens <= workDue_; }
    Seconds startAt(Seconds ready) const { return isWindowNext() ? owed_.startAt(ready) : ready; }

    void idle(Seconds time) { workDue_ += time; }
    void rest(const BreakRules& rules, Seconds start) {
        if (start >= owed_.opens)
            owed_ = {};
        workDue_ = start + rules.length + rules.afterWork;
    }

private:
    Window owed_;
    Seconds workDue_;
};

} // namespace tandem
