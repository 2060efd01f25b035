#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tandem {

using AddressWords = std::vector<std::string>;

/// The words of a street's name in one spelling: lower case, without accents, abbreviated, and with ordinals as plain
/// numbers. "West 34th Street" and "W. 34 St" both give {"w", "34", "st"}.
AddressWords addressWords(std::string_view text);

} // namespace tandem
