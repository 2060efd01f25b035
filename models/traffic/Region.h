#pragma once

#include <string>

namespace tandem {

/// The area of a model.
struct Region {
    std::string name;
    std::string timeZone; ///< Such as "Europe/Helsinki".
};

} // namespace tandem
