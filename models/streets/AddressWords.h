#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tandem {

struct AddressWord {
    std::string text;
    bool startsPart = false; ///< It comes first, or after a comma, a bracket or a line break.
    bool isOrdinal = false;

    /// Such as "12", "12b", "37-12" or "1/2", but not "12th".
    bool isNumber() const { return !isOrdinal && text.front() >= '0' && text.front() <= '9'; }
    /// `words` are separated by spaces.
    bool isOneOf(std::string_view words) const;
    /// Such as "apt" or "floor".
    bool namesAUnit() const;
};

using AddressWords = std::span<const AddressWord>;

/// The words of an address in one spelling: lower case, without accents, abbreviated, and with ordinals as plain
/// numbers. "West 34th Street" and "W. 34 St" both give "w", "34" and "st". Whatever joins two streets is "at".
std::vector<AddressWord> addressWords(std::string_view text);

/// How many come before the next comma or the like.
std::size_t partLength(AddressWords words);

/// With spaces between them.
std::string joined(AddressWords words);

} // namespace tandem
