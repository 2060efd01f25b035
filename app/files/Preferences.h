#pragma once

#include "app/day/Fleet.h"
#include "app/text/Formats.h"

#include <QObject>
#include <QSettings>
#include <QUrl>

namespace tandem {

/// A setting's stored name and its default. The names are a stored format.
template <class T> struct Setting {
    const char* key;
    T fallback;
};

namespace settings {

// An empty choice follows the system.
inline const Setting<QString> language{"look/language", {}};
inline const Setting<QString> theme{"look/theme", {}};            ///< "light" or "dark".
inline const Setting<QString> distanceUnit{"units/distance", {}}; ///< "km" or "mi".
inline const Setting<QString> weightUnit{"units/weight", {}};     ///< "kg" or "lb".
inline const Setting<QString> clock{"units/clock", {}};           ///< "12" or "24".
inline const Setting<QString> currency{"units/currency", {}};

inline const Setting<double> searchSeconds{"search/seconds", 10};
inline const Setting<bool> paperSearch{"search/paper", false};

inline const Setting<QString> streetsFile{"city/streets", {}};
inline const Setting<QString> modelFile{"city/model", {}};
/// For each: its street file, its model file, and the south, west, north and east of its map.
inline const Setting<QVariantList> keptCities{"city/kept", {}};
inline const Setting<QString> overpassServer{"network/overpass", "https://overpass-api.de/api/interpreter"};
inline const Setting<QString> forecastServer{"network/forecast", "https://api.weather.gov"};
inline const Setting<bool> onlineTiles{"network/onlineTiles", false};
inline const Setting<QString> tileServer{"network/tiles", "https://tile.openstreetmap.org/{z}/{x}/{y}.png"};

inline const Setting<QStringList> recentFiles{"files/recent", {}};
/// TableLayout::choices(), by TableLayout::signatureOf().
inline const Setting<QVariantMap> columnChoices{"import/columns", {}};
inline const Setting<QString> fleet{"defaults/fleet", {}};
inline const Setting<QByteArray> windowGeometry{"window/geometry", {}};
inline const Setting<QByteArray> windowState{"window/state", {}};

} // namespace settings

/// What Tandem remembers between runs.
class Preferences : public QObject {
    Q_OBJECT

public:
    template <class T> T get(const Setting<T>& setting) const {
        return store_.value(setting.key, setting.fallback).template value<T>();
    }

    template <class T> void set(const Setting<T>& setting, const std::type_identity_t<T>& value) {
        const bool differs = get(setting) != value;
        store_.setValue(setting.key, value);
        if (differs)
            Q_EMIT changed();
    }

    template <class T> bool isSet(const Setting<T>& setting) const { return store_.contains(setting.key); }

    /// The region's customs, with the user's choices on top.
    Formats formats() const;
    /// The fleet that new days start with.
    Fleet defaultFleet() const;
    void setDefaultFleet(Fleet fleet);
    void noteRecent(const QString& file);

Q_SIGNALS:
    void changed();

private:
    QSettings store_;
};

} // namespace tandem
