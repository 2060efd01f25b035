#include "ui/shell/StreetsBanner.h"

#include "app/city/Towns.h"

#include <QDateTime>
#include <QFileDialog>
#include <QStandardPaths>

namespace tandem {

StreetsBanner::StreetsBanner(Workspace& workspace, std::function<GeoBox()> visibleArea)
    : workspace_(workspace), visibleArea_(std::move(visibleArea)) {
    const auto cancel = [this] {
        download_.cancel();
        refresh();
    };
    connect(&workspace.planner, &Planner::changed, this, &StreetsBanner::refresh);
    connect(this, &Banner::dismissed, this, [this] {
        isDismissed_ = true;
        download_.cancel();
    });
    connect(&download_, &StreetDownload::progressed, this,
            [=, this](const QString& status) { present(status, "notice", {{tr("Cancel"), cancel}}); });
    connect(&workspace.city, &CityLoader::streetsProgressed, this, [this](const QString& file, int percent) {
        present(tr("Reading the streets of %1: %2%").arg(QFileInfo(file).fileName(), QString::number(percent)),
                "notice", {{tr("Cancel"), [this] { workspace_.city.cancelStreets(); }}});
        isReading_ = true;
    });
    connect(&download_, &StreetDownload::finished, &workspace.city, &CityLoader::loadStreets);
    connect(&download_, &StreetDownload::failed, &workspace, &Workspace::warned);
    connect(&download_, &StreetDownload::failed, this, &StreetsBanner::refresh);
}

void StreetsBanner::refresh() {
    isReading_ = isReading_ && workspace_.city.isLoading();
    if (download_.isRunning() || isReading_)
        return;
    if (isDismissed_ || workspace_.city.isLoading() || workspace_.city.cityFor(workspace_.day()).streets)
        hide();
    else
        present(tr("No street map here, so route lines are schematic."), "notice",
                {{tr("Open a street map…"), [this] { openFile(); }},
                 {tr("Download streets for this area"), [this] { download(); }}});
}

void StreetsBanner::openFile() {
    const QString file = QFileDialog::getOpenFileName(this, tr("Open a street map"), {},
                                                      tr("OpenStreetMap extract (*.pbf *.osm *.osm.gz *.osm.bz2)"));
    if (!file.isEmpty())
        workspace_.city.loadStreets(file);
}

void StreetsBanner::download() {
    const std::vector<LatLon> places = workspace_.day().places();
    const GeoBox box = GeoBox::around(places).widened(kilometers(1.5));
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/streets/";
    const GeoBox area = places.size() > 1 && box.overlaps(visibleArea_()) ? box : visibleArea_();
    download_.start({.server = QUrl(workspace_.preferences.get(settings::overpassServer)),
                     .area = area,
                     .file = folder + QString(nearestTown(area.centre()).name).remove('/') +
                             QDateTime::currentDateTime().toString(" yyyy-MM-dd HHmmss") + ".osm"});
}

} // namespace tandem
