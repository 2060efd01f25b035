#pragma once

#include "app/city/City.h"
#include "app/day/DayPlan.h"
#include "app/draw/Look.h"
#include "app/draw/Viewport.h"
#include "app/text/Formats.h"

#include <QImage>

namespace tandem {

struct PictureOptions {
    Look look;
    Formats formats;
    QSizeF size;
    double pixelRatio = 1;
    std::optional<int> onlyTruck;
};

/// A whole map of a plan, fitted to its routes, for print and export.
QImage mapPicture(const DayPlan& plan, const City& city, const PictureOptions& options);

/// A round distance that takes at most 100 pixels.
struct ScaleBar {
    double pixels = 0;
    QString label;

    static ScaleBar of(const Viewport& view, const Formats& formats);
};

} // namespace tandem
