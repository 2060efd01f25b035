#pragma once

#include "models/streets/RoadGraph.h"
#include "models/streets/Snapper.h"

#include <memory>

namespace tandem {

/// A street map made ready for the travellers who share some permits. It never changes, so threads share it.
class Roads {
public:
    Roads(std::shared_ptr<const StreetMap> map, Permits permits);

    const Permits& permits() const { return permits_; }

    const RoadGraph& graph() const { return graph_; }
    const Snapper& snapper() const { return snapper_; }

    /// Whether the stop is on a residential street, or on land that is mapped as residential.
    bool isResidential(LatLon stop, const Kerb& kerb) const;

private:
    std::shared_ptr<const StreetMap> map_;
    Permits permits_;
    RoadGraph graph_;
    Snapper snapper_;
};

} // namespace tandem
