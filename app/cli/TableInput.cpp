#include "app/cli/TableInput.h"

#include "app/Failure.h"
#include "app/cli/Verbs.h"
#include "app/import/Vocabulary.h"
#include "app/text/TimeText.h"

namespace tandem::cli {
namespace {

void applyColumnFlag(const QString& flag, const RawTable& table, TableLayout& layout) {
    const QString header = flag.section('=', 0, -2);
    const Meaning* meaning = meaningNamed(flag.section('=', -1).trimmed().toLower());
    QStringList known;
    for (const Meaning& each : meanings())
        known << each.key;
    if (meaning == nullptr || !flag.contains('='))
        fail(QString("--column: \"%1\" is not HEADER=FIELD, with one of these fields: %2").arg(flag, known.join(", ")));
    const auto isNamed = [&](const QString& title) {
        return !vocabulary::folded(header).isEmpty() && vocabulary::folded(title) == vocabulary::folded(header);
    };
    // Headers that are all unknown were not taken for any.
    for (int row = 0; layout.headerRow < 0 && row < table.rows.size(); ++row)
        layout.headerRow = std::ranges::any_of(table.rows[row].cells,
                                               [&](const QString& cell) { return cell.size() > 1 && isNamed(cell); })
                               ? row
                               : -1;
    QStringList titles;
    for (int column = 0; column < layout.columns.size(); ++column)
        titles << layout.titleOf(table, column);
    const qsizetype column =
        titles.contains(header) ? titles.indexOf(header) : std::ranges::find_if(titles, isNamed) - titles.begin();
    if (column == titles.size())
        failOn(table.name, QString("it has no column \"%1\", but these: %2").arg(header, titles.join(", ")));
    layout.assign(static_cast<int>(column), meaning->chosen());
}

std::pair<RawTable, TableLayout> tableOf(const Arguments& arguments) {
    const RawTable table = RawTable::fromFile(
        text(arguments.input), {.sheet = text(arguments.worksheet), .encoding = text(arguments.encoding)});
    TableLayout layout = TableLayout::guess(table);
    for (const std::string& flag : arguments.columns)
        applyColumnFlag(text(flag), table, layout);
    layout.mend = {.swaps = arguments.swapCoordinates,
                   .negatesLatitude = std::ranges::count(arguments.negated, "latitude") > 0,
                   .negatesLongitude = std::ranges::count(arguments.negated, "longitude") > 0};
    return {table, layout};
}

QString flagsFor(const Mend& mend) {
    const QString flags = QString(mend.swaps ? " --swap-coordinates" : "") +
                          (mend.negatesLatitude ? " --negate latitude" : "") +
                          (mend.negatesLongitude ? " --negate longitude" : "");
    return flags.isEmpty() ? "leave out --swap-coordinates and --negate" : "pass" + flags;
}

} // namespace

QDate dateOf(const Arguments& arguments) {
    const QDate date = QDate::fromString(text(arguments.date), "yyyy-MM-dd");
    if (!date.isValid() && !arguments.date.empty())
        fail(QString("--date: \"%1\" is not a date such as 2026-03-10").arg(text(arguments.date)));
    return date;
}

void applyDepotFlag(const Arguments& arguments, const City& city, DayStop& depot) {
    if (arguments.depot.empty())
        return;
    try {
        const DayStop given = depotAt(text(arguments.depot), city.streets ? city.streets->gazetteer.get() : nullptr);
        depot.place = given.place;
        depot.guess = given.guess;
        depot.address = given.address;
    } catch (const InputError& error) {
        fail("--depot: " + messageOf(error));
    }
}

StopsImport glanceAtStops(const Arguments& arguments, const City& city) {
    const auto [table, layout] = tableOf(arguments);
    return importStops(table, layout, ImportContext::of(Day::blank(dateOf(arguments)), city));
}

StopsImport readStops(const Arguments& arguments, const City& city) {
    const auto [table, layout] = tableOf(arguments);
    Day day = Day::blank(dateOf(arguments));
    day.settings.departure = parseClock(text(arguments.depart)).value_or(day.settings.departure);
    applyDepotFlag(arguments, city, day.depot);

    StopsImport import = importStops(table, layout, ImportContext::of(day, city));
    for (const Remark& remark : import.remarks())
        tell(table.name + ": " + remark.text);
    QStringList hints;
    if (import.betterMend)
        hints << QString("If the positions are on the wrong side of the globe, correct them or %1.")
                     .arg(flagsFor(*import.betterMend));
    if (import.betterDate.isValid())
        hints << "To plan that day, pass --date " + import.betterDate.toString(Qt::ISODate) + '.';
    else if (import.badRows.contains(0) ||
             std::ranges::any_of(import.notices + import.badRows.values(), [&](const Remark& remark) {
                 const Field field = layout.columns.value(remark.column).field;
                 return remark.column >= 0 && (field == Field::Ignored || field == Field::Type || field == Field::Date);
             }))
        hints << "Say what a column means with --column HEADER=FIELD, or --column HEADER=ignore.";
    // A street map that covers the stops only when they are swapped leaves no doubt.
    if (import.badRows.isEmpty() && import.betterMend && import.betterMend->swaps != layout.mend.swaps &&
        city.streets && !import.stops.isEmpty() &&
        city.streets->map->box.contains(Mend{.swaps = true}(import.stops.front().place.value_or(LatLon()))))
        import.badRows[0] = {"latitude and longitude look swapped"};
    if (!import.badRows.isEmpty())
        fail((textsOf(import.problems()) + hints).join('\n'));
    std::ranges::for_each(hints, tell);
    if (day.depot.place)
        applyDepotFlag(arguments, city, import.depot ? *import.depot : import.depot.emplace(day.depot));
    return import;
}

} // namespace tandem::cli
