#include "app/compare/ComparisonText.h"
#include "app/export/PlanJson.h"
#include "app/files/DayFile.h"
#include "app/files/Preferences.h"
#include "app/import/RawTable.h"
#include "support/Days.h"
#include "support/PlanRules.h"
#include "support/Program.h"
#include "support/Test.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace tandem;
using namespace tandem::test;

/// Each fixture was saved by the release that brought its format, beside the JSON and CSV that it printed for it.
class StoredDaysTest : public QObject {
    Q_OBJECT

    static QString old(const QString& name) { return fixture("version-1/" + name); }

    /// Whether `now` has all that `then` had. Advice has been reworded.
    static QString whatIsLost(const QJsonValue& then, const QJsonValue& now, const QString& path = {}) {
        QString lost;
        if (then.isObject()) {
            for (const QString& key : then.toObject().keys())
                if (key != "reason" && key != "notes" && key != "violations")
                    lost += whatIsLost(then[key], now[key], path + '.' + key);
        } else if (then.isArray() && then.toArray().size() == now.toArray().size()) {
            for (qsizetype index = 0; index < then.toArray().size(); ++index)
                lost += whatIsLost(then[index], now[index], path + QString("[%1]").arg(index));
        } else if (then != now) {
            lost = path + ' ';
        }
        return lost;
    }

