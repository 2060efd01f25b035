#include "models/air/Airspace.h"

#include "solver/base/Cancelled.h"
#include "solver/base/Parallel.h"

#include <algorithm>
#include <limits>
#include <queue>
#include <utility>

namespace tandem {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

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

    const auto linksFrom = [&](Point point, const auto& mayLeaveTowards) {
        throwIfStopped(stop);
        std::vector<Link> links;
        for (int index = 0; index < std::ssize(corners_); ++index) {
            const Corner& corner = corners_[index];
            if (corner.isTangentFrom(point) && mayLeaveTowards(corner.point) && isClear(point, corner.point))
                links.push_back({.corner = index, .length = (corner.point - point).length()});
        }
        return links;
    };
    for (Corner& corner : corners_)
        corner.links = linksFrom(corner.point, [&](Point other) { return corner.isTangentFrom(other); });
    for (const LatLon place : places) {
        Perch& perch = perches_.emplace_back(Perch{.point = plane_.project(place)});
        perch.isOpen = isFree(perch.point, clearance);
        if (perch.isOpen)
            perch.links = linksFrom(perch.point, [](Point /*other*/) { return true; });
    }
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
