#include "app/import/FleetFile.h"

#include "app/Failure.h"
#include "app/import/Cells.h"
#include "app/import/FleetColumns.h"
#include "app/import/Remarks.h"
#include "app/import/Vocabulary.h"
#include "app/text/CsvWriter.h"

#include <QRegularExpression>

#include <algorithm>

namespace tandem {
namespace {

class FleetReader {
    Q_DECLARE_TR_FUNCTIONS(FleetReader)

public:
    FleetReader(const RawTable& table, const Day& day) : table_(table), day_(day), read_(day) {
        read_.fleet.trucks.clear();
        notes_ = table.notices;
        findHeader();
    }

    Day result(bool movesDeparture) && {
        for (const RawTable::Row& row : table_.rows.mid(header_ + 1)) {
            try {
                if (isTotals(row))
                    notes_ << tr("Row %1 holds totals, and was skipped.").arg(row.number);
                else if (!isRule(row))
                    read_.fleet.trucks << truckIn(row);
            } catch (const InputError& error) {
                badRows_ << Remark{.text = messageOf(error), .row = row.number};
            }
        }
        QStringList problems;
        for (const Remark& bad : counted(badRows_))
            problems << tr("%1, row %2: %3").arg(table_.name, QString::number(bad.row), bad.text);
        if (!problems.isEmpty())
            fail(problems.join('\n'));
        if (read_.fleet.trucks.isEmpty())
            failOn(table_.name, tr("it has no trucks"));

        Day day = day_;
        day.setTrucks(read_.fleet.trucks);
        settleDepots(day);
        settleHours(day, movesDeparture);
        const auto isLocked = [](const DayStop& stop) { return stop.truck.has_value(); };
        if (std::ranges::count_if(day.stops, isLocked) < std::ranges::count_if(day_.stops, isLocked))
            notes_ << tr("Stops that were locked to a truck which is not in it are free again.");
        day.notes.fleet.clear();
        for (const QString& note : std::as_const(notes_))
            day.notes.fleet << table_.name + ": " + note;
        return day;
    }

private:
    static bool isInUsUnits(const QString& key, const QString& header) {
        return vocabulary::isA(qPrintable("fleet_us_" + key), header);
    }

    /// Empty if it is no fleet table's.
    QString keyOf(const QString& header) const {
        for (const FleetColumn& column : columns_)
            if (vocabulary::folded(header) == vocabulary::folded(column.key) ||
                vocabulary::isA(qPrintable("fleet_" + column.key), header) || isInUsUnits(column.key, header))
                return column.key;
        return {};
    }

    void findHeader() {
        constexpr qsizetype mostTitleRows = 20;
        const auto isName = [this](const QString& cell) { return keyOf(cell) == "name"; };
        while (header_ < std::min(mostTitleRows, table_.rows.size()) &&
               std::ranges::none_of(table_.rows[header_].cells, isName))
            ++header_;
        const QStringList headers = table_.rows.value(header_).cells;
        if (std::ranges::none_of(headers, isName))
            failOn(table_.name, tr("a fleet table needs a column headed \"name\""));
        if (table_.rows.size() - header_ - 1 > Fleet::mostTrucks)
            failOn(table_.name, tr("a fleet has at most %1 trucks").arg(Fleet::mostTrucks));

        QStringList ignored;
        for (int index = 0; index < headers.size(); ++index) {
            const QString key = keyOf(headers[index]);
            // Of "id" and "name", the second is the name.
            if (!key.isEmpty() &&
                (!indexOf_.contains(key) || vocabulary::folded(headers[index]) == vocabulary::folded(key))) {
                if (indexOf_.contains(key))
                    ignored << headers[indexOf_[key]];
                indexOf_[key] = index;
            } else if (!headers[index].isEmpty()) {
                ignored << headers[index];
            }
        }
        if (!ignored.isEmpty())
            notes_ << tr("Ignored columns, which the plan does not heed: %1. An exported fleet has every header that "
                         "is known.")
                          .arg(ignored.join(", "));
        if (vocabulary::folded(headers.value(indexOf_.value("capacity_kg", -1))) == "capacity")
            notes_ << tr("The capacity names no unit, and was read as kilograms.");
        if (const QString range = headers.value(indexOf_.value("range_km", -1));
            !range.isEmpty() && !range.contains("km", Qt::CaseInsensitive) && !isInUsUnits("range_km", range))
            notes_ << tr("The range names no unit, and was read as kilometres.");
    }

    QString cellOf(const RawTable::Row& row, const QString& key) const {
        const QString text = row.cells.value(indexOf_.value(key, -1));
        const bool isWord = key == "name" || (key == "end" && text.compare("none", Qt::CaseInsensitive) == 0);
        return !isWord && cells::isBlank(text) ? QString() : CsvWriter::typed(text);
    }

