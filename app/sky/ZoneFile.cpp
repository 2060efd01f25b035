#include "app/sky/ZoneFile.h"

#include "app/city/Towns.h"
#include "app/import/Archive.h"
#include "app/sky/FoundZones.h"
#include "app/sky/JsonText.h"
#include "app/text/Formats.h"
#include "models/text/TextFile.h"

namespace tandem {
namespace {

constexpr qsizetype fewZones = 100; ///< So many are kept wherever they lie.
constexpr qsizetype mostZones = 1000;
constexpr Meters detourRoom = kilometers(5);

FoundZones zonesIn(const std::string& bytes, const Day& day) {
    FoundZones found;
    if (Archive::isOne(bytes)) {
        const Archive archive(bytes);
        for (const QString& part : archive.parts())
            if (part.endsWith(".kml", Qt::CaseInsensitive))
                addZonesInKml(archive.read(part).value_or(QByteArray()), found);
        return found;
    }
    const auto [text, encoding] = decodeText(bytes);
    const QByteArray xml = QByteArray::fromRawData(text.data(), std::ssize(text)).trimmed();
    if (looksLikeJson(text))
        found = zonesInJson(text, timeZoneAt(day.depot.place));
    else if (xml.startsWith('<')) // It is UTF-8 by now, whatever it declares.
        addZonesInKml(xml.startsWith("<?xml") ? xml.mid(xml.indexOf("?>") + 2) : xml, found);
    else
        fail(FoundZones::tr("it is not GeoJSON, ED-269, ED-318, KML or KMZ"));
    if (!encoding.empty())
        found.notes << FoundZones::tr("The zones' names are not Unicode, and were read as %1.")
                           .arg(QString::fromStdString(encoding));
    return found;
}

GeoBox transposed(const GeoBox& box) {
    return {.south = box.west, .west = box.south, .north = box.east, .east = box.north};
}

void refuseMisplaced(const QList<FoundZone>& all, const GeoBox& area) {
    constexpr double antarctica = -60;
    const auto isNear = [&](const FoundZone& found) { return !area.isEmpty() && found.zone.box().overlaps(area); };
    // Where latitude and longitude are alike, a real zone may lie at the day's mirror image.
    const bool mayBeChance = std::ranges::any_of(all, isNear) &&
                             straightDistance(area.centre(), transposed(area).centre()) < kilometers(1000);
    for (const FoundZone& found : all) {
        const GeoBox box = GeoBox::around(found.zone.corners);
        const bool isOnGlobe = std::ranges::all_of(found.zone.corners, &LatLon::isValid);
        const bool fitsSwapped =
            !area.isEmpty() && !mayBeChance && transposed(box).overlaps(area.widened(kilometers(50)));
        const QString name = QString::fromStdString(found.zone.name);
        if (!box.isEmpty() && !isNear(found) && transposed(box).centre().isValid() &&
            (fitsSwapped || !isOnGlobe || box.north < antarctica))
            fail(FoundZones::tr("the latitude and longitude of \"%1\" look swapped. The longitude must come first")
                     .arg(name));
        if (!isOnGlobe)
            fail(FoundZones::tr("the positions of \"%1\" are not degrees. Export the zones in WGS 84 (EPSG:4326)")
                     .arg(name));
    }
}

std::vector<LatLon> cornersOf(const GeoBox& box) {
    return {{box.south, box.west}, {box.south, box.east}, {box.north, box.east}, {box.north, box.west}};
}

/// Joins the rectangles of a grid that have one ceiling: first along its rows, and then across them.
void joinCells(QList<FoundZone>& all) {
    constexpr double aMetre = 1e-5;
    const auto isRectangle = [&](const FoundZone& found) {
        const GeoBox box = found.zone.box();
        return found.isGridCell && found.zone.corners.size() == 4 &&
               std::ranges::all_of(found.zone.corners, [&](LatLon corner) {
                   return std::min(corner.lat - box.south, box.north - corner.lat) < aMetre &&
                          std::min(corner.lon - box.west, box.east - corner.lon) < aMetre;
               });
    };
    struct Cell {
        FoundZone found;
        GeoBox box;
    };
    std::vector<Cell> cells;
    for (const FoundZone& found : all)
        if (isRectangle(found))
            cells.push_back({found, found.zone.box()});
    all.removeIf(isRectangle);
    for (int pass = 0; pass < 2; ++pass) {
        const auto rowOf = [&](const Cell& cell) {
            return std::tuple(cell.found.zone.floor, std::round(cell.box.south / aMetre),
                              std::round(cell.box.north / aMetre));
        };
        std::ranges::sort(cells, {}, [&](const Cell& cell) { return std::pair(rowOf(cell), cell.box.west); });
        std::vector<Cell> joined;
        for (const Cell& cell : cells)
            if (!joined.empty() && rowOf(joined.back()) == rowOf(cell) &&
                cell.box.west < joined.back().box.east + aMetre)
                joined.back().box.extend({cell.box.north, cell.box.east});
            else
                joined.push_back(cell);
        cells = std::move(joined);
        for (Cell& cell : cells)
            cell.box = transposed(cell.box);
    }
    for (Cell& cell : cells) {
        cell.found.zone.corners = cornersOf(cell.box);
        all << cell.found;
    }
}

/// Nobody can mend an authority's file, so there a faulty outline closes its whole box.
void check(FoundZones& found, bool mayMend) {
    QStringList mended;
    for (FoundZone& each : found.all) {
        try {
            each.zone.validate();
        } catch (const InputError&) {
            if (!mayMend || each.zone.corners.empty())
                throw;
            each.zone.corners = cornersOf(each.zone.box().widened(Meters(1)));
            each.zone.radius = Meters();
            each.zone.validate();
            mended << QString::fromStdString(each.zone.name);
        }
    }
    if (!mended.isEmpty())
        found.notes
            << FoundZones::tr("Zones with a faulty outline are closed as rectangles: %1.").arg(shortList(mended));
}

void noteSimplifications(FoundZones& found) {
    for (const auto& [flag, sentence] :
         {std::pair(&FoundZone::needsPermission, FoundZones::tr("Zones that need permission count as closed: %1.")),
          std::pair(&FoundZone::hasSchedule,
                    FoundZones::tr("Zones that apply at certain hours count as closed all day: %1.")),
          std::pair(&FoundZone::isAboveSea,
                    FoundZones::tr("Zones that begin at a height above the sea count as closed from the ground: %1.")),
          std::pair(&FoundZone::hasHoles, FoundZones::tr("The holes in zones count as closed: %1."))}) {
        QStringList names;
        for (const FoundZone& each : found.all)
            if (each.*flag)
                names << QString::fromStdString(each.zone.name);
        names.removeDuplicates();
        if (!names.isEmpty())
            found.notes << sentence.arg(shortList(names));
    }
}

} // namespace

void FoundZones::add(FoundZone found) {
    std::vector<LatLon>& corners = found.zone.corners;
    corners.erase(std::ranges::unique(corners).begin(), corners.end());
    if (corners.size() > 1 && corners.front() == corners.back())
        corners.pop_back();
    if (found.zone.name.empty())
        found.zone.name = tr("Zone %1").arg(all.size() + 1).toStdString();
    if (found.zone.floor >= DaySettings::highestFlight - Meters(0.01))
        ++unrestricted;
    else
        all << std::move(found);
}

void addZones(const std::string& bytes, Day& day) {
    FoundZones found = zonesIn(bytes, day);
    if (found.all.isEmpty() && found.unrestricted == 0)
        fail(FoundZones::tr("it holds no polygons, and no points with a radius"));
    const GeoBox area = day.places().empty() ? GeoBox() : GeoBox::around(day.places()).widened(detourRoom);
    refuseMisplaced(found.all, area);

    const auto isFar = [&](const FoundZone& each) { return area.isEmpty() || !each.zone.box().overlaps(area); };
    const auto count = static_cast<int>(found.all.size());
    if (count > fewZones && area.isEmpty())
        fail(FoundZones::tr(
                 "it holds %L1 zones. Put the day's stops on the map first, so that those near them can be kept")
                 .arg(count));
    if (count > 0 && !area.isEmpty() && std::ranges::all_of(found.all, isFar))
        found.notes << FoundZones::tr("None of the zones is near the day. The first lies %1.")
                           .arg(whereIs(found.all.front().zone.box().centre()));
    const qsizetype dropped = count > fewZones ? found.all.removeIf(isFar) : 0;
    if (dropped > 0)
        found.notes << FoundZones::tr("Of %L1 zones, the %L2 near the day were kept.").arg(count).arg(count - dropped);
    if (found.unrestricted > 0)
        found.notes << FoundZones::tr("%n area(s) allow flights up to 400 ft, and were left out.", nullptr,
                                      found.unrestricted);
    joinCells(found.all);
    if (day.zones.size() + found.all.size() > mostZones)
        fail(FoundZones::tr("the day would have more than %L1 zones. Split the day, or the file").arg(mostZones));
    check(found, count > fewZones);
    noteSimplifications(found);

    for (const FoundZone& each : found.all)
        if (!day.zones.contains(each.zone))
            day.zones << each.zone;
    if (dropped > 0)
        day.zoneArea = area;
    day.notes.zones << found.notes;
    day.notes.zones.removeDuplicates();
}

void importZones(const QString& file, Day& day) {
    const std::string bytes = readBytes(pathOf(file), 100 * megabyte);
    try {
        addZones(bytes, day);
    } catch (const InputError& error) {
        failOn(file, messageOf(error));
    }
}

} // namespace tandem
