#include "models/streets/Coastline.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace tandem {
namespace {

using Line = std::vector<LatLon>;

std::vector<Line> joined(std::vector<Line> ways) {
    std::map<LatLon, Line> byStart;
    std::set<LatLon> ends;
    for (Line& way : ways) {
        ends.insert(way.back());
        const LatLon start = way.front();
        byStart[start] = std::move(way);
    }
    std::vector<Line> lines;
    const auto follow = [&](LatLon start) {
        Line line = {start};
        while (const auto next = byStart.extract(line.back()))
            line.insert(line.end(), next.mapped().begin() + 1, next.mapped().end());
        lines.push_back(std::move(line));
    };
    std::vector<LatLon> looseStarts;
    for (const auto& [start, way] : byStart)
        if (!ends.contains(start))
            looseStarts.push_back(start);
    std::ranges::for_each(looseStarts, follow);
    while (!byStart.empty())
        follow(byStart.begin()->first);
    return lines;
}

/// The edge of a box, measured clockwise from its north-west corner in sides: from 0 to 4.
struct Rim {
    GeoBox box;

    double nearest(LatLon point) const {
        const double east = (point.lon - box.west) / (box.east - box.west);
        const double south = (box.north - point.lat) / (box.north - box.south);
        const std::array<std::pair<double, double>, 4> gapAndPlace = {
            {{south, east}, {1 - east, 1 + south}, {1 - south, 3 - east}, {east, 4 - south}}};
        return std::ranges::min(gapAndPlace).second;
    }

    LatLon at(double place) const {
        const std::array<LatLon, 4> corners = {
            {{box.north, box.west}, {box.north, box.east}, {box.south, box.east}, {box.south, box.west}}};
        const auto side = static_cast<std::size_t>(place);
        return between(corners[side % 4], corners[(side + 1) % 4], place - static_cast<double>(side));
    }
};

} // namespace

std::optional<Area> seaOf(std::vector<std::vector<LatLon>> ways, GeoBox box) {
    for (const Line& way : ways)
        for (const LatLon point : way)
            box.extend(point);
    const Rim rim{box.widened(Meters(1))};
    Area sea{.kind = Area::Kind::Sea, .box = rim.box};
    std::vector<Line> coasts;
    for (Line& line : joined(std::move(ways)))
        (line.front() == line.back() ? sea.rings : coasts).push_back(std::move(line));
    if (coasts.empty() && sea.rings.empty())
        return std::nullopt;
    if (coasts.empty())
        sea.rings.push_back({rim.at(0), rim.at(1), rim.at(2), rim.at(3)});

    std::vector<bool> used(coasts.size());
    for (std::size_t first = 0; first < coasts.size(); ++first) {
        Line ring;
        for (std::size_t coast = first; !used[coast];) {
            used[coast] = true;
            const double exit = rim.nearest(coasts[coast].back());
            ring.push_back(rim.at(rim.nearest(coasts[coast].front())));
            ring.insert(ring.end(), coasts[coast].begin(), coasts[coast].end());
            ring.push_back(rim.at(exit));
            const auto wayTo = [&](const Line& line) { return std::fmod(rim.nearest(line.front()) - exit + 4, 4); };
            coast = std::ranges::min_element(coasts, {}, wayTo) - coasts.begin();
            for (int corner = static_cast<int>(exit) + 1; corner < exit + wayTo(coasts[coast]); ++corner)
                ring.push_back(rim.at(corner));
        }
        if (!ring.empty())
            sea.rings.push_back(std::move(ring));
    }
    return sea;
}

} // namespace tandem
