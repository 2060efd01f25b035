#pragma once

#include "models/streets/OsmReader.h"
#include "models/streets/Roads.h"
#include "support/Test.h"

#include <QMap>

namespace tandem::test {

/// Writes a small OpenStreetMap file. Places are in metres from an origin, by default in Midtown.
class Town {
public:
    using Tags = QMap<QString, QString>;

    explicit Town(LatLon origin = {40.75, -73.99}) : plane_(origin) {}

    LatLon at(double x, double y) const { return plane_.unproject({x, y}); }

    int node(Point point, const Tags& tags = {}) {
        const auto [entry, isNew] = ids_.try_emplace({point.x, point.y}, static_cast<int>(ids_.size()) + 1);
        if (const LatLon place = plane_.unproject(point); isNew)
            nodes_ += QString(R"(<node id="%1" lat="%2" lon="%3">%4</node>)")
                          .arg(entry->second)
                          .arg(place.lat, 0, 'f', 7)
                          .arg(place.lon, 0, 'f', 7)
                          .arg(xmlOf(tags));
        return entry->second;
    }

    /// A residential street, unless the tags say otherwise.
    int way(const std::vector<Point>& points, Tags tags = {}) {
        if (!tags.contains("highway") && !tags.contains("natural") && !tags.contains("landuse"))
            tags["highway"] = "residential";
        ways_ += QString(R"(<way id="%1">)").arg(++wayCount_);
        for (const Point point : points)
            ways_ += QString(R"(<nd ref="%1"/>)").arg(node(point));
        ways_ += xmlOf(tags) + "</way>\n";
        return wayCount_;
    }

    /// `via` is "node" or "way".
    void restrict(const QString& rule, int from, const QString& via, int viaId, int to, Tags tags = {}) {
        tags.insert({{"type", "restriction"}, {rule.contains('@') ? "restriction:conditional" : "restriction", rule}});
        relations_ +=
            QString(
                R"(<relation id="%1"><member type="way" ref="%2" role="from"/><member type="%3" ref="%4" role="via"/>)"
                R"(<member type="way" ref="%5" role="to"/>%6</relation>)")
                .arg(++wayCount_)
                .arg(from)
                .arg(via)
                .arg(viaId)
                .arg(to)
                .arg(xmlOf(tags));
    }

    /// Two-way blocks of 200 m: "1st Avenue" and on from the west, "West 1st Street" and on from the south.
    Town& grid(int size) {
        const QStringList ordinals = {"1st", "2nd", "3rd", "4th", "5th", "6th", "7th", "8th", "9th"};
        for (int line = 0; line < size; ++line) {
            std::vector<Point> avenue;
            std::vector<Point> street;
            for (int step = 0; step < size; ++step) {
                avenue.push_back({200.0 * line, 200.0 * step});
                street.push_back({200.0 * step, 200.0 * line});
            }
            way(avenue, {{"highway", "primary"}, {"name", ordinals[line] + " Avenue"}});
            way(street, {{"name", "West " + ordinals[line] + " Street"}});
        }
        return *this;
    }

    QByteArray xml() const {
        return (R"(<?xml version="1.0"?><osm version="0.6">)" + nodes_ + ways_ + relations_ + "</osm>\n").toUtf8();
    }
    std::shared_ptr<const StreetMap> map() const {
        return std::make_shared<StreetMap>(readStreetMap(Scratch().write("town.osm", xml()).toStdString()));
    }

    Roads roads(const Traveller& traveller = {}) const {
        const auto own = map();
        return {own, Permits::of(*own, traveller)};
    }

private:
    static QString xmlOf(const Tags& tags) {
        QString xml;
        for (const auto [key, value] : tags.asKeyValueRange())
            xml += QString(R"(<tag k="%1" v="%2"/>)").arg(key, value.toHtmlEscaped());
        return xml;
    }

    LocalPlane plane_;
    std::map<std::pair<double, double>, int> ids_;
    int wayCount_ = 0;
    QString nodes_;
    QString ways_;
    QString relations_;
};

} // namespace tandem::test
