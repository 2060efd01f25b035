#include "models/traffic/LogClock.h"

#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <algorithm>
#include <format>
#include <regex>
#include <set>

namespace tandem {
namespace {

/// Such as "3/12/2026".
struct YearLastDate {
    int first = 0;
    int second = 0;
    int year = 0;
    bool isDotted = false;
    std::size_t length = 0;

    static std::optional<YearLastDate> starting(const std::string& text) {
        static const std::regex form(R"((\d\d?)([-/.])(\d\d?)\2(\d{4}))");
        std::smatch found;
        if (text.find_first_of("-/.") > 2 ||
            !std::regex_search(text, found, form, std::regex_constants::match_continuous))
            return std::nullopt;
        return YearLastDate{std::stoi(found[1]), std::stoi(found[3]), std::stoi(found[4]), found[2] == ".",
                            static_cast<std::size_t>(found.length())};
    }

    std::chrono::year_month_day civil(bool isDayFirst) const {
        return std::chrono::year(year) / (isDayFirst ? second : first) / (isDayFirst ? first : second);
    }

    auto operator<=>(const YearLastDate&) const = default;
};

/// By the order in which more dates exist; then by custom; then by the order in which they lie closer together.
bool showsDayFirst(const std::set<YearLastDate>& dates, bool hasAmOrPm) {
    const auto validIf = [&](bool isDayFirst) {
        std::set<LocalDate> valid;
        for (const YearLastDate& date : dates)
            if (date.civil(isDayFirst).ok())
                valid.emplace(date.civil(isDayFirst));
        return valid;
    };
    const std::set<LocalDate> dayFirst = validIf(true);
    const std::set<LocalDate> monthFirst = validIf(false);
    if (dayFirst.size() != monthFirst.size() || dayFirst.empty())
        return dayFirst.size() > monthFirst.size();
    const YearLastDate& date = *dates.begin();
    if (date.isDotted || hasAmOrPm)
        return date.isDotted;
    const auto spanOf = [](const std::set<LocalDate>& valid) { return *valid.rbegin() - *valid.begin(); };
    if (spanOf(dayFirst) == spanOf(monthFirst) && date.first != date.second)
        throw InputError(filled(translate("Input", "a date such as {}/{}/{} may start with the day or the month. "
                                                   "Write dates as 2016-03-13"),
                                date.first, date.second, date.year));
    return spanOf(dayFirst) < spanOf(monthFirst);
}

std::optional<LocalTime> sinceEpoch(double number, const TimeZone& zone) {
    constexpr double earliest = 9e8; // 1998.
    constexpr double latest = 9e9;
    const double seconds = number > latest ? number / 1000 : number;
    if (seconds < earliest || seconds > latest)
        return std::nullopt;
    return zone.fromUtc(std::chrono::sys_seconds(std::chrono::seconds(std::llround(seconds))));
}

bool namesUtc(const std::string& key) {
    return key.find("utc") != std::string::npos || key.find("gmt") != std::string::npos;
}

/// Takes off a last word such as "CDT", and returns it.
std::string takeZoneName(std::string& text) {
    const std::size_t space = text.find_last_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (space == std::string::npos || text[space] != ' ' || text.size() - space <= 3)
        return {};
    std::string name = text.substr(space + 1);
    text.erase(space);
    return name;
}

} // namespace

LogClock::LogClock(CsvReader header, std::size_t timeColumn, std::optional<std::size_t> dateColumn,
                   const TimeZone& zone)
    : time_(timeColumn), date_(dateColumn == timeColumn ? std::nullopt : dateColumn),
      zoneColumn_(header.findColumn([](const std::string& key) { return key == "timezone" || key == "tz"; })),
      zone_(&zone), isUtc_(namesUtc(headerKey(header.cell(timeColumn)))) {
    constexpr int mostRowsWithoutOne = 1000;
    std::set<YearLastDate> dates;
    bool hasAmOrPm = false;
    for (CsvReader& row = header; (!dates.empty() || row.row() < mostRowsWithoutOne) && row.next();) {
        std::string text = textIn(row);
        if (const auto date = YearLastDate::starting(text)) {
            dates.insert(*date);
            takeZoneName(text);
            hasAmOrPm = hasAmOrPm || text.ends_with('M') || text.ends_with('m');
        }
    }
    isDayFirst_ = showsDayFirst(dates, hasAmOrPm);
}

std::string LogClock::textIn(const CsvReader& row) const {
    const std::string_view time = row.cell(time_);
    const bool hasNoDate = time.substr(0, 3).find(':') != std::string_view::npos;
    return date_ && hasNoDate ? std::format("{} {}", row.cell(*date_), time) : std::string(time);
}

bool LogClock::isInUtc(const CsvReader& row) const {
    const std::string key = zoneColumn_ ? headerKey(row.cell(*zoneColumn_)) : "";
    return isUtc_ || key == "utc" || key == "gmt" || key == "etcutc";
}

std::optional<LocalTime> LogClock::read(const CsvReader& row) const {
    std::string text = textIn(row);
    if (const auto number = text.find(':') == std::string::npos ? parseNumber(text) : std::nullopt)
        return sinceEpoch(*number, *zone_);
    if (const auto date = YearLastDate::starting(text)) {
        if (!date->civil(isDayFirst_).ok())
            return std::nullopt;
        text.replace(0, date->length, isoDate(LocalDate(date->civil(isDayFirst_))));
    }
    const bool saysUtc = namesUtc(headerKey(takeZoneName(text)));
    // An offset in the cell itself overrules the header.
    const auto inUtc = saysUtc || isInUtc(row) ? parseTimestamp(text + 'Z', *zone_) : std::nullopt;
    return inUtc ? inUtc : parseTimestamp(text, *zone_);
}

} // namespace tandem
