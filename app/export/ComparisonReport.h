#pragma once

#include "app/city/City.h"
#include "app/day/Comparison.h"
#include "app/text/Formats.h"

namespace tandem {

/// Writes a comparison as CSV; or as a PNG or PDF of its finding, its chart and the maps of two variants. The file's
/// ending decides. Pictures need a QGuiApplication but no display, which is why the chart is drawn here and not by
/// the window's QCustomPlot. Throws InputError.
void writeComparison(const QString& file, const Comparison& comparison, std::array<int, 2> mapped, const City& city,
                     const Formats& formats);

/// Throws InputError unless the file ends in .csv, .png or .pdf.
void requireReportName(const QString& file);

} // namespace tandem
