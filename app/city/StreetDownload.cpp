#include "app/city/StreetDownload.h"

#include "models/text/TextFile.h"

#include <QDir>
#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>
#include <QtMath>

namespace tandem {
namespace {

constexpr int tooManyRequests = 429;
constexpr int gatewayTimeout = 504;
constexpr int mostAttempts = 3;
constexpr Meters longestSide = kilometers(60);
/// In hundredths of a degree. With the addresses of a dense city, more would not fit the server's 512 MiB for a query.
constexpr int longestPartSide = 10;
constexpr int shortestPartSide = 2;
/// Half of what the public server asks users to stay below in a day.
constexpr qint64 mostBytes = 500 * megabyte;

QList<QRect> cutInto(const QRect& whole, int columns, int rows) {
    QList<QRect> parts;
    const auto corner = [&](int column, int row) {
        return whole.topLeft() + QPoint(whole.width() * column / columns, whole.height() * row / rows);
    };
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            parts << QRect(corner(column, row), corner(column + 1, row + 1) - QPoint(1, 1));
    parts.removeIf(std::mem_fn(&QRect::isEmpty));
    return parts;
}

QString boundsOf(const QRect& part) {
    return QString::asprintf("%.2f,%.2f,%.2f,%.2f", part.y() / 100.0, part.x() / 100.0,
                             (part.y() + part.height()) / 100.0, (part.x() + part.width()) / 100.0);
}

/// A query that runs out of time or memory still ends as well-formed XML with status 200.
QString runtimeErrorIn(const QByteArray& body) {
    static const QRegularExpression remark("<remark>\\s*(runtime error[^<]*?)\\s*</remark>");
    return remark.match(QString::fromUtf8(body.right(2048))).captured(1);
}

int statusOf(const QNetworkReply& reply) { return reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt(); }

} // namespace

StreetDownload::StreetDownload() {
    retry_.setSingleShot(true);
    connect(&retry_, &QTimer::timeout, this, &StreetDownload::send);
}

// A lake can be far larger than a part, so the relations of all parts come with the first.
QString StreetDownload::query() const {
    const QString landscape = R"ql(
 rel[natural=water](%1);
 rel[leisure=park](%1);
 rel[landuse=residential](%1);)ql";
    return QString(R"ql([out:xml][timeout:180];
(way[highway~"^(motorway|trunk|primary|secondary|tertiary|unclassified|residential|living_street|service|road|pedestrian|track)"](%1);
 rel[type~"^restriction"](%1);
 way[natural~"^(water|coastline)$"](%1);
 way[leisure=park](%1);
 way[landuse=residential](%1);
 node[place](%1);
 nw["addr:housenumber"](%1);%2);
(._;>;);
out body;)ql")
        .arg(boundsOf(parts_.front()), partsDone_ == 0 && !hasSplit_ ? landscape.arg(boundsOf(whole_)) : QString());
}

void StreetDownload::start(const Request& request) {
    cancel();
    const GeoBox area = request.area.widened(Meters(1));
    const LatLon corner{.lat = area.south, .lon = area.west};
    if (std::max(straightDistance(corner, {area.north, area.west}), straightDistance(corner, {area.south, area.east})) >
        longestSide) {
        Q_EMIT failed(tr("This area is more than 60 km across, which is too much to ask of a shared server. Zoom in, "
                         "or open an OpenStreetMap extract."));
        return;
    }
    request_ = request;
    whole_ = QRect(QPoint(qFloor(100 * area.west), qFloor(100 * area.south)),
                   QPoint(qCeil(100 * area.east) - 1, qCeil(100 * area.north) - 1));
    parts_ =
        cutInto(whole_, 1 + ((whole_.width() - 1) / longestPartSide), 1 + ((whole_.height() - 1) / longestPartSide));
    partsDone_ = attempts_ = 0;
    received_ = 0;
    hasSplit_ = false;
    QDir().mkpath(QFileInfo(request_.file).absolutePath());
    output_ = std::make_unique<QSaveFile>(request_.file);
    if (output_->open(QIODevice::WriteOnly))
        send();
    else
        Q_EMIT failed(tr("%1 cannot be written: %2").arg(request_.file, output_->errorString()));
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
    ++attempts_;
    body_.clear();
    QNetworkRequest http(request_.server);
    http.setHeader(QNetworkRequest::UserAgentHeader, "Tandem/" TANDEM_VERSION);
    http.setHeader(QNetworkRequest::ContentTypeHeader, "application/x-www-form-urlencoded");
    http.setTransferTimeout(static_cast<int>(request_.patience.count()));
    reply_ = network_.post(http, "data=" + QUrl::toPercentEncoding(query()));
    connect(reply_, &QNetworkReply::readyRead, this, &StreetDownload::receive);
    connect(reply_, &QNetworkReply::finished, this, &StreetDownload::conclude);
    Q_EMIT progressed(tr("Waiting for %1…").arg(request_.server.host()));
}

