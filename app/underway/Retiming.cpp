#include "app/underway/Retiming.h"

#include <algorithm>
#include <map>

namespace tandem {
namespace {

constexpr Seconds instant(0.5);

/// A rising map from the plan's times to the real ones. Beyond its last point, it only shifts.
class TimeWarp {
public:
    /// Does nothing where the map would no longer rise.
    void pin(Seconds planned, Seconds real) {
        const auto after = points_.lower_bound(planned);
        if ((after == points_.end() || (after->first > planned && after->second > real)) &&
            (after == points_.begin() || std::prev(after)->second < real))
            points_[planned] = real;
    }

    Seconds operator()(Seconds planned) const {
        const auto after = points_.upper_bound(planned);
        const auto& [from, real] = after == points_.begin() ? *after : *std::prev(after);
        if (after == points_.begin() || after == points_.end())
            return excess(planned + real, from);
        return real + ((after->second - real) * ((planned - from) / (after->first - from)));
    }

    void apply(DayEvent& event) const {
        const TimeWarp& warp = *this;
        event.wait = warp(event.start) - warp(event.start - event.wait);
        for (Seconds* time : {&event.arrive, &event.start, &event.end})
            *time = warp(*time);
    }

private:
    std::map<Seconds, Seconds> points_;
};

bool isMarked(const DayEvent& event, const Marks& marks) {
    return event.kind == DayEvent::Kind::Delivery && marks.contains(event.stop);
}

TimeWarp warpFor(const QList<DayEvent>& events, qsizetype first, const QList<DayEvent>& marked, const Marks& marks) {
    TimeWarp warp;
    const Seconds origin = events[std::max<qsizetype>(first - 1, 0)].start;
    // A truck that is at its first stop before it was to leave has left early.
    const Seconds approach = std::min(marked.front().start - origin, minutes(10));
    Seconds last = first > 0 ? origin : std::min(origin, excess(marks[marked.front().stop], approach));
    warp.pin(origin, last);
    // A drone's mark counts only where the driver has made none since.
    const auto lastOwn = std::ranges::find(marked.rbegin(), marked.rend(), false, &DayEvent::byDrone).base();
    for (auto event = marked.begin(); event != marked.end(); ++event)
        if (!event->byDrone || event >= lastOwn)
            warp.pin(event->start, last = std::max(marks[event->stop], last + instant));
    // Driving takes up the difference, and not the service.
    for (const DayEvent& event : marked)
        if (!event.byDrone)
            warp.pin(event.end, warp(event.start) + event.end - event.start);
    return warp;
}

/// Lets each marked drop of a sortie begin at its mark, as far as that lies after the launch and before a landing that
/// the driver's marks have fixed. A later landing is put off instead.
void fitDrops(QList<DayEvent>& events, const DaySortie& sortie, qsizetype first, const Marks& marks,
              Seconds fixedUntil) {
    const DayEvent& landing = events[sortie.landing];
    const bool isFixed = landing.needsDriver() && landing.start < fixedUntil;
    const Seconds origin = std::max(events[sortie.launch].end, events[std::max<qsizetype>(first - 1, 0)].start);
    TimeWarp warp;
    warp.pin(origin, origin);
    if (isFixed)
        warp.pin(landing.start, landing.start);
    bool isMoved = false;
    for (const int index : sortie.deliveries) {
        if (const DayEvent& drop = events[index]; index >= first && isMarked(drop, marks)) {
            isMoved = isMoved || std::abs((marks[drop.stop] - drop.start).value()) > 1;
            warp.pin(drop.start, marks[drop.stop]);
        }
    }
    for (qsizetype index = std::max<qsizetype>(first, sortie.launch + 1); isMoved && index <= sortie.landing; ++index) {
        DayEvent& event = events[index];
        if (!event.byDrone || event.drone != sortie.drone)
            continue;
        if (index < sortie.landing || (!isFixed && warp(event.start) > event.start))
            warp.apply(event);
    }
}

/// Puts off what a drone does after a landing that was put off.
void keepEachDronesOrder(QList<DayEvent>& events, qsizetype first) {
    std::array<Seconds, mostDrones> free = {};
    for (DayEvent& event : std::span(events.begin() + first, events.end())) {
        if (!event.byDrone)
            continue;
        const Seconds delay = overrun(free[event.drone], event.start);
        for (Seconds* time : {&event.arrive, &event.start, &event.end})
            *time += delay;
        free[event.drone] = event.end;
    }
}

/// The first that only a mark can vouch for: a service, or a launch at a halt that no mark has reached.
qsizetype firstUnvouched(const QList<DayEvent>& events, qsizetype first, const Marks& marks) {
    const auto vouches = [&](const DayEvent& event) {
        return (!event.byDrone && isMarked(event, marks)) ||
               std::ranges::any_of(event.parcels, [&](const QString& id) { return marks.contains(id); });
    };
    qsizetype index = events.size();
    while (index > first && !vouches(events[index - 1]))
        --index;
    for (bool isThere = index > 0 && events[index - 1].isTruckDelivery(); index < events.size(); ++index) {
        isThere = isThere && !events[index].isDrive();
        if (events[index].isTruckDelivery() || (events[index].kind == DayEvent::Kind::Launch && !isThere))
            break;
    }
    return index;
}

} // namespace

Seconds retime(QList<DayEvent>& events, qsizetype first, const Marks& marks) {
    QList<DayEvent> marked = events.mid(first);
    marked.removeIf([&](const DayEvent& event) { return !isMarked(event, marks); });
    if (marked.isEmpty())
        return {};
    const TimeWarp warp = warpFor(events, first, marked, marks);
    for (DayEvent& event : std::span(events.begin() + first, events.end()))
        warp.apply(event);

    Seconds lastOwn;
    for (const DayEvent& event : std::as_const(marked))
        if (!event.byDrone)
            lastOwn = warp(event.start);
    const std::vector<DaySortie> sorties = sortiesAmong(events);
    for (auto sortie = sorties.begin(); sortie != sorties.end(); ++sortie) {
        // Nor is a landing put off if the drone is marked on a later sortie.
        const bool fliesAgain = std::any_of(sortie + 1, sorties.end(), [&](const DaySortie& next) {
            return next.drone == sortie->drone &&
                   std::ranges::any_of(next.deliveries, [&](int index) { return isMarked(events[index], marks); });
        });
        if (sortie->landing >= first)
            fitDrops(events, *sortie, first, marks, fliesAgain ? Seconds::unlimited() : lastOwn);
    }
    keepEachDronesOrder(events, first);
    std::ranges::stable_sort(events.begin() + first, events.end(), {}, &DayEvent::start);

    Seconds last;
    for (const DayEvent& event : std::span(events.begin() + first, events.end()))
        if (isMarked(event, marks))
            last = event.start;
    return last + instant;
}

Seconds holdBack(QList<DayEvent>& events, qsizetype first, const Marks& marks, Seconds now) {
    const qsizetype held = firstUnvouched(events, first, marks);
    if (held == events.size() || events[held].start >= now)
        return {};
    const Seconds delay = now - events[held].start;
    std::array<bool, mostDrones> waits = {};
    bool hasDrivenOn = false;
    for (DayEvent& event : std::span(events.begin() + held, events.end())) {
        hasDrivenOn = hasDrivenOn || event.isDrive();
        // A driver who stands here anyway takes in a drone that comes.
        if (event.kind == DayEvent::Kind::Launch ||
            (event.kind == DayEvent::Kind::Landing && hasDrivenOn && !event.landsAlone))
            waits[event.drone] = true;
        if (event.byDrone && !waits[event.drone])
            continue;
        const Seconds length = event.end - event.start;
        event.start = std::max(now, event.start + delay);
        event.end = event.start + length;
    }
    std::ranges::stable_sort(events.begin() + held, events.end(), {}, &DayEvent::start);
    return delay;
}

} // namespace tandem
