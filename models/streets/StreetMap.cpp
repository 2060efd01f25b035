#include "models/streets/StreetMap.h"

#include <algorithm>

namespace tandem {

bool Area::contains(LatLon point) const {
    return box.contains(point) &&
           std::ranges::count_if(rings, [point](const auto& ring) { return isInside(point, ring); }) % 2 == 1;
}

} // namespace tandem
