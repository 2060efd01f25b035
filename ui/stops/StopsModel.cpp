#include "ui/stops/StopsModel.h"

#include "app/Failure.h"
#include "app/import/StopsImport.h"
#include "app/text/ProgressText.h"
#include "app/text/StopText.h"
#include "app/text/TimeText.h"
#include "models/text/CsvReader.h"
#include "ui/Theme.h"
#include "ui/stops/StopTip.h"
#include "ui/stops/WindowsText.h"

namespace tandem {

StopsModel::StopsModel(Workspace& workspace) : workspace_(workspace) {
    connect(&workspace.planner, &Planner::changed, this, &StopsModel::refresh);
    connect(&workspace, &Workspace::styleChanged, this, &StopsModel::refresh);
    refresh();
}

void StopsModel::refresh() {
    const QList<DayStop>& stops = workspace_.day().stops;
    const bool hasSameRows = std::ranges::equal(stops, stops_, {}, &DayStop::id, &DayStop::id);
    if (!hasSameRows)
        beginResetModel();
    const bool hasSameStops =
        std::exchange(stops_, stops) == stops && std::exchange(formats_, workspace_.formats()) == workspace_.formats();
    if (std::exchange(plan_, workspace_.planner.shownPlan()) != workspace_.planner.shownPlan()) {
        visits_.clear();
        troubled_.clear();
        reviewed_.clear();
        for (const Reviewed& one : plan_ ? reviewOf(*plan_) : QList<Reviewed>())
            reviewed_[one.actual.stop] = one;
        const QStringList left = plan_ ? plan_->leftOvers() : QStringList();
        leftOver_ = {left.begin(), left.end()};
        plannedRows_ = plan_ ? plan_->day.rowsById() : QHash<QString, int>();
        const auto visits = plan_ ? plan_->visits() : std::vector<std::optional<Visit>>();
        for (int row = 0; row < std::ssize(visits); ++row) {
            const auto& visit = visits[row];
            if (visit)
                visits_[plan_->day.stops[row].id] = *visit;
            if (visit ? visit->isTroubled : !leftOver_.contains(plan_->day.stops[row].id))
                troubled_ << plan_->day.stops[row].id;
        }
    }
    if (!hasSameRows)
        endResetModel();
    else if (!stops_.isEmpty() && !hasSameStops)
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    else if (!stops_.isEmpty()) // Only these, or each new plan of a search would refill the cell that is being edited.
        for (const auto& [first, last] : {std::pair(Id, Id), std::pair(ServedBy, Outcome)})
            Q_EMIT dataChanged(index(0, first), index(rowCount() - 1, last));
}

int StopsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(stops_.size());
}

int StopsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : FirstDetail + static_cast<int>(details_.size());
}

QVariant StopsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || role != Qt::DisplayRole)
        return {};
    if (section >= FirstDetail)
        return details_[section - FirstDetail].title;
    return QStringList{tr("Id"),      tr("Name"),      tr("Address"), tr("Weight"),         tr("Window"),
                       tr("Service"), tr("Served by"), tr("Start"),   tr("Likely arrival"), tr("On time"),
                       tr("Actual"),  tr("Phone"),     tr("Notes")}
        .value(section);
}

Qt::ItemFlags StopsModel::flags(const QModelIndex& index) const {
    const bool isPlanned = index.column() >= ServedBy && index.column() <= Outcome;
    return QAbstractTableModel::flags(index) |
           (isPlanned || index.column() == Id || index.column() >= FirstDetail ? Qt::NoItemFlags : Qt::ItemIsEditable);
}

std::optional<Visit> StopsModel::visitOf(int row) const {
    const auto found = visits_.find(stops_[row].id);
    return found == visits_.end() ? std::nullopt : std::optional(*found);
}

const StopRisk* StopsModel::riskOf(int row) const {
    const auto visit = visitOf(row);
    return visit && !plan_->risks.empty() ? &plan_->risks[plannedRows_[stops_[row].id]] : nullptr;
}

