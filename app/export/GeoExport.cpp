#include "app/export/GeoExport.h"

#include "app/text/CsvWriter.h"
#include "app/text/Formats.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QXmlStreamWriter>

namespace tandem {
namespace {

QJsonArray positionOf(LatLon place) { return {std::round(place.lon * 1e6) / 1e6, std::round(place.lat * 1e6) / 1e6}; }

QJsonObject feature(const char* type, const QJsonArray& coordinates, const QJsonObject& properties) {
    return {{"type", "Feature"},
            {"geometry", QJsonObject{{"type", type}, {"coordinates", coordinates}}},
            {"properties", properties}};
}

QJsonObject lineFeature(const std::vector<LatLon>& line, const QJsonObject& properties) {
    QJsonArray positions;
    for (const LatLon place : line)
        positions.append(positionOf(place));
    return feature("LineString", positions, properties);
}

std::vector<LatLon> wholeDrive(const RoutePaths& paths) {
    std::vector<LatLon> line;
    for (const LegPath& leg : paths.legs)
        line.insert(line.end(), leg.line.begin(), leg.line.end());
    return line;
}

/// XML 1.0 cannot hold most control characters, even escaped.
QString xmlText(QString text) {
    static const QRegularExpression control("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f]");
    return text.remove(control);
}

} // namespace

QByteArray planGeoJson(const DayPlan& plan) {
    const auto truckName = [&](int truck) { return plan.day.fleet.trucks[truck].name; };
    QJsonArray features;
    const auto addStop = [&](const DayStop& stop, const char* kind, const std::optional<Visit>& visit) {
        QJsonObject properties{{"kind", kind}, {"id", stop.id}, {"name", stop.name}, {"address", stop.address}};
        if (visit) {
            properties["truck"] = truckName(visit->truck);
            properties["by"] = visit->isFlown() ? "drone" : "truck";
            properties["number"] = visit->number;
            properties["start"] = Formats().clock(visit->start);
        }
        if (stop.place)
            features << feature("Point", positionOf(*stop.place), properties);
    };
    addStop(plan.day.depot, "depot", std::nullopt);
    const auto visits = plan.visits();
    for (int row = 0; row < plan.day.stops.size(); ++row)
        addStop(plan.day.stops[row], visits[row] ? "stop" : "unserved", visits[row]);

    for (std::size_t index = 0; index < plan.paths.size(); ++index) {
        const RouteSchedule& route = plan.schedule.routes[index];
        features << lineFeature(wholeDrive(plan.paths[index]), {{"kind", "route"}, {"truck", truckName(route.truck)}});
        for (std::size_t flight = 0; flight < route.flights.size(); ++flight) {
            auto [line, inbound] = plan.paths[index].flights[flight];
            line.insert(line.end(), inbound.begin() + 1, inbound.end());
            features << lineFeature(line, {{"kind", "sortie"},
                                           {"truck", truckName(route.truck)},
                                           {"id", plan.stopAt(route.flights[flight].sortie.customer).id}});
        }
    }
    return QJsonDocument(QJsonObject{{"type", "FeatureCollection"}, {"features", features}})
        .toJson(QJsonDocument::Compact);
}

QByteArray planGpx(const DayPlan& plan) {
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    const auto startPoint = [&](const char* element, LatLon place) {
        xml.writeStartElement(element);
        xml.writeAttribute("lat", CsvWriter::number(place.lat, 6));
        xml.writeAttribute("lon", CsvWriter::number(place.lon, 6));
    };
    const auto startNamed = [&](const char* element, const RouteSchedule& route) {
        xml.writeStartElement(element);
        xml.writeTextElement("name", xmlText(plan.day.fleet.trucks[route.truck].name));
    };
    xml.writeStartDocument();
    xml.writeStartElement("gpx");
    xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
    xml.writeAttribute("version", "1.1");
    xml.writeAttribute("creator", "Tandem");
    for (const RouteSchedule& route : plan.schedule.routes) {
        startNamed("rte", route);
        for (const Call& call : route.calls) {
            const DayStop& stop = plan.stopAt(call.stop);
            startPoint("rtept", stop.place.value_or(LatLon()));
            xml.writeTextElement("name", xmlText(stop.title()));
            xml.writeTextElement("desc", xmlText(Formats().clock(call.times.start) + ' ' + stop.address).trimmed());
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
    for (std::size_t index = 0; index < plan.paths.size(); ++index) {
        startNamed("trk", plan.schedule.routes[index]);
        xml.writeStartElement("trkseg");
        for (const LatLon place : wholeDrive(plan.paths[index])) {
            startPoint("trkpt", place);
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes;
}

} // namespace tandem
