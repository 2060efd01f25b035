#pragma once

#include "solver/problem/Problem.h"

#include <QCoreApplication>
#include <QLocale>
#include <QString>

#include <optional>

namespace tandem {

/// A unit that people see: its symbol, and its size in the units that the code uses.
struct DisplayUnit {
    QString symbol;
    double size = 1;
};

/// Turns quantities into the user's words. The defaults are those of machine-read output, which no setting changes.
struct Formats {
    Q_DECLARE_TR_FUNCTIONS(Formats)

public:
    QLocale locale{QLocale::English, QLocale::UnitedStates};
    bool usesMiles = false;
    bool usesPounds = false;
    bool twelveHourClock = false;
    QString currency = "$";

    static Formats customaryIn(const QLocale& region);

    DisplayUnit distanceUnit() const;
    DisplayUnit shortDistanceUnit() const;
    DisplayUnit weightUnit() const;
    DisplayUnit grossWeightUnit() const;
    DisplayUnit speedUnit() const;
    DisplayUnit volumeUnit() const;
    /// Of kilograms a kilometre.
    DisplayUnit emissionUnit() const;

    QString distance(Meters distance) const;
    QString weight(Kilograms weight) const;
    /// The same, but zero means that it is not known.
    QString parcel(Kilograms weight) const;
    /// Of a vehicle or a clearance: "3.4 m" or "11′2″".
    QString dimension(Meters length) const;
    QString grossWeight(Kilograms weight) const;
    QString speed(Speed speed) const;
    QString volume(CubicMeters volume) const;
    QString money(Money amount) const;
    QString percent(double share, int decimals = 0) const;
    /// "45 s", "12 min" or "3 h 05 min".
    QString duration(Seconds duration) const;
    /// To the nearest minute; past midnight, "01:30 (+1)".
    QString clock(Seconds time) const;
    /// "09:00–11:00", "from 09:00", "by 11:00", or nothing.
    QString window(Window window) const;
    /// The same, or "09:00–11:00 or 14:00–16:00".
    QString windows(Window first, const std::optional<Window>& second) const;
    /// With at most `decimals`, and no trailing zeros.
    QString number(double value, int decimals) const;

    bool operator==(const Formats&) const = default;
};

/// "A, B, C, D, E and 590 more".
QString shortList(const QStringList& items);

/// A window's ends as machine-read text. An open end is empty.
QString opensText(Window window, const Formats& formats = {});
QString closesText(Window window, const Formats& formats = {});

} // namespace tandem
