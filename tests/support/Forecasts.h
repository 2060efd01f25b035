#pragma once

#include <QByteArray>

namespace tandem::test {

/// For 10 March 2026 from 08:00 in New York: a wind of 5 m/s gusting to 15, 2 mm of rain an hour until 11:00, and
/// thunder from 10:00 to 11:00.
inline QByteArray gridpointForecast() {
    return R"({"properties": {
        "windSpeed": {"uom": "wmoUnit:km_h-1", "values": [{"validTime": "2026-03-10T12:00:00+00:00/P1DT2H", "value": 18}]},
        "windGust": {"uom": "wmoUnit:km_h-1", "values": [{"validTime": "2026-03-10T12:00:00+00:00/PT6H", "value": 54}]},
        "visibility": {"values": []},
        "quantitativePrecipitation": {"uom": "wmoUnit:mm", "values": [{"validTime": "2026-03-10T12:00:00+00:00/PT3H", "value": 6}]},
        "weather": {"values": [{"validTime": "2026-03-10T14:00:00+00:00/PT1H",
                                "value": [{"coverage": "slight_chance", "weather": "thunderstorms"}]}]}}})";
}

} // namespace tandem::test
