#include "app/import/Orders.h"

#include "app/Failure.h"

#include <QHash>

namespace tandem {
namespace {

bool belongsToLine(Field field) {
    return field == Field::Item || field == Field::Quantity || field == Field::Weight || field == Field::ItemWeight ||
           field == Field::Notes || field == Field::Volume;
}

/// Shops write an order's address on its first line only.
RawTable::Row completed(RawTable::Row line, const RawTable::Row& first, const TableLayout& layout) {
    line.cells.resize(std::max(line.cells.size(), first.cells.size()));
    for (int column = 0; column < first.cells.size(); ++column)
        if (line.cells[column].isEmpty() && !belongsToLine(layout.columns.value(column).field))
            line.cells[column] = first.cells[column];
    return line;
}

void fold(const RowReader::Reading& line, RowReader::Reading& order, int firstRow, const TableLayout& layout) {
    using enum RowReader::Reading::Kind;
    if (line.kind == Cancelled)
        return;
    if (order.kind == Cancelled) {
        order = line;
        return;
    }
    DayStop& stop = order.stop;
    if (line.kind != order.kind || line.stop.address != stop.address || line.stop.place != stop.place ||
        line.stop.window != stop.window || line.stop.secondWindow != stop.secondWindow)
        throw BadCell(-1, Orders::tr("its order has another place or time in row %1").arg(firstRow));
    if (line.stop.isPickup != stop.isPickup)
        throw BadCell(-1, Orders::tr("its order goes the other way in row %1. Give a delivery and a pickup an id each")
                              .arg(firstRow));
    if (!layout.columns.value(layout.columnOf(Field::Volume)).isTotal || line.stop.volume != stop.volume)
        stop.volume += line.stop.volume;
    stop.skills = skillsIn((stop.skills + line.stop.skills).join(';'));
    stop.ready = std::max(stop.ready, line.stop.ready);
    if (stop.isOptional() || line.stop.priority == Priority::High)
        stop.priority = line.stop.priority;
    const bool isTotal = layout.columns.value(layout.columnOf(Field::Weight)).isTotal;
    order.mayWeighMore =
        order.mayWeighMore || line.mayWeighMore || (!isTotal && line.stop.hasWeight() != stop.hasWeight());
    if (!isTotal || line.stop.weight != stop.weight)
        stop.weight += line.stop.weight;
    stop.truckOnly = stop.truckOnly || line.stop.truckOnly;
    stop.notes += stop.notes.isEmpty() || line.stop.notes.isEmpty() ? line.stop.notes : "; " + line.stop.notes;
}

} // namespace

Orders Orders::read(const RawTable& table, const TableLayout& layout, const TableTimes& times) {
    const RowReader reader(table, layout, times);
    Orders orders;
    QHash<QString, const RawTable::Row*> firstLines;
    QString lastId;
    int folded = 0;
    for (const RawTable::Row& row :
         std::span(table.rows).subspan(std::min<qsizetype>(layout.firstRow(), table.rows.size()))) {
        if (layout.headerRow >= 0 && row.cells == table.rows[layout.headerRow].cells)
            continue;
        const auto isEmpty = [&](Field field) { return row.cells.value(layout.columnOf(field)).isEmpty(); };
        const bool goesOn = std::ranges::all_of(
            std::array{Field::Id, Field::Address, Field::Latitude, Field::Coordinates, Field::LonLat}, isEmpty);
        if (reader.isTotals(row) && (isEmpty(Field::Item) || goesOn)) {
            orders.notices << Remark{.text = tr("it holds totals, and was skipped"), .row = row.number, .lasts = false};
            orders.skipped << row.number;
            continue;
        }
        lastId = goesOn && !isEmpty(Field::Item) ? lastId : row.cells.value(layout.columnOf(Field::Id));
        const RawTable::Row* first =
            layout.has(Field::Item) && !lastId.isEmpty() ? firstLines.value(lastId, &row) : &row;
        firstLines[lastId] = first;
        try {
            const RowReader::Reading line = reader.read(completed(row, *first, layout));
            if (first == &row) {
                orders.readings[row.number] = line;
            } else if (orders.readings.contains(first->number)) {
                fold(line, orders.readings[first->number], first->number, layout);
                ++folded;
            }
        } catch (const BadCell& error) {
            const QString title = error.column < 0 ? QString() : layout.titleOf(table, error.column) + ": ";
            orders.badRows[row.number] = {.text = title + messageOf(error), .row = row.number, .column = error.column};
            if (orders.readings.remove(first->number) > 0)
                orders.badRows[first->number] = {.text = tr("its order has a bad line in row %1").arg(row.number),
                                                 .row = first->number};
        }
    }
    if (folded > 0)
        orders.notices << Remark{.text = tr("%n further line item(s) were folded into their orders.", nullptr, folded),
                                 .lasts = false};
    return orders;
}

} // namespace tandem
