#include "models/air/Airspace.h"

#include "solver/base/Parallel.h"

#include <queue>

#include <algorithm>
#include <limits>
#include <utility>

namespace tandem {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();
constexpr std::size_t fewCorners = 5000;
constexpr double longestHop = 2000; ///< Metres.

Point unit(Point vector) { return vector * (1 / vector.length()); }

} // namespace

bool Airspace::Corner::isTangentFrom(Point other) const {
    const Point line = other - point;
    return line.cross(back) * line.cross(ahead) >= -1e-6 * line.dot(line);
}

Airspace::Airspace(std::span<const Zone> zones, std::span<const LatLon> places, const std::stop_token& stop)
    : plane_(places.empty() ? LatLon() : places.front()) {
    for (const Zone& zone : zones) {
        Obstacle& obstacle = obstacles_.emplace_back(Obstacle{.low = {never, never}, .high = {-never, -never}});
        for (const LatLon corner : zone.outline()) {
            const Point point = obstacle.ring.emplace_back(plane_.project(corner));
            obstacle.low = {.x = std::min(obstacle.low.x, point.x), .y = std::min(obstacle.low.y, point.y)};
            obstacle.high = {.x = std::max(obstacle.high.x, point.x), .y = std::max(obstacle.high.y, point.y)};
        }
        if (signedArea(obstacle.ring) < 0)
            std::ranges::reverse(obstacle.ring);
    }
    for (const Obstacle& obstacle : obstacles_)
        addCorners(obstacle);

    std::ranges::sort(corners_, {}, [](const Corner& corner) { return corner.point.x; });

    // Among very many corners, a long line between two is seldom clear, and others lie between to go by.
    const double reach = corners_.size() > fewCorners ? longestHop : never;
    const auto linkCorner = [&](int index) {
        corners_[index].links = linksFrom(corners_[index].point, reach, &corners_[index]);
    };
    forEachInParallel(static_cast<int>(corners_.size()), linkCorner, stop);
    perches_.resize(places.size());
    const auto linkPlace = [&](int index) {
        Perch& perch = perches_[index];
        perch.point = plane_.project(places[index]);
        perch.isOpen = isFree(perch.point, clearance);
        if (perch.isOpen)
            perch.links = linksFrom(perch.point, never, nullptr);
    };
    forEachInParallel(static_cast<int>(places.size()), linkPlace, stop);
}

std::vector<Airspace::Link> Airspace::linksFrom(Point point, double reach, const Corner* own) const {
    std::vector<Link> links;
    auto corner =
        std::ranges::lower_bound(corners_, point.x - reach, {}, [](const Corner& each) { return each.point.x; });
    for (; corner != corners_.end() && corner->point.x <= point.x + reach; ++corner)
        if (std::abs(corner->point.y - point.y) <= reach && corner->isTangentFrom(point) &&
            (own == nullptr || own->isTangentFrom(corner->point)) && isClear(point, corner->point))
            links.push_back(
                {.corner = static_cast<int>(corner - corners_.begin()), .length = (corner->point - point).length()});
    return links;
}

void Airspace::addCorners(const Obstacle& obstacle) {
    const std::vector<Point>& ring = obstacle.ring;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const Point back = unit(ring[(index + ring.size() - 1) % ring.size()] - ring[index]);
        const Point ahead = unit(ring[(index + 1) % ring.size()] - ring[index]);
        const double sine = ahead.cross(back);
        // Where the two sides meet once each is moved outwards by the clearance.
        const Point point = ring[index] - (back + ahead) * (clearance / sine);
        if (sine > 1e-9 && isFree(point, 0))
            corners_.push_back({.point = point, .back = back, .ahead = ahead});
    }
}

bool Airspace::isFree(Point point, double margin) const {
    return std::ranges::none_of(obstacles_, [&](const Obstacle& obstacle) {
        if (point.x < obstacle.low.x - margin || point.x > obstacle.high.x + margin ||
            point.y < obstacle.low.y - margin || point.y > obstacle.high.y + margin)
            return false;
        bool inside = false;
        Point a = obstacle.ring.back();
        for (const Point b : obstacle.ring) {
            if ((a + (b - a) * nearestShare(point, a, b) - point).length() <= margin)
                return true;
            if ((a.y > point.y) != (b.y > point.y) && ((b - a).cross(point - a) > 0) == (b.y > a.y))
                inside = !inside;
            a = b;
        }
        return inside;
    });
}

