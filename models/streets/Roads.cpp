#include "models/streets/Roads.h"

#include <algorithm>

namespace tandem {

Roads::Roads(std::shared_ptr<const StreetMap> map, Permits permits)
    : map_(std::move(map)), permits_(std::move(permits)), graph_(*map_, permits_), snapper_(graph_) {}

bool Roads::isResidential(LatLon stop, const Kerb& kerb) const {
    return map_->streets[graph_.segments()[kerb.segment].street].roadClass == RoadClass::Residential ||
           std::ranges::any_of(std::ranges::equal_range(map_->areas, Area::Kind::Residential, {}, &Area::kind),
                               [stop](const Area& area) { return area.contains(stop); });
}

} // namespace tandem
