#pragma once

#include "app/draw/Look.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace tandem {

/// Flows plain text down pages, in points, under a running head with "page 2 of 3".
class SheetPages {
    Q_DECLARE_TR_FUNCTIONS(SheetPages)

public:
    struct Ink {
        int size = 10;
        QFont::Weight weight = QFont::Normal;
        QColor colour = Look::light().text;
    };

    explicit SheetPages(QPdfWriter& pdf) : pdf_(pdf), painter_(&pdf) {}

    /// Starts a fresh page. `fill` is called twice: to count the pages, and to draw them.
    void addSection(const QString& title, const QString& edition, const std::function<void()>& fill);

    double width() const { return pdf_.width(); }
    double top() const { return top_; }
    void moveDown(double points) { top_ += points; }
    /// Turns the page, unless so much is left of it.
    void need(double height);
    /// Null while pages are counted.
    QPainter* painter() { return draws_ ? &painter_ : nullptr; }

    double heightOf(const QString& text, double room, const Ink& ink);
    /// Wraps at the frame's width, and returns the height.
    double write(const QString& text, const QRectF& frame, const Ink& ink);
    /// Across the page, and moves down.
    void addParagraph(const QString& text, const Ink& ink);

private:
    void startPage();

    QPdfWriter& pdf_;
    QPainter painter_;
    QString title_;
    QString edition_;
    double top_ = 0;
    int page_ = 0;
    int pages_ = 0;
    bool draws_ = false;
    bool hasPage_ = false;
};

} // namespace tandem
