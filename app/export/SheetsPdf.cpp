#include "app/export/SheetsPdf.h"

#include "app/draw/MapPicture.h"
#include "app/draw/Marker.h"
#include "app/export/RouteSheet.h"
#include "app/text/PlanText.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace tandem {
namespace {

/// A line of the sheet as it is printed. All of it is drawn as plain text.
struct Entry {
    QString time;
    QString title;
    QStringList details;
    QString warning;
    int number = 0;
    bool isMinor = false;
};

/// Lays out pages in points.
class SheetPrinter {
    Q_DECLARE_TR_FUNCTIONS(SheetsPdf)

public:
    SheetPrinter(QPdfWriter& pdf, const DayPlan& plan, const City& city, const Formats& formats)
        : pdf_(pdf), painter_(&pdf), plan_(plan), city_(city), formats_(formats), width_(pdf.width()) {}

    void print() {
        for (int route = 0; route < std::ssize(plan_.schedule.routes); ++route)
            printRoute(route);
        if (plan_.unservedCount() == 0 && !plan_.schedule.routes.empty())
            return;
        heading_ = tr("Unserved stops");
        startPage();
        const PlanText text(plan_, formats_);
        for (const Finding& finding : plan_.findings)
            if (const DayStop& stop = plan_.day.stops[finding.row]; finding.isUnserved())
                printEntry({.title = stop.title(), .details = {stop.address}, .warning = text.cause(finding)});
    }

private:
    static constexpr double timeWidth = 92;
    static constexpr double textLeft = timeWidth + 32;

    /// Draws wrapped text, or with `draws` false only measures it. Returns its height.
    double write(const QString& text, QPointF at, int size, QFont::Weight weight, const QColor& colour,
                 bool draws = true) {
        if (text.isEmpty())
            return 0;
        constexpr int flags = Qt::TextWordWrap;
        painter_.setFont(drawingFont(size, weight));
        painter_.setPen(colour);
        const QRectF room(at, QSizeF(width_ - at.x(), pdf_.height() / 3.0));
        if (draws)
            painter_.drawText(room, flags, text);
        return std::min(painter_.boundingRect(room, flags, text).height(), room.height());
    }

    void startPage() {
        if (std::exchange(hasPage_, true))
            pdf_.newPage();
        painter_.setFont(drawingFont(11));
        painter_.setPen(look_.muted);
        painter_.drawText(QRectF(0, 0, width_, 28), Qt::AlignRight | Qt::AlignVCenter,
                          formats_.locale.toString(plan_.day.settings.date, QLocale::LongFormat));
        top_ = write(heading_.left(30), {0, 0}, 22, QFont::Bold, look_.text) + 6;
    }

    void printRoute(int index) {
        const RouteSchedule& route = plan_.schedule.routes[index];
        heading_ = plan_.day.fleet.trucks[route.truck].name;
        colour_ = look_.truck(route.truck);
        startPage();
        const QStringList facts = {formats_.window({.opens = route.departure(), .closes = route.end()}),
                                   formats_.distance(route.totals.driven),
                                   tr("%1 loaded").arg(formats_.weight(route.totals.load)),
                                   tr("%n sortie(s)", nullptr, static_cast<int>(route.flights.size()))};
        top_ += write(facts.join("  ·  "), {0, top_}, 12, QFont::Normal, look_.text) + 8;
        const QRectF frame(0, top_, width_, 280);
        painter_.drawImage(
            frame,
            mapPicture(
                plan_, city_,
                {.look = look_, .formats = formats_, .size = frame.size(), .pixelRatio = 3, .onlyTruck = route.truck}));
        top_ = frame.bottom() + 10;
        for (const SheetRow& row : routeSheet(plan_, index))
            printEntry(entryOf(row));
    }

