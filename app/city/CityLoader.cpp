#include "app/city/CityLoader.h"

#include "app/Failure.h"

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
        else
            wantedModel_ = modelFile_;
    });
}

void CityLoader::loadModel(const QString& file) {
    wantedModel_ = file.isEmpty() ? file : QFileInfo(file).absoluteFilePath();
    modelTask_.start(
        [this, file = wantedModel_](const std::stop_token& /*stop*/, const BackgroundTask::Post& /*post*/) {
            return [this, file, model = tandem::loadModel(file)] {
                city_.model = model;
                modelFile_ = file;
                const auto own = covering(places_);
                for (KeptCity& city : kept_)
                    city.files.model = own && own->file == city.files.streets ? file : city.files.model;
                Q_EMIT keptChanged();
                Q_EMIT modelLoaded(file);
            };
        });
}

void CityLoader::loadStreets(const QString& file) {
    const GeoBox area = GeoBox::around(places_);
    tried_ = {QFileInfo(file).absoluteFilePath(), area};
    streetsTask_.start([this, file, area](const std::stop_token& stop,
                                          const BackgroundTask::Post& post) -> std::function<void()> {
        int told = -1;
        const auto onProgress = [&, isLarge = Streets::isLarge(file)](double share) {
            if (const int percent = static_cast<int>(100 * share); isLarge && std::exchange(told, percent) != percent)
                post([this, file, percent] { Q_EMIT streetsProgressed(file, percent); });
        };
        try {
            return [this, streets = Streets::load(file, {.around = area, .onProgress = onProgress, .stop = stop})] {
                keep(streets->file, streets->map->extent);
                use(streets);
            };
        } catch (const StreetsElsewhere& elsewhere) {
            return [this, file, extent = elsewhere.extent()] {
                keep(QFileInfo(file).absoluteFilePath(), extent);
                Q_EMIT streetsPostponed(kept_.front());
            };
        }
    });
}

void CityLoader::use(std::shared_ptr<const Streets> streets) {
    constexpr qsizetype mostLoaded = 2;
    // The map of the day stays, however many others are opened beside it.
    const auto own = covering(places_);
    loaded_.removeIf([&](const auto& other) { return other->file == streets->file; });
    loaded_.prepend(streets);
    if (loaded_.size() > mostLoaded)
        loaded_.removeAt(loaded_.back() == own ? 1 : mostLoaded);
    followed_ = streets->covers(places_) ? streets->file : followed_;
    city_.streets = std::move(streets);
    Q_EMIT streetsLoaded(city_.streets->file);
}

void CityLoader::keep(const QString& file, const GeoBox& extent) {
    constexpr qsizetype mostKept = 12;
    const auto isSame = [&](const KeptCity& city) { return city.files.streets == file; };
    const auto known = std::ranges::find_if(kept_, isSame);
    const KeptCity city{.files = {.streets = file, .model = known != kept_.end() ? known->files.model : wantedModel_},
                        .extent = extent};
    kept_.removeIf(isSame);
    kept_ = QList{city} + kept_.mid(0, mostKept - 1);
    Q_EMIT keptChanged();
}

void CityLoader::visit(const CityFiles& files) {
    if (files.model != wantedModel_)
        loadModel(files.model);
    if (files.streets.isEmpty())
        return;
    const auto found = std::ranges::find(loaded_, files.streets, &Streets::file);
    if (found == loaded_.end() || (*found)->lacks(GeoBox::around(places_))) {
        loadStreets(files.streets);
        return;
    }
    streetsTask_.abandon();
    use(*found);
    Q_EMIT changed();
}

void CityLoader::forgetStreets(const QString& file) {
    streetsTask_.abandon();
    kept_.removeIf([&](const KeptCity& city) { return city.files.streets == file; });
    loaded_.removeIf([&](const auto& streets) { return streets->file == file; });
    city_.streets = loaded_.value(0);
    Q_EMIT keptChanged();
    Q_EMIT streetsLoaded(city_.streets ? city_.streets->file : QString());
    Q_EMIT changed();
}

void CityLoader::lookAt(const std::vector<LatLon>& places) {
    places_ = places;
    if (places.empty() || streetsTask_.isRunning())
        return;
    const GeoBox area = GeoBox::around(places);
    const auto isWorthTrying = [&](const QString& file) {
        return (file != tried_.first || tried_.second.isEmpty() || !tried_.second.widened(kilometers(3)).holds(area)) &&
               QFileInfo::exists(file);
    };
    if (const auto streets = covering(places)) {
        const auto own =
            std::ranges::find(kept_, streets->file, [](const KeptCity& city) { return city.files.streets; });
        if (std::exchange(followed_, streets->file) != streets->file && own != kept_.end() &&
            own->files.model != wantedModel_)
            loadModel(own->files.model);
        if (streets->lacks(area) && isWorthTrying(streets->file))
            loadStreets(streets->file);
        return;
    }
    const auto there = std::ranges::find_if(kept_, [&](const KeptCity& city) {
        return std::ranges::any_of(places, [&](LatLon place) { return city.extent.contains(place); }) &&
               isWorthTrying(city.files.streets);
    });
    if (there != kept_.end())
        visit(CityFiles(there->files));
}

std::shared_ptr<const Streets> CityLoader::covering(std::span<const LatLon> places) const {
    const auto found = std::ranges::find_if(loaded_, [&](const auto& streets) { return streets->covers(places); });
    return found == loaded_.end() ? nullptr : *found;
}

City CityLoader::cityFor(const Day& day) const {
    const std::vector<LatLon> places = day.places();
    return places.empty() ? city_ : City{.model = city_.model, .streets = covering(places)};
}

City CityLoader::shownFor(const Day& day) const {
    const City own = cityFor(day);
    return own.streets ? own : city_;
}

} // namespace tandem
