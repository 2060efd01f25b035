#include "support/LoopbackServer.h"
#include "support/Test.h"
#include "support/Town.h"
#include "support/WindowTest.h"

#include <QBuffer>

using namespace tandem;
using namespace tandem::test;

class OnlineTilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { startWindowTest(); }

    void usesTheNetworkOnlyWhenAsked() {
        QImage tile(256, 256, QImage::Format_RGB32);
        tile.fill(Qt::magenta);
        QBuffer png;
        tile.save(&png, "PNG");
        LoopbackServer tiles({LoopbackServer::reply(200, png.data())});
        LoopbackServer overpass({LoopbackServer::reply(200, Town().grid(9).xml())});
        Preferences().set(settings::tileServer, tiles.url() + "{z}/{x}/{y}.png");
        Preferences().set(settings::overpassServer, overpass.url());

        AppWindow app;
        QVERIFY(app.plan() && app.settle());
        QVERIFY(tiles.requests.isEmpty() && overpass.requests.isEmpty());

        app.find<StreetsBanner>().download();
        QTRY_VERIFY_WITH_TIMEOUT(app.workspace.city.city().streets, 20'000);
        app.workspace.preferences.set(settings::onlineTiles, true);
        QTRY_COMPARE(app.find<DayMap>().grab().toImage().pixelColor(5, 100), QColor(Qt::magenta));
        CHECK_HOLDS(tiles.requests.at(0), "Tandem/");
        QVERIFY(QString(tiles.requests[0]).contains(QRegularExpression(R"(^GET /\d+/\d+/\d+\.png )")));
    }
};

TANDEM_TEST(OnlineTilesTest)
#include "OnlineTilesTest.moc"
