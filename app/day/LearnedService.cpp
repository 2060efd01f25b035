#include "app/day/LearnedService.h"

namespace tandem {

ServiceChange useLearnedService(Day& day, const ServiceTimes& learned) {
    const auto rounded = [](Seconds time) { return minutes(std::round(10 * (time / minutes(1))) / 10); };
    ServiceChange change;
    for (DayStop& stop : day.stops) {
        if (const auto there = stop.place ? learned.at(*stop.place) : std::nullopt) {
            stop.service = rounded(*there);
            ++change.byAddress;
        } else if (stop.service == DayStop().service) {
            stop.service = rounded(learned.usual());
            ++change.byUsual;
        }
    }
    return change;
}

} // namespace tandem
