#include "app/sky/ZoneFile.h"

#include "app/Failure.h"
#include "models/text/TextFile.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace tandem {
namespace {

class ZoneCollector {
    Q_DECLARE_TR_FUNCTIONS(ZoneFile)

public:
    QList<Zone> collect(const QByteArray& text) && {
        QJsonParseError error;
        const QJsonDocument json = QJsonDocument::fromJson(text, &error);
        if (json.isNull())
            fail(tr("line %1: it is not GeoJSON (%2)")
                     .arg(text.left(error.offset).count('\n') + 1)
                     .arg(error.errorString()));
        add(json.object(), {});
        if (zones_.isEmpty())
            fail(tr("it holds no polygons, and no points with a radius"));
        return std::move(zones_);
    }

private:
    static LatLon placeOf(const QJsonValue& position) {
        if (!position[0].isDouble() || !position[1].isDouble())
            fail(tr("a position is not a longitude and a latitude"));
        return {.lat = position[1].toDouble(), .lon = position[0].toDouble()};
    }

    void add(const QJsonObject& object, const QJsonObject& properties) {
        const QString type = object["type"].toString();
        const QJsonArray coordinates = object["coordinates"].toArray();
        if (type == "FeatureCollection" || type == "GeometryCollection") {
            for (const auto& member : object[type == "FeatureCollection" ? "features" : "geometries"].toArray())
                add(member.toObject(), properties);
        } else if (type == "Feature") {
            add(object["geometry"].toObject(), object["properties"].toObject());
        } else if (type == "Polygon") {
            addPolygon(coordinates, properties);
        } else if (type == "MultiPolygon") {
            for (const auto& polygon : coordinates)
                addPolygon(polygon.toArray(), properties);
        } else if (type == "Point" && properties.contains("radius")) {
            addZone({.corners = {placeOf(coordinates)}, .radius = Meters(properties["radius"].toVariant().toDouble())},
                    properties);
        } else if (!type.isEmpty()) {
            fail(tr("\"%1\" is a %2, which encloses nothing. Use polygons, or points with a radius in metres")
                     .arg(nameFrom(properties), type));
        }
    }

    void addPolygon(const QJsonArray& rings, const QJsonObject& properties) {
        Zone zone;
        for (const auto& position : rings.at(0).toArray())
            if (const LatLon corner = placeOf(position); zone.corners.empty() || corner != zone.corners.back())
                zone.corners.push_back(corner);
        if (zone.corners.size() > 1 && zone.corners.front() == zone.corners.back())
            zone.corners.pop_back();
        addZone(std::move(zone), properties);
    }

    QString nameFrom(const QJsonObject& properties) const {
        return properties["name"].toString(properties["NAME"].toString(tr("Zone %1").arg(zones_.size() + 1)));
    }

    void addZone(Zone zone, const QJsonObject& properties) {
        constexpr int mostZones = 500;
        if (zones_.size() == mostZones)
            fail(tr("it holds more than %1 zones. Keep those near the day").arg(mostZones));
        zone.name = nameFrom(properties).toStdString();
        zone.validate();
        zones_ << zone;
    }

    QList<Zone> zones_;
};

} // namespace

QList<Zone> readZones(const QString& file) {
    const QByteArray text = QByteArray::fromStdString(readText(pathOf(file), 10 * megabyte).utf8);
    try {
        return ZoneCollector().collect(text);
    } catch (const InputError& error) {
        failOn(file, messageOf(error));
    }
}

} // namespace tandem