void StreetDownload::receive() {
    const QByteArray bytes = reply_->readAll();
    body_ += bytes;
    received_ += bytes.size();
    if (received_ > mostBytes)
        giveUp(tr("This area holds more than a shared server should be asked for in a day."));
    else
        Q_EMIT progressed(tr("Part %1 of %2: received %3")
                              .arg(partsDone_ + 1)
                              .arg(partsDone_ + parts_.size())
                              .arg(QLocale().formattedDataSize(received_)));
}

void StreetDownload::giveUp(const QString& cause) {
    cancel();
    Q_EMIT failed(cause + ' ' +
                  tr("The public server is run by volunteers, for occasional use. For daily work, get an extract of "
                     "your region, as from download.geofabrik.de, and open it from the Map menu."));
}

QString StreetDownload::flawOf(const QNetworkReply& reply) const {
    const int status = statusOf(reply);
    if (status == tooManyRequests)
        return tr("The server has had too many requests from this address. Try again in a few minutes.");
    if (status == gatewayTimeout)
        return tr("The server is too busy. Try again later, or choose another server in the settings.");
    if (status == 403 || status == 406)
        return tr("The server does not serve this program or this address (HTTP %1).").arg(status);
    if (status >= 400)
        return tr("The server refused the request (HTTP %1). Check its address in the settings.").arg(status);
    if (reply.error() == QNetworkReply::OperationCanceledError || reply.error() == QNetworkReply::TimeoutError)
        return tr("The server did not answer in time. Try again later, or choose a smaller area.");
    if (reply.error() != QNetworkReply::NoError)
        return tr("The download failed: %1").arg(reply.errorString());
    if (const QString error = runtimeErrorIn(body_); !error.isEmpty())
        return tr("The server sent only part of the area (%1). Choose a smaller one.").arg(error);
    if (!body_.right(100).trimmed().endsWith("</osm>") || !body_.left(1000).contains("<osm"))
        return tr("The reply was cut short, or is not map data. Try again.");
    return {};
}

void StreetDownload::conclude() {
    QNetworkReply* reply = std::exchange(reply_, nullptr);
    reply->deleteLater();
    const int status = statusOf(*reply);
    if ((status == tooManyRequests || status == gatewayTimeout) && attempts_ < mostAttempts) {
        const std::chrono::milliseconds asked =
            std::chrono::seconds(std::min(reply->rawHeader("Retry-After").toInt(), 600));
        retry_.start(asked.count() > 0 ? asked : request_.pause);
        Q_EMIT progressed(tr("The server is busy. Trying again in %n second(s)…", nullptr, retry_.interval() / 1000));
    } else if (!runtimeErrorIn(body_).isEmpty() &&
               std::max(parts_.front().width(), parts_.front().height()) > shortestPartSide) {
        splitPart();
    } else if (const QString flaw = flawOf(*reply); !flaw.isEmpty()) {
        giveUp(flaw);
    } else {
        keepPart();
    }
}

void StreetDownload::splitPart() {
    const Part tooLarge = parts_.takeFirst();
    parts_ = cutInto(tooLarge, 2, 2) + parts_;
    hasSplit_ = true;
    attempts_ = 0;
    retry_.start(request_.betweenParts);
}

/// The parts become one file, in which an object on a border stands twice.
void StreetDownload::keepPart() {
    parts_.removeFirst();
    attempts_ = 0;
    const qsizetype start = partsDone_++ == 0 ? 0 : body_.indexOf('>', body_.indexOf("<osm")) + 1;
    const qsizetype end = parts_.isEmpty() ? body_.size() : body_.lastIndexOf("</osm>");
    output_->write(std::exchange(body_, {}).mid(start, end - start));
    if (!parts_.isEmpty()) {
        retry_.start(request_.betweenParts);
        return;
    }
    if (const auto output = std::move(output_); output->commit())
        Q_EMIT finished(request_.file);
    else
        Q_EMIT failed(tr("%1 cannot be written: %2").arg(request_.file, output->errorString()));
}

} // namespace tandem
