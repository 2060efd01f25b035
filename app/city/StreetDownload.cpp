#include "app/city/StreetDownload.h"

#include "models/streets/OsmReader.h"

#include <QDir>
#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>

namespace tandem {
namespace {

constexpr int tooManyRequests = 429;
constexpr int gatewayTimeout = 504;
constexpr int mostAttempts = 3;
constexpr Meters longestSide = kilometers(60);

int statusOf(const QNetworkReply& reply) { return reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt(); }

} // namespace

StreetDownload::StreetDownload() {
    retry_.setSingleShot(true);
    connect(&retry_, &QTimer::timeout, this, &StreetDownload::send);
}

QString StreetDownload::query(const GeoBox& area) {
    const auto down = [](double degrees) { return QString::number(std::floor(100 * degrees) / 100, 'f', 2); };
    const auto up = [](double degrees) { return QString::number(std::ceil(100 * degrees) / 100, 'f', 2); };
    return QString(R"ql([out:xml][timeout:180];
(way[highway~"^(motorway|trunk|primary|secondary|tertiary|unclassified|residential|living_street|service|road)"](%1);
 rel[type~"^restriction"](%1);
 wr[natural~"^(water|coastline)$"](%1);
 wr[leisure=park](%1);
 wr[landuse=residential](%1);
 node[place](%1);
 nw["addr:housenumber"](%1););
(._;>;);
out body;)ql")
        .arg(QStringList{down(area.south), down(area.west), up(area.north), up(area.east)}.join(','));
}

void StreetDownload::start(const Request& request) {
    cancel();
    const GeoBox& area = request.area;
    const LatLon corner{.lat = area.south, .lon = area.west};
    if (std::max(straightDistance(corner, {area.north, area.west}), straightDistance(corner, {area.south, area.east})) >
        longestSide) {
        Q_EMIT failed(tr("This area is more than 60 km across, which is too much to ask of a shared server. Zoom in, "
                         "or open an OpenStreetMap extract."));
        return;
    }
    request_ = request;
    attempts_ = 0;
    send();
}

void StreetDownload::cancel() {
    retry_.stop();
    if (QNetworkReply* reply = std::exchange(reply_, nullptr)) {
        reply->disconnect(this);
        reply->abort();
        reply->deleteLater();
    }
    output_.reset();
}

void StreetDownload::send() {
    QDir().mkpath(QFileInfo(request_.file).absolutePath());
    output_ = std::make_unique<QSaveFile>(request_.file);
    if (!output_->open(QIODevice::WriteOnly)) {
        Q_EMIT failed(tr("%1 cannot be written: %2").arg(request_.file, output_->errorString()));
        return;
    }
    ++attempts_;
    tail_.clear();
    QNetworkRequest http(request_.server);
    http.setHeader(QNetworkRequest::UserAgentHeader, "Tandem/" TANDEM_VERSION);
    http.setHeader(QNetworkRequest::ContentTypeHeader, "application/x-www-form-urlencoded");
    http.setTransferTimeout(static_cast<int>(request_.patience.count()));
    reply_ = network_.post(http, "data=" + QUrl::toPercentEncoding(query(request_.area)));
    connect(reply_, &QNetworkReply::readyRead, this, &StreetDownload::receive);
    connect(reply_, &QNetworkReply::finished, this, &StreetDownload::conclude);
    Q_EMIT progressed(tr("Waiting for %1…").arg(request_.server.host()));
}

void StreetDownload::receive() {
    constexpr qsizetype tailLength = 2048;
    const QByteArray bytes = reply_->readAll();
    output_->write(bytes);
    tail_ = (tail_ + bytes).right(tailLength);
    if (output_->pos() <= static_cast<qint64>(largestStreetFile)) {
        Q_EMIT progressed(tr("Received %1").arg(QLocale().formattedDataSize(output_->pos())));
        return;
    }
    cancel();
    Q_EMIT failed(tr("The reply is larger than Tandem can load. Choose a smaller area."));
}

QString StreetDownload::flawOf(const QNetworkReply& reply) const {
    const int status = statusOf(reply);
    if (status == tooManyRequests)
        return tr("The server has had too many requests from this address. Try again in a few minutes.");
    if (status == gatewayTimeout)
        return tr("The server is too busy. Try again later, or choose another server in the settings.");
    if (status >= 400)
        return tr("The server refused the request (HTTP %1). Check its address in the settings.").arg(status);
    if (reply.error() == QNetworkReply::OperationCanceledError || reply.error() == QNetworkReply::TimeoutError)
        return tr("The server did not answer in time. Try again later, or choose a smaller area.");
    if (reply.error() != QNetworkReply::NoError)
        return tr("The download failed: %1").arg(reply.errorString());
    // A query that runs out of time or memory still ends as well-formed XML with status 200.
    static const QRegularExpression remark("<remark>\\s*(runtime error[^<]*?)\\s*</remark>");
    if (const auto found = remark.match(QString::fromUtf8(tail_)); found.hasMatch())
        return tr("The server sent only part of the area (%1). Choose a smaller one.").arg(found.captured(1));
    if (!tail_.trimmed().endsWith("</osm>"))
        return tr("The reply was cut short, or is not map data. Try again.");
    return {};
}

void StreetDownload::conclude() {
    QNetworkReply* reply = std::exchange(reply_, nullptr);
    reply->deleteLater();
    const auto output = std::move(output_);
    const int status = statusOf(*reply);
    if ((status == tooManyRequests || status == gatewayTimeout) && attempts_ < mostAttempts) {
        const std::chrono::milliseconds asked =
            std::chrono::seconds(std::min(reply->rawHeader("Retry-After").toInt(), 600));
        retry_.start(asked.count() > 0 ? asked : request_.pause);
        Q_EMIT progressed(tr("The server is busy. Trying again in %n second(s)…", nullptr, retry_.interval() / 1000));
    } else if (const QString flaw = flawOf(*reply); !flaw.isEmpty()) {
        Q_EMIT failed(flaw);
    } else if (!output->commit()) {
        Q_EMIT failed(tr("%1 cannot be written: %2").arg(request_.file, output->errorString()));
    } else {
        Q_EMIT finished(request_.file);
    }
}

} // namespace tandem
