#pragma once

#include "solver/base/Units.h"

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace tandem {

/// What the clock on the wall shows, in whichever city.
using LocalTime = std::chrono::local_seconds;
using LocalDate = std::chrono::local_days;

inline LocalDate dateOf(LocalTime time) { return std::chrono::floor<std::chrono::days>(time); }
inline double hourOf(LocalTime time) { return static_cast<double>((time - dateOf(time)).count()) / 3600; }
inline LocalTime timeOn(LocalDate date, Seconds sinceMidnight) {
    return date + std::chrono::seconds(static_cast<std::int64_t>(sinceMidnight.value()));
}

/// A federal holiday of the United States, or the weekday on which one is observed.
bool isUsHoliday(LocalDate date);

/// Monday to Friday, 07:00 to 10:00 and 16:00 to 19:00.
bool isPeakHour(LocalTime time);

/// An IANA time zone, such as "America/New_York".
class TimeZone {
public:
    /// Throws InputError if there is no such zone.
    explicit TimeZone(const std::string& name);

    /// Where a clock that ignores daylight saving shows `standard`.
    LocalTime fromStandardTime(LocalTime standard) const;
    LocalTime fromUtc(std::chrono::sys_seconds utc) const { return zone_->to_local(utc); }
    /// The time that really passed, also when the clocks changed in between.
    Seconds elapsed(LocalTime from, LocalTime to) const;

private:
    const std::chrono::time_zone* zone_;
};

/// Reads "2016-03-13 14:05[:09[.5]]", also with "T", slashes, "Z" or an offset from UTC; and "3/13/2016 2:05:09 PM",
/// where AM or PM shows that the month comes first.
std::optional<LocalTime> parseTimestamp(std::string_view text, const TimeZone& zone);

/// "2016-03-13".
std::string isoDate(LocalDate date);

} // namespace tandem
