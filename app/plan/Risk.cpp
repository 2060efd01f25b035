#include "app/plan/Risk.h"

#include "solver/timing/Schedule.h"

#include <cmath>

namespace tandem {
namespace {

Uncertainty uncertaintyOf(const PreparedDay& prepared, const Plan& plan) {
    constexpr double deviationsBetweenDeciles = 2 * 1.2816;
    const DaySettings& settings = prepared.brief.day.settings;
    std::vector<Leg> legs;
    std::vector<int> trucks;
    for (const RouteSchedule& route : schedule(prepared.problem, plan).routes) {
        for (const Event& event : route.events) {
            if (event.kind != Event::Kind::Travel || event.byDrone)
                continue;
            trucks.push_back(route.truck);
            legs.push_back({.start = timeOn(settings.localDate(), prepared.clock.shown(event.start)),
                            .from = prepared.sites[event.from].place,
                            .to = prepared.sites[event.place].place});
        }
    }
    // Only the ratio of two percentiles is wanted, which is not worth routing every leg again while Stop waits.
    const auto predictions = Predictor{.model = prepared.city.model}.predict(legs, [&](LocalTime time) {
        return settings.weatherAt(Seconds(static_cast<double>((time - settings.localDate()).count())));
    });
    Uncertainty uncertainty{.legSpreads = std::vector<std::vector<double>>(plan.routes.size()),
                            .sharedSpread = prepared.city.model->card.sharedSpread,
                            .meanPace = 1 / (1 + settings.safetyMargin)};
    for (std::size_t leg = 0; leg < legs.size(); ++leg) {
        const Prediction& time = predictions[leg];
        uncertainty.legSpreads[trucks[leg]].push_back(
            time.fastSeconds > 0 ? std::log(time.slowSeconds / time.fastSeconds) / deviationsBetweenDeciles : 0);
    }
    return uncertainty;
}

} // namespace

QList<StopRisk> assessRisk(const PreparedDay& prepared, const Plan& plan) {
    constexpr int replayedDays = 400;
    const std::vector<StopRisk> byJob = replay(prepared.problem, plan, uncertaintyOf(prepared, plan), replayedDays, 1);
    QList<StopRisk> risks(prepared.brief.day.stops.size());
    for (std::size_t job = 0; job < byJob.size(); ++job)
        risks[prepared.rows[job]] = byJob[job];
    if (const auto& log = prepared.brief.log) {
        const QHash<QString, int> rows = prepared.brief.day.rowsById();
        for (const TruckLog& truck : log->trucks)
            for (const DayEvent& event : truck.events)
                if (event.kind == DayEvent::Kind::Delivery)
                    risks[rows[event.stop]] = {.earlyArrival = event.arrive,
                                               .lateArrival = event.arrive,
                                               .onTime = event.lateness() > Seconds() ? 0.0 : 1.0};
    }
    return risks;
}

} // namespace tandem
