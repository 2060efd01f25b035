#include "app/import/Workbook.h"

#include "app/Failure.h"

#include <QLocale>
#include <QTime>
#include <QtEndian>

#include <freexl.h>

#include <memory>

namespace tandem {
namespace {

/// What the zip's directory says that its parts unpack to. FreeXL reads them all before it answers.
qint64 unpackedSize(std::string_view zip) {
    constexpr std::string_view entryMark = "PK\x01\x02";
    constexpr std::size_t sizeField = 24;
    qint64 total = 0;
    for (auto at = zip.find(entryMark); at != std::string::npos && at + sizeField + 4 <= zip.size();
         at = zip.find(entryMark, at + 1))
        total += qFromLittleEndian<quint32>(&zip[at + sizeField]);
    return total;
}

/// FreeXL cuts fractions of a second off, so a time cell can come out one second short.
QString roundedTime(const QString& text) {
    const QTime time = QTime::fromString(text.right(8), "HH:mm:ss");
    return time.second() == 59 ? text.chopped(8) + time.addSecs(1).toString("HH:mm:ss") : text;
}

// NOLINTBEGIN(cppcoreguidelines-pro-type-union-access)
QString textOf(const FreeXL_CellValue& cell) {
    switch (cell.type) {
    case FREEXL_CELL_NULL:
        return {};
    case FREEXL_CELL_INT:
        return QString::number(cell.value.int_value);
    case FREEXL_CELL_DOUBLE:
        // Excel shows 15 digits, and stores 40.7614 as 40.761400000000002.
        return QString::number(QString::number(cell.value.double_value, 'g', 15).toDouble(), 'f',
                               QLocale::FloatingPointShortest);
    case FREEXL_CELL_TIME:
    case FREEXL_CELL_DATETIME:
        return roundedTime(QString::fromUtf8(cell.value.text_value));
    default:
        return QString::fromUtf8(cell.value.text_value);
    }
}
// NOLINTEND(cppcoreguidelines-pro-type-union-access)

} // namespace

RawTable readWorkbook(const QString& file, const std::string& bytes) {
    constexpr qint64 largestUnpacked = 40'000'000;
    if (unpackedSize(bytes) > largestUnpacked)
        fail(RawTable::tr("the workbook is too large to be one day. Copy the day's stops to a new one"));
    const void* handle = nullptr;
    const int status = freexl_open_xlsx(pathOf(file).c_str(), &handle);
    const std::unique_ptr<const void, decltype(&freexl_close)> workbook(handle, freexl_close);
    unsigned sheets = 0;
    if (status != FREEXL_OK || freexl_get_worksheets_count(handle, &sheets) != FREEXL_OK || sheets == 0)
        fail(RawTable::tr("it is damaged, or is not an Excel workbook"));

    RawTable table{.name = QFileInfo(file).fileName()};
    for (unsigned short sheet = 0; sheet < sheets && table.rows.isEmpty(); ++sheet) {
        unsigned rows = 0;
        unsigned short columns = 0;
        freexl_select_active_worksheet(handle, sheet);
        freexl_worksheet_dimensions(handle, &rows, &columns);
        for (unsigned row = 0; row < rows; ++row) {
            QStringList cells;
            FreeXL_CellValue cell{};
            for (unsigned short column = 0; column < columns; ++column)
                cells << (freexl_get_cell_value(handle, row, column, &cell) == FREEXL_OK ? textOf(cell) : QString());
            table.add(static_cast<int>(row) + 1, cells);
        }
        const char* name = nullptr;
        if (sheets > 1 && !table.rows.isEmpty() && freexl_get_worksheet_name(handle, sheet, &name) == FREEXL_OK)
            table.notices << RawTable::tr("Only the sheet \"%1\" was read.").arg(QString::fromUtf8(name));
    }
    if (table.rows.isEmpty())
        fail(RawTable::tr("it is empty"));
    return table;
}

} // namespace tandem
