#include "app/city/City.h"

#include "app/Failure.h"
#include "app/day/Day.h"
#include "models/streets/OsmReader.h"
#include "solver/base/Parallel.h"

#include <QCoreApplication>

namespace tandem {

std::shared_ptr<const Streets> Streets::load(const QString& file, const std::stop_token& stop) {
    const auto map = std::make_shared<StreetMap>(readStreetMap(pathOf(file), stop));
    Streets streets{.file = QFileInfo(file).absoluteFilePath(), .map = map};
    const std::array<std::function<void()>, 3> parts = {
        [&] { streets.truckRoads = std::make_shared<Roads>(map, Vehicle::Truck); },
        [&] { streets.vanRoads = std::make_shared<Roads>(map, Vehicle::Van); },
        [&] { streets.gazetteer = std::make_shared<Gazetteer>(*map); }};
    forEachInParallel(parts.size(), [&](int part) { parts[part](); }, stop);
    if (!streets.vanRoads->snapper().nearest(map->box.centre()))
        failOn(file, QCoreApplication::translate("City", "it holds no connected roads that a truck may drive"));
    return std::make_shared<Streets>(std::move(streets));
}

Predictor City::predictorFor(const DaySettings& settings) const {
    Predictor predictor{.model = model, .residentialShortcut = settings.residentialShortcut};
    if (streets)
        predictor.roads = settings.vans ? streets->vanRoads : streets->truckRoads;
    return predictor;
}

QString City::fingerprint() const {
    const QString ofModel = QString("%1/%2").arg(model->card.trainingTrips).arg(model->card.heldOut.seconds, 0, 'f', 4);
    return streets ? QString("%1/%2/%3").arg(ofModel).arg(streets->map->streets.size()).arg(streets->map->nodes.size())
                   : ofModel;
}

QString shippedModelFile() { return QCoreApplication::applicationDirPath() + "/../share/tandem/nyc.pt"; }

std::shared_ptr<const TrafficModel> loadModel(const QString& file) {
    return std::make_shared<TrafficModel>(TrafficModel::load(pathOf(file.isEmpty() ? shippedModelFile() : file)));
}

} // namespace tandem
