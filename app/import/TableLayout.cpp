#include "app/import/TableLayout.h"

#include "app/import/Cells.h"
#include "app/import/Vocabulary.h"

#include <QCryptographicHash>

#include <algorithm>

namespace tandem {

LatLon Mend::operator()(LatLon place) const {
    if (swaps)
        std::swap(place.lat, place.lon);
    return {.lat = negatesLatitude ? -place.lat : place.lat, .lon = negatesLongitude ? -place.lon : place.lon};
}

void TableLayout::assign(int column, const Column& meaning) {
    // Fields that give the same thing in two ways.
    const auto quantityOf = [](Field field) {
        return field == Field::ItemWeight ? Field::Weight : field == Field::LonLat ? Field::Coordinates : field;
    };
    for (Column& other : columns)
        if (quantityOf(other.field) == quantityOf(meaning.field) && meaning.field != Field::Notes &&
            meaning.field != Field::Status && meaning.field != Field::Ignored)
            other = {.source = meaning.source == Column::Source::User ? Column::Source::User : Column::Source::Header};
    columns[column] = meaning;
}

int TableLayout::columnOf(Field field) const {
    const auto found = std::ranges::find(columns, field, &Column::field);
    return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

bool TableLayout::hasPositions() const {
    return (has(Field::Latitude) && has(Field::Longitude)) || has(Field::Coordinates) || has(Field::LonLat);
}

QStringList TableLayout::cellsOf(const RawTable& table, int column) const {
    QStringList filled;
    for (qsizetype row = firstRow(); row < table.rows.size(); ++row)
        if (const QString cell = table.rows[row].cells.value(column); !cells::isBlank(cell))
            filled << cell;
    return filled;
}

QString TableLayout::signatureOf(const RawTable& table) const {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    for (const QString& header : table.rows.value(headerRow).cells)
        hash.addData(vocabulary::folded(header).toUtf8() + ',');
    return headerRow < 0 ? QString() : QString::fromLatin1(hash.result().toHex());
}

QStringList TableLayout::choices() const {
    QStringList keys;
    for (const Column& column : columns)
        keys << (column.source == Column::Source::User ? meaningOf(column).key : "");
    return keys;
}

void TableLayout::choose(const QStringList& keys) {
    for (int column = 0; column < columns.size(); ++column)
        if (const Meaning* meaning = meaningNamed(keys.value(column)))
            assign(column, meaning->chosen());
}

QString TableLayout::titleOf(const RawTable& table, int column) const {
    if (headerRow >= 0 && !table.rows[headerRow].cells.value(column).isEmpty())
        return table.rows[headerRow].cells[column];
    constexpr int letters = 26;
    const auto letter = [](int index) { return QString(QChar('A' + index)); };
    return column < letters ? letter(column) : letter((column / letters) - 1) + letter(column % letters);
}

} // namespace tandem
