#include "app/export/SheetsPdf.h"

#include "app/draw/MapPicture.h"
#include "app/draw/Marker.h"
#include "app/export/RouteSheet.h"
#include "app/text/PlanText.h"

#include "app/text/StopText.h"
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
    bool isPickup = false;
    bool isMinor = false;
    bool isPast = false;
};

/// Lays out pages in points.
class SheetPrinter {
    Q_DECLARE_TR_FUNCTIONS(SheetsPdf)

public:
    SheetPrinter(QPdfWriter& pdf, const DayPlan& plan, const City& city, const Formats& formats, bool isStale)
        : pdf_(pdf), painter_(&pdf), plan_(plan), city_(city), formats_(formats), words_(plan, formats, isStale),
          width_(pdf.width()) {}

    void print() {
        for (const DayRoute& route : plan_.routes)
            printRoute(route);
        if (plan_.unservedCount() == 0 && !plan_.routes.empty())
            return;
        heading_ = tr("Unserved stops");
        page_ = 0;
        startPage();
        for (const Finding& finding : plan_.findings)
            if (const DayStop& stop = plan_.day.stops[finding.row]; finding.isUnserved())
                printEntry({.title = stop.title(),
                            .details = {stop.address},
                            .warning = finding.isLeftOver() ? words_.describe(finding) : words_.cause(finding)});
    }

private:
    static constexpr double mapHeight = 280;
    static constexpr double timeWidth = 92;
    static constexpr double textLeft = timeWidth + 32;

