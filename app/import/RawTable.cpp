#include "app/import/RawTable.h"

#include "app/Failure.h"
#include "app/import/Archive.h"
#include "app/import/TableLayout.h"
#include "app/import/Workbook.h"
#include "app/text/Formats.h"
#include "models/text/CsvReader.h"
#include "models/text/TextFile.h"
#include "solver/problem/Problem.h"

namespace tandem {
namespace {

constexpr std::size_t largestFile = 10 * megabyte;
constexpr int mostColumns = 256;

qsizetype knownColumnsOf(const RawTable& table) {
    return std::ranges::count_if(TableLayout::guess(table).columns,
                                 [](const Column& column) { return column.field != Field::Ignored; });
}

/// A short Chinese table is too little for the detector, but its headers give it away.
RawTable readDelimited(const std::string& bytes, const QString& name, const QString& encoding) {
    const DecodedText text = decodeText(bytes, encoding.toStdString());
    RawTable table = RawTable::fromText(text.utf8, name);
    table.choice.encoding = encoding.isEmpty() ? QString::fromStdString(text.guessedEncoding) : encoding;
    if (text.guessedEncoding.empty())
        return table;
    try {
        if (RawTable chinese = readDelimited(bytes, name, "GB18030"); knownColumnsOf(chinese) > knownColumnsOf(table))
            table = std::move(chinese);
    } catch (const InputError&) { // NOLINT(bugprone-empty-catch): it is not Chinese, then.
    }
    table.notices << RawTable::tr("The file is not Unicode, and was read as %1. Check names with accents.")
                         .arg(table.choice.encoding);
    return table;
}

/// The sheet that was open when the workbook was saved, if that holds stops; or else the first that does.
RawTable readSheet(const std::string& bytes, const QString& name, const QString& wanted) {
    const Workbook workbook(bytes);
    const QStringList sheets = workbook.sheets();
    if (!wanted.isEmpty() && !sheets.contains(wanted, Qt::CaseInsensitive))
        fail(RawTable::tr("it has no sheet \"%1\", but these: %2").arg(wanted, sheets.join(", ")));
    RawTable best;
    for (const QString& sheet : wanted.isEmpty() ? QStringList(workbook.activeSheet()) + sheets : QStringList(wanted)) {
        RawTable table = workbook.read(sheet);
        const bool holdsStops = table.rows.size() > 1 && TableLayout::guess(table).hasPlaces();
        if (holdsStops || best.rows.isEmpty())
            best = std::move(table);
        if (holdsStops)
            break;
    }
    if (best.rows.isEmpty())
        fail(RawTable::tr("it is empty"));
    if (wanted.isEmpty() && sheets.size() > 1)
        best.notices.prepend(
            RawTable::tr("Only the sheet \"%1\" was read, of: %2.").arg(best.choice.sheet, shortList(sheets)));
    best.name = name;
    best.sheets = sheets;
    return best;
}

} // namespace

RawTable RawTable::fromFile(const QString& file, const TableChoice& choice) {
    const std::string bytes = readBytes(pathOf(file), largestFile);
    try {
        RawTable table = fromBytes(bytes, QFileInfo(file).fileName(), choice);
        table.file = file;
        return table;
    } catch (const InputError& error) {
        failOn(file, messageOf(error));
    }
}

RawTable RawTable::fromBytes(const std::string& bytes, const QString& name, const TableChoice& choice) {
    if (bytes.starts_with("\xd0\xcf\x11\xe0"))
        fail(tr("this is an old or password-protected Excel file. Save it as .xlsx or CSV"));
    if (Archive::isOne(bytes))
        return readSheet(bytes, name, choice.sheet);
    if (!choice.sheet.isEmpty())
        fail(tr("it is no workbook, and so has no sheet \"%1\"").arg(choice.sheet));
    return readDelimited(bytes, name, choice.encoding);
}

RawTable RawTable::fromText(const std::string& utf8, const QString& name) {
    RawTable table{.name = name};
    for (CsvReader reader(utf8); reader.next();) {
        QStringList cells;
        for (const std::string& cell : reader.cells())
            cells << QString::fromStdString(cell);
        // A quote that is opened by mistake and closed rows later swallows all that lies between.
        const qsizetype aRowsWorth = std::max<qsizetype>(3, table.rows.isEmpty() ? 0 : table.rows.back().width - 1);
        if (std::ranges::any_of(cells, [&](const QString& cell) {
                return cell.contains('\n') && cell.count(reader.delimiter()) >= aRowsWorth;
            }))
            fail(tr("row %1: a quotation mark takes the following rows into one cell").arg(reader.row()));
        table.add({.number = reader.row(), .cells = cells, .width = cells.size()});
    }
    if (table.rows.isEmpty())
        fail(tr("it is empty"));
    return table;
}

void RawTable::add(Row row) {
    constexpr qsizetype mostRows = 4 * static_cast<qsizetype>(maxCustomers); // An order may have several lines.
    for (QString& cell : row.cells) {
        letters += cell.size();
        if (letters > static_cast<qsizetype>(largestFile))
            fail(tr("row %1: the cells hold far more text than a day needs").arg(row.number));
        cell = cell.trimmed().replace("\r\n", "\n");
    }
    while (!row.cells.isEmpty() && row.cells.back().isEmpty())
        row.cells.removeLast();
    if (row.cells.size() > mostColumns)
        fail(tr("row %1: it has more than %2 columns").arg(row.number).arg(mostColumns));
    if (!row.cells.isEmpty())
        rows << row;
    if (rows.size() > mostRows)
        fail(tr("it has more than the %L1 stops that Tandem plans at once. Split the day").arg(maxCustomers));
}

qsizetype RawTable::columnCount() const {
    qsizetype count = 0;
    for (const Row& row : rows)
        count = std::max(count, row.cells.size());
    return count;
}

} // namespace tandem
