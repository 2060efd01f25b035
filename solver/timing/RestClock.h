#pragma once

#include "solver/problem/Problem.h"

#include <algorithm>

namespace tandem {

/// When one driver's next break is due.
class RestClock {
public:
    RestClock(const BreakRules& rules, const Truck& truck, Seconds departure)
        : afterWork_(rules.afterWork), workingSince_(departure) {
        const auto& underway = truck.commitment.underway;
        if (underway)
            workingSince_ = underway->free - underway->worked;
        if (rules.window && !(underway && underway->hasRested))
            owed_ = windowFor(*rules.window, departure, truck.shift);
    }

    /// The last moment to start it. Unlimited if no break is owed.
    Seconds due() const { return std::min(owed_.closes, workDue()); }
    Seconds workedBy(Seconds time) const { return time - workingSince_; }
    /// Whether no break that has a window is owed.
    bool hasRested() const { return !owed_.closes.isLimited(); }
    /// Whether a break that is taken in time can be the one that has a window.
    bool isWindowNext() const { return !hasRested() && owed_.opens <= workDue(); }
    Seconds startAt(Seconds ready) const { return isWindowNext() ? owed_.startAt(ready) : ready; }

    /// Waiting is no work.
    void idle(Seconds time) { workingSince_ += time; }

    void rest(Seconds start, Seconds end) {
        if (start >= owed_.opens)
            owed_ = {};
        workingSince_ = end;
    }

    /// The time after a driver's day had ended is a break, if it is long enough.
    void goOffDuty(const BreakRules& rules, Seconds from, Seconds until) {
        if (until - from >= rules.length)
            rest(until - rules.length, until);
        else
            idle(until - from);
    }

private:
    /// In which a driver who leaves at `departure` must start the break that has a window.
    static Window windowFor(Window window, Seconds departure, Seconds shift) {
        if (departure <= window.closes)
            return window;
        const Seconds middle = departure + shift / 2;
        return {.opens = middle - std::min(window.closes - window.opens, shift / 4), .closes = middle};
    }

    Seconds workDue() const { return workingSince_ + afterWork_; }

    Window owed_;
    Seconds afterWork_;
    Seconds workingSince_; ///< As if the work since the departure or the last break had been done in one piece.
};

} // namespace tandem
