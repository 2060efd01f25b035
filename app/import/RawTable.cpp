#include "app/import/RawTable.h"

#include "app/Failure.h"
#include "app/import/Workbook.h"
#include "models/text/CsvReader.h"
#include "models/text/TextFile.h"
#include "solver/problem/Problem.h"

namespace tandem {
namespace {

constexpr std::size_t largestFile = 10 * megabyte;
constexpr int mostColumns = 256;

} // namespace

RawTable RawTable::fromFile(const QString& file) {
    const QString name = QFileInfo(file).fileName();
    std::string bytes = readBytes(pathOf(file), largestFile);
    try {
        if (bytes.starts_with("\xd0\xcf\x11\xe0"))
            fail(tr("this is an old or password-protected Excel file. Save it as .xlsx or CSV"));
        if (bytes.starts_with("PK\x03\x04"))
            return readWorkbook(bytes, name);
        const DecodedText text = decodeText(std::move(bytes));
        RawTable table = fromText(text.utf8, name);
        if (!text.guessedEncoding.empty())
            table.notices << tr("The file is not Unicode, and was read as %1. Check names with accents.")
                                 .arg(QString::fromStdString(text.guessedEncoding));
        return table;
    } catch (const InputError& error) {
        failOn(file, messageOf(error));
    }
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
        table.add(reader.row(), cells, cells.size());
    }
    if (table.rows.isEmpty())
        fail(tr("it is empty"));
    return table;
}

void RawTable::add(int number, const QStringList& cells, qsizetype width) {
    constexpr int titlesHeaderAndDepot = 30;
    Row row{.number = number, .width = width};
    for (const QString& cell : cells)
        row.cells << cell.trimmed().replace("\r\n", "\n");
    while (!row.cells.isEmpty() && row.cells.back().isEmpty())
        row.cells.removeLast();
    if (row.cells.size() > mostColumns)
        fail(tr("row %1: it has more than %2 columns").arg(number).arg(mostColumns));
    if (!row.cells.isEmpty())
        rows << row;
    if (rows.size() > maxCustomers + titlesHeaderAndDepot)
        fail(tr("it has more than the %L1 stops that Tandem plans at once. Split the day").arg(maxCustomers));
}

qsizetype RawTable::columnCount() const {
    qsizetype count = 0;
    for (const Row& row : rows)
        count = std::max(count, row.cells.size());
    return count;
}

} // namespace tandem
