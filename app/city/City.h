#pragma once

#include "app/city/Streets.h"
#include "models/traffic/Predictor.h"

#include <QString>

#include <memory>

namespace tandem {

/// What is known of the place where a day happens.
struct City {
    std::shared_ptr<const TrafficModel> model;
    std::shared_ptr<const Streets> streets; ///< May be null.

    /// Those on which the model is trained. Null without streets.
    std::shared_ptr<const Roads> taxiRoads() const { return streets ? streets->roadsFor(Traveller::taxi()) : nullptr; }
    /// Differs between cities that would time a plan differently.
    QString fingerprint() const;
    /// Whether that is of this model, whatever the streets.
    bool hasModelOf(const QString& fingerprint) const;
    /// Without loading the file. False for a fingerprint of no streets, or of the first release, which cannot tell.
    static bool namesOtherStreets(const QString& fingerprint, const QString& file);

    bool operator==(const City&) const = default;
};

/// The New York model that is installed beside the program.
QString shippedModelFile();

/// Loads a model file, or the shipped model if `file` is empty. Throws InputError.
std::shared_ptr<const TrafficModel> loadModel(const QString& file = {});

} // namespace tandem
