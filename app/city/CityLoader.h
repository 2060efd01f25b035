#pragma once

#include "app/BackgroundTask.h"
#include "app/city/City.h"
#include "app/day/DayState.h"

namespace tandem {

/// A street file that has been opened, with the model that was last used on it.
struct KeptCity {
    CityFiles files;
    GeoBox extent;

    bool operator==(const KeptCity&) const = default;
};

/// Loads traffic models and street maps in the background, and follows the day from one kept city to another. A file
/// that fails leaves the old one in use.
class CityLoader : public QObject {
    Q_OBJECT

public:
    CityLoader();

    /// An empty name means the shipped model, which also stands in if the first model asked for fails.
    void loadModel(const QString& file);
    /// Of a large extract, it reads the part that was last looked at.
    void loadStreets(const QString& file);
    /// Loads a kept city's files, unless they are loaded.
    void visit(const CityFiles& files);
    void cancelStreets() { streetsTask_.abandon(); }
    /// Also drops it from the kept cities.
    void forgetStreets(const QString& file);

    /// Loads whichever kept city lies there, or more of its extract, if what is loaded does not cover the places.
    void lookAt(const std::vector<LatLon>& places);

    const QList<KeptCity>& kept() const { return kept_; }
    void setKept(const QList<KeptCity>& cities) { kept_ = cities; }

    bool isLoading() const { return modelTask_.isRunning() || streetsTask_.isRunning(); }
    /// With the streets that were opened last. The model is null until it has loaded.
    const City& city() const { return city_; }
    const QString& modelFile() const { return modelFile_; }
    /// With the last opened of the street maps that cover the day, or with none.
    City cityFor(const Day& day) const;
    /// The same, but where none does, with the last opened: what to draw and search.
    City shownFor(const Day& day) const;

Q_SIGNALS:
    /// The city, or whether it is loading.
    void changed();
    void modelLoaded(const QString& file);
    void streetsLoaded(const QString& file);
    void streetsProgressed(const QString& file, int percent);
    /// A large extract is now kept, but has nothing where it was looked at.
    void streetsPostponed(const tandem::KeptCity& city);
    void keptChanged();
    void failed(const QString& message);

private:
    void use(std::shared_ptr<const Streets> streets);
    void keep(const QString& file, const GeoBox& extent);
    std::shared_ptr<const Streets> covering(std::span<const LatLon> places) const;

    City city_;
    QList<std::shared_ptr<const Streets>> loaded_; ///< The last opened comes first.
    QList<KeptCity> kept_;                         ///< The same.
    std::vector<LatLon> places_;                   ///< That were last looked at.
    std::pair<QString, GeoBox> tried_;             ///< What is not to be read again unasked.
    QString followed_;                             ///< The street file that last covered them.
    QString modelFile_;
    QString wantedModel_;
    BackgroundTask modelTask_;
    BackgroundTask streetsTask_;
};

} // namespace tandem
