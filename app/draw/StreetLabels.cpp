#include "app/draw/StreetLabels.h"

#include <QPainterPath>

#include <algorithm>

namespace tandem {
namespace {

constexpr double squareSide = 22;
constexpr double namesakeGap = 420;

int squaresIn(double pixels) { return static_cast<int>(pixels / squareSide); }

} // namespace

StreetLabels::StreetLabels(QPainter& painter, const Look& look, const Viewport& view)
    : painter_(painter), look_(look), frame_(view.rect()), font_(drawingFont(10)),
      columns_(squaresIn(frame_.width()) + 1),
      taken_(static_cast<std::size_t>(columns_) * (squaresIn(frame_.height()) + 1)) {}

bool StreetLabels::claim(const QLineF& baseline) {
    std::vector<int> squares;
    const int steps = (4 * squaresIn(baseline.length())) + 4;
    for (int step = 0; step <= steps; ++step) {
        for (const QPointF offset : {QPointF(-5, -5), QPointF(5, 5), QPointF(-5, 5), QPointF(5, -5)}) {
            const QPointF point = baseline.pointAt(static_cast<double>(step) / steps) + offset;
            if (!frame_.contains(point))
                return false;
            if (taken_[squares.emplace_back((squaresIn(point.y()) * columns_) + squaresIn(point.x()))])
                return false;
        }
    }
    for (const int square : squares)
        taken_[square] = true;
    return true;
}

void StreetLabels::offer(const std::string& name, const QPolygonF& line) {
    QLineF chord(line.front(), line.back());
    const QPointF middle = chord.center();
    const Point bend{.x = line[line.size() / 2].x() - middle.x(), .y = line[line.size() / 2].y() - middle.y()};
    const bool isStraight = std::abs(bend.cross({.x = chord.dx(), .y = chord.dy()})) <= 3 * chord.length();
    if (name.empty() || chord.length() < 14 || !isStraight || std::ranges::any_of(written_[name], [&](QPointF other) {
            return QLineF(other, middle).length() < namesakeGap;
        }))
        return;
    const QString text = QString::fromStdString(name);
    const double width = QFontMetricsF(font_).horizontalAdvance(text);
    if (chord.dx() < 0)
        chord = QLineF(chord.p2(), chord.p1());
    const QPointF half = QPointF(chord.dx(), chord.dy()) * (width / 2 / chord.length());
    if (!claim({middle - half, middle + half}))
        return;
    written_[name].push_back(middle);

    QPainterPath glyphs;
    glyphs.addText(-width / 2, 3.5, font_, text);
    painter_.save();
    painter_.translate(middle);
    painter_.rotate(-chord.angle());
    painter_.strokePath(glyphs, QPen(withAlpha(look_.land, 0.85), 2.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter_.fillPath(glyphs, look_.muted);
    painter_.restore();
}

} // namespace tandem
