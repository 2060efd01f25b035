#include "app/files/PastDays.h"

#include "app/Failure.h"
#include "app/day/Review.h"
#include "app/files/DayFile.h"

namespace tandem {

std::optional<TripLog> readPastDay(const std::filesystem::path& path) {
    const QString file = QString::fromStdString(path.string());
    if (!isDayFile(file))
        return std::nullopt;
    const auto plan = openDayFile(file).state.plan;
    if (!plan || plan->day.actuals.isEmpty())
        failOn(file, QCoreApplication::translate(
                         "Files", "no stop of this day is marked, so it has no real times to learn from"));
    TripLog log;
    log.trips = tripsIn(*plan);
    log.summary = {.name = path.filename().string(), .trips = static_cast<int>(log.trips.size())};
    return log;
}

} // namespace tandem
