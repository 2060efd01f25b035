#pragma once

#include "models/traffic/WeatherLog.h"

#include <QCoreApplication>
#include <QJsonObject>
#include <QStringList>

namespace tandem {

/// Weather from any source, with what was assumed in reading it.
struct Forecast {
    Q_DECLARE_TR_FUNCTIONS(Forecast)

public:
    WeatherLog log;
    QString credit;
    bool hasWind = true;
    bool hasDirection = true;
    bool hasGusts = true;
    bool hasThunder = true;
    QStringList notes;

    void add(qint64 secondsSinceEpoch, const Weather& weather, const TimeZone& zone);

    /// In the unit that Weather has for its kind; lengths in millimetres. Knows the symbols of Open-Meteo and of the
    /// World Meteorological Organization. Throws InputError for any other, and for a number that no weather reaches.
    static double converted(double number, const QString& unit);
};

// Each throws InputError.

Forecast readOpenMeteo(const QJsonObject& json, const TimeZone& zone);
Forecast readOpenMeteo(const std::string& csv, const TimeZone& zone);

/// The National Weather Service's gridpoint forecast: its raw layers, or its periods.
Forecast readGridpoint(const QJsonObject& json, const TimeZone& zone);

} // namespace tandem
