#include "app/import/WeatherFile.h"

#include "app/Failure.h"
#include "models/traffic/WeatherLog.h"

#include <QCoreApplication>

namespace tandem {

QList<Weather> readDayWeather(const QString& file, const DaySettings& settings, const std::string& timeZone) {
    constexpr int hoursKept = 36;
    const WeatherLog log = WeatherLog::read(pathOf(file), TimeZone(timeZone));
    const auto at = [&](Seconds time) { return log.at(timeOn(settings.localDate(), time)); };
    const auto atDeparture = at(settings.departure);
    if (!atDeparture)
        failOn(file, QCoreApplication::translate("WeatherFile", "it has no report for %1. It runs from %2 to %3")
                         .arg(settings.date.toString(Qt::ISODate), QString::fromStdString(isoDate(log.firstDate())),
                              QString::fromStdString(isoDate(log.lastDate()))));
    QList<Weather> hourly;
    for (int hour = 0; hour < hoursKept; ++hour)
        hourly << at(hours(hour)).value_or(hourly.value(hour - 1, *atDeparture));
    return hourly;
}

} // namespace tandem
