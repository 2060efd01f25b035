#include "app/plan/Tracking.h"

#include "app/Failure.h"
#include "app/plan/AsDriven.h"
#include "app/plan/Commitments.h"
#include "app/plan/PlanAssembler.h"
#include "app/plan/Retiming.h"
#include "app/plan/Steadiness.h"
#include "app/text/Formats.h"
#include "solver/timing/Supply.h"

#include <algorithm>

namespace tandem {
namespace {

/// Makes a log out of the plan that the drivers have, and of what they have marked since.
class Tracker {
    Q_DECLARE_TR_FUNCTIONS(Tracker)

public:
    Tracker(const DayPlan& basis, const Day& day) : basis_(basis), day_(day) {
        for (const Actual& actual : day.actuals) {
            const Actual* known = actualOf(basis.day.actuals, actual.stop);
            if (known == nullptr || known->time != actual.time || known->hasFailed != actual.hasFailed)
                marks_[actual.stop] = basis.clock.when(actual.time);
            else
                marks_.remove(actual.stop);
        }
    }

    DayBrief brief(const std::optional<Disruption>& disruption, const City& city, TableBuilder& tables,
                   const std::stop_token& stop) && {
        reorder(PreparedDay::prepare(briefOf(basis_), city, tables, stop));
        const Seconds now = disruption ? disruption->now : lastNews(basis_, day_.actuals);
        std::vector<Seconds> news(driven_.day.fleet.trucks.size());
        for (DayRoute& route : driven_.routes)
            news[route.truck] = retime(route.events, driven_.pastOf(route.truck), marks_);
        vouchForSupplies(news);

        std::vector<Disruption> moments(news.size(), disruption.value_or(Disruption()));
        for (int truck = 0; truck < std::ssize(news); ++truck)
            moments[truck].now = std::max({moments[truck].now, quietUntil(truck, now), news[truck]});
        std::vector<Seconds> overdue(news.size());
        for (const bool areStations : {false, true}) {
            for (DayRoute& route : driven_.routes) {
                if (driven_.day.fleet.trucks[route.truck].isStation() != areStations)
                    continue;
                overdue[route.truck] =
                    holdBack(route.events, driven_.pastOf(route.truck), marks_, moments[route.truck].now);
                settle(route, moments[route.truck].now);
                passSuppliesOn(route, moments);
            }
        }

        QList<TruckLog> trucks;
        for (int truck = 0; truck < std::ssize(news); ++truck) {
            TruckLog& log = trucks.emplace_back(logOfTruck(driven_, truck, day_, moments[truck]));
            log.asOf = moments[truck].now;
            log.overdue = disruption ? overdue[truck] : Seconds();
            log.skipped << skipped_[truck];
            log.skipped.removeDuplicates();
            log.skipped.removeIf([this](const QString& id) { return actualOf(day_.actuals, id) != nullptr; });
        }
        DayBrief brief = briefAfter(day_, driven_, logOf(basis_, day_, now, trucks));
        const auto visits = basis_.visits();
        for (auto [truck, outline] : brief.outlines.asKeyValueRange())
            for (const QString& id : std::as_const(skipped_[truck]))
                if (visits[basis_.day.rowOf(id)].value_or(Visit()).isFlown)
                    outline.unflown << id;
        return brief;
    }

private:
    void reorder(const PreparedDay& prepared) {
        QList<Finding> remarks;
        const Plan plan = outlinedPlan(prepared, remarks);
        std::map<JobIndex, Seconds> times;
        for (const auto [id, time] : marks_.asKeyValueRange()) {
            const JobIndex job = prepared.jobs.value(id, noJob);
            const int truck = job != noJob ? truckServing(plan, job) : -1;
            if (truck >= 0 && prepared.problem.trucks[truck].awaitsSupply())
                times[prepared.problem.trucks[truck].supply] = time;
            if (truck >= 0)
                times[job] = time;
            else if (day_.rowOf(id) >= 0 && std::ranges::none_of(basis_.routes, [&](const DayRoute& route) {
                         return lastCall(route, id) >= 0;
                     }))
                fail(tr("%1 cannot be marked: no truck has it in this plan.").arg(day_.find(id)->title()));
        }
        const AsDriven asDriven = AsDriven::of(prepared.problem, plan, times);
        driven_ = PlanAssembler(prepared).draft(asDriven.plan);
        for (const auto& jobs : asDriven.skipped)
            for (QStringList& ids = skipped_.emplace_back(); const JobIndex job : jobs)
                ids << prepared.stopOf(job).id;
    }

