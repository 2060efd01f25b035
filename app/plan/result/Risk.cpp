#include "app/plan/result/Risk.h"

namespace tandem {

QList<StopRisk> assessRisk(const PreparedDay& prepared, const Plan& plan) {
    const int days = prepared.problem.jobCount() <= 500 ? 2000 : 1000; // Stop waits for this.
    const std::vector<StopRisk> byJob =
        replay(prepared.problem, plan,
               {.days = days,
                .sharedSpread = prepared.city.model->sharedSpreadOn(prepared.brief.day.settings.localDate()),
                .meanPace = 1 / (1 + prepared.brief.day.settings.safetyMargin)});
    QList<StopRisk> risks(prepared.brief.day.stops.size());
    for (std::size_t job = 0; job < prepared.rows.size(); ++job)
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
