#pragma once

#include "solver/base/Units.h"

#include <QColor>
#include <QFont>
#include <QList>

namespace tandem {

struct DayPlan;

/// The colours of a theme, shared by the window, its maps and charts, and the printed sheets.
struct Look {
    bool isDark = false;
    QColor window;
    QColor surface;
    QColor border;
    QColor text;
    QColor muted;
    QColor accent;
    QColor danger;
    QColor warning;
    QColor success;

    QColor land;
    QColor water;
    QColor park;
    QColor building;
    QColor road;
    QColor majorRoad;
    QColor roadEdge;
    QColor trips;    ///< Where the model has seen them.
    QList<int> hues; ///< By truck, where it is not the truck's own number.

    static Look light();
    static Look dark();

    /// With the trucks' colours for a plan. Where it has more routes than the palette has hues, neighbours get
    /// different ones.
    Look coloured(const DayPlan& plan) const;
    /// The same for a truck everywhere. The first seven follow Okabe and Ito's palette, which colour-blind people can
    /// tell apart; later ones repeat them darker, and paler.
    QColor truck(int index) const;
    /// Of the stops and legs that are behind a truck.
    QColor done() const { return isDark ? 0x5d6878 : 0xa3acb9; }
    /// For the cost lines and penalties of charts, which must not be taken for trucks.
    QColor series(std::size_t index) const;

    /// A leg's colour runs from that of `slowest` to that of `fastest`.
    static constexpr Speed slowest = kilometers(8) / hours(1);
    static constexpr Speed fastest = kilometers(24) / hours(1);
    static QColor ofSpeed(Speed speed);

    bool operator==(const Look&) const = default;
};

/// Black or white, whichever reads better on `background`.
QColor inkOn(const QColor& background);
QColor withAlpha(QColor colour, double alpha);
QFont drawingFont(int pixels, QFont::Weight weight = QFont::Normal);

} // namespace tandem
