#include "app/export/DriverSheet.h"

#include "app/export/RouteSheet.h"
#include "app/text/StopText.h"

#include <QDateTime>

#include <algorithm>

namespace tandem {
namespace {

/// Arabic or Hebrew would draw the number that follows it into itself.
QString fenced(const QString& text) {
    const auto runsLeft = [](QChar letter) {
        return letter.direction() == QChar::DirR || letter.direction() == QChar::DirAL;
    };
    return std::ranges::any_of(text, runsLeft) ? text + QChar(0x200e) : text;
}

QString joinedParts(QStringList parts) {
    std::ranges::transform(parts, parts.begin(), fenced);
    parts.removeAll(QString());
    return parts.join("  ·  ");
}

class SheetWriter {
    Q_DECLARE_TR_FUNCTIONS(DriverSheet)

public:
    SheetWriter(const PlanText& words, const DayRoute& route)
        : words_(words), plan_(words.plan()), formats_(words.formats()), route_(route), rows_(routeSheet(words, route)),
          isStation_(plan_.day.fleet.trucks[route.truck].isStation()) {}

    QString facts() const {
        const VehicleSize size = plan_.day.sizeOf(route_.truck);
        const auto sorties = static_cast<int>(route_.sorties().size());
        QStringList parts = {words_.window({.opens = route_.departure(), .closes = route_.end()}),
                             tr("%n stop(s)", nullptr, static_cast<int>(route_.deliveries().size())),
                             sorties > 0 ? tr("%n sortie(s)", nullptr, sorties) : QString()};
        if (!isStation_)
            parts << formats_.distance(route_.totals.mileage.driven);
        if (!isStation_ && plan_.followsStreets)
            parts << tr("Routed for %1 high and %2")
                         .arg(formats_.dimension(size.height), formats_.grossWeight(size.grossWeight));
        return joinedParts(parts);
    }

    QList<DriverSheet::Loading> loadings() const {
        QList<DriverSheet::Loading> all;
        const auto visits = plan_.visits();
        const QHash<QString, int> rows = plan_.day.rowsById();
        for (const SheetRow& row : rows_) {
            if (!row.event.startsTrip() || row.isPast)
                continue;
            DriverSheet::Loading loading;
            Kilograms weight;
            for (const QString& id : row.event.parcels) {
                const DayStop& stop = plan_.day.stops[rows[id]];
                const Visit visit = visits[rows[id]].value_or(Visit());
                const QString label = visit.truck == route_.truck ? QString::number(visit.number) + '.'
                                                                  : plan_.day.fleet.trucks[visit.truck].name + ':';
                weight += stop.weight;
                loading.parcels.prepend(
                    joinedParts({label + ' ' + stop.title(), stop.name.isEmpty() ? QString() : stop.id,
                                 formats_.parcel(stop.weight), visit.isFlown ? tr("drone") : QString()}));
            }
            loading.title = (isStation_ ? tr("To have at hand from %1: %2") : tr("Load in this order for %1: %2"))
                                .arg(words_.clock(row.event.end), formats_.weight(weight));
            if (!loading.parcels.isEmpty())
                all << loading;
        }
        return all;
    }

    QList<DriverSheet::Halt> halts() const {
        QList<DriverSheet::Halt> all;
        for (qsizetype index = 0; index < rows_.size(); ++index) {
            const DayEvent& event = rows_[index].event;
            if (event.isDrive() || all.isEmpty())
                all << haltAt(rows_[index]);
            if (event.needsDriver() && !event.isDrive())
                addTasks(index, all.back().tasks);
        }
        for (DriverSheet::Halt& halt : all)
            if (halt.tasks.isEmpty())
                halt.tasks << Task{
                    .kind = Task::Kind::Wait, .time = halt.time, .text = tr("Nothing to do here now. Drive on.")};
        return all;
    }

private:
    using Task = DriverSheet::Task;

    DriverSheet::Halt haltAt(const SheetRow& row) const {
        const DayEvent& event = row.event;
        DriverSheet::Halt halt{.time = words_.clock(event.end),
                               .title = fenced(PlanText::placeName(row.stop)),
                               .address = row.stop.address,
                               .place = event.place};
        halt.title[0] = row.stop.name.isEmpty() && (row.stop.id.isEmpty() || row.stop.id == Day::depotId)
                            ? halt.title.front().toUpper()
                            : halt.title.front();
        if (event.isDrive())
            halt.way = joinedParts(
                {tr("Drive %1, %2").arg(formats_.distance(event.distance), formats_.duration(event.end - event.start)),
                 event.streets.join(" › ")});
        if (halt.address.isEmpty())
            halt.address = QString("%1, %2").arg(event.place.lat, 0, 'f', 5).arg(event.place.lon, 0, 'f', 5);
        if (event.at.isEmpty())
            halt.address = tr("Near %1, if the truck kept to its plan until then").arg(halt.address);
        return halt;
    }