    static qsizetype lastCall(const DayRoute& route, const QString& id) {
        const auto isIt = [&](const DayEvent& event) { return event.isCall() && event.stop == id; };
        return route.events.rend() - std::ranges::find_if(route.events.rbegin(), route.events.rend(), isIt) - 1;
    }

    /// A micro-depot that has flown has been supplied.
    void vouchForSupplies(std::vector<Seconds>& news) const {
        for (const DayRoute& route : driven_.routes)
            for (const DayEvent& event : route.events)
                if (event.kind == DayEvent::Kind::Supply && news[event.station] > Seconds())
                    news[route.truck] = std::max(news[route.truck], event.end);
    }

    /// A micro-depot is at work once its truck has been there, and not before.
    void passSuppliesOn(const DayRoute& route, std::vector<Disruption>& moments) const {
        for (const DayEvent& event : route.events.mid(driven_.pastOf(route.truck))) {
            const DayRoute* station = event.kind == DayEvent::Kind::Supply ? driven_.routeOf(event.station) : nullptr;
            if (station == nullptr)
                continue;
            Seconds& now = moments[event.station].now;
            now = event.start < moments[route.truck].now ? std::max(now, event.end)
                                                         : std::min({now, event.start, station->departure()});
        }
    }

    /// With no news of its own, a truck is known only to have left.
    Seconds quietUntil(int truck, Seconds now) const {
        const DayRoute* route = driven_.routeOf(truck);
        if (driven_.pastOf(truck) > 0)
            return driven_.log->trucks[truck].asOf.isLimited() ? driven_.log->trucks[truck].asOf : driven_.log->now;
        return route == nullptr ? now : std::min(now, route->departure() + Seconds(1e-3));
    }

    /// Tells failed stops from delivered ones, and judges both by their marks. What is done breaks no other rule.
    void settle(DayRoute& route, Seconds now) {
        for (DayEvent& event : std::span(route.events.begin() + driven_.pastOf(route.truck), route.events.end()))
            if (event.start < now && !event.endsDay() && event.kind != DayEvent::Kind::Reload &&
                event.kind != DayEvent::Kind::Break)
                event.violations.clear();
        for (const auto [id, time] : marks_.asKeyValueRange()) {
            const qsizetype index = lastCall(route, id);
            if (index < 0 || day_.rowOf(id) < 0 || isCalledLater(route, id))
                continue;
            DayEvent& event = route.events[index];
            const bool hasFailed = actualOf(day_.actuals, id)->hasFailed;
            event.kind = hasFailed ? DayEvent::Kind::Attempt : DayEvent::Kind::Delivery;
            event.violations.clear();
            if (const Seconds late = driven_.clock.when(day_.dueOf(*day_.find(id))).latenessAt(time);
                late > Seconds() && !hasFailed)
                event.violations << Violation{.kind = Violation::Kind::Lateness, .time = late};
            if (hasFailed && !event.byDrone && index >= driven_.pastOf(route.truck))
                keepWeight(route, index);
            if (index >= driven_.pastOf(route.truck))
                continue;
            QStringList& aboard = driven_.log->trucks[route.truck].aboard;
            aboard.removeAll(id);
            if (hasFailed && keepsParcel(driven_.log->trucks[route.truck], route.truck, index))
                aboard << id;
        }
    }

