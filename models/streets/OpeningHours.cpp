#include "models/streets/OpeningHours.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <span>
#include <string>
#include <utility>

namespace tandem::osm {
namespace {

constexpr int minutesInADay = 24 * 60;
constexpr int oneYear = 10'000;

} // namespace

class OpeningHours::Parser {
public:
    explicit Parser(std::string_view text) : text_(text) {
        std::ranges::transform(text_, text_.begin(), [](unsigned char letter) { return std::tolower(letter); });
    }

    std::optional<std::vector<Period>> periods() {
        std::vector<Period> all;
        while (!isAtEnd()) {
            const std::size_t start = at_;
            all.push_back(period());
            if (at_ == start)
                return std::nullopt;
            take(";");
        }
        return all.empty() ? std::nullopt : std::optional(all);
    }

private:
    bool isAtEnd() {
        at_ = std::min(text_.size(), text_.find_first_not_of(' ', at_));
        return at_ == text_.size();
    }

    bool take(std::string_view word) {
        if (isAtEnd() || !std::string_view(text_).substr(at_).starts_with(word))
            return false;
        at_ += word.size();
        return true;
    }

    /// Runs a reader, and goes back to where it began if that finds nothing.
    template <class Read> auto attempt(const Read& read) {
        const std::size_t start = at_;
        const auto found = read();
        at_ = found ? at_ : start;
        return found;
    }

    std::optional<int> number(std::size_t fewestDigits, std::size_t mostDigits) {
        isAtEnd();
        const std::size_t length = std::min(text_.size(), text_.find_first_not_of("0123456789", at_)) - at_;
        if (length < fewestDigits || length > mostDigits)
            return std::nullopt;
        return std::stoi(text_.substr(std::exchange(at_, at_ + length), length));
    }

    /// The index of the name that the next word abbreviates.
    std::optional<int> name(std::span<const std::string_view> names, std::size_t fewestLetters) {
        isAtEnd();
        const std::string word = text_.substr(at_, text_.find_first_not_of("abcdefghijklmnopqrstuvwxyz", at_) - at_);
        const auto found = std::ranges::find_if(names, [&](std::string_view full) { return full.starts_with(word); });
        if (word.size() < fewestLetters || found == names.end())
            return std::nullopt;
        at_ += word.size();
        return static_cast<int>(found - names.begin());
    }

    std::optional<int> weekday() {
        static constexpr std::array<std::string_view, 7> names = {"monday", "tuesday",  "wednesday", "thursday",
                                                                  "friday", "saturday", "sunday"};
        return name(names, 2);
    }

    std::optional<int> dayOfMonth() {
        return attempt([this] {
            const auto day = number(1, 2);
            const bool isHour = text_[at_] == ':' && std::isdigit(static_cast<unsigned char>(text_[at_ + 1])) != 0;
            return isHour ? std::nullopt : day;
        });
    }

    /// The first and the last day of "2026 Mar 5", "Mar 5" or "Mar".
    std::optional<Dates> date() {
        static constexpr std::array<std::string_view, 12> names = {"january",   "february", "march",    "april",
                                                                   "may",       "june",     "july",     "august",
                                                                   "september", "october",  "november", "december"};
        return attempt([this]() -> std::optional<Dates> {
            const int year = number(4, 4).value_or(0);
            const auto month = name(names, 3);
            if (!month)
                return std::nullopt;
            const int base = (year * oneYear) + (100 * (*month + 1));
            const auto day = dayOfMonth();
            return Dates{.first = base + day.value_or(1), .last = base + day.value_or(31)};
        });
    }

    std::optional<Dates> dates() {
        auto range = date();
        if (!range || !take("-"))
            return range;
        if (const auto end = date())
            range->last = end->last;
        else if (const auto day = dayOfMonth())
            range->last = (range->first / 100 * 100) + *day;
        if (range->first > oneYear && range->last < oneYear) {
            range->last += range->first / oneYear * oneYear;
            range->last += range->last < range->first ? oneYear : 0;
        }
        return range;
    }

    std::optional<std::bitset<7>> weekdays() {
        std::optional<std::bitset<7>> days;
        for (bool goesOn = true; goesOn; goesOn = take(",")) {
            const auto first = weekday();
            if (!first && !take("ph"))
                break;
            days = days.value_or(0);
            if (!first)
                continue;
            const int last = attempt([this] { return take("-") ? weekday() : std::nullopt; }).value_or(*first);
            for (int day = *first; day != last; day = (day + 1) % 7)
                days->set(day);
            days->set(last);
        }
        return days;
    }

    std::optional<int> minute() {
        if (take("sunrise") || take("dawn"))
            return 6 * 60;
        if (take("sunset") || take("dusk"))
            return 18 * 60;
        const auto hour = number(1, 2);
        const auto past = take(":") ? number(2, 2) : 0;
        return hour && past && *hour <= 48 && *past < 60 ? std::optional((60 * *hour) + *past) : std::nullopt;
    }

    std::optional<std::pair<int, int>> minutes() {
        if (take("24/7") || take("24h") || take("24 h"))
            return std::pair(0, minutesInADay);
        return attempt([this]() -> std::optional<std::pair<int, int>> {
            const auto from = minute();
            const auto until = from && take("-") ? minute() : std::nullopt;
            if (!until)
                return std::nullopt;
            return std::pair(*from, *until > *from ? *until : *until + minutesInADay);
        });
    }

    Period period() {
        Period read;
        for (auto range = dates(); range; range = take(",") ? dates() : std::nullopt)
            read.dates.push_back(*range);
        take(":");
        read.weekdays = weekdays();
        for (auto range = minutes(); range; range = take(",") ? minutes() : std::nullopt)
            read.minutes.push_back(*range);
        read.isOff = take("off") || take("closed");
        return read;
    }

    std::string text_;
    std::size_t at_ = 0;
};

std::optional<OpeningHours> OpeningHours::parse(std::string_view text) {
    auto periods = Parser(text).periods();
    if (!periods)
        return std::nullopt;
    OpeningHours hours;
    hours.periods_ = std::move(*periods);
    return hours;
}

bool OpeningHours::Dates::includes(std::chrono::year_month_day date) const {
    const int day = (first > oneYear ? static_cast<int>(date.year()) * oneYear : 0) +
                    static_cast<int>((100 * static_cast<unsigned>(date.month())) + static_cast<unsigned>(date.day()));
    return first <= last ? day >= first && day <= last : day >= first || day <= last;
}

bool OpeningHours::Period::includes(std::chrono::local_days date, int minute) const {
    return (dates.empty() ||
            std::ranges::any_of(dates,
                                [&](Dates range) { return range.includes(std::chrono::year_month_day(date)); })) &&
           (!weekdays || weekdays->test(std::chrono::weekday(date).iso_encoding() - 1)) &&
           (minutes.empty() ? minute < minutesInADay
                            : std::ranges::any_of(
                                  minutes, [&](auto range) { return minute >= range.first && minute < range.second; }));
}

// By the specification a later period replaces an earlier one for its days. Mappers mean both, unless it says "off".
bool OpeningHours::includes(std::chrono::local_seconds time) const {
    const auto date = std::chrono::floor<std::chrono::days>(time);
    const auto minute = static_cast<int>(std::chrono::floor<std::chrono::minutes>(time - date).count());
    bool holds = false;
    for (const Period& period : periods_)
        if (period.includes(date, minute) || period.includes(date - std::chrono::days(1), minute + minutesInADay))
            holds = !period.isOff;
    return holds;
}

} // namespace tandem::osm
