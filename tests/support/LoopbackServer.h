#pragma once

#include <QTcpServer>
#include <QTcpSocket>
#include <QUrl>

namespace tandem::test {

/// An HTTP server on 127.0.0.1 that gives its replies in turn, and repeats the last. An empty reply is silence.
class LoopbackServer {
public:
    explicit LoopbackServer(QByteArrayList replies) : replies_(std::move(replies)) {
        server_.listen(QHostAddress::LocalHost);
        QObject::connect(&server_, &QTcpServer::newConnection, [this] {
            QTcpSocket* socket = server_.nextPendingConnection();
            QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket] { answer(*socket); });
        });
    }

    static QByteArray reply(int status, const QByteArray& body, qsizetype missingBytes = 0) {
        return QString("HTTP/1.1 %1 X\r\nConnection: close\r\nContent-Length: %2\r\n\r\n")
                   .arg(status)
                   .arg(body.size() + missingBytes)
                   .toLatin1() +
               body;
    }

    QString url() const { return QString("http://127.0.0.1:%1/").arg(server_.serverPort()); }

    QByteArrayList requests;

private:
    void answer(QTcpSocket& socket) {
        const QByteArray request = socket.peek(socket.bytesAvailable());
        const qsizetype bodyStart = request.indexOf("\r\n\r\n") + 4;
        const int length = QString(request.toLower()).section("content-length:", 1).section('\r', 0, 0).toInt();
        if (bodyStart < 4 || request.size() < bodyStart + length)
            return;
        requests << socket.readAll();
        if (const QByteArray next = replies_.size() > 1 ? replies_.takeFirst() : replies_.front(); !next.isEmpty()) {
            socket.write(next);
            socket.disconnectFromHost();
        }
    }

    QByteArrayList replies_;
    QTcpServer server_;
};

} // namespace tandem::test