QString StopsModel::text(int row, Column column) const {
    const DayStop& stop = stops_[row];
    const Formats& formats = workspace_.formats();
    const auto visit = visitOf(row);
    const StopRisk* risk = riskOf(row);
    switch (column) {
    case Id:
        return stop.id;
    case Name:
        return stop.name;
    case Address:
        return stop.address;
    case Weight:
        return formats.parcel(stop.weight);
    case TimeWindow:
        return formats.windows(stop.window, stop.secondWindow);
    case Service:
        return tr("%1 min").arg(formats.number(stop.service / minutes(1), 1));
    case ServedBy:
        if (!visit)
            return reviewed_.contains(stop.id)   ? tr("Failed")
                   : troubled_.contains(stop.id) ? tr("Unserved")
                   : leftOver_.contains(stop.id) ? tr("Another day")
                                                 : QString();
        return (visit->isFlown ? tr("%1 · %2 · drone") : QString("%1 · %2"))
            .arg(plan_->day.fleet.trucks[visit->truck].name, QString::number(visit->number));
    case Start:
        return visit ? formats.clock(plan_->clock.shown(visit->start)) : QString();
    case Arrival:
        return risk != nullptr ? formats.window(plan_->clock.shown({risk->earlyArrival, risk->lateArrival}))
                               : QString();
    case OnTime:
        return risk != nullptr && workspace_.day().dueOf(stop).closes.isLimited() ? formats.percent(risk->onTime)
                                                                                  : QString();
    case Outcome:
        if (const Reviewed one = reviewed_.value(stop.id); reviewed_.contains(stop.id))
            return actualText(one.actual, stop.isPickup, formats) + "  " + behindText(one.behind(), formats);
        return {};
    case Phone:
        return stop.phone;
    case Notes:
        return stop.notes;
    default:
        return details_[column - FirstDetail].text(stop, formats);
    }
}

bool StopsModel::isUnused(Column column) const {
    if (column == Outcome)
        return reviewed_.isEmpty();
    const auto isEmpty = [&](const DayStop& stop) { return details_[column - FirstDetail].text(stop, {}).isEmpty(); };
    return column >= FirstDetail && std::ranges::all_of(stops_, isEmpty);
}

bool StopsModel::matches(int row, const QString& filter) const {
    QStringList texts;
    for (const Column column : {Id, Name, Address, ServedBy, Outcome, Phone, Notes})
        texts << text(row, column);
    for (const StopDetail& detail : details_)
        if (!detail.sortKey(stops_[row]).isValid())
            texts << detail.text(stops_[row], workspace_.formats());
    // "Truck 1" is a phrase, and not any truck's first stop.
    const bool namesTruck = std::ranges::any_of(workspace_.day().fleet.trucks, [&](const TruckSpec& truck) {
        return truck.name.compare(filter, Qt::CaseInsensitive) == 0;
    });
    return namesTruck ? text(row, ServedBy).startsWith(filter + " ·", Qt::CaseInsensitive) : holdsWords(texts, filter);
}

QVariant StopsModel::sortKey(int row, Column column) const {
    const Visit visit = visitOf(row).value_or(Visit{.truck = -1});
    const StopRisk risk = riskOf(row) != nullptr ? *riskOf(row) : StopRisk();
    switch (column) {
    case Id:
        return row;
    case Weight:
        return stops_[row].weight.value();
    case TimeWindow:
        return stops_[row].window.closes.value();
    case Service:
        return stops_[row].service.value();
    case ServedBy:
        return (visit.truck * (maxCustomers + 1)) + visit.number;
    case Start:
    case Arrival:
        return visit.start.value();
    case OnTime:
        return risk.onTime;
    case Outcome:
        return reviewed_.value(stops_[row].id).behind().value();
    default:
        if (column >= FirstDetail && details_[column - FirstDetail].sortKey(stops_[row]).isValid())
            return details_[column - FirstDetail].sortKey(stops_[row]);
        return text(row, column);
    }
}

