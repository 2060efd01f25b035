#pragma once

#include "app/draw/Look.h"

#include <QIcon>

namespace tandem {

/// Gives the whole application the look's palette and style sheet.
void applyTheme(const Look& look);

/// One of resources/icons, drawn in the palette's text colour of the moment, or in `colour`.
QIcon themedIcon(const QString& name, const QColor& colour = {});

/// A small disc, for a truck's colour beside its name.
QIcon swatch(const QColor& colour);

} // namespace tandem
