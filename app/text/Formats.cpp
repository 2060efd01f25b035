#include "app/text/Formats.h"

#include <QTime>

#include <cmath>

namespace tandem {

Formats Formats::customaryIn(const QLocale& region) {
    // Not `region` itself: the system's locale takes its customs from LC_ALL, which the launcher has to override.
    const QLocale known =
        region.language() == QLocale::C ? Formats().locale : QLocale(region.language(), region.territory());
    return {.locale = known,
            .usesMiles = known.measurementSystem() != QLocale::MetricSystem,
            .usesPounds = known.measurementSystem() == QLocale::ImperialUSSystem,
            .twelveHourClock = known.timeFormat(QLocale::ShortFormat).contains('a', Qt::CaseInsensitive),
            .currency = known.currencySymbol()};
}

DisplayUnit Formats::distanceUnit() const {
    return usesMiles ? DisplayUnit{"mi", miles(1).value()} : DisplayUnit{"km", kilometers(1).value()};
}

DisplayUnit Formats::shortDistanceUnit() const { return usesMiles ? DisplayUnit{"ft", 0.3048} : DisplayUnit{"m", 1}; }

DisplayUnit Formats::weightUnit() const {
    return usesPounds ? DisplayUnit{"lb", pounds(1).value()} : DisplayUnit{"kg", 1};
}

DisplayUnit Formats::speedUnit() const { return {usesMiles ? "mph" : "km/h", distanceUnit().size / hours(1).value()}; }

DisplayUnit Formats::emissionUnit() const {
    return {weightUnit().symbol + '/' + distanceUnit().symbol,
            weightUnit().size * kilometers(1).value() / distanceUnit().size};
}

DisplayUnit Formats::volumeUnit() const {
    return usesPounds ? DisplayUnit{"ft³", cubicFeet(1).value()} : DisplayUnit{"m³", 1};
}

QString Formats::number(double value, int decimals) const {
    const double scale = std::pow(10, decimals);
    return locale.toString((std::round(value * scale) / scale) + 0.0, 'f', QLocale::FloatingPointShortest);
}

QString Formats::distance(Meters distance) const {
    const bool isShort = distance < Meters(usesMiles ? 300 : 1000);
    const DisplayUnit unit = isShort ? shortDistanceUnit() : distanceUnit();
    return number(distance.value() / unit.size, isShort ? 0 : 1) + ' ' + unit.symbol;
}

QString Formats::parcel(Kilograms weight) const {
    return weight > Kilograms() ? this->weight(weight) : "? " + weightUnit().symbol;
}

QString Formats::weight(Kilograms weight) const {
    return number(weight.value() / weightUnit().size, 1) + ' ' + weightUnit().symbol;
}

DisplayUnit Formats::grossWeightUnit() const { return usesPounds ? weightUnit() : DisplayUnit{tr("t"), 1000}; }

QString Formats::dimension(Meters length) const {
    const int inches = qRound(length / Meters(0.0254));
    return usesMiles ? QString("%1′%2″").arg(inches / 12).arg(inches % 12)
                     : number(length.value(), 2) + ' ' + shortDistanceUnit().symbol;
}

QString Formats::grossWeight(Kilograms weight) const {
    const DisplayUnit unit = grossWeightUnit();
    return number(weight.value() / unit.size, usesPounds ? 0 : 1) + ' ' + unit.symbol;
}

QString Formats::speed(Speed speed) const {
    return number(speed.value() / speedUnit().size, 0) + ' ' + speedUnit().symbol;
}

QString Formats::volume(CubicMeters volume) const {
    const double count = volume.value() / volumeUnit().size;
    return number(count, count < 1 ? 3 : 1) + ' ' + volumeUnit().symbol;
}

QString Formats::money(Money amount) const { return locale.toCurrencyString(amount.value(), currency, 2); }

QString Formats::percent(double share, int decimals) const { return number(100 * share, decimals) + '%'; }

QString Formats::duration(Seconds duration) const {
    if (duration < Seconds(59.5))
        return tr("%1 s").arg(qRound(duration.value()));
    const qint64 count = qRound64(duration / minutes(1));
    if (count < 60)
        return tr("%1 min").arg(count);
    return tr("%1 h %2 min").arg(count / 60).arg(count % 60, 2, 10, QChar('0'));
}

QString Formats::clock(Seconds time) const {
    constexpr int minutesPerDay = 24 * 60;
    const qint64 count = qRound64(time / minutes(1));
    const QTime ofDay = QTime(0, 0).addSecs(60 * static_cast<int>(count % minutesPerDay));
    const QString text = twelveHourClock ? QLocale::c().toString(ofDay, "h:mm AP") : ofDay.toString("HH:mm");
    return count < minutesPerDay ? text : QString("%1 (+%2)").arg(text).arg(count / minutesPerDay);
}

QString Formats::window(Window window) const {
    const QString opens = opensText(window, *this);
    const QString closes = closesText(window, *this);
    if (closes.isEmpty())
        return opens.isEmpty() ? opens : tr("from %1").arg(opens);
    return opens.isEmpty() ? tr("by %1").arg(closes) : opens + "–" + closes;
}

QString Formats::windows(Window first, const std::optional<Window>& second) const {
    return second && first != Window() ? tr("%1 or %2").arg(window(first), window(*second))
                                       : window(second.value_or(first));
}

QString shortList(const QStringList& items) {
    constexpr int shown = 5;
    return items.size() <= shown + 1
               ? items.join(", ")
               : Formats::tr("%1 and %L2 more").arg(items.first(shown).join(", ")).arg(items.size() - shown);
}

QString opensText(Window window, const Formats& formats) {
    return window.opens > Seconds() ? formats.clock(window.opens) : QString();
}

QString closesText(Window window, const Formats& formats) {
    return window.closes.isLimited() ? formats.clock(window.closes) : QString();
}

} // namespace tandem
