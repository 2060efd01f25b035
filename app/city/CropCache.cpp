#include "app/city/CropCache.h"

#include "models/streets/MapCache.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QSaveFile>
#include <QStandardPaths>

#include <bit>

namespace tandem {

CropCache::CropCache(const QString& file)
    : folder_(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/Tandem/streets") {
    const QFileInfo source(file);
    const QString identity = QString("%1 %2 %3 " TANDEM_VERSION " ")
                                 .arg(source.size())
                                 .arg(source.lastModified().toMSecsSinceEpoch())
                                 .arg(mapCacheVersion) +
                             source.canonicalFilePath();
    key_ = QCryptographicHash::hash(identity.toUtf8(), QCryptographicHash::Sha1).toHex().left(16);
}

std::optional<Crop> CropCache::find(const GeoBox& area) const {
    for (const QString& name : folder_.entryList({key_ + "_*_.map"}, QDir::Files, QDir::Size | QDir::Reversed)) {
        const auto edge = [&](int field) { return name.section('_', field, field).toDouble(); };
        const GeoBox box{.south = edge(1), .west = edge(2), .north = edge(3), .east = edge(4)};
        QFile input(folder_.filePath(name));
        if (!box.holds(area) || !input.open(QIODevice::ReadOnly))
            continue;
        const char* bytes = std::bit_cast<const char*>(input.map(0, input.size()));
        input.setFileTime(QDateTime::currentDateTime(), QFileDevice::FileModificationTime);
        if (auto map = bytes == nullptr ? std::nullopt : unpacked({bytes, static_cast<std::size_t>(input.size())}))
            return Crop{.box = box, .map = std::move(*map)};
        input.remove();
    }
    return std::nullopt;
}

void CropCache::keep(const Crop& crop) const {
    constexpr qsizetype mostKept = 8;
    folder_.mkpath(".");
    for (const QString& old : folder_.entryList({"*_.map"}, QDir::Files, QDir::Time).mid(mostKept - 1))
        QFile::remove(folder_.filePath(old));
    const auto& [south, west, north, east] = crop.box;
    QSaveFile output(folder_.filePath(key_ + QString::asprintf("_%.5f_%.5f_%.5f_%.5f_.map", south, west, north, east)));
    const std::string bytes = packed(crop.map);
    if (output.open(QIODevice::WriteOnly) && output.write(bytes.data(), std::ssize(bytes)) >= 0)
        output.commit();
}

} // namespace tandem
