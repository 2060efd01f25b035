#include "app/import/TableLayout.h"

#include <QMap>
#include <QRegularExpression>

#include <algorithm>

namespace tandem {
namespace {

struct Meaning {
    Field field;
    const char* name;
    const char* headers; ///< A pattern for a header's letters and digits, in lower case.
};

/// Parts that several patterns share.
const QMap<QString, QString> stems = {
    {"<weight>", "(total|parcel|package|order)?(weight|load|demand|mass|wt)(in)?"},
    {"<service>", "(service(time|duration)?|duration|timeatstop|stop(time|duration)|dwell(time)?|timeonsite)(in)?"},
    {"<window>", "(tw|(time|delivery)?window)1?"},
};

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
    {Field::WeightKilograms, QT_TRANSLATE_NOOP("Field", "Weight (kg)"), "<weight>(kgs?|kilos?|kilograms?)?|kgs?"},
    {Field::WeightPounds, QT_TRANSLATE_NOOP("Field", "Weight (lb)"), "(<weight>)?(lbs?|pounds?)"},
    {Field::WeightGrams, QT_TRANSLATE_NOOP("Field", "Weight (g)"), "<weight>(g|grams?)"},
    {Field::Opens, QT_TRANSLATE_NOOP("Field", "Window opens"),
     "<window>(start|from|opens?|begin)1?|(earliest|start|from|ready|open)(time|arrival)?|opens|timefrom"},
    {Field::Closes, QT_TRANSLATE_NOOP("Field", "Window closes"),
     "<window>(end|to|closes?|until)1?|(latest|end|to|due|close)(time|arrival)?|closes|timeto|until|deadline"},
    {Field::WholeWindow, QT_TRANSLATE_NOOP("Field", "Window (from–to)"), "<window>|timeslot"},
    {Field::ServiceMinutes, QT_TRANSLATE_NOOP("Field", "Service (minutes)"), "<service>(mins?|minutes?)?"},
    {Field::ServiceSeconds, QT_TRANSLATE_NOOP("Field", "Service (seconds)"), "<service>(s|secs?|seconds?)"},
    {Field::ServiceHours, QT_TRANSLATE_NOOP("Field", "Service (hours)"), "<service>(h|hrs?|hours?)"},
    {Field::Phone, QT_TRANSLATE_NOOP("Field", "Phone"),
     "(customer|recipient|contact)?(phone|tel|telephone|mobile|cell)(no|number)?"},
    {Field::Notes, QT_TRANSLATE_NOOP("Field", "Notes"),
     "(driver|delivery|order)?(notes?|comments?|instructions|remarks)"},
}};

QRegularExpression patternOf(const Meaning& meaning) {
    QString pattern = QString::fromLatin1(meaning.headers);
    for (const auto& [name, stem] : stems.asKeyValueRange())
        pattern.replace(name, stem);
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern));
}

Field fieldFor(const QString& header) {
    static const QRegularExpression ornament("[^a-z0-9]|hh:mm(:ss)?|optional|required");
    static const auto patterns = [] {
        QList<QRegularExpression> compiled;
        for (const Meaning& meaning : meanings)
            compiled << patternOf(meaning);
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

bool namesKilograms(const QString& header) {
    return header.contains("kg", Qt::CaseInsensitive) || header.contains("kilo", Qt::CaseInsensitive);
}

TableLayout TableLayout::guess(const RawTable& table) {
    constexpr qsizetype mostTitleRows = 20;
    const TableLayout blank{.fields = QList<Field>(table.columnCount(), Field::Ignored)};
    TableLayout best = blank;
    for (int row = 0; row < std::min(table.rows.size(), mostTitleRows); ++row) {
        TableLayout layout = blank;
        layout.headerRow = row;
        const QStringList& cells = table.rows[row].cells;
        // Of two columns with one meaning, the one that names a unit keeps it, and otherwise the first.
        for (const bool needsUnit : {false, true})
            for (auto column = static_cast<int>(cells.size()) - 1; column >= 0; --column)
                if (const Field field = fieldFor(cells[column]);
                    !needsUnit || field != quantityOf(field) || namesKilograms(cells[column]))
                    layout.assign(column, field);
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
