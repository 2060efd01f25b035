#pragma once

#include <algorithm>
#include <vector>

namespace tandem {

/// The upper of the two middle values where there are two, and zero where there are none.
template <class Value> Value medianOf(std::vector<Value> values) {
    const auto middle = values.begin() + (std::ssize(values) / 2);
    std::ranges::nth_element(values, middle);
    return values.empty() ? Value() : *middle;
}

template <std::ranges::sized_range Range> auto medianOf(const Range& items, const auto& valueOf) {
    std::vector<std::remove_cvref_t<std::invoke_result_t<decltype(valueOf), std::ranges::range_value_t<Range>>>> values(
        items.size());
    std::ranges::transform(items, values.begin(), valueOf);
    return medianOf(std::move(values));
}

} // namespace tandem
