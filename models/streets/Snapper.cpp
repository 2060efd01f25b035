#include "models/streets/Snapper.h"

#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/algorithms/distance.hpp>
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/geometries/segment.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include <set>

BOOST_GEOMETRY_REGISTER_POINT_2D(tandem::Point, double, boost::geometry::cs::cartesian, x, y)

namespace tandem {
namespace {

namespace spatial = boost::geometry::index;

/// Where a straight piece of street lies in its segment.
struct Stretch {
    int segment = 0;
    int part = 0;
    float from = 0;
    float to = 0;
};

using Piece = std::pair<boost::geometry::model::segment<Point>, Stretch>;

boost::geometry::model::box<Point> squareAround(Point centre, Meters reach) {
    const Point corner{.x = reach.value(), .y = reach.value()};
    return {centre - corner, centre + corner};
}

} // namespace

struct Snapper::Index {
    spatial::rtree<Piece, spatial::quadratic<8>> pieces;
};

Snapper::Snapper(const RoadGraph& graph) : graph_(&graph), plane_(graph.map().box.centre()) {
    const StreetMap& map = graph.map();
    std::vector<Piece> pieces;
    for (int segment = 0; segment < std::ssize(graph.segments()); ++segment) {
        const RoadGraph::Segment& whole = graph.segments()[segment];
        std::set<int> parts;
        for (const int arc : graph.arcsOf(segment))
            if (map.streets[whole.street].hasKerb && graph.arcs()[arc].role == RoadGraph::Arc::Role::Plain)
                parts.insert(graph.arcs()[arc].part);
        const auto nodes = graph.nodesOf(segment);
        float offset = 0;
        for (std::size_t node = 1; node < nodes.size(); ++node) {
            const LatLon from = map.nodes[nodes[node - 1]];
            const LatLon to = map.nodes[nodes[node]];
            const float end = std::min(whole.length, offset + static_cast<float>(straightDistance(from, to).value()));
            for (const int part : parts)
                pieces.emplace_back(Piece::first_type(plane_.project(from), plane_.project(to)),
                                    Stretch{.segment = segment, .part = part, .from = offset, .to = end});
            offset = end;
        }
    }
    index_ = std::make_unique<Index>(Index{.pieces{pieces}});
}

Snapper::~Snapper() = default;

int Snapper::partNear(LatLon place) const {
    const Point point = plane_.project(place);
    std::vector<Piece> near;
    index_->pieces.query(spatial::intersects(squareAround(point, longestWalk)), std::back_inserter(near));
    std::erase_if(
        near, [&](const Piece& piece) { return boost::geometry::distance(point, piece.first) > longestWalk.value(); });
    const auto partOf = [](const Piece& piece) { return piece.second.part; };
    return near.empty() ? 0 : partOf(std::ranges::min(near, {}, partOf));
}

std::optional<Kerb> Snapper::nearestWithin(Meters reach, LatLon place, int part) const {
    const Point point = plane_.project(place);
    const auto isInPart = [part](const Piece& piece) { return piece.second.part == part; };
    Piece piece;
    if (index_->pieces.query(spatial::nearest(point, 1) && spatial::intersects(squareAround(point, reach)) &&
                                 spatial::satisfies(isInPart),
                             &piece) == 0)
        return std::nullopt;
    const auto& [line, stretch] = piece;
    const Point along = line.second - line.first;
    const double share = nearestShare(point, line.first, line.second);
    const LatLon kerb = plane_.unproject(line.first + along * share);
    return Kerb{.segment = stretch.segment,
                .part = part,
                .offset = std::lerp(stretch.from, stretch.to, static_cast<float>(share)),
                .place = kerb,
                .walk = straightDistance(kerb, place),
                .along = along,
                .isOnRight = along.cross(point - line.first) < 0,
                .headings = {graph_->startOn(stretch.segment, true, part) >= 0,
                             graph_->startOn(stretch.segment, false, part) >= 0}};
}

std::optional<Kerb> Snapper::nearest(LatLon place, int part) const {
    return nearestWithin(kilometers(50'000), place, part);
}

std::optional<Kerb> Snapper::snap(LatLon place, int part) const {
    const auto kerb = nearestWithin(1.1 * longestWalk, place, part);
    return kerb && kerb->walk <= longestWalk ? kerb : std::nullopt;
}

} // namespace tandem