    /// Draws wrapped text, or with `draws` false only measures it. Returns its height.
    double write(const QString& text, QPointF at, int size, QFont::Weight weight, const QColor& colour,
                 bool draws = true) {
        if (text.isEmpty())
            return 0;
        constexpr int flags = Qt::TextWordWrap;
        QFont font = drawingFont(size, weight);
        font.setStyleStrategy(QFont::PreferNoShaping); // Or times get a colon of their own, which no search finds.
        painter_.setFont(font);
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
                          tr("%1 · page %2")
                              .arg(formats_.locale.toString(plan_.day.settings.date, QLocale::LongFormat))
                              .arg(++page_));
        top_ = write(heading_.left(30), {0, 0}, 22, QFont::Bold, look_.text) + 6;
    }

    /// White on red, so that it stands out in black and white too.
    void printAlarm(const QString& text) {
        constexpr double padding = 6;
        const QPointF corner(padding, top_ + padding);
        const double height = write(text, corner, 13, QFont::Bold, {}, false) + (2 * padding);
        painter_.fillRect(QRectF(0, top_, width_, height), look_.danger);
        write(text, corner, 13, QFont::Bold, look_.surface);
        top_ += height + 4;
    }

    /// What the driver must know before setting out. Each problem is told again where it happens.
    void printRemarks(int truck) {
        constexpr qsizetype mostListed = 6;
        QList<PlanProblem> problems = words_.problems();
        problems.removeIf([&](const PlanProblem& problem) { return problem.truck != truck || problem.isAlarm; });
        for (const PlanProblem& problem : problems.mid(0, mostListed))
            top_ += write(problem.subject + ": " + problem.text, {0, top_}, 10, QFont::DemiBold, look_.danger) + 2;
        if (const auto more = static_cast<int>(problems.size() - mostListed); more > 0)
            top_ +=
                write(tr("%n more problem(s) below.", nullptr, more), {0, top_}, 10, QFont::DemiBold, look_.danger) + 2;
        top_ += write(words_.caveats(truck).join(' '), {0, top_}, 10, QFont::Normal, look_.text) + 6;
    }

    void printRoute(const DayRoute& route) {
        heading_ = plan_.day.fleet.trucks[route.truck].name;
        colour_ = look_.truck(route.truck);
        page_ = 0;
        startPage();
        for (const QString& alarm : words_.alarms(route.truck).mid(0, 3))
            printAlarm(alarm);
        const QStringList facts = {words_.window({.opens = route.departure(), .closes = route.end()}),
                                   formats_.distance(route.totals.mileage.driven),
                                   tr("%1 loaded").arg(formats_.weight(route.totals.load)),
                                   tr("%n sortie(s)", nullptr, static_cast<int>(route.sorties().size()))};
        top_ += write(facts.join("  ·  "), {0, top_}, 12, QFont::Normal, look_.text) + 4;
        printRemarks(route.truck);
        if (top_ + mapHeight > pdf_.height())
            startPage();
        const QRectF frame(0, top_, width_, mapHeight);
        painter_.drawImage(
            frame,
            mapPicture(
                plan_, city_,
                {.look = look_, .formats = formats_, .size = frame.size(), .pixelRatio = 3, .onlyTruck = route.truck}));
        top_ = frame.bottom() + 10;
        for (const SheetRow& row : routeSheet(words_, route))
            printEntry(withRemarks(entryOf(row, route.truck), row));
    }

    Entry entryOf(const SheetRow& row, int truck) const {
        const DayEvent& event = row.event;
        const QString place = PlanText::placeName(row.stop);
        Entry entry{
            .time = words_.clock(event.start), .warning = row.warnings.join(' '), .isMinor = !event.isTruckDelivery()};
        switch (event.kind) {
        case DayEvent::Kind::Departure:
            entry.title = tr("Start at %1").arg(place);
            break;
        case DayEvent::Kind::Travel:
            entry.title = tr("Drive %1 to %2").arg(formats_.distance(event.distance), place);
            entry.details = {event.streets.join(" › ")};
            break;
        case DayEvent::Kind::Return:
            entry.title = tr("Back at %1").arg(place);
            break;
        case DayEvent::Kind::Reload:
            entry.title = (row.loaded.isEmpty() ? tr("Unload at %1") : tr("Load again at %1")).arg(place);
            if (!row.loaded.isEmpty())
                entry.details = {
                    tr("%1 in all, with the parcels for: %2").arg(formats_.weight(event.load), row.loaded.join(", "))};
            break;
        case DayEvent::Kind::Supply:
            entry.title = tr("Leave at %1: %2").arg(place, words_.titlesOf(event.parcels));
            break;
        case DayEvent::Kind::Finish:
            entry.title = tr("The day ends at %1").arg(place);
            break;
        case DayEvent::Kind::Break:
            entry.title = tr("Break of %1 at %2").arg(formats_.duration(event.end - event.start), place);
            break;
        case DayEvent::Kind::Launch:
            entry.title = row.isForbidden
                              ? tr("No sortie from %1 to %2").arg(place, words_.titlesOf(event.parcels))
                              : tr("Launch %1 at %2, for %3")
                                    .arg(words_.droneName(truck, event.drone), place, words_.titlesOf(event.parcels));
            if (event.notBefore && !row.isForbidden)
                entry.title += ' ' + tr("(not before %1)").arg(words_.clock(*event.notBefore));
            break;
        case DayEvent::Kind::Landing:
            entry.title = (event.needsDriver() ? tr("Land the drone at %1 (%2 of its battery used)")
                                               : tr("The drone lands at %1 (%2 of its battery used)"))
                              .arg(place, formats_.percent(event.batteryUsed));
            break;
        case DayEvent::Kind::Delivery:
            entry.title = event.byDrone    ? tr("Drone delivers to %1").arg(place)
                          : event.isPickup ? tr("Collect from %1").arg(place)
                                           : place;
            entry.number = row.number;
            entry.isPickup = event.isPickup;
            entry.details = {row.stop.address,
                             QStringList{place == row.stop.id ? QString() : row.stop.id,
                                         formats_.parcel(row.stop.weight),
                                         formats_.windows(row.stop.window, row.stop.secondWindow), row.stop.phone}
                                 .join("    ")
                                 .trimmed(),
                             needsOf(row.stop, formats_).join("  ·  "), row.stop.notes};
            break;
        }
        return entry;
    }

    Entry withRemarks(Entry entry, const SheetRow& row) const {
        const DayEvent& event = row.event;
        entry.isPast = row.isPast;
        if (event.at.isEmpty())
            entry.details << tr("Near %1, %2, if the truck kept to its plan until then")
                                 .arg(event.place.lat, 0, 'f', 5)
                                 .arg(event.place.lon, 0, 'f', 5);
        if (event.wait >= minutes(5) && event.kind != DayEvent::Kind::Landing)
            entry.details << tr("After waiting %1, from %2")
                                 .arg(formats_.duration(event.wait), words_.clock(event.start - event.wait));
        if (plan_.clock.repeats(event.start))
            entry.details << PlanText::repeatedHour();
        if (row.isPast)
            entry.details << (event.end <= plan_.log->now ? tr("Done") : tr("Under way"));
        return entry;
    }

    void printEntry(const Entry& entry) {
        constexpr double padding = 6;
        const int size = entry.isMinor ? 12 : 16;
        const QColor ink = entry.isPast ? look_.muted : look_.text;
        const QFont::Weight weight = entry.isMinor ? QFont::Normal : QFont::DemiBold;
        const auto body = [&](bool draws) {
            double bottom = top_ + padding;
            bottom += write(entry.title, {textLeft, bottom}, size, weight, ink, draws);
            bottom += write(entry.warning, {textLeft, bottom}, 12, QFont::DemiBold, look_.danger, draws);
            for (qsizetype line = 0; line < entry.details.size(); ++line)
                bottom += write(entry.details[line], {textLeft, bottom}, line == 0 && entry.number > 0 ? size - 2 : 10,
                                QFont::Normal, line == 0 ? ink : look_.muted, draws);
            return bottom + padding;
        };
        if (body(false) > pdf_.height())
            startPage();
        painter_.setPen(QPen(look_.border, 0.5));
        painter_.drawLine(QPointF(0, top_), QPointF(width_, top_));
        write(entry.time, {0, top_ + padding}, entry.time.size() > 8 ? 11 : size, weight, ink);
        if (entry.number > 0)
            drawMarker(painter_, {timeWidth + 12, top_ + padding + (size * 0.62)}, look_,
                       {.colour = colour_,
                        .label = QString::number(entry.number),
                        .isFlown = entry.isMinor,
                        .isPickup = entry.isPickup});
        top_ = body(true);
    }

    QPdfWriter& pdf_;
    QPainter painter_;
    const DayPlan& plan_;
    const City& city_;
    const Formats& formats_;
    PlanText words_;
    const Look look_ = Look::light();
    double width_;
    double top_ = 0;
    bool hasPage_ = false;
    int page_ = 0; ///< Under this heading.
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

QByteArray sheetsPdf(const DayPlan& plan, const City& city, const Formats& formats, bool isStale) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("Tandem");
    pdf.setResolution(72);
    pdf.setPageSize(paperFor(formats));
    pdf.setPageMargins({40, 36, 40, 36}, QPageLayout::Point);
    SheetPrinter(pdf, plan, city, formats, isStale).print();
    return buffer.data();
}

} // namespace tandem
