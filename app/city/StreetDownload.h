#pragma once

#include "models/Geo.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QSaveFile>
#include <QTimer>
#include <QUrl>

#include <chrono>
#include <memory>

namespace tandem {

/// Asks an Overpass server for the streets of an area. Only the area's rounded corners leave the machine.
class StreetDownload : public QObject {
    Q_OBJECT

public:
    struct Request {
        QUrl server;
        GeoBox area;
        QString file; ///< Written only if the reply is whole.
        /// How long to wait after "too many requests" or "too busy", if the server names no time.
        std::chrono::milliseconds pause = std::chrono::seconds(30);
        /// Overpass is silent while it works, for up to the query's time-out.
        std::chrono::milliseconds patience = std::chrono::seconds(200);
    };

    StreetDownload();

    void start(const Request& request);
    void cancel();
    bool isRunning() const { return reply_ != nullptr || retry_.isActive(); }

    /// The Overpass QL for an area, widened to whole hundredths of a degree.
    static QString query(const GeoBox& area);

Q_SIGNALS:
    void progressed(const QString& status);
    void finished(const QString& file);
    void failed(const QString& message);

private:
    void send();
    void receive();
    void conclude();
    QString flawOf(const QNetworkReply& reply) const;

    Request request_;
    int attempts_ = 0;
    QNetworkAccessManager network_;
    QNetworkReply* reply_ = nullptr;
    std::unique_ptr<QSaveFile> output_;
    QByteArray tail_; ///< The end of the reply, where Overpass reports what went wrong.
    QTimer retry_;
};

} // namespace tandem
