#include "app/city/StreetDownload.h"

#include "app/city/CityLoader.h"
#include "support/LoopbackServer.h"
#include "support/Test.h"
#include "support/Town.h"

#include <QSignalSpy>

using namespace tandem;
using namespace tandem::test;

class StreetDownloadTest : public QObject {
    Q_OBJECT

    Scratch folder_;
    const QByteArray town_ = Town().grid(3).xml();

    StreetDownload::Request requestTo(const LoopbackServer& server, double north = 40.7634) const {
        using std::chrono::milliseconds;
        return {QUrl(server.url()),
                {40.7512, -73.9937, north, -73.9711},
                folder_.filePath("streets.osm"),
                milliseconds(10),
                milliseconds(1500),
                milliseconds(1)};
    }

    /// The failure's message, or nothing.
    QString download(LoopbackServer& server, double north = 40.7634) const {
        QFile::remove(requestTo(server).file);
        StreetDownload client;
        const QSignalSpy failures(&client, &StreetDownload::failed);
        client.start(requestTo(server, north));
        if (!QTest::qWaitFor([&] { return !client.isRunning(); }, 20'000))
            return "never ended";
        return failures.isEmpty() ? QString() : failures[0][0].toString();
    }

private Q_SLOTS:
    void sendsOnlyARoundedAreaAndKeepsTheReply() {
        LoopbackServer server({LoopbackServer::reply(200, town_)});
        QCOMPARE(download(server), "");
        QCOMPARE(contentsOf(requestTo(server).file), town_);
        CHECK_HOLDS(QUrl::fromPercentEncoding(server.requests.at(0)), "(40.75,-74.00,40.77,-73.97)");
        CHECK_HOLDS(server.requests[0], "Tandem/");
    }

    void asksForALargeAreaInPartsAndSplitsOneThatIsTooMuch() {
        const QByteArray tooMuch = "<osm><remark>runtime error: Query run out of memory</remark></osm>";
        LoopbackServer server({LoopbackServer::reply(200, town_), LoopbackServer::reply(200, tooMuch),
                               LoopbackServer::reply(200, Town().grid(3).xml())});
        QCOMPARE(download(server, 40.905), "");
        QCOMPARE(server.requests.size(), 2 + 4);
        CHECK_HOLDS(QUrl::fromPercentEncoding(server.requests[1]), "(40.83,-74.00,40.91,-73.97)");
        CHECK_HOLDS(QUrl::fromPercentEncoding(server.requests[5]), "(40.87,-73.99,40.91,-73.97)");
        QCOMPARE(readStreetMap(requestTo(server).file.toStdString()).streets.size(), 6U);
    }

    void triesAgainWhenTheServerIsBusy() {
        LoopbackServer server({LoopbackServer::reply(429, "slow down"), LoopbackServer::reply(504, ""),
                               LoopbackServer::reply(200, town_)});
        QCOMPARE(download(server), "");
        QCOMPARE(contentsOf(requestTo(server).file), town_);
    }

    void explainsEachFailureAndKeepsNothing() {
        const QByteArray partial =
            QByteArray(town_).replace("</osm>", "<remark> runtime error: Query timed out in \"query\" </remark></osm>");
        const QList<std::pair<QByteArray, QString>> cases = {
            {LoopbackServer::reply(429, ""), "too many requests"},
            {LoopbackServer::reply(504, ""), "too busy"},
            {LoopbackServer::reply(403, ""), "get an extract"},
            {LoopbackServer::reply(400, "<html>"), "HTTP 400"},
            {LoopbackServer::reply(200, partial), "only part of the area (runtime error: Query timed out"},
            {LoopbackServer::reply(200, town_.chopped(50)), "cut short"},
            {LoopbackServer::reply(200, town_, 99), "failed"},
            {"", "did not answer in time"}};
        for (const auto& [reply, message] : cases) {
            LoopbackServer server({reply});
            CHECK_HOLDS(download(server), message);
            QVERIFY(server.requests.size() <= 3);
            QVERIFY(QDir(folder_.path()).isEmpty());
        }
    }

    void canBeCancelled() {
        LoopbackServer server({""});
        StreetDownload client;
        const QSignalSpy failures(&client, &StreetDownload::failed);
        client.start(requestTo(server));
        QTRY_COMPARE(server.requests.size(), 1);
        client.cancel();
        QVERIFY(!client.isRunning() && failures.isEmpty() && QDir(folder_.path()).isEmpty());
    }

    void aBadFileKeepsTheOldMap() {
        CityLoader loader;
        QSignalSpy failures(&loader, &CityLoader::failed);
        loader.loadStreets(folder_.write("good.osm", town_));
        QTRY_VERIFY(loader.city().streets);
        loader.loadStreets(folder_.write("bad.osm", town_.left(500)));
        QVERIFY(failures.wait());
        QVERIFY(loader.city().streets->file.endsWith("good.osm"));
    }
};

TANDEM_TEST(StreetDownloadTest)
#include "StreetDownloadTest.moc"
