#include "models/streets/OsmUnits.h"

#include "models/text/CsvReader.h"

#include <algorithm>
#include <cctype>
#include <map>
#include <string>

namespace tandem::osm {
namespace {

using UnitSizes = std::map<std::string_view, double>;

std::string_view withoutSpaces(std::string_view text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ')));
    return text.substr(0, text.find_last_not_of(' ') + 1);
}

/// Takes from the text for as long as its characters are, or are not, those of a number.
std::string takeRun(std::string_view& text, bool ofDigits) {
    constexpr std::string_view digits = "0123456789.,";
    const std::string_view run = text.substr(0, ofDigits ? text.find_first_not_of(digits) : text.find_first_of(digits));
    text.remove_prefix(run.size());
    std::string lower(withoutSpaces(run));
    std::ranges::transform(lower, lower.begin(), [](unsigned char letter) { return std::tolower(letter); });
    return lower;
}

/// The sum of one or two numbers, each with a unit. A second without one is in `minorUnit`.
std::optional<double> amountOf(std::string_view text, const UnitSizes& units, std::string_view minorUnit = "?") {
    std::optional<double> sum;
    for (text = withoutSpaces(text); !text.empty();) {
        std::string digits = takeRun(text, true);
        const std::string unit = takeRun(text, false);
        const auto size = units.find(unit.empty() && sum ? minorUnit : std::string_view(unit));
        // "8,000 lbs" has a thousands separator, and "3,500 t" a decimal comma.
        if (const auto comma = digits.find(',');
            comma != std::string::npos && comma + 4 == digits.size() && isOneOf(unit, {"lb", "lbs", "kg"}))
            digits.erase(comma, 1);
        const auto number = parseNumber(digits);
        if (!number || size == units.end())
            return std::nullopt;
        sum = sum.value_or(0) + (*number * size->second);
    }
    return sum;
}

} // namespace

std::vector<std::string_view> partsOf(std::string_view text, std::string_view separator) {
    std::vector<std::string_view> parts;
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        depth += static_cast<int>(text[at] == '(') - static_cast<int>(text[at] == ')');
        if (depth <= 0 && at >= start && text.substr(at).starts_with(separator)) {
            parts.push_back(withoutSpaces(text.substr(start, at - start)));
            start = at + separator.size();
        }
    }
    parts.push_back(withoutSpaces(text.substr(start)));
    return parts;
}

bool isOneOf(std::string_view value, std::initializer_list<std::string_view> choices) {
    return std::ranges::find(choices, value) != choices.end();
}

std::optional<Meters> parseLength(std::string_view text) {
    constexpr double foot = 0.3048;
    constexpr double inch = foot / 12;
    static const UnitSizes units = {{"", 1},
                                    {"m", 1},
                                    {"meters", 1},
                                    {"metres", 1},
                                    {"cm", 0.01},
                                    {"mm", 0.001},
                                    {"km", 1000},
                                    {"'", foot},
                                    {"'-", foot},
                                    {"’", foot},
                                    {"′", foot},
                                    {"ft", foot},
                                    {"feet", foot},
                                    {"foot", foot},
                                    {"\"", inch},
                                    {"''", inch},
                                    {"’’", inch},
                                    {"”", inch},
                                    {"″", inch},
                                    {"in", inch},
                                    {"inches", inch},
                                    {"yd", 3 * foot},
                                    {"mi", miles(1).value()}};
    const auto meters = amountOf(text, units, "in");
    return meters ? std::optional(Meters(*meters)) : std::nullopt;
}

std::optional<Kilograms> parseWeight(std::string_view text) {
    constexpr double pound = pounds(1).value();
    // A "ton" may be short, long or metric. The short one is the least, and so the safe reading.
    static const UnitSizes units = {
        {"", 1000},           {"t", 1000},         {"tonnes", 1000},     {"tonne", 1000},       {"kg", 1},
        {"lb", pound},        {"lbs", pound},      {"st", 2000 * pound}, {"ton", 2000 * pound}, {"tons", 2000 * pound},
        {"lt", 2240 * pound}, {"cwt", 112 * pound}};
    const auto kilograms = amountOf(text, units);
    return kilograms ? std::optional(Kilograms(*kilograms)) : std::nullopt;
}

std::optional<Speed> parseSpeed(std::string_view text) {
    static const UnitSizes units = {
        {"", 1000}, {"km/h", 1000}, {"kmh", 1000}, {"kph", 1000}, {"mph", miles(1).value()}};
    const auto metersAnHour = amountOf(text, units);
    return metersAnHour >= 1000 ? std::optional(Meters(*metersAnHour) / hours(1)) : std::nullopt;
}

} // namespace tandem::osm