QVariant StopsModel::icon(int row, Column column) const {
    const DayStop& stop = stops_[row];
    const Look& look = workspace_.look();
    if (const auto visit = visitOf(row); visit && column == ServedBy)
        return swatch(look.truck(visit->truck));
    if (column != Id)
        return {};
    if (troubled_.contains(stop.id) || !stop.place)
        return themedIcon("warning", look.danger);
    if (visitOf(row).value_or(Visit()).isFragile())
        return themedIcon("warning", look.warning);
    if (stop.truck || stop.truckOnly)
        return themedIcon("lock");
    return placeWarning(workspace_, stop).isEmpty() ? QVariant() : themedIcon("warning", look.warning);
}

QVariant StopsModel::data(const QModelIndex& index, int role) const {
    const int row = index.row();
    const auto column = static_cast<Column>(index.column());
    const bool isPlanned = column >= ServedBy && column <= Outcome;
    switch (role) {
    case Qt::EditRole:
        if (column == TimeWindow)
            return editableWindows(stops_[row], workspace_.formats());
        if (column == Service)
            return workspace_.formats().number(stops_[row].service / minutes(1), 2);
        if (column == Weight)
            return workspace_.formats().number(stops_[row].weight.value() / workspace_.formats().weightUnit().size, 3);
        return text(row, column);
    case Qt::DisplayRole:
        return text(row, column);
    case sortRole:
        return sortKey(row, column);
    case Qt::DecorationRole:
        return icon(row, column);
    case Qt::ToolTipRole:
        return stopTip(workspace_, stops_[row].id);
    case Qt::ForegroundRole:
        if ((isPlanned && workspace_.planner.isStale()) ||
            (visitOf(row).value_or(Visit()).isDone && (!isPlanned || !troubled_.contains(stops_[row].id))))
            return workspace_.look().muted;
        if (column == OnTime && visitOf(row).value_or(Visit()).mayBeLate)
            return workspace_.look().warning;
        return isPlanned && troubled_.contains(stops_[row].id) ? workspace_.look().danger : QVariant();
    default:
        return {};
    }
}

void StopsModel::parseInto(DayStop& stop, Column column, const QString& typed) const {
    if (column == Weight) {
        const DisplayUnit unit = workspace_.formats().weightUnit();
        const QString digits = QString(typed).remove(unit.symbol).trimmed();
        bool isLocal = false;
        const double local = workspace_.formats().locale.toDouble(digits, &isLocal);
        const auto count = isLocal && std::isfinite(local) ? local : parseNumber(digits.toStdString());
        if (!count || *count < 0 || *count > 1e6)
            fail(tr("\"%1\" is not a weight in %2.").arg(typed, unit.symbol));
        stop.weight = Kilograms(*count * unit.size);
    } else if (column == TimeWindow) {
        readWindows(typed, stop);
    } else if (column == Service) {
        const auto service = parseDuration(typed, minutes(1));
        if (!service || *service > hours(24))
            fail(tr("\"%1\" is not a number of minutes.").arg(typed));
        stop.service = *service;
    } else {
        const QHash<int, QString*> texts = {
            {Name, &stop.name}, {Address, &stop.address}, {Phone, &stop.phone}, {Notes, &stop.notes}};
        *texts[column] = typed;
    }
}

bool StopsModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    // Text that comes back as it was shown is no edit, though it has been rounded.
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable) || value == data(index, role))
        return false;
    return workspace_.attempt([&] {
        DayStop stop = stops_[index.row()];
        parseInto(stop, static_cast<Column>(index.column()), value.toString().trimmed());
        if (index.column() == Address && !stop.address.isEmpty()) {
            const auto streets = workspace_.shownCity().streets;
            if (!locate(stop, streets ? streets->gazetteer.get() : nullptr).isEmpty() && stop.place)
                Q_EMIT workspace_.told(
                    tr("That address was not found, so %1 stays where it is on the map.").arg(stop.title()));
        }
        workspace_.document.edit(tr("Edit %1").arg(stop.title()), [&](Day& day) { day.stops[index.row()] = stop; });
    });
}

} // namespace tandem
