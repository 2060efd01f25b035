#include "app/sky/FoundZones.h"
#include "app/sky/JsonText.h"
#include "app/text/Formats.h"

#include <QJsonArray>
#include <QJsonObject>

namespace tandem {
namespace {

/// Publishers differ in the case of their names.
QJsonValue propertyOf(const QJsonObject& object, const QStringList& names) {
    for (const QString& name : names)
        for (auto member = object.begin(); member != object.end(); ++member)
            if (member.key().compare(name, Qt::CaseInsensitive) == 0 && !member->isNull())
                return *member;
    return QJsonValue::Undefined;
}

/// ED-318 gives a name in several languages.
QString textOf(const QJsonValue& value) {
    return value.isArray() ? value[0]["text"].toString(value[0].toString()) : value.toString();
}

Meters lengthOf(const QJsonValue& number, const QString& unit) {
    static const QList<std::pair<QString, Meters>> units = {{" m meter meters metre metres", Meters(1)},
                                                            {"ft feet foot", Meters(0.3048)},
                                                            {"km kilometers kilometres", kilometers(1)},
                                                            {"mi miles", miles(1)},
                                                            {"nm nmi nauticalmiles", Meters(1852)}};
    for (const auto& [names, size] : units)
        if (names.split(' ').contains(unit, Qt::CaseInsensitive))
            return number.toVariant().toDouble() * size;
    fail(FoundZones::tr("\"%1\" is not a unit of length").arg(unit));
}

LatLon positionOf(const QJsonValue& position) {
    if (!position[0].isDouble() || !position[1].isDouble())
        fail(FoundZones::tr("a position is not a longitude and a latitude"));
    return {.lat = position[1].toDouble(), .lon = position[0].toDouble()};
}

/// Tandem does not know the terrain, so a floor that is measured from the sea is put on the ground.
void setFloor(FoundZone& found, const QJsonValue& height, const QJsonValue& reference, const QJsonValue& unit) {
    const Meters floor = std::max(Meters(), lengthOf(height, unit.toString()));
    found.isAboveSea = floor > Meters() && reference.toString().compare("AGL", Qt::CaseInsensitive) != 0;
    found.zone.floor = found.isAboveSea ? Meters() : floor;
}

class ZoneCollector {
public:
    explicit ZoneCollector(const QTimeZone& zone) : timeZone_(zone) {}

    FoundZones collect(const QJsonDocument& json) && {
        const QJsonObject root = json.object();
        if (root["exceededTransferLimit"].toBool() || root["properties"]["exceededTransferLimit"].toBool())
            found_.notes << FoundZones::tr(
                "The server that wrote the zones cut them short, so some are missing. Download a smaller area.");
        addAll(json.isArray() ? QJsonValue(json.array()) : QJsonValue(root));
        if (!shapeless_.isEmpty())
            found_.notes << FoundZones::tr("Zones with no shape were left out: %1.").arg(shortList(shapeless_));
        return std::move(found_);
    }

private:
    void addAll(const QJsonValue& value) {
        const QJsonValue list = value.isArray() ? value : propertyOf(value.toObject(), {"features", "UASZoneList"});
        for (const QJsonValue member : list.toArray())
            addAll(member);
        if (list.isArray())
            return;
        const QJsonObject properties = value["properties"].toObject(value["attributes"].toObject(value.toObject()));
        const QString restriction = propertyOf(properties, {"restriction", "type"}).toString().toUpper();
        if (restriction == "NO_RESTRICTION")
            ++found_.unrestricted;
        else
            addShape(value["geometry"].isUndefined() ? value : value["geometry"], described(properties, restriction),
                     properties);
    }

    FoundZone described(const QJsonObject& properties, const QString& restriction) const {
        FoundZone found{
            .zone = {.name = textOf(propertyOf(properties, {"name", "identifier", "APT1_NAME"})).toStdString()},
            .needsPermission =
                restriction.startsWith("REQ_AUTHORI") || restriction == "CONDITIONAL" || restriction == "USPACE"};
        // Other layers of the FAA have a floor too, and their ceiling is the top of what is closed.
        const QJsonValue ceiling = propertyOf(properties, {"ceiling"});
        bool isNumber = false;
        ceiling.toVariant().toDouble(&isNumber);
        if (isNumber && propertyOf(properties, {"floor"}).isUndefined() &&
            !propertyOf(properties, {"unit", "APT1_FAAID"}).isUndefined()) {
            const QString unit = propertyOf(properties, {"unit"}).toString("ft");
            found.isGridCell = true;
            found.zone.floor = std::max(Meters(), lengthOf(ceiling, unit));
            found.zone.name =
                FoundZones::tr("Ceiling of %1 %2").arg(ceiling.toVariant().toString(), unit.toLower()).toStdString();
        }
        setDates(found, propertyOf(properties, {"applicability", "limitedApplicability"}).toArray());
        return found;
    }

