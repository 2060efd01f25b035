#include "solver/instances/Lines.h"

#include "solver/base/InputError.h"
#include "solver/problem/Problem.h"

#include <charconv>
#include <cmath>
#include <format>

namespace tandem::instances {
namespace {

constexpr std::string_view blanks = " \t\r";

std::string_view trimmed(std::string_view text) {
    const auto first = text.find_first_not_of(blanks);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

} // namespace

void Line::fail(const std::string& cause) const { throw InputError(std::format("line {}: {}", number, cause)); }

Line Line::from(std::size_t offset) const { return {.number = number, .text = trimmed(text.substr(offset))}; }

std::vector<double> Line::numbers() const {
    constexpr double largest = 1e9;
    std::vector<double> values;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view word = rest.substr(0, rest.find_first_of(blanks));
        double value = 0;
        const auto [end, error] = std::from_chars(std::to_address(word.begin()), std::to_address(word.end()), value);
        if (error != std::errc() || end != std::to_address(word.end()) || !(std::abs(value) <= largest))
            fail(std::format("\"{}\" is not a usable number", word.substr(0, 40)));
        values.push_back(value);
        rest = trimmed(rest.substr(word.size()));
    }
    return values;
}

std::vector<double> Line::numbers(std::size_t count) const {
    std::vector<double> values = numbers();
    if (values.size() != count)
        fail(std::format("expected {} numbers, found {}", count, values.size()));
    return values;
}

std::vector<Line> linesOf(std::string_view text) {
    std::vector<Line> lines;
    for (int number = 1; !text.empty(); ++number) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        if (const std::string_view line = trimmed(text.substr(0, end)); !line.empty())
            lines.push_back({.number = number, .text = line});
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return lines;
}

int customerCount(double count) {
    if (count < 0 || count != std::floor(count))
        throw InputError(std::format("{} is not a number of customers", count));
    if (count > maxCustomers)
        throw InputError(std::format("{} stops are more than the {} that Tandem plans at once", count, maxCustomers));
    return static_cast<int>(count);
}

} // namespace tandem::instances
