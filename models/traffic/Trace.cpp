#include "models/traffic/Trace.h"

#include "models/traffic/Estimate.h"
#include "models/traffic/Median.h"
#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <algorithm>
#include <span>

namespace tandem {
namespace {

/// How far the fixes of a parked vehicle stray among tall buildings.
constexpr Meters haltRadius{50};

Seconds timeBetween(LocalTime from, LocalTime to) { return Seconds(static_cast<double>((to - from).count())); }
Seconds timeBetween(const Fix& from, const Fix& to) { return timeBetween(from.time, to.time); }
Meters distanceBetween(const Fix& from, const Fix& to) { return straightDistance(from.place, to.place); }
std::chrono::seconds whole(Seconds time) { return std::chrono::seconds(std::llround(time.value())); }

bool isJump(const Fix& from, const Fix& to) {
    return distanceBetween(from, to) > haltRadius + ((kilometers(200) / hours(1)) * timeBetween(from, to));
}

/// Sorts the trace, and drops each lone fix that no vehicle could have reached. Returns how many jumps it had.
std::size_t tidy(Trace& trace) {
    std::ranges::stable_sort(trace, {}, &Fix::time);
    // A spreadsheet drops the seconds. Then only one fix of each minute is known to be at its time.
    if (std::ranges::all_of(trace, [](const Fix& fix) { return fix.time.time_since_epoch().count() % 60 == 0; }))
        trace.erase(std::ranges::unique(trace,
                                        [](const Fix& one, const Fix& other) {
                                            return one.time == other.time &&
                                                   distanceBetween(one, other) < kilometers(2);
                                        })
                        .begin(),
                    trace.end());
    Trace kept;
    std::size_t jumps = 0;
    for (std::size_t at = 0; at < trace.size(); ++at) {
        const bool jumped = !kept.empty() && isJump(kept.back(), trace[at]);
        jumps += jumped ? 1 : 0;
        if (!jumped || (at + 1 < trace.size() && isJump(kept.back(), trace[at + 1])))
            kept.push_back(trace[at]);
    }
    trace = std::move(kept);
    return jumps;
}

/// Between the fixes of a moving vehicle. Many trackers report seldom or never while it stands.
Seconds usualIntervalOf(const Trace& trace) {
    std::vector<Seconds> intervals;
    for (std::size_t at = 1; at < trace.size(); ++at)
        if (const Seconds interval = timeBetween(trace[at - 1], trace[at]);
            interval > Seconds() && distanceBetween(trace[at - 1], trace[at]) > Speed(1) * interval)
            intervals.push_back(interval);
    return medianOf(std::move(intervals));
}

/// The parts of a trace within which it is known what the vehicle did.
std::vector<Trace> unbrokenParts(const Trace& trace, Seconds usualInterval) {
    constexpr Meters longestWaking{300};
    const Seconds longestSilence = std::max(3 * usualInterval, minutes(2));
    std::vector<Trace> parts(1);
    for (const Fix& fix : trace) {
        if (!parts.back().empty()) {
            const Fix last = parts.back().back();
            const Meters moved = distanceBetween(last, fix);
            const bool wasSilent = timeBetween(last, fix) > longestSilence && moved > haltRadius;
            if (isJump(last, fix) || (wasSilent && moved > longestWaking))
                parts.emplace_back();
            else if (wasSilent) // A tracker that sleeps while parked wakes a little way down the road.
                parts.back().push_back({.time = fix.time - whole(vanTime(moved)), .place = last.place});
        }
        parts.back().push_back(fix);
    }
    return parts;
}

/// A halt, or an end of the fixes.
struct Stay {
    std::size_t first = 0; ///< Among the fixes.
    std::size_t last = 0;
    LatLon place;
    LocalTime arrival;
    LocalTime departure;

    Seconds length() const { return timeBetween(arrival, departure); }
};

class StayFinder {
public:
    StayFinder(std::span<const Fix> fixes, Seconds shortest) : fixes_(fixes), shortest_(shortest) {}

