#pragma once

#include "solver/timing/Event.h"

#include <QString>

/// The words by which programs know kinds, in JSON and CSV.
namespace tandem {

QString keyOf(Event::Kind kind);
QString keyOf(Violation::Kind kind);

} // namespace tandem
