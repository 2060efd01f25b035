#include "app/Failure.h"
#include "app/sky/FoundZones.h"
#include "app/text/Formats.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace tandem {
namespace {

/// "longitude,latitude[,altitude]", with white space between positions and, against the rules, often after commas.
std::vector<LatLon> positionsIn(QXmlStreamReader& xml) {
    static const QRegularExpression comma(" ?, ?");
    const qint64 line = xml.lineNumber();
    std::vector<LatLon> positions;
    for (const QString& tuple : xml.readElementText().simplified().replace(comma, ",").split(' ', Qt::SkipEmptyParts)) {
        bool hasLon = false;
        bool hasLat = false;
        positions.push_back(
            {.lat = tuple.section(',', 1, 1).toDouble(&hasLat), .lon = tuple.section(',', 0, 0).toDouble(&hasLon)});
        if (!hasLat || !hasLon || tuple.count(',') > 2 || !std::isfinite(positions.back().lat + positions.back().lon))
            fail(FoundZones::tr("line %1: \"%2\" is not a longitude and a latitude").arg(line).arg(tuple.left(60)));
    }
    return positions;
}

/// Returns the placemark's name if it encloses nothing.
std::optional<QString> addPlacemark(QXmlStreamReader& xml, FoundZones& found) {
    QString name;
    QList<FoundZone> shapes;
    QStringList open = {"Placemark"};
    while (!open.isEmpty() && !xml.atEnd()) {
        if (!xml.readNextStartElement()) {
            open.removeLast();
        } else if (xml.name() == u"name" && open.size() == 1) {
            name = xml.readElementText(QXmlStreamReader::IncludeChildElements).trimmed();
        } else if (xml.name() != u"coordinates") {
            open << xml.name().toString();
        } else if (const auto ring = positionsIn(xml); open.contains("innerBoundaryIs") && !shapes.isEmpty()) {
            shapes.back().hasHoles = true;
        } else if (open.back() == "LinearRing" || (ring.size() > 3 && ring.front() == ring.back())) {
            shapes << FoundZone{.zone = {.corners = ring}};
        }
    }
    for (FoundZone& shape : shapes) {
        shape.zone.name = name.toStdString();
        found.add(shape);
    }
    return shapes.isEmpty() ? std::optional(name) : std::nullopt;
}

} // namespace

void addZonesInKml(const QByteArray& bytes, FoundZones& found) {
    QXmlStreamReader xml(bytes);
    xml.setNamespaceProcessing(false); // Many writers use prefixes that they never declare.
    QStringList skipped;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"NetworkLink")
            found.notes << FoundZones::tr("The file links to other files, which were not fetched.");
        if (const auto name = xml.name() == u"Placemark" ? addPlacemark(xml, found) : std::nullopt)
            skipped << *name;
    }
    if (xml.hasError())
        fail(FoundZones::tr("line %1: it is not KML (%2)").arg(xml.lineNumber()).arg(xml.errorString()));
    if (!skipped.isEmpty())
        found.notes << FoundZones::tr("%n point(s) or line(s) enclose nothing, and were left out: %1.", nullptr,
                                      static_cast<int>(skipped.size()))
                           .arg(shortList(skipped));
}

} // namespace tandem
