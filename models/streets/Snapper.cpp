#include "models/streets/Snapper.h"

#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/algorithms/distance.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/geometries/segment.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

BOOST_GEOMETRY_REGISTER_POINT_2D(tandem::Point, double, boost::geometry::cs::cartesian, x, y)

namespace tandem {
namespace {

namespace spatial = boost::geometry::index;

/// Where a straight piece of street lies in its segment.
struct Stretch {
    int segment = 0;
    float from = 0;
    float to = 0;
};

using Piece = std::pair<boost::geometry::model::segment<Point>, Stretch>;

} // namespace

struct Snapper::Index {
    spatial::rtree<Piece, spatial::quadratic<8>> pieces;
};

Snapper::Snapper(const RoadGraph& graph) : plane_(graph.map().box.centre()) {
    const StreetMap& map = graph.map();
    std::vector<Piece> pieces;
    for (int segment = 0; segment < std::ssize(graph.segments()); ++segment) {
        const RoadGraph::Segment& part = graph.segments()[segment];
        const auto isOriginal = [&](int arc) { return !graph.arcs()[arc].isCopy; };
        if (!map.streets[part.street].hasKerb || std::ranges::none_of(graph.arcsOf(segment), isOriginal))
            continue;
        const auto nodes = graph.nodesOf(segment);
        float offset = 0;
        for (std::size_t node = 1; node < nodes.size(); ++node) {
            const LatLon from = map.nodes[nodes[node - 1]];
            const LatLon to = map.nodes[nodes[node]];
            const float end = std::min(part.length, offset + static_cast<float>(straightDistance(from, to).value()));
            pieces.emplace_back(Piece::first_type(plane_.project(from), plane_.project(to)),
                                Stretch{.segment = segment, .from = offset, .to = end});
            offset = end;
        }
    }
    index_ = std::make_unique<Index>(Index{.pieces{pieces}});
}

Snapper::~Snapper() = default;

std::optional<Kerb> Snapper::nearest(LatLon place) const {
    const Point point = plane_.project(place);
    Piece piece;
    if (index_->pieces.query(spatial::nearest(point, 1), &piece) == 0)
        return std::nullopt;
    const auto& [line, stretch] = piece;
    const double share = nearestShare(point, line.first, line.second);
    const LatLon kerb = plane_.unproject(line.first + (line.second - line.first) * share);
    return Kerb{.segment = stretch.segment,
                .offset = std::lerp(stretch.from, stretch.to, static_cast<float>(share)),
                .place = kerb,
                .walk = straightDistance(kerb, place)};
}

std::optional<Kerb> Snapper::snap(LatLon place) const {
    const auto kerb = nearest(place);
    return kerb && kerb->walk <= longestWalk ? kerb : std::nullopt;
}

} // namespace tandem
