#pragma once

#include "app/day/DayStop.h"
#include "app/import/Column.h"

#include <optional>

/// The words of stops tables, in every language of resources/vocabulary.csv. Each row of that has a kind of word, a
/// language, and words from the most telling to the least. Case, accents, spaces and punctuation never matter.
namespace tandem::vocabulary {

/// Only letters and digits, in lower case and without accents.
QString folded(const QString& text);

bool isA(const char* kind, const QString& text);
/// Whether such a word is any part of the text.
bool mentions(const char* kind, const QString& text);

/// The kilograms that "lb" stands for, the seconds that "min" does, and the cubic metres that "l" does.
std::optional<double> weightUnit(const QString& text);
std::optional<double> timeUnit(const QString& text);
std::optional<double> volumeUnit(const QString& text);
std::optional<Priority> priorityNamed(const QString& text);

/// What a header says by itself.
struct Heading {
    Column column;
    QString unclear;      ///< If it takes the cells to tell: "time", "date", "place", "number", "state", "x" or "y".
    int rank = 0;         ///< Of two headers with one meaning, the lower says it better.
    bool isExact = false; ///< It needed no words taken off.

    bool isKnown() const { return column.field != Field::Ignored || !unclear.isEmpty(); }
};

Heading headingOf(const QString& header);

/// The known header that an unknown one is a misspelling or a relative of, if that could change a plan. Empty if it
/// could, but is like none.
std::optional<QString> resemblanceOf(const QString& header);

} // namespace tandem::vocabulary
