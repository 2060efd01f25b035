#pragma once

#include "app/day/DayStop.h"
#include "app/text/Formats.h"

namespace tandem {

QString nameOf(Priority priority);
/// Empty for a normal one; with the value of an optional stop.
QString priorityText(const DayStop& stop, const Formats& formats);
/// Whether each word of the query is part of some text, whatever the case and accents.
bool holdsWords(const QStringList& texts, const QString& query);
/// What sets the stop apart from a plain delivery, in a few words each.
QStringList needsOf(const DayStop& stop, const Formats& formats);

} // namespace tandem
