// libFuzzer's entry point for the parsers that we wrote. Any input may be refused, but none may crash or be misread.

#include "app/export/StopsCsv.h"
#include "app/import/FleetFile.h"
#include "app/import/StopsImport.h"
#include "app/sky/WeatherFile.h"
#include "app/sky/ZoneFile.h"
#include "app/text/TimeText.h"
#include "models/streets/RoadRules.h"
#include "models/traffic/Gpx.h"
#include "models/traffic/Telematics.h"
#include "solver/base/InputError.h"
#include "solver/instances/Instances.h"

#include <zip.h>

#include <bit>

using namespace tandem;

namespace {

void require(bool holds) {
    if (!holds)
        std::abort();
}

StopsImport importOf(const std::string& bytes) {
    const RawTable table = RawTable::fromBytes(bytes, "fuzz");
    return importStops(table, TableLayout::guess(table));
}

/// What the importer accepts must make a day that a file can hold, and read back as it is printed.
void checkTable(const std::string& bytes) {
    const StopsImport first = importOf(bytes);
    Day day = Day::blank(QDate(2026, 3, 10));
    first.replaceStopsOf(day);
    try {
        day.validate();
        const StopsImport again = importOf(stopsCsv(first.depots(), first.stops, first.depotAlias).toStdString());
        require(again.stops.size() == first.stops.size() && again.depots().size() == first.depots().size());
    } catch (const InputError&) {
        require(false);
    }
}

/// The same for a fleet table.
void checkFleet(const std::string& bytes) {
    Day day = Day::blank(QDate(2026, 3, 10));
    day.addDepot({});
    importFleet(RawTable::fromBytes(bytes, "fuzz"), day);
    try {
        day.validate();
    } catch (const InputError&) {
        require(false);
    }
}

/// The parts of a workbook follow each other with zero bytes between, since no mutation survives a checksum.
std::string workbookOf(const std::string& bytes) {
    const QByteArrayList contents = QByteArray::fromStdString(bytes).split('\0');
    const std::array names = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml", "xl/sharedStrings.xml",
                              "xl/worksheets/sheet1.xml"};
    zip_source_t* buffer = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(buffer);
    zip_t* archive = zip_open_from_source(buffer, ZIP_TRUNCATE, nullptr);
    for (int part = 0; part < std::min(contents.size(), qsizetype{names.size()}); ++part) {
        const zip_int64_t added = zip_file_add(
            archive, names[part], zip_source_buffer(archive, contents[part].data(), contents[part].size(), 0), 0);
        zip_set_file_compression(archive, added, ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    std::string zipped(bytes.size() + 2000, '\0');
    zip_source_open(buffer);
    zipped.resize(zip_source_read(buffer, zipped.data(), zipped.size()));
    zip_source_close(buffer);
    zip_source_free(buffer);
    return zipped;
}

/// Each line but the first is a house of the map.
void checkAddress(const std::string& bytes) {
    const QStringList lines = QString::fromStdString(bytes).split('\n');
    StreetMap map;
    for (const QString& line : lines.mid(1, 20))
        map.houseNumbers.push_back({.number = line.section('|', 0, 0).toStdString(),
                                    .street = line.section('|', 1, 1).toStdString(),
                                    .town = line.section('|', 2, 2).toStdString(),
                                    .postcode = line.section('|', 3).toStdString(),
                                    .place = {.lat = 0.001 * static_cast<double>(map.houseNumbers.size())}});
    const Gazetteer gazetteer(map);
    for (const Match& match : gazetteer.find(bytes.substr(0, bytes.find('\n')), bytes.size() % 2 == 0))
        require(match.place.lat >= 0 && match.place.lat < 0.02);
}

/// A file that is accepted must leave a day that can be saved, with a number for every hour's wind.
void checkSky(const std::string& bytes, bool isWeather) {
    Day day = Day::blank(QDate(2026, 3, 10));
    day.depot.place = LatLon{40.75, -73.99};
    if (isWeather)
        importWeather(bytes, "fuzz", day);
    else
        addZones(bytes, day);
    try {
        day.validate();
    } catch (const InputError&) {
        require(false);
    }
    for (const Weather& hour : day.settings.weather)
        require(hour.windSpeed >= 0 &&
                std::isfinite(hour.windSpeed + hour.windFrom + hour.gust + hour.rain + hour.snow + hour.temperature));
}

/// Each line is a tag. Longer working hours never open a road.
void checkRules(const std::string& bytes) {
    RuleTags tags;
    for (const QString& line : QString::fromStdString(bytes).split('\n').mid(0, 6))
        tags.emplace_back(line.section('=', 0, 0).toStdString(), line.section('=', 1).toStdString());
    const LocalTime morning = timeOn(LocalDate(std::chrono::year(2026) / 3 / 10), hours(8));
    const RoadRules shorter(tags, {.from = morning, .until = morning + std::chrono::seconds(301)});
    const RoadRules longer(tags, {.from = morning, .until = morning + std::chrono::hours(1)});
    require(longer.along(true).passage >= shorter.along(true).passage &&
            (longer.turn() != TurnRule::None || shorter.turn() == TurnRule::None));
}

/// No leg or halt takes less than no time.
void checkTrace(const std::string& bytes) {
    static const TimeZone zone("America/New_York");
    TripLog log;
    if (auto traces =
            looksLikeXml(bytes) ? tracesInGpx(bytes, zone, log.summary) : tracesInTable(bytes, zone, log.summary))
        cutTraces(std::move(*traces), usualShortestHalt, log);
    for (const Trip& trip : log.trips)
        require(trip.duration >= Seconds() && trip.leg.from.isValid());
    for (const Halt& halt : log.halts)
        require(halt.duration >= Seconds());
}

void checkTimes(const std::string& bytes) {
    static const TimeZone zone("America/New_York");
    const QString text = QString::fromStdString(bytes);
    const Seconds clock = parseClock(text).value_or(Seconds());
    require(clock >= Seconds() && clock < hours(48));
    require(parseWindow(text).value_or(Window()).opens < hours(48));
    require(parseDuration(text, minutes(1)).value_or(Seconds()) >= Seconds());
    parseTimestamp(bytes, zone);
}

} // namespace

/// The first byte chooses the parser. With TANDEM_PARSERS set to some of those letters, the others are skipped.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const QByteArray chosen = qgetenv("TANDEM_PARSERS");
    if (size == 0 || (!chosen.isEmpty() && !chosen.contains(static_cast<char>(data[0]))))
        return 0;
    const std::string bytes(std::bit_cast<const char*>(data) + 1, size - 1);
    try {
        if (data[0] == 'T')
            checkTable(bytes);
        else if (data[0] == 'X')
            checkTable(workbookOf(bytes));
        else if (data[0] == 'F')
            checkFleet(bytes);
        else if (data[0] == 'A')
            checkAddress(bytes);
        else if (data[0] == 'W' || data[0] == 'Z')
            checkSky(bytes, data[0] == 'W');
        else if (data[0] == 'R')
            checkRules(bytes);
        else if (data[0] == 'G')
            checkTrace(bytes);
        else if (data[0] == 'S')
            instances::readSacramento(bytes);
        else if (data[0] == 'V')
            instances::readVrplib(bytes);
        else if (data[0] == 'J')
            instances::readTimeDependent(bytes);
        else if (data[0] == 'M')
            instances::readSeveralDrones(bytes);
        else
            checkTimes(bytes);
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
