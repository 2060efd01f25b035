#include "app/plan/Tracking.h"

#include "app/Failure.h"
#include "app/plan/problem/Commitments.h"
#include "app/plan/result/PlanAssembler.h"
#include "app/text/Formats.h"
#include "app/underway/AsDriven.h"
#include "app/underway/Steadiness.h"
#include "solver/timing/Supply.h"

#include <algorithm>

namespace tandem {
namespace {

class Tracker {
    Q_DECLARE_TR_FUNCTIONS(Tracker)
};

bool isCalledAt(const DayPlan& plan, const QString& id) {
    return std::ranges::any_of(plan.routes, [&](const DayRoute& route) {
        return std::ranges::any_of(route.events,
                                   [&](const DayEvent& event) { return event.isCall() && event.stop == id; });
    });
}

/// The steps of the drivers' plan, in the order of their marks.
AsDriven asDriven(const PreparedDay& prepared, const DayPlan& basis, const Day& day, const Marks& marks) {
    QList<Finding> remarks;
    const Plan plan = outlinedPlan(prepared, remarks);
    std::map<JobIndex, Seconds> times;
    for (const auto [id, time] : marks.asKeyValueRange()) {
        const JobIndex job = prepared.jobs.value(id, noJob);
        if (const int truck = job != noJob ? truckServing(plan, job) : -1; truck >= 0) {
            times[job] = time;
            if (prepared.problem.trucks[truck].awaitsSupply())
                times[prepared.problem.trucks[truck].supply] = time;
        } else if (day.rowOf(id) >= 0 && !isCalledAt(basis, id)) {
            fail(Tracker::tr("%1 cannot be marked: no truck has it in this plan.").arg(day.find(id)->title()));
        }
    }
    return AsDriven::of(prepared.problem, plan, times);
}

/// From the plan that the drivers have, and what they have marked since.
DayBrief briefByMarks(const DayPlan& basis, const Day& day, const std::optional<Disruption>& disruption,
                      const City& city, TableBuilder& tables, const std::stop_token& stop) {
    const Marks marks = newMarks(basis, day);
    const PreparedDay prepared = PreparedDay::prepare(briefOf(basis), city, tables, stop);
    const AsDriven steps = asDriven(prepared, basis, day, marks);
    DayPlan driven = PlanAssembler(prepared).draft(steps.plan);

    const Seconds now = disruption ? disruption->now : lastNews(basis, day.actuals);
    QList<TruckLog> logs = logsByMarks(driven, day, marks, now, disruption);
    QStringList unflown;
    const auto visits = basis.visits();
    for (int truck = 0; truck < logs.size(); ++truck) {
        QStringList& skipped = logs[truck].skipped;
        for (const JobIndex job : steps.skipped[truck]) {
            skipped << prepared.stopOf(job).id;
            if (visits[prepared.rows[job]].value_or(Visit()).isFlown)
                unflown << skipped.back();
        }
        skipped.removeDuplicates();
        skipped.removeIf([&](const QString& id) { return actualOf(day.actuals, id) != nullptr; });
    }

    DayBrief brief = briefAfter(day, driven, logOf(basis, day, now, logs));
    for (auto [truck, outline] : brief.outlines.asKeyValueRange()) {
        outline.unflown = unflown;
        outline.unflown.removeIf([&](const QString& id) { return !brief.log->trucks[truck].skipped.contains(id); });
        brief.fittedFrom[truck] = basis.pastOf(basis.day.fleet.rowOf(brief.day.fleet.trucks[truck].id));
    }
    return brief;
}

} // namespace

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
    return briefByMarks(*basis, day, disruption, city, tables, stop);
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
    DayBrief brief = briefByMarks(*basis, day, std::nullopt, city, tables, stop);
    brief.bindsLockedRoutes = false;
    brief.keepsFlights = true;
    PreparedDay prepared = PreparedDay::prepare(brief, city, tables, stop);
    QList<Finding> remarks;
    const Plan routes = completed(prepared.problem, outlinedPlan(prepared, remarks));
    prepared.remarks << remarks;

    const auto followed = std::make_shared<DayPlan>(PlanAssembler(prepared).finish(routes));
    followed->changes = changesOf(*followed, brief.outlines);
    if (followed->changes.isEmpty())
        followed->revised = basis->revised;
    // A stop that a driver is given now, such as a second try, needs a place of its own in the plan that marks refer
    // to.
    const auto isNewRetry = [&](const Actual& actual) {
        return actual.isRetried && !basis->day.actuals.contains(actual);
    };
    const auto addsStops = [](const Change& change) { return !change.added.isEmpty(); };
    if (std::ranges::none_of(actuals, isNewRetry) && std::ranges::none_of(followed->changes, addsStops))
        followed->basis = basis;
    return {.plan = followed};
}

} // namespace tandem
