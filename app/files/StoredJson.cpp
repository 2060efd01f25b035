#include "app/files/StoredJson.h"

#include "app/files/Coding.h"
#include "app/files/PlanCheck.h"
#include "app/files/Version1.h"
#include "app/files/Version7.h"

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

/// Checks a plan that has been read, and brings it up to this version.
// NOLINTBEGIN(misc-no-recursion): as deep as the JSON was.
void settle(std::shared_ptr<const DayPlan>& plan, int version);

void settle(DayPlan& plan, int version) {
    requireConsistent(plan);
    if (version >= 8)
        return;
    version7::complete(plan);
    settle(plan.basis, version);
}

void settle(std::shared_ptr<const DayPlan>& plan, int version) {
    if (!plan)
        return;
    DayPlan settled = *plan;
    settle(settled, version);
    plan = std::make_shared<DayPlan>(std::move(settled));
}
// NOLINTEND(misc-no-recursion)

void settle(Variant& variant, int version) {
    settle(variant.plan, version);
    settle(variant.withMargin, version);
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

void fromJson(const QByteArray& text, Variant& variant, int version) {
    variant = read<Variant>(text);
    settle(variant, version);
}

void fromJson(const QByteArray& text, DayPlan& plan, int version) {
    plan = read<DayPlan>(text, version > 1 ? decoded<DayPlan> : version1::planOf);
    settle(plan, version);
}

void fromJson(const QByteArray& text, Comparison& comparison, int version) {
    comparison = read<Comparison>(text, version > 1 ? decoded<Comparison> : version1::comparisonOf);
    comparison.day.validate();
    settle(comparison.own, version);
    for (Variant& variant : comparison.variants)
        settle(variant, version);
}

} // namespace tandem::stored
