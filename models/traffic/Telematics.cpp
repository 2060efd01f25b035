#include "models/traffic/Telematics.h"

#include "models/traffic/LogCells.h"
#include "models/traffic/LogClock.h"
#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <algorithm>
#include <map>
#include <regex>

namespace tandem {
namespace {

struct FixColumns {
    std::optional<std::size_t> lat;
    std::optional<std::size_t> lon;
    std::optional<std::size_t> time;
    std::optional<std::size_t> date; ///< Where it has a column of its own.
    std::optional<std::size_t> vehicle;
    std::optional<std::size_t> engine;
    std::optional<std::size_t> validity;

    bool isHeader() const { return (lat && lon) || (time && (lat || lon)); }

    static FixColumns in(const CsvReader& header) {
        // The first pattern that any column matches counts.
        const auto find = [&](std::initializer_list<std::string> patterns) -> std::optional<std::size_t> {
            constexpr std::size_t longestKey = 60;
            for (const std::string& pattern : patterns)
                if (const auto column = header.findColumn([form = std::regex(pattern)](const std::string& key) {
                        return key.size() <= longestKey && std::regex_match(key, form);
                    }))
                    return column;
            return std::nullopt;
        };
        const std::string of = "(gps|position|location|vehicle|device|event|fix|local|utc)?";
        const std::string zone = "(utc|gmt|local|s|ms)?";
        const std::string named = "(id|name|no|nr|number)?";
        return {.lat = find({of + "lat(itude)?(deg(rees)?|dd)?"}),
                .lon = find({of + "(lon|lng|long|longitude)(deg(rees)?|dd)?"}),
                .time = find({"(gps|fix)(date)?time(stamp)?" + zone, of + "(date(and)?time|time(stamp)?)" + zone,
                              ".*(datetime|timestamp|epoch|unixtime).*|(recorded|logged|located)at" + zone + "|ts|utc",
                              of + "date" + zone}),
                .date = find({of + "(date|day)" + zone}),
                .vehicle = find({"(vehicle|truck|van|car|asset|unit|device|tracker)" + named,
                                 "((licen[cs]e|number)?plate|reg(istration)?|vin|imei)" + named, "driver" + named}),
                .engine = find({"(ignition|engine|acc)(on|state|status)?"}),
                .validity = find({"(gps|fix|position|is)?valid(ity|fix)?"})};
    }
};

bool saysOff(std::string_view cell) {
    const std::string word = headerKey(cell);
    return word.ends_with("off") || word == "0" || word == "false" || word == "no" || word == "invalid";
}

/// Some trackers have no wire to the ignition, and report it as off wherever they drive.
void distrustEngineIfOffWhileMoving(Trace& trace) {
    std::size_t moves = 0;
    std::size_t whileOff = 0;
    for (std::size_t at = 1; at < trace.size(); ++at) {
        if (straightDistance(trace[at - 1].place, trace[at].place) > Meters(5)) {
            ++moves;
            whileOff += trace[at - 1].isEngineOff && trace[at].isEngineOff ? 1 : 0;
        }
    }
    if (whileOff > moves * 9 / 10)
        for (Fix& fix : trace)
            fix.isEngineOff = false;
}

} // namespace

std::optional<std::vector<Trace>> tracesInTable(std::string_view text, const TimeZone& zone, LogSummary& summary) {
    CsvReader reader(text);
    FixColumns columns;
    while (!columns.isHeader() && reader.row() < mostTitleRows && reader.next())
        columns = FixColumns::in(reader);
    if (!columns.isHeader())
        return std::nullopt;
    const std::size_t latColumn = requireColumn(columns.lat, "latitude");
    const std::size_t lonColumn = requireColumn(columns.lon, "longitude");
    const std::size_t timeColumn = requireColumn(columns.time, "timestamp");
    const LogCells cells(reader);
    const LogClock clock(reader, timeColumn, columns.date, zone);

    std::map<std::string, Trace> byVehicle;
    while (reader.next()) {
        try {
            const auto time = clock.read(reader);
            if (!time)
                cells.refuseTime(timeColumn);
            const LatLon place = cells.place(latColumn, lonColumn);
            if (place == LatLon() || (columns.validity && saysOff(reader.cell(*columns.validity))))
                throw InputError(filled(translate("Input", "row {}: the tracker had no position"), reader.row()));
            byVehicle[std::string(columns.vehicle ? reader.cell(*columns.vehicle) : "")].push_back(
                {.time = *time,
                 .place = place,
                 .isEngineOff = columns.engine && saysOff(reader.cell(*columns.engine))});
        } catch (const InputError& error) {
            summary.noteUnreadable(error.what());
        }
    }
    std::vector<Trace> traces;
    traces.reserve(byVehicle.size());
    for (auto& [vehicle, trace] : byVehicle)
        distrustEngineIfOffWhileMoving(traces.emplace_back(std::move(trace)));
    return traces;
}

} // namespace tandem
