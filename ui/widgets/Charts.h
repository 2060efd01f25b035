#pragma once

#include "app/draw/Look.h"

class QCustomPlot;

namespace tandem {

/// Gives a chart the theme's colours, and a quiet legend in a row above it with `columns` entries to a line.
void styleChart(QCustomPlot& plot, const Look& look, int columns);

} // namespace tandem