    /// Whether this route's call at the stop is an old attempt, and another route has it now.
    bool isCalledLater(const DayRoute& route, const QString& id) const {
        const Seconds own = route.events[lastCall(route, id)].start;
        return std::ranges::any_of(driven_.routes, [&](const DayRoute& other) {
            const qsizetype call = &other == &route ? -1 : lastCall(other, id);
            return call >= 0 && (call >= driven_.pastOf(other.truck) ||
                                 (lastCall(route, id) < driven_.pastOf(route.truck) && other.events[call].start > own));
        });
    }

    /// Whether it still has the parcel of a call that failed.
    bool keepsParcel(const TruckLog& log, int truck, qsizetype call) const {
        if (driven_.day.fleet.trucks[truck].isStation())
            return log.hasLeft() && driven_.day.needsSupply(truck);
        return std::ranges::none_of(log.events.mid(call), &DayEvent::unloads);
    }

    /// A parcel that was not handed over is still in the truck's load.
    void keepWeight(DayRoute& route, qsizetype attempt) const {
        const DayStop& stop = *day_.find(route.events[attempt].stop);
        for (qsizetype index = attempt; index < route.events.size() && !route.events[index].startsTrip(); ++index)
            if (DayEvent& event = route.events[index]; !event.byDrone)
                event.load = excess(event.load + stop.weight, stop.isPickup ? 2 * stop.weight : Kilograms());
    }

    const DayPlan& basis_;
    const Day& day_;
    Marks marks_; ///< Those that the basis does not know.
    DayPlan driven_;
    std::vector<QStringList> skipped_;
};

} // namespace

Seconds lastNews(const DayPlan& plan, const QList<Actual>& actuals) {
    Seconds last = plan.log ? plan.log->now : Seconds();
    for (const Actual& actual : actuals)
        last = std::max(last, plan.clock.when(actual.time));
    return last;
}

DayBrief briefOn(const Day& day, const std::shared_ptr<const DayPlan>& plan,
                 const std::optional<Disruption>& disruption, const City& city, TableBuilder& tables,
                 const std::stop_token& stop) {
    const DayPlan* basis = plan && plan->basis ? plan->basis.get() : plan.get();
    if (basis == nullptr || !disruption || day.actuals.isEmpty())
        return briefFor(day, basis, disruption);
    requireLater(*basis, disruption->now);
    for (const Actual& actual : day.actuals)
        if (basis->clock.when(actual.time) > disruption->now)
            fail(Tracker::tr("%1 is marked at %2, which is after the time now.")
                     .arg(actual.stop, Formats().clock(actual.time)));
    return Tracker(*basis, day).brief(disruption, city, tables, stop);
}

JobResult follow(const std::shared_ptr<const DayPlan>& plan, const QList<Actual>& actuals, const City& city,
                 TableBuilder& tables, const std::stop_token& stop) {
    const std::shared_ptr<const DayPlan> basis = plan->basis ? plan->basis : plan;
    Day day = plan->day;
    day.actuals = actuals;
    if (actuals == basis->day.actuals) {
        const auto unmarked = std::make_shared<DayPlan>(*basis);
        unmarked->day = day;
        return {.plan = unmarked};
    }
    DayBrief brief = Tracker(*basis, day).brief(std::nullopt, city, tables, stop);
    brief.bindsLockedRoutes = false;
    brief.keepsFlights = true;
    PreparedDay prepared = PreparedDay::prepare(brief, city, tables, stop);
    QList<Finding> remarks;
    const Plan routes = completed(prepared.problem, outlinedPlan(prepared, remarks));
    prepared.remarks << remarks;
    const auto followed = std::make_shared<DayPlan>(PlanAssembler(prepared).finish(routes));
    followed->changes = changesOf(*followed, brief.outlines);
    followed->revised = followed->changes.isEmpty() ? basis->revised : followed->revised;
    // A second try needs a place of its own in the plan that marks refer to.
    const auto isNewRetry = [&](const Actual& actual) {
        return actual.isRetried && !basis->day.actuals.contains(actual);
    };
    followed->basis = std::ranges::any_of(actuals, isNewRetry) ? nullptr : basis;
    return {.plan = followed};
}

} // namespace tandem
