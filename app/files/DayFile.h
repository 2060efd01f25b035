#pragma once

#include "app/day/DayState.h"

#include <stop_token>

/// `.tandem` files, which are SQLite databases; docs/formats.md has the schema.
namespace tandem {

/// Rises when a file's meaning changes. Every earlier version must still open.
constexpr int dayFileVersion = 8;

struct OpenedDay {
    DayState state;
    QStringList losses; ///< A sentence for each plan or comparison that was damaged, and has been left out.
    QByteArray stamp;   ///< See FileClaim.
};

/// Throws InputError for a foreign or newer file, or one whose stops or settings are damaged. It never writes to it.
OpenedDay openDayFile(const QString& file);

/// Atomic. It reads what it is about to write, and throws InputError rather than write a file that would not open
/// whole. Throws Cancelled. Returns the new file's stamp.
QByteArray writeDayFile(const QString& file, const DayState& state, const std::stop_token& stop = {});

/// Whether the file is meant as a day file, by its name or its first bytes.
bool isDayFile(const QString& file);

} // namespace tandem
