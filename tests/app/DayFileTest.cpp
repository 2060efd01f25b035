#include "app/files/DayFile.h"

#include "app/document/Autosave.h"
#include "app/export/RouteSheet.h"
#include "app/files/AtomicFile.h"
#include "app/files/Database.h"
#include "app/files/StoredJson.h"
#include "support/Days.h"
#include "support/Test.h"

#include <QThread>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

using namespace tandem;
using namespace tandem::test;

class DayFileTest : public QObject {
    Q_OBJECT

    Scratch folder_;
    DayState old_;
    DayState large_;

    /// Runs in a child process, and returns its wait status. The child exits with 2 for an InputError.
    static int inChild(const std::function<void()>& work, const std::function<void(pid_t)>& meanwhile = {}) {
        const pid_t child = fork();
        if (child == 0)
            _exit(refusalOf(work).isEmpty() ? 0 : 2);
        if (meanwhile)
            meanwhile(child);
        int status = 0;
        waitpid(child, &status, 0);
        return status;
    }

    QString saved(const QString& name) {
        writeDayFile(folder_.filePath(name), old_);
        return folder_.filePath(name);
    }

private Q_SLOTS:
    void initTestCase() {
        Day day = smallDay(8);
        day.stops[0] = {.id = "007",
                        .name = "Robert'); DROP TABLE stops;--",
                        .address = "咖啡馆",
                        .phone = "0123",
                        .notes = "a\nb",
                        .place = day.stops[0].place,
                        .weight = pounds(1),
                        .window = {hours(9), hours(25.5)},
                        .truckOnly = true,
                        .truck = TruckId(1)};
        day.stops[1].place.reset();
        day.settings = {.date = QDate(2026, 3, 10),
                        .departure = hours(7),
                        .leaveAtCheapest = true,
                        .paysStanding = false,
                        .breaks = {minutes(20), Window{hours(11), hours(12)}, hours(4.5)},
                        .weather = {Weather::of(Weather::Preset::Fog), {.windSpeed = 3, .gust = 5}},
                        .weatherDate = QDate(2026, 3, 9),
                        .flightBans = {.snow = true},
                        .flyingHeight = Meters(90),
                        .vans = true,
                        .ownKerb = true,
                        .pace = 1.1,
                        .safetyMargin = 0.1,
                        .residentialShortcut = true};
        day.fleet.droneTypes << DroneType{.name = "Heavy",
                                          .loadedEndurance = minutes(12),
                                          .reserve = 0.2,
                                          .windLimit = Speed(9),
                                          .sight = Meters(900),
                                          .truckWaits = true};
        day.fleet.trucks[2].drones.clear();
        day.fleet.trucks[3].outOfService = true;
        day.fleet.trucks[1].height = Meters(4);
        day.fleet.trucks[1].grossWeight = tonnes(18);
        day.lastNumber = 12;
        day.zones = {{"Pad", {midtownAt(-500, 0)}, Meters(100), Meters(30), "2026-01-01", "2026-12-31"}};
        day.zoneArea = GeoBox{40, -75, 41, -73};
        day.notes = {{"a"}, {"b"}, {"c"}};
        day.stops[2].guess = day.stops[2].place;
        const auto plan = std::make_shared<DayPlan>(planOf(day));
        old_ = {day,
                plan,
                {std::make_shared<Comparison>(Comparison{Comparison::Kind::Drones, day, {{plan}, {plan, Totals()}}})}};
        large_ = {.day = smallDay(2000)};
    }

    void reopensTheSameDayAndPlan() {
        const DayState read = readDayFile(saved("same.tandem"));
        QCOMPARE(read.day, old_.day);
        QCOMPARE(read.plan->totals, old_.plan->totals);
        QCOMPARE(routeSheetCsv(*read.plan), routeSheetCsv(*old_.plan));
        QCOMPARE(stored::toJson(*read.comparisons.at(0)), stored::toJson(*old_.comparisons[0]));
    }

    void refusesForeignDamagedAndNewerFilesUntouched() {
        const auto altered = [&](const QString& name, const QString& sql) {
            Database(saved(name), QIODevice::ReadWrite).rows(sql);
            return folder_.filePath(name);
        };
        const QList<std::pair<QString, QString>> cases = {
            {folder_.write("text.tandem", "hello"), "text.tandem: it is not a Tandem day file"},
            {altered("other.tandem", "PRAGMA application_id = 7"), "not a Tandem day file"},
            {altered("newer.tandem", QString("PRAGMA user_version = %1").arg(dayFileVersion + 1)), "newer version"},
            {folder_.write("cut.tandem", contentsOf(saved("whole.tandem")).left(5000)), "damaged"},
            {altered("weight.tandem", "UPDATE stops SET weight_kg = 'x'"), "damaged"},
            {altered("time.tandem", "UPDATE stops SET service = service + 1"), "changed since it was saved"},
            {altered("older.tandem", "PRAGMA user_version = 7"), "changed since it was saved"}};
        for (const auto& [file, message] : cases) {
            const QByteArray before = contentsOf(file);
            CHECK_HOLDS(refusalOf([name = file] { readDayFile(name); }), message);
            QCOMPARE(contentsOf(file), before);
        }
    }