    bool isTotals(const RawTable::Row& row) const {
        const auto isLabel = [](const QString& text) {
            return vocabulary::isA("is_total_word", text.section(':', 0, 0).section('(', 0, 0));
        };
        const QString name = cellOf(row, "name");
        return name.isEmpty() ? std::ranges::any_of(row.cells, isLabel) : isLabel(name);
    }

    /// A line of dashes, or the like.
    static bool isRule(const RawTable::Row& row) {
        static const QRegularExpression marks(R"(^[-=_`~*:|+\s]{3,}$)");
        return row.cells.join(' ').contains(marks);
    }

    TruckSpec truckIn(const RawTable::Row& row) const {
        const QStringList& headers = table_.rows[header_].cells;
        if (row.cells.size() > headers.size())
            fail(tr("it has %1 cells, and the header has %2").arg(row.cells.size()).arg(headers.size()));
        TruckSpec truck = day_.fleet.trucks.value(day_.fleet.indexOf(cellOf(row, "name")));
        truck.name.clear();
        if (day_.fleet.droneTypes.isEmpty())
            truck.drones.clear();
        if (indexOf_.contains("from") && indexOf_.contains("until"))
            truck.available = {};
        for (const FleetColumn& column : columns_) {
            if (!indexOf_.contains(column.key))
                continue;
            try {
                if (row.valueless.contains(indexOf_[column.key]))
                    fail(tr("it is a formula with no value"));
                const FleetColumn& meant = isInUsUnits(column.key, headers[indexOf_[column.key]])
                                               ? usColumns_[&column - columns_.data()]
                                               : column;
                meant.read(truck, cellOf(row, column.key), {.day = read_, .formats = formats_, .isForFile = true});
            } catch (const InputError& error) {
                fail(headers[indexOf_[column.key]] + ": " + messageOf(error));
            }
        }
        // A truck with hours and no shift may be out for all of them.
        if (const Window own = truck.available; !cellOf(row, "until").isEmpty() && cellOf(row, "shift_hours").isEmpty())
            truck.shift = std::clamp(own.closes - (own.opens > Seconds() ? own.opens : day_.settings.departure),
                                     own.opens > Seconds() ? minutes(15) : truck.shift, hours(24));
        return truck;
    }

    void settleDepots(Day& day) {
        if (!indexOf_.contains("start") && day.shareOutDepots())
            notes_ << tr("The trucks start from the depots in turn. The fleet table can say otherwise.");
    }

    void settleHours(Day& day, bool movesDeparture) {
        const Seconds departure = day.settings.departure;
        Seconds first = departure;
        for (const TruckSpec& truck : std::as_const(day.fleet.trucks))
            first = truck.available.opens > Seconds() ? std::min(first, truck.available.opens) : first;
        if (first == departure || !movesDeparture)
            return;
        day.settings.departure = first;
        for (TruckSpec& truck : day.fleet.trucks)
            if (truck.available.opens == Seconds())
                truck.available.opens = std::min(departure, truck.available.closes);
        notes_ << tr("The day starts at %1, with its first truck. Those with no time of their own leave from %2.")
                      .arg(formats_.clock(first), formats_.clock(departure));
    }

    const RawTable& table_;
    const Day& day_;
    Day read_; ///< With the trucks of the rows so far.
    const Formats formats_;
    const std::vector<FleetColumn> columns_ = fleetColumns(formats_);
    const std::vector<FleetColumn> usColumns_ = fleetColumns({.usesMiles = true, .usesPounds = true});
    qsizetype header_ = 0;
    QHash<QString, int> indexOf_; ///< By key.
    QList<Remark> badRows_;
    QStringList notes_;
};

} // namespace

void importFleet(const RawTable& table, Day& day, bool movesDeparture) {
    day = FleetReader(table, day).result(movesDeparture);
}

QByteArray fleetCsv(const Day& day) {
    const Formats formats;
    const std::vector<FleetColumn> columns = fleetColumns(formats);
    CsvWriter writer = CsvWriter::forSpreadsheets();
    QStringList cells;
    for (const FleetColumn& column : columns)
        cells << column.key;
    writer.addRow(std::exchange(cells, {}));
    for (const TruckSpec& truck : day.fleet.trucks) {
        for (const FleetColumn& column : columns)
            cells << CsvWriter::text(column.text(truck, {.day = day, .formats = formats, .isForFile = true}));
        writer.addRow(std::exchange(cells, {}));
    }
    return writer.bytes();
}

} // namespace tandem