    /// From the first start to the last end. Whatever is open, unreadable or back to front is no limit.
    void setDates(FoundZone& found, const QJsonArray& periods) const {
        QStringList starts;
        QStringList ends;
        for (const QJsonValue period : periods) {
            const auto dateOf = [&](const char* name) {
                const QDateTime time = QDateTime::fromString(period[name].toString(), Qt::ISODate);
                return period["permanent"] == "YES" ? QString()
                                                    : time.toTimeZone(timeZone_).date().toString(Qt::ISODate);
            };
            starts << dateOf("startDateTime");
            ends << (dateOf("endDateTime") < starts.back() ? QString() : dateOf("endDateTime"));
            found.hasSchedule = found.hasSchedule || !period["schedule"].toArray().isEmpty() || periods.size() > 1;
        }
        if (periods.isEmpty())
            return;
        found.zone.firstDate = std::ranges::min(starts).toStdString();
        found.zone.lastDate = ends.contains(QString()) ? std::string() : std::ranges::max(ends).toStdString();
    }

    void addShape(const QJsonValue& shape, FoundZone found, const QJsonObject& properties, const QString& unit = {}) {
        const QString type = shape["type"].toString();
        const QJsonArray coordinates = shape["coordinates"].toArray();
        if (const QJsonValue layer = shape["layer"]; layer.isObject())
            setFloor(found, layer["lower"], layer["lowerReference"], layer["uom"]);
        if (shape.isArray() || type == "GeometryCollection") {
            for (const QJsonValue part : shape.toArray(shape["geometries"].toArray()))
                addShape(part, found, properties);
        } else if (shape["horizontalProjection"].isObject()) {
            setFloor(found, shape["lowerLimit"], shape["lowerVerticalReference"], shape["uomDimensions"]);
            addShape(shape["horizontalProjection"], found, properties, shape["uomDimensions"].toString());
        } else if (type == "Polygon" || type == "MultiPolygon") {
            for (const QJsonValue rings :
                 type == "Polygon" ? QJsonArray::fromVariantList({QVariant(coordinates)}) : coordinates) {
                found.hasHoles = rings.toArray().size() > 1;
                addRing(rings[0], found);
            }
        } else if (shape["rings"].isArray()) {
            for (const QJsonValue ring : shape["rings"].toArray())
                addRing(ring, found);
        } else if (type == "Circle") {
            addCircle(shape["center"], lengthOf(shape["radius"], unit), found);
        } else if (const QJsonValue radius = propertyOf(shape["extent"].toObject(properties), {"radius"});
                   type == "Point" && !radius.isUndefined()) {
            addCircle(coordinates,
                      lengthOf(radius, propertyOf(shape["extent"].toObject(properties),
                                                  {"radius_unit", "radius_units", "radiusUnit", "units", "unit", "uom"})
                                           .toString()),
                      found);
        } else if (!type.isEmpty()) {
            fail(FoundZones::tr(
                     "\"%1\" is a %2, which encloses nothing. Use polygons, or points with a radius in metres")
                     .arg(QString::fromStdString(found.zone.name), type));
        } else if (!found.zone.name.empty()) {
            shapeless_ << QString::fromStdString(found.zone.name);
        }
    }

    void addRing(const QJsonValue& ring, FoundZone found) {
        for (const QJsonValue position : ring.toArray())
            found.zone.corners.push_back(positionOf(position));
        found_.add(std::move(found));
    }

    void addCircle(const QJsonValue& centre, Meters radius, FoundZone found) {
        if (radius < Meters(10))
            fail(FoundZones::tr("the radius of \"%1\" is under 10 m, and so may be in another unit. Give it in metres")
                     .arg(QString::fromStdString(found.zone.name)));
        found.zone.corners = {positionOf(centre)};
        found.zone.radius = radius;
        found_.add(std::move(found));
    }

    QTimeZone timeZone_;
    FoundZones found_;
    QStringList shapeless_;
};

} // namespace

FoundZones zonesInJson(std::string_view utf8, const QTimeZone& zone) {
    return ZoneCollector(zone).collect(parseJson(utf8));
}

} // namespace tandem
