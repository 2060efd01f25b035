#pragma once

#include <bitset>
#include <chrono>
#include <optional>
#include <string_view>
#include <vector>

namespace tandem::osm {

/// The times of a conditional tag, such as "Mo-Fr 07:00-10:00,16:00-19:00; Sa 22:00-06:00" or "2026 Jan 8-Feb 28".
/// No day is taken for a public holiday. Sunrise is at 06:00, and sunset at 18:00.
class OpeningHours {
public:
    /// Nothing if any part of the text is not understood.
    static std::optional<OpeningHours> parse(std::string_view text);

    bool includes(std::chrono::local_seconds time) const;

private:
    /// Both ends belong to it. If the last comes before the first, it runs round the end of the year.
    struct Dates {
        int first = 0; ///< YYYYMMDD, or MMDD.
        int last = 0;

        bool includes(std::chrono::year_month_day date) const;
    };

    /// What names no dates, weekdays or minutes holds for all.
    struct Period {
        std::vector<Dates> dates;
        std::optional<std::bitset<7>> weekdays;   ///< From Monday.
        std::vector<std::pair<int, int>> minutes; ///< From midnight. They may end on the next day.
        bool isOff = false;

        bool includes(std::chrono::local_days date, int minute) const;
    };

    class Parser;

    std::vector<Period> periods_;
};

} // namespace tandem::osm
