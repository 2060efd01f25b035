// libFuzzer's entry point for the parsers that we wrote. Any input may be refused, but none may crash or be misread.

#include "app/export/StopsCsv.h"
#include "app/import/StopsImport.h"
#include "app/text/TimeText.h"
#include "models/streets/AddressWords.h"
#include "models/text/TextFile.h"
#include "solver/base/InputError.h"
#include "solver/instances/Instances.h"

#include <bit>

using namespace tandem;

namespace {

void require(bool holds) {
    if (!holds)
        std::abort();
}

/// Every row below the header is a stop, the depot, a bad row or the header again, unless the whole table is refused.
StopsImport importOf(const std::string& text) {
    const RawTable table = RawTable::fromText(text, "fuzz");
    const TableLayout layout = TableLayout::guess(table);
    StopsImport import = importStops(table, layout);
    const auto rows = std::ranges::count_if(table.rows.mid(layout.headerRow + 1), [&](const RawTable::Row& row) {
        return layout.headerRow < 0 || row.cells != table.rows[layout.headerRow].cells;
    });
    require(import.badRows.contains(0) || rows == import.stops.size() + (import.depot ? 1 : 0) + import.badRows.size());
    return import;
}

/// What the importer accepts must make a day that a file can hold, and read back as it is printed.
void checkTable(const std::string& bytes) {
    const StopsImport first = importOf(decodeText(bytes).utf8);
    Day day = Day::blank(QDate(2026, 3, 10));
    first.replaceStopsOf(day);
    try {
        day.validate();
        const StopsImport again = importOf(stopsCsv(first.depot, first.stops).toStdString());
        require(again.stops.size() == first.stops.size() && again.depot.has_value() == first.depot.has_value());
    } catch (const InputError&) {
        require(false);
    }
}

void checkTimes(const std::string& bytes) {
    static const TimeZone zone("America/New_York");
    const QString text = QString::fromStdString(bytes);
    const Seconds clock = parseClock(text).value_or(Seconds());
    require(clock >= Seconds() && clock < hours(48));
    require(parseWindow(text).value_or(Window()).opens < hours(48));
    require(parseDuration(text, minutes(1)).value_or(Seconds()) >= Seconds());
    parseTimestamp(bytes, zone);
    addressWords(bytes);
}

} // namespace

/// The first byte chooses the parser.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size == 0)
        return 0;
    const std::string bytes(std::bit_cast<const char*>(data) + 1, size - 1);
    try {
        if (data[0] == 'T')
            checkTable(bytes);
        else if (data[0] == 'S')
            instances::readSacramento(bytes);
        else if (data[0] == 'V')
            instances::readVrplib(bytes);
        else if (data[0] == 'J')
            instances::readTimeDependent(bytes);
        else
            checkTimes(bytes);
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
