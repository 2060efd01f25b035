#pragma once

#include "models/Geo.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QRect>
#include <QSaveFile>
#include <QTimer>
#include <QUrl>

#include <chrono>
#include <memory>

namespace tandem {

/// Asks an Overpass server for the streets of an area, one part after another, as the public server's policy wants it.
/// Only the area's rounded corners leave the machine.
class StreetDownload : public QObject {
    Q_OBJECT

public:
    struct Request {
        QUrl server;
        GeoBox area;
        QString file; ///< Written only if all parts have come whole.
        /// How long to wait after "too many requests" or "too busy", if the server names no time.
        std::chrono::milliseconds pause = std::chrono::seconds(30);
        /// Overpass is silent while it works, for up to the query's time-out.
        std::chrono::milliseconds patience = std::chrono::seconds(200);
        std::chrono::milliseconds betweenParts = std::chrono::seconds(1);
    };

    StreetDownload();

    void start(const Request& request);
    void cancel();
    bool isRunning() const { return reply_ != nullptr || retry_.isActive(); }

Q_SIGNALS:
    void progressed(const QString& status);
    void finished(const QString& file);
    void failed(const QString& message);

private:
    /// In hundredths of a degree.
    using Part = QRect;

    QString query() const;
    void send();
    void receive();
    void conclude();
    void splitPart();
    void keepPart();
    void giveUp(const QString& cause);
    QString flawOf(const QNetworkReply& reply) const;

    Request request_;
    Part whole_;
    QList<Part> parts_; ///< Still to come.
    int partsDone_ = 0;
    bool hasSplit_ = false;
    int attempts_ = 0;
    qint64 received_ = 0;
    QNetworkAccessManager network_;
    QNetworkReply* reply_ = nullptr;
    std::unique_ptr<QSaveFile> output_;
    QByteArray body_;
    QTimer retry_;
};

} // namespace tandem
