#pragma once

#include "models/streets/StreetMap.h"

#include <QDir>

#include <optional>

namespace tandem {

/// The part of an extract within a box.
struct Crop {
    GeoBox box;
    StreetMap map;
};

/// Keeps the last few crops of all extracts in the user's cache folder. Whatever goes wrong here only costs time.
class CropCache {
public:
    /// For the file as it is now.
    explicit CropCache(const QString& file);

    /// One that holds the whole area.
    std::optional<Crop> find(const GeoBox& area) const;
    void keep(const Crop& crop) const;

private:
    QDir folder_;
    QString key_;
};

} // namespace tandem
