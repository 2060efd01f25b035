#pragma once

#include "app/day/DayState.h"

/// `.tandem` files, which are SQLite databases; docs/formats.md has the schema.
namespace tandem {

/// Rises when a file's meaning changes. Every earlier version must still open.
constexpr int dayFileVersion = 2;

/// Throws InputError for a foreign, damaged or newer file, and never writes to it.
DayState readDayFile(const QString& file);

/// Atomic. Throws InputError.
void writeDayFile(const QString& file, const DayState& state);

/// Whether the file is meant as a day file, by its name or its first bytes.
bool isDayFile(const QString& file);

} // namespace tandem
