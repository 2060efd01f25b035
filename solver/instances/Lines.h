#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tandem::instances {

/// A line of an instance file that is not blank, trimmed.
struct Line {
    int number = 0;
    std::string_view text;

    [[noreturn]] void fail(const std::string& cause) const;
    /// The line as finite numbers.
    std::vector<double> numbers() const;
    /// The line as exactly `count` finite numbers.
    std::vector<double> numbers(std::size_t count) const;
    /// The line from character `offset` on.
    Line from(std::size_t offset) const;
};

std::vector<Line> linesOf(std::string_view text);

/// `count` as a whole number of customers that a problem can hold.
int customerCount(double count);

} // namespace tandem::instances
