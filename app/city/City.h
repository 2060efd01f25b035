#pragma once

#include "models/streets/Gazetteer.h"
#include "models/streets/Roads.h"
#include "models/traffic/Predictor.h"

#include <QString>

#include <memory>
#include <stop_token>

namespace tandem {

struct DaySettings;

/// A street file, ready to draw, search and drive.
struct Streets {
    QString file;
    std::shared_ptr<const StreetMap> map;
    std::shared_ptr<const Roads> truckRoads;
    std::shared_ptr<const Roads> vanRoads; ///< Also the taxis' roads, on which the model is trained.
    std::shared_ptr<const Gazetteer> gazetteer;

    /// Throws InputError and Cancelled.
    static std::shared_ptr<const Streets> load(const QString& file, const std::stop_token& stop = {});
};

/// What is known of the place where a day happens.
struct City {
    std::shared_ptr<const TrafficModel> model;
    std::shared_ptr<const Streets> streets; ///< May be null.

    Predictor predictorFor(const DaySettings& settings) const;
    /// Differs between cities that would time a plan differently.
    QString fingerprint() const;

    bool operator==(const City&) const = default;
};

/// The New York model that is installed beside the program.
QString shippedModelFile();

/// Loads a model file, or the shipped model if `file` is empty. Throws InputError.
std::shared_ptr<const TrafficModel> loadModel(const QString& file = {});

} // namespace tandem
