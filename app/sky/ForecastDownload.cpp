#include "app/sky/ForecastDownload.h"

#include <QJsonDocument>
#include <QUrlQuery>

namespace tandem {

void ForecastDownload::start(const QUrl& server, LatLon place) {
    if (isRunning())
        return;
    if (server.host().isEmpty() || (server.scheme() != "https" && server.scheme() != "http")) {
        Q_EMIT failed(
            tr("\"%1\" is not the address of a forecast server.").arg(server.toDisplayString(QUrl::RemoveQuery)));
        return;
    }
    const auto rounded = [](double degrees) { return QString::number(std::round(10 * degrees) / 10); };
    QUrl address = server.adjusted(QUrl::StripTrailingSlash);
    if (address.path().endsWith("/forecast")) {
        QUrlQuery query(address); // It may hold a customer's key.
        query.addQueryItem("latitude", rounded(place.lat));
        query.addQueryItem("longitude", rounded(place.lon));
        query.addQueryItem("hourly",
                           "temperature_2m,relative_humidity_2m,precipitation,snowfall,visibility,weather_code,"
                           "wind_speed_10m,wind_direction_10m,wind_gusts_10m");
        query.addQueryItem("past_days", "1");
        address.setQuery(query);
    } else {
        address.setPath((address.path() == "/" ? QString() : address.path()) + "/points/" + rounded(place.lat) + ',' +
                        rounded(place.lon));
    }
    get(address, true);
}

void ForecastDownload::get(const QUrl& address, bool mayLeadOn) {
    constexpr qint64 largestReply = 20'000'000;
    QNetworkRequest request(address);
    request.setHeader(QNetworkRequest::UserAgentHeader, "Tandem/" TANDEM_VERSION " (desktop route planner)");
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::SameOriginRedirectPolicy);
    request.setTransferTimeout();
    reply_ = network_.get(request);
    connect(reply_, &QNetworkReply::downloadProgress, this, [this](qint64 received) {
        if (received > largestReply && reply_)
            reply_->abort();
    });
    connect(reply_, &QNetworkReply::finished, this, [=, this] { conclude(mayLeadOn); });
}

void ForecastDownload::conclude(bool mayLeadOn) {
    QNetworkReply* reply = std::exchange(reply_, nullptr);
    reply->deleteLater();
    const QString host = reply->url().host();
    const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    const QByteArray text = reply->isOpen() ? reply->readAll() : QByteArray();
    const QUrl grid(QJsonDocument::fromJson(text)["properties"]["forecastGridData"].toString());
    if (status == 404) {
        Q_EMIT failed(tr("%1 has no forecast for this place. The National Weather Service covers the United States; "
                         "elsewhere, name an Open-Meteo server in the settings.")
                          .arg(host));
    } else if (status >= 300) {
        Q_EMIT failed(tr("%1 refused the request (HTTP %2). Try again in a few minutes.").arg(host).arg(status));
    } else if (reply->error() != QNetworkReply::NoError) {
        Q_EMIT failed(tr("No forecast came from %1: %2").arg(host, reply->errorString()));
    } else if (mayLeadOn && grid.path().contains("/gridpoints/")) {
        QUrl onward = reply->url(); // On the server that the user named, whichever the reply names.
        onward.setPath(onward.path().section("/points/", 0, 0) + "/gridpoints/" +
                       grid.path().section("/gridpoints/", 1));
        get(onward, false);
    } else {
        Q_EMIT finished(text, host);
    }
}

} // namespace tandem
