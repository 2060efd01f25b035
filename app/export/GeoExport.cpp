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

std::vector<LatLon> wholeDrive(const DayRoute& route) {
    std::vector<LatLon> line;
    for (const DayEvent& event : route.events)
        if (event.isDrive())
            line.insert(line.end(), event.line.begin(), event.line.end());
    line.resize(std::max<std::size_t>(line.size(), 2), route.events.front().place);
    return line;
}

std::vector<LatLon> wholeFlight(const DayRoute& route, const DaySortie& sortie) {
    std::vector<LatLon> line = {route.events[sortie.launch].place};
    for (int index = sortie.launch; index < sortie.landing; ++index)
        if (const DayEvent& event = route.events[index]; event.isFlying() && event.drone == sortie.drone)
            line.insert(line.end(), event.line.begin() + 1, event.line.end());
    line.resize(std::max<std::size_t>(line.size(), 2), line.front());
    return line;
}

/// The event that stands for each halt of a truck: its first delivery there, or else its arrival.
QList<DayEvent> haltsOf(const DayRoute& route) {
    QList<DayEvent> halts = {route.events.front()};
    for (const DayEvent& event : route.events) {
        if (event.isDrive())
            halts.emplace_back(event).start = event.end;
        else if (event.isTruckDelivery() && halts.back().isDrive())
            halts.back() = event;
    }
    return halts;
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
        QJsonObject properties{
            {"kind", kind}, {"id", plan.day.publicId(stop.id)}, {"name", stop.name}, {"address", stop.address}};
        if (stop.isPickup)
            properties["pickup"] = true;
        if (visit) {
            properties["truck"] = truckName(visit->truck);
            properties["by"] = visit->isFlown ? "drone" : "truck";
            properties["number"] = visit->number;
            properties["start"] = Formats().clock(plan.clock.shown(visit->start));
        }
        if (stop.place)
            features << feature("Point", positionOf(*stop.place), properties);
    };
    for (const DayStop& depot : plan.day.depots())
        addStop(depot, "depot", std::nullopt);
    const auto visits = plan.visits();
    for (int row = 0; row < plan.day.stops.size(); ++row)
        addStop(plan.day.stops[row], visits[row] ? "stop" : "unserved", visits[row]);

    for (const DayRoute& route : plan.routes) {
        if (!plan.day.fleet.trucks[route.truck].isStation())
            features << lineFeature(wholeDrive(route), {{"kind", "route"}, {"truck", truckName(route.truck)}});
        for (const DaySortie& sortie : route.sorties())
            features << lineFeature(wholeFlight(route, sortie), {{"kind", "sortie"},
                                                                 {"truck", truckName(route.truck)},
                                                                 {"id", route.events[sortie.launch].stop},
                                                                 {"drone", sortie.drone + 1}});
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
    const auto startNamed = [&](const char* element, const DayRoute& route) {
        xml.writeStartElement(element);
        xml.writeTextElement("name", xmlText(plan.day.fleet.trucks[route.truck].name));
    };
    QList<DayRoute> driven = plan.routes;
    driven.removeIf([&](const DayRoute& route) { return plan.day.fleet.trucks[route.truck].isStation(); });

    xml.writeStartDocument();
    xml.writeStartElement("gpx");
    xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
    xml.writeAttribute("version", "1.1");
    xml.writeAttribute("creator", "Tandem");
    for (const DayRoute& route : std::as_const(driven)) {
        startNamed("rte", route);
        for (const DayEvent& halt : haltsOf(route)) {
            const DayStop* known = plan.day.find(halt.at);
            const DayStop stop = known != nullptr ? *known : DayStop{.id = halt.at};
            startPoint("rtept", halt.place);
            xml.writeTextElement("name", xmlText(stop.title()));
            xml.writeTextElement("desc",
                                 xmlText(Formats().clock(plan.clock.shown(halt.start)) + ' ' + stop.address).trimmed());
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
    for (const DayRoute& route : std::as_const(driven)) {
        startNamed("trk", route);
        xml.writeStartElement("trkseg");
        for (const LatLon place : wholeDrive(route)) {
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
