#include "app/import/RowReader.h"

#include "app/Failure.h"
#include "app/day/Fields.h"
#include "app/import/Cells.h"
#include "app/import/Vocabulary.h"
#include "app/text/CsvWriter.h"
#include "app/text/TimeText.h"

#include <QRegularExpression>

namespace tandem {

using vocabulary::isA;

namespace {

/// Of "pick-up" or "drop off".
QString withoutParticle(QString type) {
    static const QRegularExpression particle("[-_ ](up|off)$", QRegularExpression::CaseInsensitiveOption);
    return type.remove(particle);
}

} // namespace

RowReader::RowReader(const RawTable& table, const TableLayout& layout, const TableTimes& times)
    : table_(table), layout_(layout), times_(times) {
    QList<qsizetype> widths;
    for (const RawTable::Row& row : table.rows.mid(std::max(0, layout.headerRow)))
        widths << row.width;
    std::ranges::sort(widths);
    usualWidth_ = widths.value((widths.size() - 1) / 2);

    // Three digits after a mark could be thousands; any other count settles what the mark means, and so does a 0 before
    // it.
    static const QRegularExpression fraction(R"(^\D?(?|\d+([.,])(?:\d{1,2}|\d{4,})(?![\d.])|0([.,])\d))");
    for (const Field field : {Field::Latitude, Field::Coordinates, Field::Weight, Field::ItemWeight, Field::Volume})
        for (const RawTable::Row& row : table.rows)
            if (const auto found = fraction.match(cell(row, field)); decimalMark_.isNull() && found.hasMatch())
                decimalMark_ = found.captured(1).front();
    decimalMark_ = decimalMark_.isNull() ? '.' : decimalMark_;

    for (int column = 0; column < layout.columns.size(); ++column) {
        const bool isOverlooked =
            layout.columns[column].field == Field::Ignored && layout.columns[column].source != Column::Source::User;
        if (const Column said = vocabulary::headingOf(layout.titleOf(table, column)).column;
            isOverlooked && said.field == Field::Weight)
            otherWeights_.emplace_back(column, said.unit > 0 ? said.unit : 1);
    }
}

QString RowReader::cell(const RawTable::Row& row, Field field) const {
    const QString text = row.cells.value(layout_.columnOf(field));
    const bool isAnyText =
        field == Field::Id || field == Field::Name || field == Field::Surname || field == Field::Item;
    return !isAnyText && cells::isBlank(text) ? QString() : CsvWriter::typed(text);
}

bool RowReader::isTotals(const RawTable::Row& row) const {
    const auto isTotal = [](const QString& text) {
        return isA("is_total_word", text.section(':', 0, 0).section('(', 0, 0));
    };
    const QString address = cell(row, Field::Address);
    // A spreadsheet sums the latitudes too.
    const double above = cells::degrees(cell(table_.rows.value(layout_.firstRow()), Field::Latitude)).value_or(0);
    const bool hasPosition = std::abs(cells::degrees(cell(row, Field::Latitude)).value_or(1e3) - above) < 3 ||
                             cells::position(cell(row, Field::Coordinates) + cell(row, Field::LonLat));
    if (hasPosition || (!address.isEmpty() && !isTotal(address)))
        return false;
    if (std::ranges::any_of(row.cells, isTotal))
        return true;
    // With no label, it is the last row and holds the sum of the weights.
    double sum = 0;
    for (const QString& weight : row.number == table_.rows.back().number
                                     ? layout_.cellsOf(table_, layout_.columnOf(Field::Weight))
                                     : QStringList())
        sum += cells::number(weight).value_or(0);
    return sum > 0 && cell(row, Field::Id).isEmpty() &&
           std::abs(sum - (2 * cells::number(cell(row, Field::Weight)).value_or(0))) < 0.01 * sum;
}

void RowReader::checkShape(const RawTable::Row& row) const {
    for (const int column : row.valueless)
        if (const Field field = layout_.columns.value(column).field;
            field != Field::Ignored && field != Field::Notes && field != Field::Phone)
            throw BadCell(column,
                          tr("\"%1\" is a formula with no value. Open the workbook in a spreadsheet, and save it again")
                              .arg(row.cells.value(column)));
    if (layout_.headerRow < 0)
        return;
    // An unquoted comma in an address pushes every later cell into the wrong column.
    const RawTable::Row& header = table_.rows[layout_.headerRow];
    const bool spills =
        row.cells.size() > header.cells.size() && layout_.columns.value(row.cells.size() - 1).field == Field::Ignored;
    if (spills || (row.width > header.width && row.width > usualWidth_))
        throw BadCell(-1, tr("it has %1 cells, and the header has %2")
                              .arg(std::max(row.width, row.cells.size()))
                              .arg(header.cells.size()));
}

bool RowReader::flag(const RawTable::Row& row, Field field) const {
    const QString text = cell(row, field);
    if (isA("is_yes_word", text) || (field == Field::IsDepot && isA("is_depot_word", text)))
        return true;
    if (!text.isEmpty() && !isA("is_no_word", text))
        throw BadCell(layout_.columnOf(field), tr("\"%1\" is neither yes nor no").arg(text));
    return false;
}

/// By any status, or by a column that says yes or when.
bool RowReader::isCancelled(const RawTable::Row& row) const {
    for (int column = 0; column < row.cells.size(); ++column)
        if (const Field field = layout_.columns.value(column).field;
            (field == Field::Status || field == Field::Type) && isA("is_cancelled_word", row.cells[column]))
            return true;
    return !cell(row, Field::IsCancelled).isEmpty() && !isA("is_no_word", cell(row, Field::IsCancelled));
}

bool RowReader::isPickup(const RawTable::Row& row) const {
    return isA("is_pickup_word", withoutParticle(cell(row, Field::Type))) || flag(row, Field::IsPickup);
}

RowReader::Reading::Kind RowReader::kindOf(const RawTable::Row& row) const {
    using enum Reading::Kind;
    const QString type = cell(row, Field::Type);
    if (isCancelled(row))
        return Cancelled;
    if (isA("is_depot_word", type) || flag(row, Field::IsDepot) ||
        cell(row, Field::Id).compare(Day::depotId, Qt::CaseInsensitive) == 0)
        return Depot;
    if (isPickup(row))
        return Stop;
    if (isA("is_end_word", type))
        return End;
    if (!type.isEmpty() && !isA("is_stop_word", withoutParticle(type)))
        throw BadCell(layout_.columnOf(Field::Type),
                      tr("\"%1\" is not a depot, a delivery or a pickup. If the column means something else, ignore it")
                          .arg(type));
    return Stop;
}

/// The house number stays on the side of the street that the table has it on.
QString RowReader::addressOf(const RawTable::Row& row) const {
    const QString street = cell(row, Field::Address);
    const QString number = cell(row, Field::HouseNumber);
    if (street.isEmpty())
        return {};
    QString address = (layout_.columnOf(Field::HouseNumber) < layout_.columnOf(Field::Address) ? number + ' ' + street
                                                                                               : street + ' ' + number)
                          .trimmed();
    for (const Field field : {Field::Flat, Field::Town, Field::Region, Field::Postcode}) {
        const QString part = cell(row, field);
        const bool followsRegion = field == Field::Postcode && !cell(row, Field::Region).isEmpty();
        if (!part.isEmpty() && (field == Field::Flat || !street.section(',', 1).contains(part, Qt::CaseInsensitive)))
            address += (followsRegion ? " " : ", ") + part;
    }
    return address;
}

std::optional<LatLon> RowReader::placeOf(const RawTable::Row& row, const TableLayout& layout) {
    const auto degreesOf = [&](Field field) {
        const QString text = row.cells.value(layout.columnOf(field));
        const auto degrees = cells::degrees(text);
        if (!degrees && !cells::isBlank(text))
            throw BadCell(layout.columnOf(field), tr("\"%1\" is not a coordinate in degrees").arg(text));
        return degrees;
    };
    const auto lat = degreesOf(Field::Latitude);
    const auto lon = degreesOf(Field::Longitude);
    if (lat.has_value() != lon.has_value())
        throw BadCell(layout.columnOf(lat ? Field::Longitude : Field::Latitude),
                      tr("it has a latitude or a longitude, but not both"));
    const int both = std::max(layout.columnOf(Field::Coordinates), layout.columnOf(Field::LonLat));
    const auto place = lat && lon ? LatLon{.lat = *lat, .lon = *lon}
                                  : cells::position(row.cells.value(both), layout.has(Field::LonLat));
    if (!place && !cells::isBlank(row.cells.value(both)))
        throw BadCell(both, tr("\"%1\" is not a latitude and a longitude").arg(row.cells[both]));
    if (place == LatLon())
        throw BadCell(std::max(both, layout.columnOf(Field::Latitude)),
                      tr("its position is 0, 0, which usually means that it is unknown"));
    return place;
}

void RowReader::weigh(const RawTable::Row& row, Reading& reading) const {
    const Field field = layout_.has(Field::ItemWeight) ? Field::ItemWeight : Field::Weight;
    const int column = layout_.columnOf(field);
    if (cell(row, field).isEmpty())
        return;
    const Column& meaning = layout_.columns[column];
    const QString symbol = cell(row, Field::WeightUnit);
    const auto unit = !symbol.isEmpty() ? vocabulary::weightUnit(symbol) : meaning.unit > 0 ? meaning.unit : 1;
    if (!unit)
        throw BadCell(layout_.columnOf(Field::WeightUnit), tr("\"%1\" is not a unit of weight").arg(symbol));
    try {
        reading.stop.weight = cells::weight(cell(row, field), Kilograms(*unit), decimalMark_);
    } catch (const InputError& error) {
        throw BadCell(column, messageOf(error));
    }
    const QString quantity = cell(row, Field::Quantity);
    const double count = quantity.isEmpty() ? 1 : cells::number(quantity).value_or(-1);
    if (field == Field::Weight) {
        reading.mayWeighMore = count != 1 && !meaning.isTotal;
        return;
    }
    if (count < 0 || count * reading.stop.weight > Kilograms(1e6))
        throw BadCell(layout_.columnOf(Field::Quantity), tr("\"%1\" is not a quantity").arg(quantity));
    reading.stop.weight = reading.stop.weight * count;
    reading.mayWeighMore =
        quantity.isEmpty() && (layout_.has(Field::Quantity) || meaning.source != Column::Source::User);
}

/// Pounds and ounces may be two parts of one weight. Any other second weight that is greater casts doubt on the first.
void RowReader::compareWeights(const RawTable::Row& row, Reading& reading) const {
    const double ownUnit = layout_.columns.value(layout_.columnOf(Field::Weight)).unit;
    Kilograms& own = reading.stop.weight;
    for (const auto& [column, unit] : otherWeights_) {
        const Kilograms other(std::clamp(cells::number(row.cells.value(column)).value_or(0) * unit, 0.0, 1e6));
        const bool arePoundsAndOunces =
            std::max(unit, ownUnit) == pounds(1).value() && std::min(unit, ownUnit) == pounds(1).value() / 16;
        if (arePoundsAndOunces && std::abs((own - other).value()) > 0.01)
            own += other;
        else
            reading.mayWeighMore = reading.mayWeighMore || (own > Kilograms() && other > 1.05 * own);
    }
}

Seconds RowReader::serviceOf(const RawTable::Row& row, Seconds otherwise) const {
    const QString text = cell(row, Field::Service);
    if (text.isEmpty())
        return otherwise;
    const int column = layout_.columnOf(Field::Service);
    const auto service =
        parseDuration(text, Seconds(layout_.columns[column].unit > 0 ? layout_.columns[column].unit : 60));
    // "5:00" is more likely five minutes than five hours, and "0.0035" a spreadsheet's five minutes. Neither is safe.
    if (!service || *service > hours(24) || (text.contains(':') && *service >= hours(2)) ||
        (*service > Seconds() && *service < Seconds(3)))
        throw BadCell(column, tr("\"%1\" is not a clear length of time. Write it in minutes").arg(text));
    return *service;
}

void RowReader::readCell(const QString& text, int /*column*/, QStringList& skills) const { skills = skillsIn(text); }

void RowReader::readCell(const QString& text, int column, CubicMeters& volume) const {
    const double unit = layout_.columns[column].unit;
    volume = cells::volume(text, CubicMeters(unit > 0 ? unit : 1), decimalMark_);
}

void RowReader::readCell(const QString& text, int /*column*/, Priority& priority) const {
    const auto named = vocabulary::priorityNamed(text);
    if (!named)
        fail(tr("\"%1\" is not a priority. Write high or optional, or leave it empty").arg(text));
    priority = *named;
}

void RowReader::readCell(const QString& text, int /*column*/, std::optional<Money>& amount) const {
    amount = cells::money(text, decimalMark_);
    if (!amount)
        fail(tr("\"%1\" is not a clear amount of money").arg(text));
}

/// The fields that one cell gives by itself. Places, weights and times depend on other cells too.
void RowReader::readNeeds(const RawTable::Row& row, DayStop& stop) const {
    stop.isPickup = isPickup(row);
    forEachField(stopFields, [&](const auto& field) {
        if constexpr (requires { readCell(QString(), 0, stop.*field.member); }) {
            const Field meaning = meaningNamed(field.columns)->field;
            const QString text = cell(row, meaning);
            // A shop's export has the value of every order, which says nothing of a stop that must be served.
            if (text.isEmpty() || (field.is(&DayStop::value) && !stop.isOptional()))
                return;
            try {
                readCell(text, layout_.columnOf(meaning), stop.*field.member);
            } catch (const InputError& error) {
                throw BadCell(layout_.columnOf(meaning), messageOf(error));
            }
        }
    });
}

RowReader::Reading RowReader::read(const RawTable::Row& row) const {
    using enum Reading::Kind;
    checkShape(row);
    // Not within the braces: GCC 14 destroys a finished member twice if a later one throws.
    const Reading::Kind kind = kindOf(row);
    Reading reading{.stop = {.id = cell(row, Field::Id),
                             .name = (cell(row, Field::Name) + ' ' + cell(row, Field::Surname)).trimmed(),
                             .address = addressOf(row),
                             .phone = cell(row, Field::Phone)},
                    .kind = kind};
    if (reading.kind == Cancelled)
        return reading;
    DayStop& stop = reading.stop;
    weigh(row, reading);
    compareWeights(row, reading);
    const auto isCalledDepot = [](const QString& text) { return isA("is_depot_word", text); };
    reading.isDepotByName = !layout_.has(Field::Type) && !layout_.has(Field::IsDepot) && reading.kind == Stop &&
                            !isPickup(row) && !stop.hasWeight() && (isCalledDepot(stop.id) || isCalledDepot(stop.name));
    reading.kind = reading.isDepotByName ? Depot : reading.kind;

    const TableTimes::Reading when = times_.read(row);
    stop.window = when.window;
    if (reading.kind == Stop) {
        readNeeds(row, stop);
        stop.secondWindow = when.second;
        stop.ready = when.ready;
    } else if (when.second) {
        throw BadCell(layout_.columnOf(Field::SecondOpens), tr("a depot has one window, and not two"));
    }
    reading.otherDay = when.otherDay;
    if (when.otherDay.isValid() && reading.kind == Stop)
        reading.kind = OtherDay;
    stop.service = serviceOf(row, reading.kind == Depot ? Seconds() : stop.service);
    stop.truckOnly = flag(row, Field::TruckOnly) || (layout_.has(Field::MayFly) && !flag(row, Field::MayFly));
    stop.place = placeOf(row, layout_);
    if (!stop.place && stop.address.isEmpty())
        throw BadCell(std::max(layout_.columnOf(Field::Address), layout_.columnOf(Field::Latitude)),
                      tr("it has neither coordinates nor an address"));

    QStringList notes;
    for (int column = 0; column < row.cells.size(); ++column)
        if (layout_.columns.value(column).field == Field::Notes && !row.cells[column].isEmpty())
            notes << CsvWriter::typed(row.cells[column]);
    if (const QString item = cell(row, Field::Item), count = cell(row, Field::Quantity); !item.isEmpty())
        notes << (count.isEmpty() || count == "1" ? item : count + " × " + item);
    stop.notes = notes.join("; ");
    return reading;
}

} // namespace tandem
