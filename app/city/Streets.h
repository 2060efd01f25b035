#pragma once

#include "models/streets/Gazetteer.h"
#include "models/streets/Roads.h"
#include "solver/base/InputError.h"

#include <QString>

#include <functional>
#include <memory>
#include <mutex>
#include <stop_token>

namespace tandem {

/// Which part of a large extract is wanted. A small one is read whole.
struct StreetRequest {
    /// With none, it is read whole too, if memory allows.
    std::optional<GeoBox> around;
    std::function<void(double)> onProgress;
    std::stop_token stop;
};

/// A large extract has no streets where they were wanted.
class StreetsElsewhere : public InputError {
public:
    StreetsElsewhere(const std::string& message, GeoBox extent) : InputError(message), extent_(extent) {}
    const GeoBox& extent() const { return extent_; }

private:
    GeoBox extent_;
};

/// A street file, ready to draw, search and drive. Threads share it.
class Streets {
public:
    /// Throws InputError and Cancelled.
    static std::shared_ptr<const Streets> load(const QString& file, const StreetRequest& request = {});
    /// Whether it would be cropped.
    static bool isLarge(const QString& file);
    static QString fingerprintOf(const QString& file);

    /// Made when they are first asked for, and kept for the next few.
    std::shared_ptr<const Roads> roadsFor(const Permits& permits) const;
    std::shared_ptr<const Roads> roadsFor(const Traveller& traveller) const {
        return roadsFor(Permits::of(*map, traveller));
    }

    /// Whether any of the places lies on the file's map.
    bool covers(std::span<const LatLon> places) const;
    /// Whether what was cropped away could be needed there.
    bool lacks(const GeoBox& area) const;

    QString file;
    QString fingerprint; ///< The same for every crop of one file.
    std::shared_ptr<const StreetMap> map;
    std::shared_ptr<const Gazetteer> gazetteer;
    std::optional<GeoBox> crop;

private:
    mutable std::mutex mutex_;
    mutable std::vector<std::shared_ptr<const Roads>> roads_; ///< The last used comes last.
};

} // namespace tandem
