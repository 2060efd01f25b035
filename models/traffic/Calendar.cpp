#include "models/traffic/Calendar.h"

#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <algorithm>
#include <array>
#include <format>

namespace tandem {

using std::chrono::days;
using std::chrono::year_month_day;

namespace {

bool isFixedHoliday(LocalDate date) {
    using namespace std::chrono;
    const year_month_day civil(date);
    const month_day day = civil.month() / civil.day();
    return day == January / 1 || day == July / 4 || day == November / 11 || day == December / 25 ||
           (day == June / 19 && civil.year() >= year(2021));
}

/// Takes fields off the front of a timestamp. After any miss, ok() stays false.
class Scanner {
public:
    explicit Scanner(std::string_view text) : rest_(text) {}

    bool ok() const { return ok_; }
    bool atEnd() const { return rest_.empty(); }

    int number(std::size_t mostDigits) {
        const std::size_t digits = std::min({rest_.find_first_not_of("0123456789"), rest_.size(), mostDigits});
        ok_ = ok_ && digits > 0;
        int value = 0;
        for (const char digit : rest_.substr(0, digits))
            value = (10 * value) + (digit - '0');
        rest_.remove_prefix(digits);
        return value;
    }

    bool skip(std::string_view anyOf) {
        const bool found = !rest_.empty() && anyOf.find(rest_.front()) != std::string_view::npos;
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    int numberAfter(std::string_view anyOf, std::size_t mostDigits) {
        ok_ = skip(anyOf) && ok_;
        return number(mostDigits);
    }

private:
    std::string_view rest_;
    bool ok_ = true;
};

} // namespace

bool isUsHoliday(LocalDate date) {
    using namespace std::chrono;
    const year thisYear = year_month_day(date).year();
    const std::array floating = {
        local_days(thisYear / January / Monday[3]), local_days(thisYear / February / Monday[3]),
        local_days(thisYear / May / Monday[last]),  local_days(thisYear / September / Monday[1]),
        local_days(thisYear / October / Monday[2]), local_days(thisYear / November / Thursday[4])};
    return std::ranges::find(floating, date) != floating.end() || isFixedHoliday(date) ||
           (weekday(date) == Friday && isFixedHoliday(date + days(1))) ||
           (weekday(date) == Monday && isFixedHoliday(date - days(1)));
}

bool isPeakHour(LocalTime time) {
    const double hour = hourOf(time);
    return std::chrono::weekday(dateOf(time)).iso_encoding() <= 5 &&
           ((hour >= 7 && hour < 10) || (hour >= 16 && hour < 19));
}

TimeZone::TimeZone(const std::string& name) {
    try {
        zone_ = std::chrono::locate_zone(name);
    } catch (const std::runtime_error&) {
        throw InputError(
            filled(translate("Input", "\"{}\" is not a time zone. Use a name such as America/New_York"), name));
    }
}

LocalTime TimeZone::fromStandardTime(LocalTime standard) const {
    const auto rule = zone_->get_info(std::chrono::sys_seconds(standard.time_since_epoch()));
    return fromUtc(std::chrono::sys_seconds(standard.time_since_epoch() - (rule.offset - rule.save)));
}

Seconds TimeZone::elapsed(LocalTime from, LocalTime to) const {
    // In the hour that comes twice, an end before its start lies in the second.
    const auto choice = to < from ? std::chrono::choose::latest : std::chrono::choose::earliest;
    const auto passed = zone_->to_sys(to, choice) - zone_->to_sys(from, std::chrono::choose::earliest);
    return Seconds(static_cast<double>(passed.count()));
}

std::optional<LocalTime> parseTimestamp(std::string_view text, const TimeZone& zone) {
    Scanner scan(text);
    std::array date = {scan.number(4), scan.numberAfter("-/", 2), scan.numberAfter("-/", 4)};
    int hour = scan.numberAfter(" T", 2);
    const int minute = scan.numberAfter(":", 2);
    const int second = scan.skip(":") ? scan.number(2) : 0;
    if (scan.skip(".,"))
        scan.number(9);
    scan.skip(" ");

    if (const bool morning = scan.skip("Aa"); morning || scan.skip("Pp")) {
        if (!scan.skip("Mm") || hour > 12)
            return std::nullopt;
        hour = (hour % 12) + (morning ? 0 : 12);
        if (date[2] > 31)
            std::ranges::rotate(date, date.begin() + 2);
    }
    std::optional<std::chrono::minutes> offset;
    if (scan.skip("Z")) {
        offset.emplace(0);
    } else if (const bool east = scan.skip("+"); east || scan.skip("-")) {
        const int offsetHours = scan.number(2);
        scan.skip(":");
        offset.emplace((east ? 1 : -1) * ((60 * offsetHours) + (scan.atEnd() ? 0 : scan.number(2))));
    }
    const year_month_day civil = std::chrono::year(date[0]) / date[1] / date[2];
    if (!scan.ok() || !scan.atEnd() || date[0] < 1900 || date[2] > 31 || !civil.ok() || hour > 23 || minute > 59 ||
        second > 59)
        return std::nullopt;
    const LocalTime time = LocalDate(civil) + std::chrono::seconds((3600 * hour) + (60 * minute) + second);
    return offset ? zone.fromUtc(std::chrono::sys_seconds(time.time_since_epoch() - *offset)) : time;
}

std::string isoDate(LocalDate date) { return std::format("{:%F}", year_month_day(date)); }

} // namespace tandem
