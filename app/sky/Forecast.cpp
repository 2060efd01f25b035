#include "app/sky/Forecast.h"

#include "app/Failure.h"

#include <QHash>

namespace tandem {

void Forecast::add(qint64 secondsSinceEpoch, const Weather& weather, const TimeZone& zone) {
    constexpr qint64 year2200 = 7'258'118'400;
    if (secondsSinceEpoch < -year2200 / 2 || secondsSinceEpoch > year2200)
        fail(tr("one of its times is impossible"));
    log.add(zone.fromUtc(std::chrono::sys_seconds(std::chrono::seconds(secondsSinceEpoch))), weather);
}

double Forecast::converted(double number, const QString& unit) {
    static const QHash<QString, double> sizes = {{"m/s", 1},
                                                 {"m_s-1", 1},
                                                 {"km/h", 1 / 3.6},
                                                 {"km_h-1", 1 / 3.6},
                                                 {"mph", 0.44704},
                                                 {"mp/h", 0.44704},
                                                 {"kn", 0.51444},
                                                 {"kt", 0.51444},
                                                 {"mm", 1},
                                                 {"cm", 10},
                                                 {"inch", 25.4},
                                                 {"in", 25.4},
                                                 {"ft", 304.8},
                                                 {"m", 1e3},
                                                 {"km", 1e6},
                                                 {"c", 1},
                                                 {"degc", 1},
                                                 {"%", 1},
                                                 {"percent", 1},
                                                 {"", 1},
                                                 {"degree_(angle)", 1},
                                                 {"wmo code", 1}};
    // The degree sign is the first thing that a spreadsheet garbles.
    const QString symbol =
        unit.section(':', -1).toLower().removeIf([](QChar letter) { return letter.unicode() > 127; });
    if (std::abs(number) > 1e6)
        fail(tr("%1 %2 is impossible").arg(number).arg(unit));
    if (symbol == "f" || symbol == "degf")
        return (number - 32) / 1.8;
    if (!sizes.contains(symbol))
        fail(tr("\"%1\" is not a unit that Tandem knows").arg(unit));
    return number * sizes[symbol];
}

} // namespace tandem
