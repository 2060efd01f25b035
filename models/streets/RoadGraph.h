#pragma once

#include "models/streets/RoadRules.h"

#include <span>
#include <vector>

namespace tandem {

/// The streets that one traveller may drive, as a graph whose vertices are directed stretches of street and whose edges
/// are the legal turns between them. It falls into parts, within each of which there is a way from any arc to any
/// other. A U-turn is legal only where there is no other way on.
class RoadGraph {
public:
    static constexpr int noPart = -1;
    static constexpr float uTurnSeconds = 40;

    /// The part of a street between two junctions or barriers.
    struct Segment {
        int street = 0;
        int first = 0; ///< Indices into the street's nodes.
        int last = 0;
        float length = 0; ///< In metres.
    };

    /// A segment in one direction. It may have copies, which stand for the way that a truck came by.
    struct Arc {
        enum class Role : std::uint8_t {
            Plain,
            Restricted, ///< Only the approach that a restriction along streets binds leads to it.
            Leaving,    ///< Of a destination street, for a truck that has set out from among such streets.
        };

        int segment = 0;
        float length = 0;
        float seconds = 0; ///< With no traffic.
        int part = noPart;
        bool forward = true;
        Role role = Role::Plain;
        bool isDestination = false;
        bool isBlind = false; ///< Whoever drives on from it must turn round, or pass through where that is not allowed.
    };

    struct Turn {
        int arc = 0;
        float seconds = 0;
        bool isSharp = false;            ///< More than a bend in the road.
        bool passesThrough = false;      ///< It makes a through road of destination streets, which is the last resort.
        bool staysOffFreeStreet = false; ///< It keeps to destination streets where a free one meets them.
    };

    /// The map must outlive the graph.
    RoadGraph(const StreetMap& map, const Permits& permits);

    const StreetMap& map() const { return *map_; }
    const std::vector<Segment>& segments() const { return segments_; }
    const std::vector<Arc>& arcs() const { return arcs_; }
    /// They are numbered from the longest down.
    int partCount() const { return partCount_; }

    std::span<const Turn> turnsFrom(int arc) const {
        return std::span(turns_).subspan(firstTurn_[arc], firstTurn_[arc + 1] - firstTurn_[arc]);
    }
    /// Those that are in a part.
    std::span<const int> arcsOf(int segment) const { return arcsOfSegment_[segment]; }
    /// The arc on which a truck sets out from the segment, or -1 if it cannot in that part.
    int startOn(int segment, bool forward, int part) const;
    /// In the street's own direction.
    std::span<const int> nodesOf(int segment) const;
    int streetOf(int arc) const { return segments_[arcs_[arc].segment].street; }
    /// The node `inward` steps from where the arc starts, or ends.
    int nodeAtStart(int arc, std::size_t inward = 0) const;
    int nodeAtEnd(int arc, std::size_t inward = 0) const;

private:
    class Builder;

    const StreetMap* map_;
    std::vector<Segment> segments_;
    std::vector<Arc> arcs_;
    std::vector<std::uint32_t> firstTurn_;
    std::vector<Turn> turns_;
    std::vector<std::vector<int>> arcsOfSegment_;
    int partCount_ = 0;
};

} // namespace tandem
