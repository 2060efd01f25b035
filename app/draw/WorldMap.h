#pragma once

#include "app/draw/Look.h"
#include "app/draw/Viewport.h"

#include <QPainter>

/// What every map has under it, with no file and no network.
namespace tandem {

/// Land and sea, to about a kilometre; and more exactly around New York.
void paintWorld(QPainter& painter, const Viewport& view, const Look& look);

/// Whether its shores are exact enough there to draw streets on.
bool hasExactShore(LatLon place);

/// From the largest town down, as far as there is room.
void paintTownNames(QPainter& painter, const Viewport& view, const Look& look);

} // namespace tandem
