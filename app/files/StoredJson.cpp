#include "app/files/StoredJson.h"

#include "app/files/Coding.h"
#include "app/files/PlanCheck.h"
#include "app/files/Version1.h"

namespace tandem::stored {
namespace {

QByteArray write(const auto& value) {
    return QByteArray::fromStdString(encode(value).dump(-1, ' ', false, Json::error_handler_t::replace));
}

template <class T> T read(const QByteArray& text, T (*reader)(const Json&) = decoded<T>) {
    try {
        return reader(Json::parse(text.begin(), text.end()));
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const InputError&) {
        throw;
    } catch (const std::exception&) { // The parser's, or of an index that points at nothing.
        fail(QCoreApplication::translate("Files", "some of it is garbled or missing"));
    }
}

void requireSound(const Variant& variant) {
    for (const auto& plan : {variant.plan, variant.withMargin})
        if (plan)
            requireConsistent(*plan);
}

} // namespace

QByteArray toJson(const QString& words) { return write(words); }
QByteArray toJson(const DaySettings& settings) { return write(settings); }
QByteArray toJson(const Fleet& fleet) { return write(fleet); }
QByteArray toJson(const QList<Zone>& zones) { return write(zones); }
QByteArray toJson(const std::optional<GeoBox>& area) { return write(area); }
QByteArray toJson(const ImportNotes& notes) { return write(notes); }
QByteArray toJson(const std::optional<CityFiles>& city) { return write(city); }
QByteArray toJson(const QList<Actual>& actuals) { return write(actuals); }
QByteArray toJson(const DayPlan& plan) { return write(plan); }
QByteArray toJson(const Comparison& comparison) { return write(comparison); }
QByteArray toJson(const Variant& variant) { return write(variant); }

void fromJson(const QByteArray& text, QString& words) { words = read<QString>(text); }
void fromJson(const QByteArray& text, DaySettings& settings) { settings = read<DaySettings>(text); }
void fromJson(const QByteArray& text, Fleet& fleet) { fleet = read<Fleet>(text); }
void fromJson(const QByteArray& text, QList<Zone>& zones) { zones = read<QList<Zone>>(text); }
void fromJson(const QByteArray& text, std::optional<GeoBox>& area) { area = read<std::optional<GeoBox>>(text); }
void fromJson(const QByteArray& text, QList<Actual>& actuals) { actuals = read<QList<Actual>>(text); }
void fromJson(const QByteArray& text, ImportNotes& notes) { notes = read<ImportNotes>(text); }
void fromJson(const QByteArray& text, std::optional<CityFiles>& city) { city = read<std::optional<CityFiles>>(text); }

void fromJson(const QByteArray& text, Variant& variant) {
    variant = read<Variant>(text);
    requireSound(variant);
}

void fromJson(const QByteArray& text, DayPlan& plan, int version) {
    plan = read<DayPlan>(text, version > 1 ? decoded<DayPlan> : version1::planOf);
    requireConsistent(plan);
}

void fromJson(const QByteArray& text, Comparison& comparison, int version) {
    comparison = read<Comparison>(text, version > 1 ? decoded<Comparison> : version1::comparisonOf);
    comparison.day.validate();
    requireSound({.plan = comparison.own});
    std::ranges::for_each(comparison.variants, requireSound);
}

} // namespace tandem::stored