    void noFlippedByteChangesADayInSilence() {
        const QByteArray whole = contentsOf(saved("whole.tandem"));
        const DayState original = readDayFile(folder_.filePath("whole.tandem"));
        Random random(1);
        int noticed = 0;
        for (int trial = 0; trial < 150; ++trial) {
            QByteArray bytes = whole;
            // The last bit of a digit or a letter leaves the JSON well-formed. Half of the trials are of the day
            // itself.
            char& flipped = bytes[random.below(trial % 2 == 0 ? whole.size() : qsizetype{5} * 4096)];
            flipped = static_cast<char>(flipped ^ 1);
            OpenedDay opened;
            const QString refusal = refusalOf([&] { opened = openDayFile(folder_.write("flipped.tandem", bytes)); });
            if (!refusal.isEmpty() || !opened.losses.isEmpty()) {
                ++noticed;
                continue;
            }
            QCOMPARE(opened.state.day, original.day);
            QVERIFY(opened.state.plan->routes == original.plan->routes);
            QCOMPARE(opened.state.comparisons.size(), original.comparisons.size());
        }
        QVERIFY(noticed > 30);
    }

    void aDamagedPlanCostsNoStops() {
        const auto altered = [&](const QString& name, const QString& sql) {
            Database(saved(name), QIODevice::ReadWrite).rows(sql);
            return folder_.filePath(name);
        };
        const QByteArray whole = contentsOf(saved("whole.tandem"));
        const QString released = folder_.write("released.tandem", contentsOf(fixture("version-1/plan.tandem")));
        Database(released, QIODevice::ReadWrite)
            .rows(R"(UPDATE plans SET json = replace(json, '"stop":1', '"stop":300'))");
        QCOMPARE(openDayFile(released).state.day.stops.size(), 9);
        QCOMPARE(openDayFile(released).losses.size(), 1);
        for (const QString& file :
             {altered("index.tandem", R"(UPDATE plans SET json = replace(json, '"truck":0', '"truck":300'))"),
              altered("text.tandem", "UPDATE plans SET json = substr(json, 1, 300) WHERE kind = 'plan'"),
              altered("variants.tandem", "DELETE FROM plans WHERE kind = 'variant'"),
              altered("table.tandem", "DROP TABLE plans"),
              folder_.write("short.tandem", whole.left(whole.size() - 20'000)),
              folder_.write("zeroed.tandem", whole.left(whole.size() - 20'000) + QByteArray(20'000, 0))}) {
            const OpenedDay opened = openDayFile(file);
            QCOMPARE(opened.state.day, old_.day);
            CHECK_HOLDS(opened.losses.join(' '), "is damaged, and was left out");
        }
        QVERIFY(openDayFile(folder_.filePath("variants.tandem")).state.plan);
    }

    void writesNothingThatItWouldNotOpen() {
        const QString file = saved("kept.tandem");
        DayState heavy = old_;
        heavy.day.stops[2].weight = Kilograms(1e12);
        CHECK_REFUSED(writeDayFile(file, heavy), "\"S3\" has an impossible value");
        DayState torn = old_;
        const auto plan = std::make_shared<DayPlan>(*old_.plan);
        plan->routes[0].events.removeFirst();
        torn.plan = plan;
        CHECK_REFUSED(writeDayFile(file, torn), "do not fit together");
        QCOMPARE(readDayFile(file).day, old_.day);
    }

    void killingTheWriterLeavesTheOldDayOrTheNew() {
        const QString file = saved("killed.tandem");
        for (int round = 0; round < 25; ++round) {
            const Scratch drafts; // A killed writer leaves its draft behind.
            const auto keepSaving = [&] {
                qputenv("TMPDIR", drafts.filePath("").toLocal8Bit());

                for (int count = 0; count < 1000; ++count)
                    writeDayFile(file, count % 2 == 0 ? large_ : old_);
            };
            const int status = inChild(keepSaving, [&](pid_t child) {
                QThread::usleep(3'000 + (round * 3'700));
                kill(child, SIGKILL);
            });
            QVERIFY(WIFSIGNALED(status));
            const Day found = readDayFile(file).day;
            QVERIFY(found == old_.day || found == large_.day);
        }
    }

    void aFullDiskLeavesTheOldDay() {
        // A limit on file size fails a write as a full disk does: first in the database, then in the final copy.
        const QString file = saved("full.tandem");
        for (const std::function<void()>& save : std::array<std::function<void()>, 2>{
                 [&] { writeDayFile(file, large_); }, [&] { writeAtomically(file, QByteArray(50'000, 'x')); }}) {
            const int status = inChild([&] {
                const rlimit limit{40'000, 40'000};
                if (signal(SIGXFSZ, SIG_IGN) != SIG_ERR && setrlimit(RLIMIT_FSIZE, &limit) == 0)
                    save();
            });
            QCOMPARE(WEXITSTATUS(status), 2);
            QCOMPARE(readDayFile(file).day, old_.day);
        }
    }

    void aReadOnlyFolderLeavesTheOldDay() {
        const QString file = saved("locked.tandem");
        const auto permissions = QFile::permissions(folder_.path());
        QFile::setPermissions(folder_.path(), QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther | QFile::ExeOther);
        const int status = inChild([&] {
            constexpr uid_t nobodyUser = 65534; // Root would ignore the permissions.
            if (geteuid() != 0 || setuid(nobodyUser) == 0)
                writeDayFile(file, large_);
        });
        QFile::setPermissions(folder_.path(), permissions);
        QCOMPARE(WEXITSTATUS(status), 2);
        QCOMPARE(readDayFile(file).day, old_.day);
    }

    void autosaveOffersWhatACrashLeft() {
        const Scratch running;
        const Scratch crashed;
        DayDocument document(smallDay(2));
        {
            const Autosave autosave(document, running.path(), {});
            document.save(folder_.filePath("mine.tandem"));
            document.edit("", [](Day& day) { day.stops[0].name = "unsaved"; });
            QTRY_COMPARE(QDir(running.path()).entryList({"*.stamp"}).size(), 1);
            QVERIFY(autosave.leftovers().isEmpty()); // Its owner is alive.
            for (const QString& name : QDir(running.path()).entryList({"*.tandem", "*.origin", "*.stamp"}))
                crashed.write(name, contentsOf(running.filePath(name)));
        }
        QVERIFY(QDir(running.path()).isEmpty());

        DayDocument next(smallDay(0));
        Autosave autosave(next, crashed.path());
        autosave.recover(autosave.leftovers().at(0));
        QCOMPARE(next.day(), document.day());
        QCOMPARE(next.file(), document.file());
        QVERIFY(next.isModified() && autosave.leftovers().isEmpty());

        QVERIFY(!next.claim().wouldOverwriteChanges(next.file()));
        document.save(document.file()); // Somebody has worked on the day since the crash.
        CHECK_REFUSED(next.save(next.file()), "has changed on disk");
    }

    void savingDoesNotWaitForAnAutosave() {
        const Scratch running;
        DayDocument document(smallDay(2));
        const Autosave autosave(document, running.path(), {});
        document.edit("", [](Day& day) { day.stops[0].name = "unsaved"; });
        while (!autosave.isWriting())
            QCoreApplication::processEvents();
        document.save(folder_.filePath("quick.tandem"));
        QVERIFY(autosave.isWriting()); // Only the event loop hears of its end.
        QTRY_VERIFY(!autosave.isWriting());
        QVERIFY(QDir(running.path()).entryList({"*.tandem"}).isEmpty());
    }

    void twoDocumentsOnOneFileKnowOfEachOther() {
        const QString file = saved("shared.tandem");
        QFile::link(file, folder_.filePath("link.tandem"));
        auto first = std::make_unique<DayDocument>(smallDay(0));
        DayDocument second(smallDay(0));
        for (int time = 0; time < 2; ++time)
            first->open(openDayFile(file), file);
        second.open(openDayFile(file), folder_.filePath("link.tandem"));
        QVERIFY(!first->claim().isShared() && second.claim().isShared());

        first->edit("", [](Day& day) { day.stops[0].name = "first"; });
        for (int time = 0; time < 2; ++time)
            first->save(file);
        CHECK_REFUSED(second.save(file), "shared.tandem: it has changed on disk");
        QCOMPARE(readDayFile(file).day.stops[0].name, "first");
        second.save(file, true);
        CHECK_REFUSED(first->save(file), "has changed on disk");
        first.reset();
        second.save(file);
        QVERIFY(!second.claim().isShared());
    }
};

TANDEM_TEST(DayFileTest)
#include "DayFileTest.moc"
