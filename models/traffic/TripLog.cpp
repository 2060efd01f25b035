#include "models/traffic/TripLog.h"

#include "models/text/TextFile.h"
#include "models/traffic/Gpx.h"
#include "models/traffic/LogCells.h"
#include "models/traffic/LogClock.h"
#include "models/traffic/Median.h"
#include "models/traffic/Telematics.h"
#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <algorithm>
#include <array>

namespace tandem {
namespace {

constexpr std::size_t largestFile = 4096 * megabyte;

using Words = std::vector<std::string_view>;

bool hasAny(std::string_view key, const Words& words) {
    return std::ranges::any_of(words, [key](std::string_view word) { return key.find(word) != std::string::npos; });
}

/// The columns that describe one end of a trip.
struct End {
    std::optional<std::size_t> time;
    std::optional<std::size_t> lat;
    std::optional<std::size_t> lon;

    static End in(const CsvReader& header, const Words& names, std::string_view prefix) {
        const auto find = [&](const Words& quantity) {
            return header.findColumn([&](const std::string& key) {
                return hasAny(key, quantity) && (hasAny(key, names) || key.starts_with(prefix));
            });
        };
        const auto dateAndTime = find({"datetime", "timestamp", "edat"});
        return {.time = dateAndTime ? dateAndTime : find({"time"}), .lat = find({"lat"}), .lon = find({"lon", "lng"})};
    }
};

class LegTable {
public:
    LegTable(std::string_view text, const TimeZone& zone) : reader_(text), zone_(zone) {
        while (!(start_.lat && end_.lat) && reader_.row() < mostTitleRows && reader_.next()) {
            start_ = End::in(reader_, {"pickup", "start", "origin", "depart"}, "from");
            end_ = End::in(reader_, {"dropoff", "end", "dest", "arriv"}, "to");
        }
        cells_ = LogCells(reader_);
        requireColumn(start_.lat, "pickup_latitude");
        requireColumn(start_.lon, "pickup_longitude");
        requireColumn(end_.lat, "dropoff_latitude");
        requireColumn(end_.lon, "dropoff_longitude");
        clock_ = clockFor(requireColumn(start_.time, "pickup_datetime"));
    }

    CsvReader& reader() { return reader_; }
    std::optional<std::size_t> endTimeColumn() const { return end_.time; }
    Leg leg() const { return {.start = time(*clock_, *start_.time), .from = place(start_), .to = place(end_)}; }

    LogClock clockFor(std::size_t column) const { return {reader_, column, std::nullopt, zone_}; }

    LocalTime time(const LogClock& clock, std::size_t column) const {
        const auto time = clock.read(reader_);
        if (!time)
            cells_.refuseTime(column);
        return *time;
    }

private:
    LatLon place(const End& end) const { return cells_.place(*end.lat, *end.lon); }

    CsvReader reader_;
    const TimeZone& zone_;
    LogCells cells_{reader_};
    std::optional<LogClock> clock_;
    End start_;
    End end_;
};

struct Unit {
    std::string_view name;
    Meters length;
};

constexpr std::array units = {Unit{"mi", miles(1)}, Unit{"km", kilometers(1)}, Unit{"m", Meters(1)}};

/// The trips' distances are still in the file's unit.
Unit unitOf(const std::string& header, const std::vector<Trip>& trips) {
    if (hasAny(header, {"mile"}) || header.ends_with("mi"))
        return units[0];
    if (hasAny(header, {"km", "kilomet"}))
        return units[1];
    if (hasAny(header, {"meter", "metre"}))
        return units[2];
    std::vector<double> ratios;
    for (const Trip& trip : trips)
        if (const Meters straight = straightDistance(trip.leg.from, trip.leg.to);
            trip.distance > Meters() && straight > Meters(100))
            ratios.push_back(*trip.distance / straight);
    if (ratios.empty())
        return units[0];
    const double median = medianOf(std::move(ratios));
    constexpr double usualDetour = 1.35;
    return std::ranges::min(
        units, {}, [&](const Unit& unit) { return std::abs(std::log(median * unit.length.value() / usualDetour)); });
}

TripLog tripsIn(std::string_view text, const TimeZone& zone) {
    LegTable table(text, zone);
    CsvReader& reader = table.reader();
    const std::size_t endTimeColumn = requireColumn(table.endTimeColumn(), "dropoff_datetime");
    const LogClock endClock = table.clockFor(endTimeColumn);
    const auto distanceColumn = reader.findColumn([](const std::string& key) {
        return hasAny(key, {"distance", "miles", "kilomet", "meters", "metres"}) || key == "km";
    });
    const std::string distanceHeader = distanceColumn ? headerKey(reader.cell(*distanceColumn)) : "";

    TripLog log;
    while (reader.next()) {
        try {
            Trip trip{.leg = table.leg()};
            trip.duration = zone.elapsed(trip.leg.start, table.time(endClock, endTimeColumn));
            if (const auto distance = distanceColumn ? parseNumber(reader.cell(*distanceColumn)) : std::nullopt)
                trip.distance = Meters(*distance);
            log.trips.push_back(trip);
        } catch (const InputError& error) {
            log.summary.noteUnreadable(error.what());
        }
    }
    if (distanceColumn) {
        const Unit unit = unitOf(distanceHeader, log.trips);
        log.summary.distanceUnit = unit.name;
        for (Trip& trip : log.trips)
            if (trip.distance)
                *trip.distance *= unit.length.value();
    }
    return log;
}

TripLog logIn(std::string_view text, const TimeZone& zone, Seconds shortestHalt) {
    TripLog log;
    if (auto traces =
            looksLikeXml(text) ? tracesInGpx(text, zone, log.summary) : tracesInTable(text, zone, log.summary))
        cutTraces(std::move(*traces), shortestHalt, log);
    else
        log = tripsIn(text, zone);
    // The trace of a day on which a vehicle stayed at home has no trips, and is no fault.
    if (log.trips.empty() && log.summary.fixes == 0)
        throw InputError(log.summary.unreadableRows > 0 ? log.summary.firstProblem
                                                        : translate("Input", "it holds no trips"));
    return log;
}

template <class Parse> auto parseFile(const std::filesystem::path& file, Parse parse) {
    const std::string text = readText(file, largestFile).utf8;
    try {
        return parse(text);
    } catch (const InputError& error) {
        refuse(file, error.what());
    }
}

} // namespace

TripLog readTripLog(const std::filesystem::path& file, const TimeZone& zone, Seconds shortestHalt) {
    TripLog log = parseFile(file, [&](std::string_view text) { return logIn(text, zone, shortestHalt); });
    log.summary.name = file.filename().string();
    log.summary.trips = static_cast<int>(log.trips.size());
    return log;
}

std::vector<Leg> readLegs(const std::filesystem::path& file, const TimeZone& zone) {
    return parseFile(file, [&](std::string_view text) {
        std::vector<Leg> legs;
        for (LegTable table(text, zone); table.reader().next();)
            legs.push_back(table.leg());
        return legs;
    });
}

} // namespace tandem