    /// The first and the last are at the ends of the fixes.
    std::vector<Stay> all() const {
        std::vector<Stay> stays = {passing(0)};
        for (std::size_t first = 0; first < fixes_.size(); ++first) {
            const std::size_t last = lastNear(first);
            if (const Stay stay = stayWithin(first, last); stay.length() >= shortest_ || hasEngineOff(stay)) {
                append(stay, stays);
                first = stay.last;
            } else if (last > first + 1) {
                first += (last - first) / 4; // Or a long wait at the lights would be searched anew from each fix.
            }
        }
        append(passing(fixes_.size() - 1), stays);
        return stays;
    }

private:
    Stay passing(std::size_t at) const { return {at, at, fixes_[at].place, fixes_[at].time, fixes_[at].time}; }

    bool hasEngineOff(const Stay& stay) const {
        return stay.length() > Seconds() &&
               std::ranges::any_of(fixes_.subspan(stay.first, stay.last + 1 - stay.first), &Fix::isEngineOff);
    }

    /// Shunting, and a walk to the door with the tracker, do not make a second halt.
    void append(Stay stay, std::vector<Stay>& stays) const {
        Stay& before = stays.back();
        // With no fix between two halts, each may have claimed the same time.
        if (stay.arrival < before.departure) {
            before.departure = fixes_[before.last].time;
            stay.arrival = fixes_[stay.first].time;
        }
        if (straightDistance(before.place, stay.place) > 1.5 * haltRadius ||
            timeBetween(before.departure, stay.arrival) > minutes(2)) {
            stays.push_back(stay);
            return;
        }
        if (stay.length() > before.length())
            before.place = stay.place;
        before.last = stay.last;
        before.departure = stay.departure;
    }

    /// The last of the run of fixes that stay near their own mean. One may stray.
    std::size_t lastNear(std::size_t first) const {
        LatLon mean = fixes_[first].place;
        std::size_t last = first;
        for (std::size_t at = first + 1; at < fixes_.size() && at <= last + 2; ++at) {
            if (straightDistance(mean, fixes_[at].place) <= haltRadius) {
                mean = between(mean, fixes_[at].place, 1.0 / static_cast<double>(at + 1 - first));
                last = at;
            }
        }
        return last;
    }

    /// Leaves out the fixes at either end, where the vehicle was still rolling.
    Stay stayWithin(std::size_t first, std::size_t last) const {
        const auto run = fixes_.subspan(first, last + 1 - first);
        const LatLon middle = middleOf(run);
        const auto offCentre = [&](const Fix& fix) { return straightDistance(middle, fix.place); };
        const Meters scatter = std::max(Meters(8), 2.5 * medianOf(run, offCentre));
        // A silence is time spent standing, wherever the fixes on either side of it fell.
        const auto isRolling = [&](std::size_t at, std::size_t inner) {
            return offCentre(fixes_[at]) > scatter &&
                   std::abs(timeBetween(fixes_[at], fixes_[inner]).value()) < shortest_.value();
        };
        while (first < last && isRolling(first, first + 1))
            ++first;
        while (last > first && isRolling(last, last - 1))
            --last;
        Stay stay{first, last, middle, fixes_[first].time, fixes_[last].time};
        if (first == last && !fixes_[first].isEngineOff)
            return stay;
        if (first >= 2)
            stay.arrival -= timeSpared(fixes_[first], fixes_[first - 1], fixes_[first - 2]);
        if (last + 2 < fixes_.size())
            stay.departure += timeSpared(fixes_[last], fixes_[last + 1], fixes_[last + 2]);
        return stay;
    }

    static LatLon middleOf(std::span<const Fix> run) {
        return {.lat = medianOf(run, [](const Fix& fix) { return fix.place.lat; }),
                .lon = medianOf(run, [](const Fix& fix) { return fix.place.lon; })};
    }

