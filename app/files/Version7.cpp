#include "app/files/Version7.h"

#include <algorithm>

namespace tandem::stored::version7 {
namespace {

using Kind = DayEvent::Kind;

/// The stops whose parcels leave the truck between an event and the next reload, or the end.
QStringList parcelsAfter(const QList<DayEvent>& events, qsizetype loading, bool untilEnd = false) {
    QStringList ids;
    for (const DayEvent& next : std::span(events).subspan(loading + 1)) {
        if (next.kind == Kind::Reload && !untilEnd)
            break;
        if (!next.startsTrip())
            ids << next.parcels;
        if (next.isCall() && !next.byDrone && !next.isPickup)
            ids << next.stop;
    }
    ids.removeDuplicates();
    return ids;
}

/// Those versions kept what a truck had collected and the parcels of cancelled stops as one load.
void partCancelledFromCollected(TruckLog& log, const Day& day, int truck) {
    if (log.cancelled.isEmpty())
        return;
    Load collected;
    for (const DayEvent& event : std::as_const(log.events)) {
        if (event.unloads())
            collected = {};
        else if (const DayStop* stop = day.find(event.stop);
                 event.kind == Kind::Delivery && event.isPickup && stop != nullptr)
            collected += stop->load();
    }
    const Load rest = log.cancelled.takeLast().load().beyond(collected);
    if (rest.isNothing())
        return;
    log.cancelled << DayStop{.id = QString("cancelled on %1").arg(truck), .weight = rest.weight, .volume = rest.volume};
    for (DayEvent& event : log.events)
        if (event.kind == Kind::Reload)
            event.kept << log.cancelled.back().id;
}

void listPastLoadings(DayRoute& route, TruckLog& log, const Day& day) {
    DayEvent* latest = nullptr;
    for (qsizetype index = 0; index < log.events.size(); ++index) {
        if (log.events[index].startsTrip()) {
            latest = &log.events[index];
            latest->parcels = parcelsAfter(route.events, index);
        }
    }
    latest->parcels << lacking(log.aboard, latest->parcels);
    if (day.fleet.trucks[route.truck].outOfService && log.aboard.isEmpty())
        log.emptiedAfter << static_cast<int>(log.events.size()) - 1;
    partCancelledFromCollected(log, day, route.truck);
    for (qsizetype index = 0; index < log.events.size(); ++index) {
        route.events[index].parcels = log.events[index].parcels;
        route.events[index].kept = log.events[index].kept;
    }
}

void listLoadingsToCome(DayRoute& route, qsizetype first, QStringList aboard) {
    const QStringList brought = aboard;
    aboard = lacking(aboard, parcelsAfter(route.events, std::max<qsizetype>(first - 1, 0), true));
    for (qsizetype index = first; index < route.events.size(); ++index) {
        DayEvent& event = route.events[index];
        if (!event.startsTrip())
            continue;
        event.parcels = lacking(parcelsAfter(route.events, index), brought);
        event.kept = lacking(brought, lacking(brought, parcelsAfter(route.events, index, true)));
        event.unloaded = std::exchange(aboard, {});
    }
}

} // namespace

void complete(DayPlan& plan) {
    for (DayRoute& route : plan.routes) {
        const int past = plan.pastOf(route.truck);
        route.steps = route.stepsFrom(past);
        listLoadingsToCome(route, past, past > 0 ? plan.log->trucks[route.truck].aboard : QStringList());
        if (past > 0)
            listPastLoadings(route, plan.log->trucks[route.truck], plan.day);
    }
    for (TruckLog& log : plan.log ? std::span(plan.log->trucks) : std::span<TruckLog>())
        if (!log.hasLeft())
            log.cancelled.clear();
}

} // namespace tandem::stored::version7