    /// The rows of a sheet, in no order, and without the columns that were wrong or have been added.
    static QStringList rowsOf(const QByteArray& csv) {
        QStringList rows;
        for (RawTable::Row row : RawTable::fromText(csv.mid(3).toStdString(), "sheet").rows) {
            constexpr int leave = 11;
            row.cells.resize(23);
            if (row.cells[1] == "truck")
                row.cells[leave].clear();
            if (row.cells[2] == "return")
                row.cells[leave - 1].clear();
            if (row.cells[2] == "break" ||
                row.cells[2] == "landing") // Its wait, and the first of several ids at a halt.
                row.cells[4] = row.cells[14] = QString();
            rows << row.cells.join('|');
        }
        rows.sort();
        return rows;
    }

private Q_SLOTS:
    void opensWhole_data() {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"plan", "locks", "locked-in-thunder", "break", "zones", "mixed-fleet", "replanned", "comparisons"})
            QTest::newRow(name) << name;
    }

    void opensWhole() {
        QFETCH(QString, name);
        const Scratch folder;
        const QRegularExpression newColumns("(,[^,]*){3}(?=\r)");
        const DayState first = readDayFile(old(name + ".tandem"));
        writeDayFile(folder.filePath("again.tandem"), first);
        for (const DayState& state : {first, readDayFile(folder.filePath("again.tandem"))}) {
            QVERIFY(!state.isPlanStale());
            const QJsonObject then = QJsonDocument::fromJson(contentsOf(old(name + ".json"))).object();
            const QJsonObject now = planJson(*state.plan);
            QCOMPARE(whatIsLost(then, now), "");
            QCOMPARE(now["violations"].toArray().size(), then["violations"].toArray().size());
            for (const QJsonValue violation : then["violations"].toArray())
                QVERIFY(now["violations"].toArray().contains(violation));
            QCOMPARE(rowsOf(routeSheetCsv(*state.plan)), rowsOf(contentsOf(old(name + ".csv"))));
            QCOMPARE(flawInDeliveries(*state.plan), "");
            QCOMPARE(state.comparisons.size(), name == "comparisons" ? 5 : 0);
            for (int kind = 0; kind < state.comparisons.size(); ++kind)
                QCOMPARE(QString(ComparisonText(*state.comparisons[kind], {}).csv()).remove(newColumns),
                         QString(contentsOf(old(QString("comparisons-%1.csv").arg(kind)))));
            QVERIFY(std::ranges::none_of(state.day.fleet.trucks, &TruckSpec::reloads));
        }
    }

    void keepsItsSettings() {
        const DayState first = readDayFile(old("first.tandem"));
        QCOMPARE(first.day.settings.date, QDate(2026, 3, 10));
        QCOMPARE(first.day.stops.at(0).id, "007");
        QVERIFY(first.day.settings.onTime == 0 && first.day.fleet.droneTypes.at(0).reserve == 0);
        QCOMPARE(first.day.stops[0].window, (Window{hours(9), hours(13.5)}));
        QCOMPARE(first.comparisons.at(0)->variants.size(), 2);
        QCOMPARE(rowsOf(routeSheetCsv(*first.plan)), rowsOf(contentsOf(old("first.csv"))));

        QCOMPARE(readDayFile(old("break.tandem")).day.settings.breaks,
                 (BreakRules{minutes(10), Window{hours(8.2), hours(8.4)}}));
        QCOMPARE(readDayFile(old("zones.tandem")).day.zones.at(1).name, "Park");
        const Day locks = readDayFile(old("locks.tandem")).day;
        QVERIFY(locks.stops[0].truckOnly && locks.stops[3].truck == TruckId(2) && locks.fleet.trucks[2].routeLocked);
        QCOMPARE(readDayFile(old("comparisons.tandem"))
                     .comparisons.at(4)
                     ->variants.at(1)
                     .adopted()
                     ->day.settings.safetyMargin,
                 0.2);

        const Fleet fleet = readDayFile(old("mixed-fleet.tandem")).day.fleet;
        QVERIFY(!fleet.droneOf(1)->byPhase && fleet.droneOf(1)->parcels == 1);
        QVERIFY(fleet.droneOf(1)->truckWaits && fleet.droneOf(1)->loadedEndurance == minutes(12) &&
                fleet.droneOf(2) == nullptr);
        Preferences preferences;
        preferences.set(settings::fleet, QString::fromUtf8(contentsOf(old("default-fleet.json"))));
        QCOMPARE(preferences.defaultFleet(), fleet);
    }

    void aStoredPlanThatIsUnsafeSaysSo() {
        const DayState state = readDayFile(old("locked-in-thunder.tandem"));
        QCOMPARE(routeSheetCsv(*state.plan).count("Do not launch. "), state.plan->sortieCount());
        QCOMPARE(replanned(state.day, *state.plan).sortieCount(), 0);
    }

    void aDayUnderWayGoesOn() {
        const DayState state = readDayFile(old("replanned.tandem"));
        QCOMPARE(state.plan->log.value().now, hours(8) + minutes(14));
        const DayPlan after = replanned(state.day, *state.plan, Disruption{hours(8.25)});
        QCOMPARE(flawIn(after) + flawInThePast(*state.plan, after), "");
        CHECK_SAME(after.totals.excess.endurance, 0); // It was stored with 161% of a battery used.
        QCOMPARE(after.routeOf(2)->departure(), state.plan->routeOf(2)->departure());
    }

    void version7OpensWhole_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"mixed", "under-way", "comparisons"})
            QTest::newRow(name) << name;
    }

    void version7OpensWhole() {
        QFETCH(QString, name);
        const QString stem = fixture("version-7/" + name);
        const Scratch folder;
        const DayState first = readDayFile(stem + ".tandem");
        writeDayFile(folder.filePath("again.tandem"), first);
        for (const DayState& state : {first, readDayFile(folder.filePath("again.tandem"))}) {
            QVERIFY(!state.isPlanStale());
            const QJsonObject then = QJsonDocument::fromJson(contentsOf(stem + ".json")).object();
            QVERIFY(then.contains("routes"));
            QCOMPARE(whatIsLost(then, planJson(*state.plan)), "");
            QCOMPARE(QString(routeSheetCsv(*state.plan)), QString(contentsOf(stem + ".csv")));
            QCOMPARE(state.comparisons.size(), name == "comparisons" ? 2 : 0);
            for (int kind = 0; kind < state.comparisons.size(); ++kind)
                QCOMPARE(ComparisonText(*state.comparisons[kind], {}).csv(),
                         contentsOf(QString("%1-%2.csv").arg(stem).arg(kind)));
        }
    }

    void aDayUnderWayOfVersion7GoesOn() {
        const DayState state = readDayFile(fixture("version-7/under-way.tandem"));
        const DayPlan after = replanned(state.day, *state.plan, Disruption{state.plan->log.value().now});
        QCOMPARE(flawIn(after) + flawInThePast(*state.plan, after), "");
        QCOMPARE(after.unservedCount(), 1); // S3 has failed, and rides home on the van.
        for (const int truck : {0, 1, 2})
            QCOMPARE(after.log->trucks[truck].aboard, state.plan->log->trucks[truck].aboard);
    }

    void aSmallModelOfVersion3PredictsAsItDid() {
        const QString folder = fixture("version-7/");
        QCOMPARE(runCli({"predict", folder + "legs.csv", "--model", folder + "model.pt"}).out,
                 contentsOf(folder + "legs-predicted.csv"));
    }

    void version2OpensWhole() {
        const DayState state = readDayFile(fixture("version-2/under-way.tandem"));
        const QJsonObject then = QJsonDocument::fromJson(contentsOf(fixture("version-2/under-way.json"))).object();
        QVERIFY(then.contains("routes") && !state.isPlanStale());
        QCOMPARE(whatIsLost(then, planJson(*state.plan)), "");
        QCOMPARE(state.plan->log.value().now, hours(8) + minutes(12));
        QCOMPARE(state.comparisons.at(0)->variants.size(), 2);
    }
};

TANDEM_TEST(StoredDaysTest)
#include "StoredDaysTest.moc"