    /// The part of the time between a standing fix and the nearest moving one that the vehicle also stood, had it
    /// driven as it did between that one and the one beyond.
    static std::chrono::seconds timeSpared(const Fix& standing, const Fix& moving, const Fix& beyond) {
        const auto apart = [](const Fix& one, const Fix& other) {
            return Seconds(std::abs(timeBetween(one, other).value()));
        };
        constexpr Speed crawl{2};
        const Speed speed =
            std::max(crawl, distanceBetween(moving, beyond) / std::max(Seconds(1), apart(moving, beyond)));
        return whole(std::max(Seconds(), apart(standing, moving) - (distanceBetween(standing, moving) / speed)));
    }

    std::span<const Fix> fixes_;
    Seconds shortest_;
};

/// Along the fixes, leaving out the jitter of a wait at the lights.
Meters drivenAlong(std::span<const Fix> fixes, LatLon from, LatLon to) {
    constexpr Meters jitter{25};
    Meters driven;
    for (const Fix& fix : fixes) {
        if (const Meters step = straightDistance(from, fix.place); step > jitter) {
            driven += step;
            from = fix.place;
        }
    }
    return driven + straightDistance(from, to);
}

/// Leaves out the halts at a base: where the trace begins or ends, or the vehicle stands for hours.
void addHalts(const std::vector<Stay>& stays, std::vector<LatLon> bases, TripLog& log) {
    constexpr Seconds longestService = hours(2);
    for (const Stay& stay : stays)
        if (stay.length() > 2 * longestService)
            bases.push_back(stay.place);
    for (const Stay& stay : stays) {
        const auto isNear = [&](LatLon base) { return straightDistance(base, stay.place) < 2 * haltRadius; };
        if (stay.length() <= longestService && std::ranges::none_of(bases, isNear))
            log.halts.push_back({.start = stay.arrival, .place = stay.place, .duration = stay.length()});
    }
}

void cutTrace(const Trace& trace, Seconds shortestHalt, TripLog& log) {
    constexpr Seconds longestInterval{150};
    constexpr Seconds longestForDistance{30}; // Fixes further apart cut the corners.
    const Seconds interval = usualIntervalOf(trace);
    if (interval > longestInterval)
        throw InputError(filled(translate("Input", "it has a position only every {} seconds. Legs can be timed from "
                                                   "one every {} seconds or less"),
                                interval.value(), longestInterval.value()));
    std::vector<Stay> halts;
    std::vector bases = {trace.front().place, trace.back().place};
    for (const Trace& part : unbrokenParts(trace, interval)) {
        const std::vector<Stay> stays = StayFinder(part, shortestHalt).all();
        for (std::size_t next = 1; next < stays.size(); ++next) {
            const Stay& from = stays[next - 1];
            const Stay& to = stays[next];
            Trip& trip = log.trips.emplace_back(Leg{.start = from.departure, .from = from.place, .to = to.place},
                                                timeBetween(from.departure, to.arrival));
            if (interval <= longestForDistance)
                trip.distance =
                    drivenAlong(std::span(part).subspan(from.last, to.first - from.last), from.place, to.place);
            if (next + 1 < stays.size())
                halts.push_back(to);
        }
    }
    addHalts(halts, std::move(bases), log);
}

} // namespace

void cutTraces(std::vector<Trace> traces, Seconds shortestHalt, TripLog& log) {
    std::erase_if(traces, [](const Trace& trace) { return trace.empty(); });
    for (Trace& trace : traces) {
        const std::size_t count = trace.size();
        log.summary.fixes += static_cast<int>(count);
        if (tidy(trace) > std::max<std::size_t>(10, count / 10))
            throw InputError(translate("Input", "its positions jump to and fro, as those of several vehicles would. "
                                                "Tell them apart in a column named \"vehicle\""));
        cutTrace(trace, shortestHalt, log);
    }
    log.summary.halts = static_cast<int>(log.halts.size());
}

} // namespace tandem