    void addTasks(qsizetype index, QList<Task>& tasks) const {
        const SheetRow& row = rows_[index];
        const DayEvent& event = row.event;
        const Seconds wait = event.kind == DayEvent::Kind::Landing ? idleBefore(index) : event.wait;
        if (wait >= minutes(2) && !row.isPast)
            tasks << Task{.kind = Task::Kind::Wait,
                          .time = words_.clock(event.start - wait),
                          .text = tr("Wait %1").arg(formats_.duration(wait))};
        tasks << taskOf(row);
        if (event.kind != DayEvent::Kind::Launch)
            return;
        // What the drone does is told where it leaves.
        for (const SheetRow& flown : rows_.mid(index + 1)) {
            if (!flown.event.byDrone || flown.event.drone != event.drone)
                continue;
            if (!flown.event.needsDriver())
                tasks << taskOf(flown);
            if (flown.event.kind == DayEvent::Kind::Landing)
                break;
        }
    }

    Seconds idleBefore(qsizetype index) const {
        const Seconds start = rows_[index].event.start;
        while (!rows_[--index].event.needsDriver()) {
        }
        return excess(start, rows_[index].event.end);
    }

    Task taskOf(const SheetRow& row) const {
        const DayEvent& event = row.event;
        Task task{.time = words_.clock(event.start),
                  .text = textOf(row),
                  .warning = row.warnings.join(' '),
                  .isDone = row.isPast};
        QStringList details;
        if (event.isCall()) {
            const DayStop& stop = task.stop = row.stop;
            task.kind = event.byDrone ? Task::Kind::Drop : Task::Kind::Door;
            task.number = row.number;
            if (const Actual* actual = actualOf(plan_.day.actuals, stop.id);
                actual != nullptr && row.isPast && actual->hasFailed == (event.kind == DayEvent::Kind::Attempt))
                task.actual = *actual;
            details << (stop.name.isEmpty() ? QString() : stop.id) << (event.byDrone ? stop.address : QString())
                    << formats_.parcel(stop.weight) << formats_.windows(stop.window, stop.secondWindow) << stop.phone
                    << needsOf(stop, formats_) << stop.notes;
        }
        details << (row.swapsBattery ? PlanText::swapBattery() : QString())
                << (plan_.clock.repeats(event.start) ? PlanText::repeatedHour() : QString());
        task.details = joinedParts(details);
        return task;
    }

    QString textOf(const SheetRow& row) const {
        const DayEvent& event = row.event;
        const QString drone = words_.droneName(route_.truck, event.drone);
        switch (event.kind) {
        case DayEvent::Kind::Departure:
            return tr("Start");
        case DayEvent::Kind::Reload:
            return row.loaded.isEmpty() ? tr("Unload") : tr("Load the next trip");
        case DayEvent::Kind::Supply:
            return tr("Leave the parcels for: %1").arg(words_.titlesOf(event.parcels));
        case DayEvent::Kind::Break:
            return tr("Take a break of %1").arg(formats_.duration(event.end - event.start));
        case DayEvent::Kind::Launch:
            if (row.isForbidden)
                return tr("No sortie to %1").arg(words_.titlesOf(event.parcels));
            return event.notBefore > route_.departure()
                       ? tr("Launch %1, not before %2").arg(drone, words_.clock(*event.notBefore))
                       : tr("Launch %1").arg(drone);
        case DayEvent::Kind::Landing:
            return event.landsAlone
                       ? tr("It lands by itself at %1, with %2 of its battery used")
                             .arg(PlanText::placeName(row.stop), formats_.percent(event.batteryUsed))
                       : tr("Land %1, with %2 of its battery used").arg(drone, formats_.percent(event.batteryUsed));
        case DayEvent::Kind::Attempt:
            return tr("Failed: %1").arg(row.stop.title());
        case DayEvent::Kind::Delivery:
            return (event.byDrone    ? tr("It delivers to %1")
                    : event.isPickup ? tr("Collect from %1")
                                     : tr("Deliver to %1"))
                .arg(row.stop.title());
        default:
            return event.end < route_.end() && row.isPast ? tr("Arrive") : tr("Finish");
        }
    }

    const PlanText& words_;
    const DayPlan& plan_;
    const Formats& formats_;
    const DayRoute& route_;
    QList<SheetRow> rows_;
    bool isStation_;
};

} // namespace

QString DriverSheet::revisionOf(const PlanText& words) {
    const qint64 revised = words.plan().revised;
    const QDateTime moment = revised > 0 ? QDateTime::fromSecsSinceEpoch(revised) : QDateTime::currentDateTime();
    return (revised > 0 ? SheetWriter::tr("Revised %1 %2") : SheetWriter::tr("Printed %1 %2"))
        .arg(moment.date().toString(Qt::ISODate),
             words.formats().clock(minutes((60.0 * moment.time().hour()) + moment.time().minute())));
}

DriverSheet DriverSheet::of(const PlanText& words, const DayRoute& route) {
    const SheetWriter writer(words, route);
    const Day& day = words.plan().day;
    DriverSheet sheet{.truck = route.truck,
                      .name = day.fleet.trucks[route.truck].name,
                      .date = words.formats().locale.toString(day.settings.date, QLocale::LongFormat),
                      .revision = revisionOf(words)};
    sheet.facts = writer.facts();
    sheet.alarms = words.alarms(route.truck);
    for (const PlanProblem& problem : words.problems())
        if (problem.truck == route.truck && !problem.isAlarm)
            sheet.problems << problem.subject + ": " + problem.text;
    sheet.notes = words.caveats(route.truck);
    sheet.loadings = writer.loadings();
    sheet.halts = writer.halts();
    return sheet;
}

} // namespace tandem
