#pragma once

#include "solver/base/Units.h"

#include <QColor>
#include <QFont>

namespace tandem {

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
    QColor trips; ///< Where the model has seen them.

    static Look light();
    static Look dark();

    /// The same for a truck everywhere. The first seven follow Okabe and Ito's palette, which colour-blind people can
    /// tell apart; later ones repeat them lighter and darker.
    QColor truck(int index) const;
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
