#pragma once

#include "models/Geo.h"

#include <QString>

#include <optional>

/// Single cells of a stops table. Each function returns nothing for text that it is not sure of.
namespace tandem::cells {

/// Empty, or a dash, "n/a" or the like.
bool isBlank(const QString& cell);

std::optional<double> number(const QString& cell);

/// "40.7614", "-73,9977", "73.9977° W" or "40°45'41\"N".
std::optional<double> degrees(const QString& cell);

/// Two of those, perhaps in brackets; or "POINT (-73.99 40.76)", which always has its longitude first.
std::optional<LatLon> position(const QString& cell, bool isLongitudeFirst = false);

/// The kilograms of the unit that a cell such as "12 lb" names.
std::optional<double> unitOfWeight(const QString& cell);

/// `unit` holds unless the cell names its own. Throws InputError, also where a mark could stand for thousands.
Kilograms weight(const QString& cell, Kilograms unit, QChar decimalMark);
/// The same for "1.2" or "30 l".
CubicMeters volume(const QString& cell, CubicMeters unit, QChar decimalMark);
/// "12.50" or "$12.50".
std::optional<Money> money(const QString& cell, QChar decimalMark);

} // namespace tandem::cells
