#pragma once

#include "models/text/CsvReader.h"
#include "models/traffic/Calendar.h"

namespace tandem {

/// Reads a log's column of times: as parseTimestamp() does, as seconds or milliseconds since 1970, or with the day and
/// the month before the year, in whichever order the whole column allows. It heeds "UTC" in the header, in the cell or
/// in a column of time zones.
class LogClock {
public:
    /// `header` is a reader at the header row. The zone must outlive this. Throws InputError if the order of day and
    /// month cannot be told.
    LogClock(CsvReader header, std::size_t timeColumn, std::optional<std::size_t> dateColumn, const TimeZone& zone);

    std::optional<LocalTime> read(const CsvReader& row) const;

private:
    std::string textIn(const CsvReader& row) const;
    bool isInUtc(const CsvReader& row) const;

    std::size_t time_;
    std::optional<std::size_t> date_;
    std::optional<std::size_t> zoneColumn_;
    const TimeZone* zone_;
    bool isUtc_;
    bool isDayFirst_ = false;
};

} // namespace tandem
