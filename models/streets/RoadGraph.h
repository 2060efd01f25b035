#pragma once

#include "models/streets/StreetMap.h"

#include <span>
#include <vector>

namespace tandem {

/// The streets that one kind of vehicle may drive, as a graph whose vertices are directed stretches of street and
/// whose edges are the legal turns between them. Only the largest strongly connected part is kept, so there is a way
/// from any arc to any other. A U-turn is legal only where there is no other way on.
class RoadGraph {
public:
    /// The part of a street between two junctions.
    struct Segment {
        int street = 0;
        int first = 0; ///< Indices into the street's nodes.
        int last = 0;
        float length = 0; ///< In metres.
    };

    /// A segment in one direction. A restriction that runs along streets gives their arcs a second copy, which only
    /// the restricted approach leads to.
    struct Arc {
        int segment = 0;
        bool forward = true;
        bool isCopy = false;
        float length = 0;
        float seconds = 0; ///< With no traffic.
    };

    struct Turn {
        int arc = 0;
        bool isSharp = false; ///< More than a bend in the road.
    };

    /// The map must outlive the graph.
    RoadGraph(const StreetMap& map, Vehicle vehicle);

    const StreetMap& map() const { return *map_; }
    const std::vector<Segment>& segments() const { return segments_; }
    const std::vector<Arc>& arcs() const { return arcs_; }

    std::span<const Turn> turnsFrom(int arc) const {
        return std::span(turns_).subspan(firstTurn_[arc], firstTurn_[arc + 1] - firstTurn_[arc]);
    }
    /// Empty for a segment outside the connected part.
    std::span<const int> arcsOf(int segment) const { return arcsOfSegment_[segment]; }
    /// In the street's own direction.
    std::span<const int> nodesOf(int segment) const;

private:
    using Successors = std::vector<std::vector<int>>;

    void cutSegments(Vehicle vehicle);
    Successors allTurns() const;
    void restrict(const TurnRestriction& restriction, const std::vector<std::vector<int>>& arcsOfStreet,
                  Successors& next);
    std::vector<int> restrictedPath(const TurnRestriction& restriction, int first, const Successors& next) const;
    void dropUTurns(Successors& next) const;
    void keepConnected(const Successors& next);

    int streetOf(int arc) const { return segments_[arcs_[arc].segment].street; }
    /// The node `inward` steps from where the arc starts, or ends.
    int nodeAtStart(int arc, std::size_t inward = 0) const;
    int nodeAtEnd(int arc, std::size_t inward = 0) const;

    const StreetMap* map_;
    std::vector<Segment> segments_;
    std::vector<Arc> arcs_;
    std::vector<std::size_t> firstTurn_;
    std::vector<Turn> turns_;
    std::vector<std::vector<int>> arcsOfSegment_;
};

} // namespace tandem
