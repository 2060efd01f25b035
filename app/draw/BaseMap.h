#pragma once

#include "app/city/City.h"
#include "app/draw/Look.h"
#include "app/draw/Viewport.h"

#include <QPainter>

namespace tandem {

/// The quiet map under the routes. It may be painted on any thread.
struct BaseMap {
    City city;
    Look look;
    bool showsTrips = false; ///< Where the model has seen trips. They always show where there are no streets to draw.
    bool showsResidential = false;

    /// Throws Cancelled.
    void paint(QPainter& painter, const Viewport& view, const std::stop_token& stop = {}) const;
    /// The credit that must show with it.
    QString attribution() const;

    bool operator==(const BaseMap&) const = default;
};

} // namespace tandem
