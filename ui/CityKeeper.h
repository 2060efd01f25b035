#pragma once

#include "app/city/CityLoader.h"
#include "app/document/DayDocument.h"
#include "app/files/Preferences.h"

namespace tandem {

/// Keeps the loaded city in step with the open day, and remembers the cities between runs.
class CityKeeper : public QObject {
    Q_OBJECT

public:
    CityKeeper(DayDocument& document, CityLoader& loader, Preferences& preferences);

    /// Shows a town or a spot. While the day has no place of its own, the streets there are loaded, if they are kept.
    void goTo(const GeoBox& area);
    void goTo(const KeptCity& city);

Q_SIGNALS:
    void wentTo(const tandem::GeoBox& area);
    void told(const QString& message);
    void warned(const QString& message);

private:
    void follow();
    void openRemembered();
    QString present(const QString& remembered);
    void explainPostponed(const KeptCity& city);

    DayDocument& document_;
    CityLoader& loader_;
    std::vector<LatLon> visited_; ///< The last, if any.
};

} // namespace tandem
