#include "app/import/TableLayout.h"

#include <QRegularExpression>

#include <algorithm>

namespace tandem {
namespace {

struct Meaning {
    Field field;
    const char* name;
    const char* headers; ///< A pattern for a header's letters and digits, in lower case.
};

#define WEIGHT "(total|parcel|package|order)?(weight|load|demand|mass|wt)(in)?"
#define SERVICE "(service(time|duration)?|duration|timeatstop|stop(time|duration)|dwell(time)?|timeonsite)(in)?"
#define WINDOW "(tw|(time|delivery)?window)1?"

constexpr std::array<Meaning, fieldCount> meanings = {{
    {Field::Ignored, QT_TRANSLATE_NOOP("Field", "Ignore"), "(?!)"},
    {Field::Id, QT_TRANSLATE_NOOP("Field", "Id"),
     "id|(order|stop|customer|job|visit|delivery|external|tracking)(id|no|number|ref)|order|ref(erence)?"},
    {Field::Type, QT_TRANSLATE_NOOP("Field", "Type (depot or stop)"), "(stop|location)?type|kind"},
    {Field::IsDepot, QT_TRANSLATE_NOOP("Field", "Is the depot (yes or no)"), "(is)?depot"},
    {Field::Name, QT_TRANSLATE_NOOP("Field", "Name"),
     "name|alias|(customer|recipient|company|client|contact)(name)?|(stop|location)name"},
    {Field::Address, QT_TRANSLATE_NOOP("Field", "Address"), "(full|street|delivery)?address(line)?1?|street"},
    {Field::Latitude, QT_TRANSLATE_NOOP("Field", "Latitude"), "lat(itude)?(deg(rees)?)?"},
    {Field::Longitude, QT_TRANSLATE_NOOP("Field", "Longitude"), "(lng|lon|long|longitude)(deg(rees)?)?"},
    {Field::Coordinates, QT_TRANSLATE_NOOP("Field", "Latitude, longitude"),
     "coord(inate)?s|gps|lat(itude)?(lng|lon|long|longitude)"},
    {Field::WeightKilograms, QT_TRANSLATE_NOOP("Field", "Weight (kg)"), WEIGHT "(kgs?|kilos?|kilograms?)?|kgs?"},
    {Field::WeightPounds, QT_TRANSLATE_NOOP("Field", "Weight (lb)"), "(" WEIGHT ")?(lbs?|pounds?)"},
    {Field::WeightGrams, QT_TRANSLATE_NOOP("Field", "Weight (g)"), WEIGHT "(g|grams?)"},
    {Field::Opens, QT_TRANSLATE_NOOP("Field", "Window opens"),
     WINDOW "(start|from|opens?|begin)1?|(earliest|start|from|ready|open)(time|arrival)?|opens|timefrom"},
    {Field::Closes, QT_TRANSLATE_NOOP("Field", "Window closes"),
     WINDOW "(end|to|closes?|until)1?|(latest|end|to|due|close)(time|arrival)?|closes|timeto|until|deadline"},
    {Field::WholeWindow, QT_TRANSLATE_NOOP("Field", "Window (from–to)"), WINDOW "|timeslot"},
    {Field::ServiceMinutes, QT_TRANSLATE_NOOP("Field", "Service (minutes)"), SERVICE "(mins?|minutes?)?"},
    {Field::ServiceSeconds, QT_TRANSLATE_NOOP("Field", "Service (seconds)"), SERVICE "(s|secs?|seconds?)"},
    {Field::ServiceHours, QT_TRANSLATE_NOOP("Field", "Service (hours)"), SERVICE "(h|hrs?|hours?)"},
    {Field::Phone, QT_TRANSLATE_NOOP("Field", "Phone"),
     "(customer|recipient|contact)?(phone|tel|telephone|mobile|cell)(no|number)?"},
    {Field::Notes, QT_TRANSLATE_NOOP("Field", "Notes"),
     "(driver|delivery|order)?(notes?|comments?|instructions|remarks)"},
}};

#undef WEIGHT
#undef SERVICE
#undef WINDOW

Field fieldFor(const QString& header) {
    static const QRegularExpression ornament("[^a-z0-9]|hh:mm(:ss)?|optional|required");
    static const auto patterns = [] {
        QList<QRegularExpression> compiled;
        for (const Meaning& meaning : meanings)
            compiled << QRegularExpression(QRegularExpression::anchoredPattern(QString::fromLatin1(meaning.headers)));
        return compiled;
    }();
    const QString key = header.normalized(QString::NormalizationForm_KC).toLower().remove(ornament);
    for (int index = 0; index < fieldCount; ++index)
        if (patterns[index].match(key).hasMatch())
            return meanings[index].field;
    return Field::Ignored;
}

/// The same for fields that differ only in unit.
Field quantityOf(Field field) {
    if (field == Field::WeightPounds || field == Field::WeightGrams)
        return Field::WeightKilograms;
    return field == Field::ServiceSeconds || field == Field::ServiceHours ? Field::ServiceMinutes : field;
}

} // namespace

QString nameOf(Field field) { return QCoreApplication::translate("Field", meanings[static_cast<int>(field)].name); }

TableLayout TableLayout::guess(const RawTable& table) {
    constexpr qsizetype mostTitleRows = 20;
    const TableLayout blank{.fields = QList<Field>(table.columnCount(), Field::Ignored)};
    TableLayout best = blank;
    for (int row = 0; row < std::min(table.rows.size(), mostTitleRows); ++row) {
        TableLayout layout = blank;
        layout.headerRow = row;
        const QStringList& cells = table.rows[row].cells;
        // From the right, so that the first of two columns with one meaning keeps it.
        for (auto column = static_cast<int>(cells.size()) - 1; column >= 0; --column)
            layout.assign(column, fieldFor(cells[column]));
        if (layout.fields.count(Field::Ignored) < best.fields.count(Field::Ignored) &&
            (layout.has(Field::Address) || layout.fields.size() - layout.fields.count(Field::Ignored) >= 2 ||
             layout.has(Field::Coordinates)))
            best = layout;
    }
    return best;
}

void TableLayout::assign(int column, Field field) {
    if (field != Field::Notes)
        std::ranges::replace(fields, quantityOf(field), Field::Ignored, quantityOf);
    fields[column] = field;
}

QString TableLayout::titleOf(const RawTable& table, int column) const {
    if (headerRow >= 0 && !table.rows[headerRow].cells.value(column).isEmpty())
        return table.rows[headerRow].cells[column];
    constexpr int letters = 26;
    const auto letter = [](int index) { return QString(QChar('A' + index)); };
    return column < letters ? letter(column) : letter((column / letters) - 1) + letter(column % letters);
}

} // namespace tandem
