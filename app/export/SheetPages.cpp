#include "app/export/SheetPages.h"

namespace tandem {
namespace {

constexpr int wrapped = Qt::TextWordWrap | Qt::TextDontClip;
constexpr double headHeight = 30;

} // namespace

void SheetPages::addSection(const QString& title, const QString& edition, const std::function<void()>& fill) {
    title_ = title;
    edition_ = edition;
    for (const bool draws : {false, true}) {
        draws_ = draws;
        pages_ = std::exchange(page_, 0);
        startPage();
        fill();
    }
}

void SheetPages::startPage() {
    ++page_;
    top_ = headHeight;
    if (!draws_)
        return;
    if (std::exchange(hasPage_, true))
        pdf_.newPage();
    const QRectF head(0, 0, width(), headHeight - 6);
    painter_.setFont(drawingFont(8));
    painter_.setPen(Look::light().muted);
    painter_.drawText(head, Qt::AlignRight | Qt::AlignVCenter,
                      edition_ + '\n' + tr("Page %1 of %2").arg(page_).arg(pages_));
    painter_.setFont(drawingFont(18, QFont::Bold));
    painter_.setPen(Look::light().text);
    painter_.drawText(head, Qt::AlignVCenter,
                      painter_.fontMetrics().elidedText(title_, Qt::ElideRight, qRound(width() / 2)));
}

void SheetPages::need(double height) {
    if (top_ + height > pdf_.height() && top_ > headHeight)
        startPage();
}

double SheetPages::heightOf(const QString& text, double room, const Ink& ink) {
    painter_.setFont(drawingFont(ink.size, ink.weight));
    return text.isEmpty()
               ? 0
               : std::min(painter_.boundingRect(QRectF(0, 0, room, 1), wrapped, text).height(), pdf_.height() / 2.0);
}

double SheetPages::write(const QString& text, const QRectF& frame, const Ink& ink) {
    const double height = heightOf(text, frame.width(), ink);
    painter_.setPen(ink.colour);
    if (draws_ && height > 0)
        painter_.drawText(QRectF(frame.topLeft(), QSizeF(frame.width(), height)), Qt::TextWordWrap, text);
    return height;
}

void SheetPages::addParagraph(const QString& text, const Ink& ink) {
    need(heightOf(text, width(), ink));
    top_ += write(text, {0, top_, width(), 0}, ink) + 2;
}

} // namespace tandem
