#pragma once

#include "app/day/DayState.h"

#include <QByteArray>

/// The JSON inside day files. A missing member takes its default, so later versions can add members freely.
/// Reading throws InputError, also for a plan whose parts do not fit together.
namespace tandem::stored {

QByteArray toJson(const DaySettings& settings);
QByteArray toJson(const Fleet& fleet);
QByteArray toJson(const QList<Zone>& zones);
QByteArray toJson(const DayPlan& plan);
QByteArray toJson(const Comparison& comparison);

void fromJson(const QByteArray& text, DaySettings& settings);
void fromJson(const QByteArray& text, Fleet& fleet);
void fromJson(const QByteArray& text, QList<Zone>& zones);
void fromJson(const QByteArray& text, DayPlan& plan);
void fromJson(const QByteArray& text, Comparison& comparison);

} // namespace tandem::stored
