#pragma once

#include "solver/problem/Problem.h"

#include <QStringList>

#include <optional>

/// Times as people and spreadsheets write them. Each function returns nothing for text that it is not sure of.
namespace tandem {

/// "8:00", "08:00:30", "8", "0830", "8am", "1:30 PM", "8h30", "noon", "25:30", "01:30 (+1)", a date and time, or a
/// spreadsheet's fraction of a day.
std::optional<Seconds> parseClock(const QString& text);

/// "13:00 - 15:00", "1pm-3pm", "1-3pm", "9 to 11", "by 11:00", "after 2pm", or with one end blank. It may close before
/// it opens; the caller has a better message for that.
std::optional<Window> parseWindow(const QString& text);

/// The parts of "9-11; 14-16" or "9-11 or 14-16".
QStringList splitWindows(const QString& text);

/// Whether text that was read as a small hour, such as "2:00", more likely means 2 PM. "02:00" and "2am" are clear.
bool mayMeanAfternoon(const QString& text, Seconds read);

/// A window that closes at 0:00 closes at the end of the day.
inline Seconds closingAt(Seconds time) { return time == Seconds() ? hours(24) : time; }

/// "5", in `unit`; or "5 min", "90 s", "1.5 h", "0:05" (hours and minutes) or "00:05:30".
std::optional<Seconds> parseDuration(const QString& text, Seconds unit);

} // namespace tandem
