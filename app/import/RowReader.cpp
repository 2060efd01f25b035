#include "app/import/RowReader.h"

#include "app/Failure.h"
#include "app/text/CsvWriter.h"
#include "app/text/TimeText.h"
#include "models/text/CsvReader.h"

#include <QRegularExpression>

namespace tandem {
namespace {

template <class T> T orFail(const std::optional<T>& value, const QString& cause) {
    if (!value)
        fail(cause);
    return *value;
}

bool isOneOf(const QString& cell, const QStringList& words) { return words.contains(cell, Qt::CaseInsensitive); }

bool isBlank(Field field, const QString& cell) {
    const bool isText = field == Field::Id || field == Field::Name || field == Field::Notes;
    return cell.isEmpty() || (!isText && isOneOf(cell, {"-", "–", "—", "n/a", "na", "null", "none", "any", "anytime"}));
}

/// "40.7614", "-73,9977" or "73.9977° W".
double degrees(const QString& cell) {
    static const QRegularExpression pattern(R"(^'?([-+−]?)([\d.,]+(?:e[-+]?\d+)?)\s*°?\s*([NSEW]?)$)",
                                            QRegularExpression::CaseInsensitiveOption);
    const auto parts = pattern.match(cell.normalized(QString::NormalizationForm_KC));
    const double size = orFail(parseNumber(parts.captured(2).toStdString()),
                               RowReader::tr("\"%1\" is not a coordinate in decimal degrees").arg(cell));
    return isOneOf(parts.captured(1), {"-", "−"}) || isOneOf(parts.captured(3), {"S", "W"}) ? -size : size;
}

QStringList coordinatePair(const QString& cell) {
    static const QRegularExpression gap(R"(\s*;\s*|,\s+|\s+(?=[-+\d]))");
    QStringList pair = cell.split(cell.contains(gap) ? gap : QRegularExpression(","));
    if (pair.size() != 2)
        fail(RowReader::tr("\"%1\" is not a latitude and a longitude").arg(cell));
    return pair;
}

Seconds clockOf(const QString& cell) {
    const auto time = parseClock(cell);
    if (!time || mayMeanAfternoon(cell, *time))
        fail(RowReader::tr("\"%1\" is not a clear time such as 13:30, 1:30 PM or 01:30").arg(cell));
    return *time;
}

Seconds serviceOf(const QString& cell, Seconds unit) {
    const auto service = parseDuration(cell, unit);
    // "5:00" is more likely five minutes than five hours, and "0.0035" a spreadsheet's five minutes. Neither is safe.
    if (!service || *service > hours(24) || (cell.contains(':') && *service >= hours(2)) ||
        (*service > Seconds() && *service < Seconds(3)))
        fail(RowReader::tr("\"%1\" is not a clear length of time. Write it in minutes").arg(cell));
    return *service;
}

bool saysDepot(Field field, const QString& cell) {
    if (isOneOf(cell, {"depot"}) || (field == Field::IsDepot && isOneOf(cell, {"1", "true", "yes", "y", "x"})))
        return true;
    if (field == Field::IsDepot && !isOneOf(cell, {"0", "false", "no", "n"}))
        fail(RowReader::tr("\"%1\" is neither yes nor no").arg(cell));
    if (isOneOf(cell, {"pickup", "pick-up", "pick up", "collection"}))
        fail(RowReader::tr("Tandem plans deliveries, not pick-ups"));
    return false;
}

} // namespace

RowReader::RowReader(const RawTable& table, const TableLayout& layout) : table_(table), layout_(layout) {
    QList<qsizetype> widths;
    for (const RawTable::Row& row : table.rows.mid(std::max(0, layout.headerRow)))
        widths << row.width;
    std::ranges::sort(widths);
    usualWidth_ = widths.value((widths.size() - 1) / 2);

    // Three digits after a mark could be thousands; any other count settles what the mark means.
    static const QRegularExpression fraction(R"(^\D?\d+([.,])(\d{1,2}|\d{4,})(?![\d.]))");
    for (const Field field : {Field::Latitude, Field::Coordinates, Field::WeightKilograms, Field::WeightPounds})
        for (const RawTable::Row& row : table.rows)
            if (const auto found = fraction.match(row.cells.value(layout.fields.indexOf(field)));
                decimalMark_.isNull() && found.hasMatch())
                decimalMark_ = found.captured(1).front();
}

RowReader::Reading RowReader::read(const RawTable::Row& row) const {
    if (layout_.headerRow >= 0) {
        // An unquoted comma in an address pushes every later cell into the wrong column.
        const RawTable::Row& header = table_.rows[layout_.headerRow];
        const bool spills =
            row.cells.size() > header.cells.size() && layout_.fields[row.cells.size() - 1] == Field::Ignored;
        const bool isOddlyWide = row.width > header.width && row.width > usualWidth_;
        if (spills || isOddlyWide)
            fail(tr("it has %1 cells, and the header has %2")
                     .arg(std::max(row.width, row.cells.size()))
                     .arg(header.cells.size()));
    }
    Reading reading;
    QStringList coordinates(2);
    for (int column = 0; column < row.cells.size(); ++column) {
        try {
            if (!isBlank(layout_.fields[column], row.cells[column]))
                readCell(layout_.fields[column], row.cells[column], reading, coordinates);
        } catch (const InputError& error) {
            fail(layout_.titleOf(table_, column) + ": " + messageOf(error));
        }
    }

    DayStop& stop = reading.stop;
    reading.isDepot = reading.isDepot || isOneOf(stop.id, {Day::depotId});
    if (stop.window.closes < stop.window.opens)
        fail(tr("the window closes before it opens. Write 5 PM as 17:00, and 1:30 the next morning as 25:30"));
    if (coordinates.count(QString()) == 1)
        fail(tr("it has a latitude or a longitude, but not both"));
    if (!coordinates.front().isEmpty())
        stop.place = LatLon{.lat = degrees(coordinates[0]), .lon = degrees(coordinates[1])};
    if (stop.place == LatLon())
        fail(tr("its position is 0, 0, which usually means that it is unknown"));
    if (!stop.place && stop.address.isEmpty())
        fail(tr("it has neither coordinates nor an address"));
    return reading;
}

void RowReader::readCell(Field field, const QString& cell, Reading& reading, QStringList& coordinates) const {
    DayStop& stop = reading.stop;
    const QString text = CsvWriter::typed(cell);
    switch (field) {
    case Field::Ignored:
        break;
    case Field::Id:
        stop.id = text;
        break;
    case Field::Type:
    case Field::IsDepot:
        reading.isDepot = saysDepot(field, cell) || reading.isDepot;
        break;
    case Field::Name:
        stop.name = text;
        break;
    case Field::Address:
        stop.address = text;
        break;
    case Field::Latitude:
    case Field::Longitude:
        degrees(cell); // Fails here, where the column is known.
        coordinates[(field == Field::Latitude) == layout_.swapCoordinates ? 1 : 0] = cell;
        break;
    case Field::Coordinates:
        coordinates = coordinatePair(cell);
        if (layout_.swapCoordinates)
            coordinates.swapItemsAt(0, 1);
        break;
    case Field::WeightKilograms:
        stop.weight = weight(cell, Kilograms(1));
        break;
    case Field::WeightPounds:
        stop.weight = weight(cell, pounds(1));
        break;
    case Field::WeightGrams:
        stop.weight = weight(cell, Kilograms(0.001));
        break;
    case Field::Opens:
        stop.window.opens = clockOf(cell);
        break;
    case Field::Closes:
        stop.window.closes = closingAt(clockOf(cell));
        break;
    case Field::WholeWindow:
        stop.window =
            orFail(parseWindow(cell), tr("\"%1\" is not a clear window such as 13:00-15:00 or 1pm-3pm").arg(cell));
        break;
    case Field::ServiceMinutes:
        stop.service = serviceOf(cell, minutes(1));
        break;
    case Field::ServiceSeconds:
        stop.service = serviceOf(cell, Seconds(1));
        break;
    case Field::ServiceHours:
        stop.service = serviceOf(cell, hours(1));
        break;
    case Field::Phone:
        stop.phone = text;
        break;
    case Field::Notes:
        stop.notes += stop.notes.isEmpty() ? text : "; " + text;
        break;
    }
}

Kilograms RowReader::weight(const QString& cell, Kilograms unit) const {
    static const QRegularExpression pattern(R"(^\+?([\d.,]+(?:e[-+]?\d+)?)(kgs?|lbs?|g|oz)?\.?$)");
    static const QRegularExpression spacing(R"([\s'’])", QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression grouped(R"(^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*((?!\1)[.,]\d+)?$)");
    const auto parts = pattern.match(cell.toLower().remove(spacing));
    QString digits = parts.captured(1);
    if (const auto groups = grouped.match(digits); groups.hasMatch()) {
        const QChar mark = groups.captured(1).front();
        if (groups.hasCaptured(2) || digits.count(mark) > 1)
            digits.remove(mark);
        else if (mark != (decimalMark_.isNull() ? '.' : decimalMark_))
            fail(tr("\"%1\" could mean thousands or a fraction. Write it without a thousands separator").arg(cell));
    }
    const QString symbol = parts.captured(2);
    for (const auto& [start, size] : {std::pair("k", Kilograms(1)), std::pair("l", pounds(1)),
                                      std::pair("g", Kilograms(0.001)), std::pair("o", pounds(1.0 / 16))})
        if (symbol.startsWith(QLatin1StringView(start)))
            unit = size;
    const auto count = parseNumber(digits.toStdString());
    if (!count || *count * unit > Kilograms(1e6))
        fail(tr("\"%1\" is not a weight").arg(cell));
    return *count * unit;
}

} // namespace tandem