    Entry entryOf(const SheetRow& row) const {
        Entry entry{.time = formats_.clock(row.start),
                    .isMinor = row.event != SheetRow::Event::Delivery || row.byDrone};
        const DayStop* customer = plan_.day.find(row.sortieFor);
        const QString place =
            row.stop.id == Day::depotId && row.stop.name.isEmpty() ? tr("the depot") : row.stop.title();
        switch (row.event) {
        case SheetRow::Event::Departure:
            entry.title = tr("Leave %1").arg(place);
            break;
        case SheetRow::Event::Return:
            entry.title = tr("Return to %1").arg(place);
            break;
        case SheetRow::Event::Break:
            entry.title = tr("Break of %1 at %2").arg(formats_.duration(row.leave - row.start), place);
            break;
        case SheetRow::Event::Launch:
            entry.title = tr("Launch the drone at %1, with the parcel for %2").arg(place, customer->title());
            break;
        case SheetRow::Event::Landing:
            entry.title = tr("Land the drone at %1 (%2 of its battery used)")
                              .arg(place, formats_.percent(row.batteryUsed.value_or(0)));
            break;
        case SheetRow::Event::Delivery:
            entry.title = row.byDrone ? tr("Drone delivers to %1").arg(place) : place;
            entry.number = row.number;
            entry.details = {row.stop.address,
                             QStringList{place == row.stop.id ? QString() : row.stop.id,
                                         formats_.weight(row.stop.weight), formats_.window(row.stop.window),
                                         row.stop.phone}
                                 .join("    ")
                                 .trimmed(),
                             row.stop.notes};
            break;
        }
        if (!row.streets.isEmpty())
            entry.details << tr("%1 by %2").arg(formats_.distance(row.legDistance), row.streets.join(" › "));
        if (row.lateness > Seconds())
            entry.warning = tr("%1 late").arg(formats_.duration(row.lateness));
        return entry;
    }

    void printEntry(const Entry& entry) {
        constexpr double padding = 6;
        const int size = entry.isMinor ? 12 : 16;
        const QFont::Weight weight = entry.isMinor ? QFont::Normal : QFont::DemiBold;
        const auto body = [&](bool draws) {
            double bottom = top_ + padding;
            bottom += write(entry.title, {textLeft, bottom}, size, weight, look_.text, draws);
            bottom += write(entry.warning, {textLeft, bottom}, 12, QFont::DemiBold, look_.danger, draws);
            for (qsizetype line = 0; line < entry.details.size(); ++line)
                bottom += write(entry.details[line], {textLeft, bottom}, line == 0 && entry.number > 0 ? size - 2 : 10,
                                QFont::Normal, line == 0 ? look_.text : look_.muted, draws);
            return bottom + padding;
        };
        if (body(false) > pdf_.height())
            startPage();
        painter_.setPen(QPen(look_.border, 0.5));
        painter_.drawLine(QPointF(0, top_), QPointF(width_, top_));
        write(entry.time, {0, top_ + padding}, entry.time.size() > 8 ? 11 : size, weight, look_.text);
        if (entry.number > 0)
            drawMarker(painter_, {timeWidth + 12, top_ + padding + (size * 0.62)}, look_,
                       {.colour = colour_, .label = QString::number(entry.number), .isFlown = entry.isMinor});
        top_ = body(true);
    }

    QPdfWriter& pdf_;
    QPainter painter_;
    const DayPlan& plan_;
    const City& city_;
    const Formats& formats_;
    const Look look_ = Look::light();
    double width_;
    double top_ = 0;
    bool hasPage_ = false;
    QString heading_;
    QColor colour_;
};

} // namespace

QPageSize paperFor(const Formats& formats) {
    const QLocale::Territory territory = formats.locale.territory();
    const bool usesLetter =
        territory == QLocale::UnitedStates || territory == QLocale::Canada || territory == QLocale::Mexico;
    return QPageSize(usesLetter ? QPageSize::Letter : QPageSize::A4);
}

QByteArray sheetsPdf(const DayPlan& plan, const City& city, const Formats& formats) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("Tandem");
    pdf.setResolution(72);
    pdf.setPageSize(paperFor(formats));
    pdf.setPageMargins({40, 36, 40, 36}, QPageLayout::Point);
    SheetPrinter(pdf, plan, city, formats).print();
    return buffer.data();
}

} // namespace tandem
