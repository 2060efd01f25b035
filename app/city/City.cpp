#include "app/city/City.h"

#include "app/Failure.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>

namespace tandem {

QString City::fingerprint() const {
    const QString ofModel = QString("%1/%2").arg(model->card.trainingTrips).arg(model->card.heldOut.seconds, 0, 'f', 4);
    return streets ? ofModel + '/' + streets->fingerprint : ofModel;
}

bool City::hasModelOf(const QString& fingerprint) const {
    return City{.model = model}.fingerprint() == fingerprint.section('/', 0, 1);
}

bool City::namesOtherStreets(const QString& fingerprint, const QString& file) {
    const QStringList parts = fingerprint.split('/');
    return parts.size() == 3 && parts.back() != Streets::fingerprintOf(file);
}

QString shippedModelFile() { return QCoreApplication::applicationDirPath() + "/../share/tandem/nyc.pt"; }

std::shared_ptr<const TrafficModel> loadModel(const QString& file) {
    if (file.isEmpty() && !QFileInfo::exists(shippedModelFile()))
        failOn(QDir::cleanPath(shippedModelFile()),
               QCoreApplication::translate("Files", "Tandem's own traffic model is missing. Install Tandem again"));
    return std::make_shared<TrafficModel>(TrafficModel::load(pathOf(file.isEmpty() ? shippedModelFile() : file)));
}

} // namespace tandem
