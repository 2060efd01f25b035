#include "app/export/ComparisonReport.h"

#include "app/Failure.h"
#include "app/compare/ComparisonText.h"
#include "app/draw/MapPicture.h"
#include "app/export/SheetsPdf.h"
#include "app/files/AtomicFile.h"
#include "app/text/PlanText.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace tandem {
namespace {

constexpr QSizeF reportSize(1100, 800);

class ReportPainter {
public:
    ReportPainter(QPainter& painter, const Comparison& comparison, const Formats& formats)
        : painter_(painter), comparison_(comparison), formats_(formats), text_(comparison, formats) {}

    void paint(std::array<int, 2> mapped, const City& city) {
        painter_.setRenderHint(QPainter::Antialiasing);
        painter_.fillRect(QRectF({}, reportSize), look_.surface);
        label({30, 14, 1040, 54}, text_.finding(), 20, Qt::AlignVCenter | Qt::TextWordWrap, QFont::DemiBold);
        paintLegend();
        paintBars({30, 130, 1040, 190});
        for (std::size_t side = 0; side < mapped.size(); ++side) {
            const auto plan = comparison_.variants.value(mapped[side]).plan;
            if (!plan)
                continue;
            const QRectF frame(30 + (530.0 * static_cast<double>(side)), 410, 510, 370);
            label(frame.translated(0, -26), text_.row(mapped[side]).mid(0, 4).join("  ·  "), 14, Qt::AlignTop,
                  QFont::DemiBold);
            painter_.drawImage(
                frame,
                mapPicture(*plan, city, {.look = look_, .formats = formats_, .size = frame.size(), .pixelRatio = 2}));
        }
    }

private:
    void label(const QRectF& box, const QString& text, int size, int flags = Qt::AlignCenter,
               QFont::Weight weight = QFont::Normal, const QColor& colour = {}) {
        painter_.setFont(drawingFont(size, weight));
        painter_.setPen(colour.isValid() ? colour : look_.text);
        painter_.drawText(box, flags | Qt::TextDontClip, text);
    }

    void paintLegend() {
        for (std::size_t line = 0; line < costLines.size(); ++line) {
            const QPointF corner(30 + (170.0 * static_cast<double>(line)), 78);
            painter_.fillRect(QRectF(corner, QSizeF(12, 12)), look_.series(line));
            label(QRectF(corner + QPointF(18, 0), QSizeF(150, 12)), costLines[line].title(), 12, Qt::AlignVCenter);
        }
    }

    void paintBars(const QRectF& frame) {
        Money dearest(0.01);
        for (const Variant& variant : comparison_.variants)
            if (variant.plan)
                dearest = std::max(dearest, variant.plan->totals.cost.total());
        const double pitch = frame.width() / static_cast<double>(comparison_.variants.size());
        const int size = std::clamp(static_cast<int>(pitch / 6.5), 5, 12);
        for (int index = 0; index < comparison_.variants.size(); ++index) {
            const auto& plan = comparison_.variants[index].plan;
            if (!plan)
                continue;
            const Totals& totals = plan->totals;
            const double middle = frame.left() + (pitch * (index + 0.5));
            const double width = std::min(0.7 * pitch, 140.0);
            const auto lineAt = [&](double y) { return QRectF(middle - (pitch / 2), y, pitch, 16); };
            double top = frame.bottom();
            for (std::size_t line = 0; line < costLines.size(); ++line) {
                const double height = frame.height() * (totals.cost.*costLines[line].amount / dearest);
                top -= height;
                painter_.fillRect(QRectF(middle - (width / 2), top, width, height), look_.series(line));
            }
            const bool isBest = index == comparison_.best();
            const QFont::Weight weight = isBest ? QFont::Bold : QFont::Normal;
            label(lineAt(top - 18), (isBest ? "★ " : "") + formats_.money(totals.cost.total()), size, Qt::AlignCenter,
                  weight);
            label(lineAt(frame.bottom() + 4), text_.label(index), size, Qt::AlignCenter, weight);
            label(lineAt(frame.bottom() + 20), formats_.duration(totals.mileage.driving), size - 1, Qt::AlignCenter,
                  QFont::Normal, look_.muted);
            if (const int late = plan->lateCount(); late > 0)
                label(lineAt(frame.bottom() + 36), ComparisonText::tr("%n late", nullptr, late), size - 1,
                      Qt::AlignCenter, QFont::Normal, look_.danger);
        }
    }

    QPainter& painter_;
    const Comparison& comparison_;
    const Formats& formats_;
    ComparisonText text_;
    const Look look_ = Look::light();
};

QString endingOf(const QString& file) { return QFileInfo(file).suffix().toLower(); }

} // namespace

void requireReportName(const QString& file) {
    if (!QStringList{"csv", "png", "pdf"}.contains(endingOf(file)))
        failOn(file, ComparisonText::tr("the name must end in .csv, .png or .pdf"));
}

void writeComparison(const QString& file, const Comparison& comparison, std::array<int, 2> mapped, const City& city,
                     const Formats& formats) {
    requireReportName(file);
    const auto paintOn = [&](QPaintDevice& device, double scale) {
        QPainter painter(&device);
        painter.scale(scale, scale);
        ReportPainter(painter, comparison, formats).paint(mapped, city);
    };
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (endingOf(file) == "csv") {
        buffer.write(ComparisonText(comparison, formats).csv());
    } else if (endingOf(file) == "png") {
        QImage image((2 * reportSize).toSize(), QImage::Format_RGB32);
        paintOn(image, 2);
        image.save(&buffer, "PNG");
    } else {
        QPdfWriter pdf(&buffer);
        pdf.setPageLayout(QPageLayout(paperFor(formats), QPageLayout::Landscape, {18, 18, 18, 18}));
        paintOn(pdf, std::min(pdf.width() / reportSize.width(), pdf.height() / reportSize.height()));
    }
    writeAtomically(file, buffer.data());
}

} // namespace tandem
