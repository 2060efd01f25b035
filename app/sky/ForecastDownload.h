#pragma once

#include "models/Geo.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QPointer>

namespace tandem {

/// Asks a server for the forecast, once. Only a position, rounded to a tenth of a degree, leaves the machine.
class ForecastDownload : public QObject {
    Q_OBJECT

public:
    /// An address that ends in "/forecast" is taken for Open-Meteo's, and any other for the National Weather Service's.
    void start(const QUrl& server, LatLon place);
    bool isRunning() const { return reply_ != nullptr; }

Q_SIGNALS:
    /// With what importWeather() takes.
    void finished(const QByteArray& text, const QString& name);
    void failed(const QString& message);

private:
    void get(const QUrl& address, bool mayLeadOn);
    void conclude(bool mayLeadOn);

    QNetworkAccessManager network_;
    QPointer<QNetworkReply> reply_;
};

} // namespace tandem
