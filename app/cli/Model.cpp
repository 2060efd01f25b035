#include "app/Failure.h"
#include "app/city/Towns.h"
#include "app/cli/CityInput.h"
#include "app/cli/Inputs.h"
#include "app/cli/Verbs.h"
#include "app/files/AtomicFile.h"
#include "app/files/PastDays.h"
#include "app/text/ModelText.h"
#include "models/traffic/Noaa.h"

#include <format>

namespace tandem::cli {

void predict(const Arguments& arguments) {
    const Predictor predictor{.model = loadModel(text(arguments.model)),
                              .roads = City{.streets = readStreets(text(arguments.streets))}.taxiRoads(),
                              .residentialShortcut = arguments.residential};
    const TimeZone zone(predictor.model->card.timeZone);
    const std::vector<Leg> legs = readLegs(arguments.input, zone);
    const auto preset = presetNamed(arguments.weather);
    const WeatherLog log = arguments.weather.empty() || preset ? WeatherLog() : readNoaa(arguments.weather, zone);

    const auto isOutside = [&](LatLon place) {
        return predictor.model->history.familiarity(place) == Familiarity::Outside;
    };
    if (const auto count =
            std::ranges::count_if(legs, [&](const Leg& leg) { return isOutside(leg.from) || isOutside(leg.to); }))
        tell(QString("%1 of the legs leave the model's area. Their traffic is estimated, not predicted.").arg(count));
    std::string csv = arguments.spread ? "seconds,meters,p10_seconds,p90_seconds\n" : "seconds,meters\n";
    for (const Prediction& leg :
         predictor.predict(legs, [&](LocalTime time) { return preset ? Weather::of(*preset) : log.at(time); })) {
        csv += std::format("{:.1f},{:.1f}", leg.seconds, leg.meters);
        csv += arguments.spread ? std::format(",{:.1f},{:.1f}\n", leg.fastSeconds, leg.slowSeconds) : "\n";
    }
    print(QByteArray::fromStdString(csv));
}

void train(const Arguments& arguments) {
    requireWritable(text(arguments.out));
    for (const std::string& log : arguments.trips)
        if (QFileInfo::exists(text(log)) && QFileInfo(text(log)) == QFileInfo(text(arguments.out)))
            failOn(text(log), "this is a trip log, and would be overwritten");
    const City city{.streets = readStreets(text(arguments.streets))};
    const auto previous = loadModel(text(arguments.model));
    const TrainingRequest request{.tripLogs = {arguments.trips.begin(), arguments.trips.end()},
                                  .shortestHalt = Seconds(arguments.shortestHalt.value_or(usualShortestHalt.value())),
                                  .weatherFile = arguments.weather,
                                  .roads = city.taxiRoads(),
                                  .previous = previous,
                                  .fineTune = arguments.fineTune,
                                  .region = arguments.region,
                                  .timeZone = arguments.timeZone,
                                  .whereabouts = regionAt,
                                  .epochs = arguments.epochs,
                                  .seed = arguments.seed,
                                  .otherReader = readPastDay};
    int told = 0;
    const TrainingResult result = tandem::train(request, [&](double share) {
        if (const int percent = 5 * static_cast<int>(20 * share); percent > told)
            tell(QString("Training: %1%").arg(told = percent));
    });
    writeAtomically(text(arguments.out), QByteArray::fromStdString(result.model.toBytes()));
    printLines(ModelText::report(result) << ModelText::verdict(result.trial));
}

} // namespace tandem::cli