/// Both ends must be free, so that a line which enters a zone has to cross its edge.
bool Airspace::isClear(Point from, Point to) const {
    return std::ranges::none_of(obstacles_, [&](const Obstacle& obstacle) {
        if (std::max(from.x, to.x) < obstacle.low.x || std::min(from.x, to.x) > obstacle.high.x ||
            std::max(from.y, to.y) < obstacle.low.y || std::min(from.y, to.y) > obstacle.high.y)
            return false;
        Point previous = obstacle.ring.back();
        return std::ranges::any_of(obstacle.ring, [&](Point corner) {
            return segmentsMeet(from, to, std::exchange(previous, corner), corner);
        });
    });
}

Airspace::Tree Airspace::treeFrom(const Perch& perch) const {
    Tree tree{.lengths = std::vector(corners_.size(), never), .previous = std::vector(corners_.size(), -1)};
    std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>> queue;
    const auto relax = [&](const std::vector<Link>& links, int from, double flown) {
        for (const auto [corner, length] : links) {
            if (flown + length < tree.lengths[corner]) {
                tree.lengths[corner] = flown + length;
                tree.previous[corner] = from;
                queue.emplace(flown + length, corner);
            }
        }
    };
    relax(perch.links, -1, 0);
    while (!queue.empty()) {
        const auto [flown, corner] = queue.top();
        queue.pop();
        if (flown == tree.lengths[corner])
            relax(corners_[corner].links, corner, flown);
    }
    return tree;
}

void Airspace::trace(const Tree& tree, const Perch& from, const Perch& to, std::vector<Point>& way) const {
    way.clear();
    if (!from.isOpen || !to.isOpen)
        return;
    int last = -1;
    if (!isClear(from.point, to.point)) {
        const auto lengthBy = [&](const Link& link) { return tree.lengths[link.corner] + link.length; };
        const auto best = std::ranges::min_element(to.links, {}, lengthBy);
        if (best == to.links.end() || lengthBy(*best) == never)
            return;
        last = best->corner;
    }
    way.push_back(to.point);
    for (int corner = last; corner >= 0; corner = tree.previous[corner])
        way.push_back(corners_[corner].point);
    way.push_back(from.point);
    std::ranges::reverse(way);
}

std::vector<LatLon> Airspace::path(int from, int to) const {
    std::vector<Point> way;
    trace(treeFrom(perches_[from]), perches_[from], perches_[to], way);
    std::vector<LatLon> line(way.size());
    std::ranges::transform(way, line.begin(), [this](Point point) { return plane_.unproject(point); });
    return line;
}

std::vector<Sky::Vector> Airspace::positions() const {
    std::vector<Sky::Vector> all(perches_.size());
    std::ranges::transform(perches_, all.begin(),
                           [](const Perch& perch) { return Sky::Vector{perch.point.x, perch.point.y}; });
    return all;
}

FlightTable Airspace::table(Speed airspeed, const std::stop_token& stop) const {
    FlightTable table(static_cast<int>(perches_.size()));
    const auto fillRow = [&](int from) {
        const Tree tree = treeFrom(perches_[from]);
        std::vector<Point> way;
        for (int to = 0; to < table.size(); ++to) {
            trace(tree, perches_[from], perches_[to], way);
            Meters length;
            for (std::size_t step = 1; step < way.size(); ++step)
                length += Meters((way[step] - way[step - 1]).length());
            table(from, to) = way.empty()
                                  ? FlightLeg::closed(Meters((perches_[to].point - perches_[from].point).length()))
                                  : FlightLeg{.distance = length, .time = length / airspeed};
        }
    };
    forEachInParallel(table.size(), fillRow, stop);
    return table;
}

} // namespace tandem
