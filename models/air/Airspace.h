#pragma once

#include "models/air/Zone.h"
#include "solver/problem/Drone.h"

#include <stop_token>
#include <vector>

namespace tandem {

/// The shortest flights between a day's places, around its no-fly zones. A shortest way bends only at outward corners,
/// and touches each as a tangent, so those corners and lines are all the graph that it needs.
class Airspace {
public:
    /// Flights keep this far from a zone, and a place nearer to one counts as inside.
    static constexpr double clearance = 1;

    /// The zones must be valid. Throws Cancelled.
    Airspace(std::span<const Zone> zones, std::span<const LatLon> places, const std::stop_token& stop = {});

    /// From one place to another, both included. Empty if either is in a zone, or walled in by zones.
    std::vector<LatLon> path(int from, int to) const;

    /// Whether the place is outside every zone.
    bool isOpen(int place) const { return perches_[place].isOpen; }
    /// Of the places, for a Sky.
    std::vector<Sky::Vector> positions() const;

    /// In still air. Throws Cancelled.
    FlightTable table(Speed airspeed, const std::stop_token& stop = {}) const;

private:
    struct Obstacle {
        std::vector<Point> ring; ///< Anticlockwise.
        Point low;
        Point high;
    };

    struct Link {
        int corner = 0;
        double length = 0;
    };

    struct Corner {
        Point point;
        Point back; ///< Unit vectors along its two sides.
        Point ahead;
        std::vector<Link> links;

        bool isTangentFrom(Point other) const;
    };

    struct Perch {
        Point point;
        bool isOpen = false;
        std::vector<Link> links;
    };

    /// The shortest ways from one place to every corner.
    struct Tree {
        std::vector<double> lengths;
        std::vector<int> previous;
    };

    void addCorners(const Obstacle& obstacle);
    /// To the corners in clear sight. From a corner, `own`, they must touch that as a tangent too.
    std::vector<Link> linksFrom(Point point, double reach, const Corner* own) const;
    bool isFree(Point point, double margin) const;
    bool isClear(Point from, Point to) const;
    Tree treeFrom(const Perch& perch) const;
    void trace(const Tree& tree, const Perch& from, const Perch& to, std::vector<Point>& way) const;

    LocalPlane plane_;
    std::vector<Obstacle> obstacles_;
    std::vector<Corner> corners_;
    std::vector<Perch> perches_;
};

} // namespace tandem
