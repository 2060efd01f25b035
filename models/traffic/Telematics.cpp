#include "models/traffic/Telematics.h"

#include "models/traffic/LogCells.h"
#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <algorithm>
#include <format>
#include <map>
#include <regex>
#include <set>

namespace tandem {
namespace {

struct FixColumns {
    std::optional<std::size_t> lat;
    std::optional<std::size_t> lon;
    std::optional<std::size_t> time;
    std::optional<std::size_t> date; ///< Where it has a column of its own.
    std::optional<std::size_t> vehicle;
    std::optional<std::size_t> engine;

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
                .engine = find({"(ignition|engine|acc)(on|state|status)?"})};
    }
};

/// Reads the times of a table: as parseTimestamp() does, as seconds or milliseconds since 1970, or with the day and the
/// month before the year, in whichever order the whole column allows.
class FixClock {
public:
    FixClock(CsvReader reader, const FixColumns& columns, std::size_t time, const TimeZone& zone)
        : time_(time), date_(columns.date == time ? std::nullopt : columns.date), zone_(zone),
          isUtc_(std::regex_search(headerKey(reader.cell(time)), std::regex("utc|gmt"))) {
        std::set<Numbers> dates;
        while (reader.next())
            if (const auto date = leadingDate(textIn(reader)))
                dates.insert(date->first);
        isDayFirst_ = showsDayFirst(dates);
    }

    std::string textIn(const CsvReader& reader) const {
        const std::string_view time = reader.cell(time_);
        const bool hasNoDate = time.substr(0, 3).find(':') != std::string_view::npos;
        return date_ && hasNoDate ? std::format("{} {}", reader.cell(*date_), time) : std::string(time);
    }

    std::optional<LocalTime> read(std::string text) const {
        if (const auto number = parseNumber(text))
            return sinceEpoch(*number);
        if (const auto date = leadingDate(text))
            text.replace(0, date->second, isoDate(dateFrom(date->first, isDayFirst_)));
        if (text.ends_with(" UTC") || text.ends_with(" GMT"))
            text.replace(text.size() - 3, 3, "Z");
        const auto inUtc = isUtc_ ? parseTimestamp(text + 'Z', zone_) : std::nullopt;
        return inUtc ? inUtc : parseTimestamp(text, zone_);
    }

private:
    struct Numbers {
        int first = 0;
        int second = 0;
        int year = 0;
        bool isDotted = false;

        auto operator<=>(const Numbers&) const = default;
    };

    /// Such as "3/12/2026", with its length.
    static std::optional<std::pair<Numbers, std::size_t>> leadingDate(const std::string& text) {
        static const std::regex form(R"((\d\d?)([-/.])(\d\d?)\2(\d{4}))");
        std::smatch found;
        if (!std::regex_search(text, found, form, std::regex_constants::match_continuous))
            return std::nullopt;
        const Numbers numbers{std::stoi(found[1]), std::stoi(found[3]), std::stoi(found[4]), found[2] == "."};
        return civil(numbers, true).ok() || civil(numbers, false).ok()
                   ? std::optional(std::pair(numbers, found.length()))
                   : std::nullopt;
    }

    static std::chrono::year_month_day civil(const Numbers& date, bool isDayFirst) {
        return std::chrono::year(date.year) / (isDayFirst ? date.second : date.first) /
               (isDayFirst ? date.first : date.second);
    }

    /// A date that does not fit the column's order becomes one that parseTimestamp() refuses.
    static LocalDate dateFrom(const Numbers& date, bool isDayFirst) {
        return LocalDate(civil(date, isDayFirst).ok() ? civil(date, isDayFirst) : std::chrono::year(1) / 1 / 1);
    }

    /// By the order in which more dates exist, or else that in which they lie closer together.
    static bool showsDayFirst(const std::set<Numbers>& dates) {
        const auto doubtOf = [&](bool isDayFirst) {
            std::set<LocalDate> valid;
            for (const Numbers& date : dates)
                if (civil(date, isDayFirst).ok())
                    valid.emplace(civil(date, isDayFirst));
            return std::pair(-std::ssize(valid), valid.empty() ? 0 : (*valid.rbegin() - *valid.begin()).count());
        };
        if (dates.empty() || dates.begin()->isDotted)
            return true;
        if (const Numbers& date = *dates.begin(); doubtOf(true) == doubtOf(false) && date.first != date.second)
            throw InputError(filled(translate("Input", "a date such as {}/{}/{} may start with the day or the month. "
                                                       "Write dates as 2016-03-13"),
                                    date.first, date.second, date.year));
        return doubtOf(true) < doubtOf(false);
    }

    std::optional<LocalTime> sinceEpoch(double number) const {
        constexpr double earliest = 9e8; // 1998.
        constexpr double latest = 9e9;
        const double seconds = number > latest ? number / 1000 : number;
        if (seconds < earliest || seconds > latest)
            return std::nullopt;
        return zone_.fromUtc(std::chrono::sys_seconds(std::chrono::seconds(std::llround(seconds))));
    }

    std::size_t time_;
    std::optional<std::size_t> date_;
    const TimeZone& zone_;
    bool isUtc_;
    bool isDayFirst_ = false;
};

bool saysOff(std::string_view cell) {
    const std::string word = headerKey(cell);
    return word.ends_with("off") || word == "0" || word == "false" || word == "no";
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
    while ((!columns.lat || !columns.lon) && reader.row() < mostTitleRows && reader.next())
        columns = FixColumns::in(reader);
    if (!columns.lat || !columns.lon)
        return std::nullopt;
    const std::size_t timeColumn = requireColumn(columns.time, "timestamp");
    const LogCells cells(reader);
    const FixClock clock(reader, columns, timeColumn, zone);

    std::map<std::string, Trace> byVehicle;
    while (reader.next()) {
        try {
            const auto time = clock.read(clock.textIn(reader));
            if (!time)
                cells.refuseTime(timeColumn);
            const LatLon place = cells.place(*columns.lat, *columns.lon);
            if (place == LatLon())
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
