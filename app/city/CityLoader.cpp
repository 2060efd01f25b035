#include "app/city/CityLoader.h"

#include <algorithm>

namespace tandem {

CityLoader::CityLoader() {
    for (const BackgroundTask* task : {&modelTask_, &streetsTask_}) {
        connect(task, &BackgroundTask::runningChanged, this, &CityLoader::changed);
        connect(task, &BackgroundTask::failed, this, &CityLoader::failed);
    }
    connect(&modelTask_, &BackgroundTask::failed, this, [this] {
        if (!city_.model && !wantedModel_.isEmpty())
            loadModel({});
    });
}

void CityLoader::loadModel(const QString& file) {
    wantedModel_ = file;
    modelTask_.start([this, file](const std::stop_token& /*stop*/, const BackgroundTask::Post& /*post*/) {
        return [this, file, model = tandem::loadModel(file)] {
            city_.model = model;
            modelFile_ = file;
            Q_EMIT modelLoaded(file);
        };
    });
}

void CityLoader::loadStreets(const QString& file) {
    streetsTask_.start([this, file](const std::stop_token& stop, const BackgroundTask::Post& /*post*/) {
        return [this, streets = Streets::load(file, stop)] {
            city_.streets = streets;
            Q_EMIT streetsLoaded(streets->file);
        };
    });
}

void CityLoader::forgetStreets() {
    streetsTask_.abandon();
    city_.streets.reset();
    Q_EMIT streetsLoaded({});
    Q_EMIT changed();
}

City CityLoader::cityFor(const Day& day) const {
    const std::vector<LatLon> places = day.places();
    if (!city_.streets || places.empty())
        return city_;
    const GeoBox reach = city_.streets->map->box.widened(longestWalk);
    return std::ranges::any_of(places, [&](LatLon place) { return reach.contains(place); })
               ? city_
               : City{.model = city_.model};
}

} // namespace tandem
