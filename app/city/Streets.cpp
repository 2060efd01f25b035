#include "app/city/Streets.h"

#include "app/Failure.h"
#include "app/city/CropCache.h"
#include "app/city/Towns.h"
#include "models/streets/OsmFile.h"
#include "models/streets/OsmReader.h"

#include <QCoreApplication>
#include <QCryptographicHash>

namespace tandem {
namespace {

/// A route may have to leave the box of its stops by this much.
constexpr Meters leastMargin = kilometers(6);

/// Wider than it must be, so that the same crop serves tomorrow's stops too.
GeoBox cropAround(const GeoBox& area) {
    if (area.isEmpty())
        return area;
    const Meters across = straightDistance({area.south, area.west}, {area.north, area.east});
    return area.widened(leastMargin + std::max(kilometers(4), across / 5));
}

Crop croppedMap(const QString& file, const StreetRequest& request) {
    const CropCache cache(file);
    if (auto kept = request.around->isEmpty() ? std::nullopt : cache.find(request.around->widened(leastMargin)))
        return std::move(*kept);
    Crop crop{.box = cropAround(*request.around)};
    crop.map = readStreetMap(pathOf(file), {.crop = crop.box, .onProgress = request.onProgress, .stop = request.stop});
    if (crop.map.streets.empty())
        throw StreetsElsewhere(QCoreApplication::translate("City", "%1 has no streets there. Its middle lies %2.")
                                   .arg(QFileInfo(file).fileName(), whereIs(crop.map.extent.centre()))
                                   .toStdString(),
                               crop.map.extent);
    cache.keep(crop);
    return crop;
}

} // namespace

/// A large extract that is made anew differs in its size, or in its first bytes.
QString Streets::fingerprintOf(const QString& file) {
    QFile input(file);
    QCryptographicHash hash(QCryptographicHash::Md5);
    hash.addData(QByteArray::number(input.size()));
    if (input.open(QIODevice::ReadOnly))
        hash.addData(isLarge(file) ? input.read(megabyte) : input.readAll());
    return hash.result().toHex().left(12);
}

bool Streets::isLarge(const QString& file) {
    requireReadable(pathOf(file), largestStreetFile);
    return std::cmp_greater(QFileInfo(file).size(), (osm::formatOf(pathOf(file)) == "osm" ? 160 : 16) * megabyte);
}

std::shared_ptr<const Streets> Streets::load(const QString& file, const StreetRequest& request) {
    const auto streets = std::make_shared<Streets>();
    streets->file = QFileInfo(file).absoluteFilePath();
    const qint64 size = QFileInfo(file).size();
    if (isLarge(file) && request.around) {
        Crop crop = croppedMap(file, request);
        streets->crop = crop.box;
        streets->map = std::make_shared<StreetMap>(std::move(crop.map));
    } else {
        if (std::cmp_greater(size, 1024 * megabyte))
            failOn(file, QCoreApplication::translate(
                             "City", "it is too large to read whole, and no place says which part is wanted"));
        streets->map = std::make_shared<StreetMap>(
            readStreetMap(pathOf(file), {.onProgress = request.onProgress, .stop = request.stop}));
    }
    const StreetMap& map = *streets->map;
    streets->fingerprint = fingerprintOf(file);
    streets->gazetteer = std::make_shared<Gazetteer>(map);
    return streets;
}

std::shared_ptr<const Roads> Streets::roadsFor(const Permits& permits) const {
    constexpr std::size_t mostKept = 5;
    const std::scoped_lock lock(mutex_);
    const auto kept =
        std::ranges::find(roads_, permits, [](const auto& roads) -> const Permits& { return roads->permits(); });
    if (kept != roads_.end()) {
        std::rotate(kept, kept + 1, roads_.end());
        return roads_.back();
    }
    if (roads_.size() == mostKept)
        roads_.erase(roads_.begin());
    return roads_.emplace_back(std::make_shared<Roads>(map, permits));
}

bool Streets::covers(std::span<const LatLon> places) const {
    const GeoBox reach = map->box.widened(longestWalk);
    return std::ranges::any_of(places, [&](LatLon place) { return reach.contains(place); });
}

bool Streets::lacks(const GeoBox& area) const {
    return crop && map->extent.overlaps(area) && !crop->holds(area.widened(leastMargin));
}

} // namespace tandem
