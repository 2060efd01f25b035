#pragma once

#include "app/day/DayState.h"

#include <QByteArray>

/// The JSON inside day files; Members.h names its members. A missing one takes its default.
/// Reading throws InputError, also for a plan whose parts do not fit together.
namespace tandem::stored {

QByteArray toJson(const QString& words);
QByteArray toJson(const DaySettings& settings);
QByteArray toJson(const Fleet& fleet);
QByteArray toJson(const QList<Zone>& zones);
QByteArray toJson(const std::optional<GeoBox>& area);
QByteArray toJson(const ImportNotes& notes);
QByteArray toJson(const std::optional<CityFiles>& city);
QByteArray toJson(const QList<Actual>& actuals);
QByteArray toJson(const DayPlan& plan);
QByteArray toJson(const Comparison& comparison);
QByteArray toJson(const Variant& variant);

void fromJson(const QByteArray& text, QString& words);
void fromJson(const QByteArray& text, DaySettings& settings);
void fromJson(const QByteArray& text, Fleet& fleet);
void fromJson(const QByteArray& text, QList<Zone>& zones);
void fromJson(const QByteArray& text, std::optional<GeoBox>& area);
void fromJson(const QByteArray& text, QList<Actual>& actuals);
void fromJson(const QByteArray& text, ImportNotes& notes);

void fromJson(const QByteArray& text, std::optional<CityFiles>& city);
/// `version` is that of the file.
void fromJson(const QByteArray& text, DayPlan& plan, int version);
void fromJson(const QByteArray& text, Variant& variant, int version);
void fromJson(const QByteArray& text, Comparison& comparison, int version);

} // namespace tandem::stored
