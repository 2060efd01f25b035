#include "ui/CityKeeper.h"

#include "app/files/MovedFile.h"

namespace tandem {
namespace {

QVariantList storedForm(const QList<KeptCity>& cities) {
    QVariantList all;
    for (const auto& [files, box] : cities)
        all.append(QVariant(QVariantList{files.streets, files.model, box.south, box.west, box.north, box.east}));
    return all;
}

QList<KeptCity> citiesIn(const QVariantList& stored) {
    QList<KeptCity> cities;
    for (const QVariant& entry : stored)
        if (const QVariantList parts = entry.toList(); parts.size() >= 6)
            cities << KeptCity{
                .files = {.streets = parts[0].toString(), .model = parts[1].toString()},
                .extent = {parts[2].toDouble(), parts[3].toDouble(), parts[4].toDouble(), parts[5].toDouble()}};
    return cities;
}

} // namespace

CityKeeper::CityKeeper(DayDocument& document, CityLoader& loader, Preferences& preferences)
    : document_(document), loader_(loader) {
    loader.lookAt(document.day().places());
    loader.setKept(citiesIn(preferences.get(settings::keptCities)));
    connect(&loader, &CityLoader::keptChanged, this,
            [&] { preferences.set(settings::keptCities, storedForm(loader.kept())); });
    connect(&loader, &CityLoader::modelLoaded, this,
            [&](const QString& file) { preferences.set(settings::modelFile, file); });
    connect(&loader, &CityLoader::streetsLoaded, this,
            [&](const QString& file) { preferences.set(settings::streetsFile, file); });
    connect(&loader, &CityLoader::streetsPostponed, this, &CityKeeper::explainPostponed);
    connect(&loader, &CityLoader::changed, this, &CityKeeper::follow, Qt::QueuedConnection);
    connect(&document, &DayDocument::changed, this, &CityKeeper::follow);
    connect(&document, &DayDocument::replaced, this, &CityKeeper::openRemembered);
}

void CityKeeper::follow() {
    const std::vector<LatLon> places = document_.day().places();
    loader_.lookAt(places.empty() ? visited_ : places);
    if (loader_.isLoading() || !loader_.city().model || document_.isOpening())
        return;
    const auto streets = loader_.cityFor(document_.day()).streets;
    // A file that is missing today, as on a drive that is not mounted, is not forgotten.
    const QString before = document_.state().city.value_or(CityFiles()).streets;
    document_.setCity({.streets = streets                     ? streets->file
                                  : QFileInfo::exists(before) ? QString()
                                                              : before,
                       .model = loader_.modelFile()});
}

QString CityKeeper::present(const QString& remembered) {
    QString found = whereFileIsNow(remembered, document_.file());
    for (const KeptCity& city : loader_.kept())
        if (found.isEmpty() && !remembered.isEmpty())
            found = whereFileIsNow(remembered, city.files.streets);
    if (found.isEmpty() && !remembered.isEmpty())
        Q_EMIT warned(tr("This day was planned with %1, which is no longer there.").arg(remembered));
    return found;
}

void CityKeeper::openRemembered() {
    if (const auto files = document_.state().city)
        loader_.visit({.streets = present(files->streets), .model = present(files->model)});
    else
        follow();
}

void CityKeeper::goTo(const GeoBox& area) {
    visited_ = {area.centre()};
    follow();
    Q_EMIT wentTo(area);
}

void CityKeeper::goTo(const KeptCity& city) {
    const std::vector<LatLon> places = document_.day().places();
    const bool holdsTheDay = std::ranges::any_of(places, [&](LatLon place) { return city.extent.contains(place); });
    visited_.clear();
    loader_.lookAt(places);
    loader_.visit({.streets = city.files.streets,
                   .model = holdsTheDay || places.empty() ? city.files.model : loader_.modelFile()});
    if (!holdsTheDay)
        Q_EMIT wentTo(city.extent);
}

void CityKeeper::explainPostponed(const KeptCity& city) {
    const QString name = QFileInfo(city.files.streets).fileName();
    if (!document_.day().places().empty()) {
        Q_EMIT told(tr("%1 does not cover this day. Start a new day to plan there.").arg(name));
        return;
    }
    if (!visited_.empty() && city.extent.contains(visited_.front()))
        return;
    Q_EMIT wentTo(city.extent);
    Q_EMIT told(
        tr("%1 is large. Search for your town or place the depot, and the streets around it are read.").arg(name));
}

} // namespace tandem
