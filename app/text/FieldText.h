#pragma once

#include "app/day/Fields.h"
#include "app/text/Formats.h"

#include <QVariant>

#include <functional>

namespace tandem {

/// Translated; empty if it has none.
QString titleOf(const FieldSpec& field);
QString hintOf(const FieldSpec& field);
DisplayUnit displayUnit(Unit unit, const Formats& formats);

/// A column of the window's table of stops that only some days have a use for.
struct StopDetail {
    QString title;
    /// Empty for a stop that has nothing to say there.
    std::function<QString(const DayStop&, const Formats&)> text;
    /// Invalid where the text is what to sort by.
    std::function<QVariant(const DayStop&)> sortKey;
};

std::vector<StopDetail> stopDetails();

} // namespace tandem
