#pragma once

#include "models/traffic/TrafficModel.h"

namespace tandem::test {

inline std::shared_ptr<const TrafficModel> shippedModel() {
    static const auto model =
        std::make_shared<TrafficModel>(TrafficModel::load(TANDEM_SOURCE_DIR "/models/nyc/nyc.pt"));
    return model;
}

} // namespace tandem::test
