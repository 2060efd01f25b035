#pragma once

#include "app/BackgroundTask.h"
#include "app/city/City.h"
#include "app/day/Day.h"

namespace tandem {

/// Loads the traffic model and the street map in the background. A file that fails leaves the old one in use.
class CityLoader : public QObject {
    Q_OBJECT

public:
    CityLoader();

    /// An empty name means the shipped model, which also stands in if the first model asked for fails.
    void loadModel(const QString& file);
    void loadStreets(const QString& file);
    void forgetStreets();

    bool isLoading() const { return modelTask_.isRunning() || streetsTask_.isRunning(); }
    /// The model is null until it has loaded.
    const City& city() const { return city_; }
    const QString& modelFile() const { return modelFile_; }
    /// Without the street map if that lies nowhere near the day, as the last one used may.
    City cityFor(const Day& day) const;

Q_SIGNALS:
    /// The city, or whether it is loading.
    void changed();
    void modelLoaded(const QString& file);
    void streetsLoaded(const QString& file);
    void failed(const QString& message);

private:
    City city_;
    QString modelFile_;
    QString wantedModel_;
    BackgroundTask modelTask_;
    BackgroundTask streetsTask_;
};

} // namespace tandem
