#pragma once

#include "app/text/PlanText.h"

namespace tandem {

/// A web page that needs nothing else, with the sheet of one truck or of all. A driver ticks stops off on it, and saves
/// them as an actuals file.
QByteArray phonePage(const PlanText& words, std::optional<int> truck = {});

} // namespace tandem
