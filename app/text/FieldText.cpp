#include "app/text/FieldText.h"

#include "app/text/StopText.h"

#include <QCoreApplication>

namespace tandem {
namespace {

class FieldText {
    Q_DECLARE_TR_FUNCTIONS(FieldText)
};

template <class T> QString detailText(const FieldOf<DayStop, T>& field, const DayStop& stop, const Formats& formats) {
    const T& value = stop.*field.member;
    if (value == DayStop().*field.member)
        return {};
    if constexpr (std::same_as<T, CubicMeters>)
        return formats.volume(value);
    else if constexpr (std::same_as<T, Seconds>)
        return field.unit == Unit::Clock ? formats.clock(value) : formats.duration(value);
    else if constexpr (std::same_as<T, QStringList>)
        return value.join("; ");
    else if constexpr (std::same_as<T, Priority>)
        return priorityText(stop, formats);
    else if constexpr (std::same_as<T, QString>)
        return value;
    else
        return field.is(&DayStop::isPickup) ? FieldText::tr("Pickup") : titleOf(field);
}

} // namespace

QString titleOf(const FieldSpec& field) { return QCoreApplication::translate("Field", field.title); }

QString hintOf(const FieldSpec& field) { return QCoreApplication::translate("Field", field.hint); }

DisplayUnit displayUnit(Unit unit, const Formats& formats) {
    const DisplayUnit distance = formats.distanceUnit();
    const DisplayUnit hour{FieldText::tr("h"), hours(1).value()};
    switch (unit) {
    case Unit::Weight:
        return formats.weightUnit();
    case Unit::GrossWeight:
        return formats.grossWeightUnit();
    case Unit::Volume:
        return formats.volumeUnit();
    case Unit::Distance:
        return formats.distanceUnit();
    case Unit::Side:
        return formats.shortDistanceUnit();
    case Unit::Minutes:
        return {FieldText::tr("min"), minutes(1).value()};
    case Unit::Hours:
        return {hour.symbol, hour.size};
    case Unit::Currency:
        return {formats.currency};
    case Unit::MoneyPerHour:
        return {formats.currency + '/' + hour.symbol, 1 / hour.size};
    case Unit::MoneyPerDistance:
        return {formats.currency + '/' + distance.symbol, 1 / distance.size};
    case Unit::Emission:
        return formats.emissionUnit();
    case Unit::Factor:
        return {"×"};
    case Unit::None:
    case Unit::Clock:
        break;
    }
    return {};
}

std::vector<StopDetail> stopDetails() {
    std::vector<StopDetail> details;
    forEachField(stopFields, [&]<class T>(const FieldOf<DayStop, T>& field) {
        if (field.title == nullptr || (!field.isRare && !field.is(&DayStop::isPickup)))
            return;
        const auto sortKey = [field]([[maybe_unused]] const DayStop& stop) {
            if constexpr (MaybeNumeric<T>)
                return QVariant(numberOf(stop.*field.member).value_or(0));
            return QVariant();
        };
        details.push_back({.title = titleOf(field), .text = std::bind_front(detailText<T>, field), .sortKey = sortKey});
    });
    return details;
}

} // namespace tandem
