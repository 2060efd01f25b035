#include "app/files/DayFile.h"

#include "app/Failure.h"
#include "app/files/AtomicFile.h"
#include "app/files/Database.h"
#include "app/files/FileClaim.h"
#include "app/files/StopsRecords.h"
#include "app/files/StoredJson.h"
#include "models/text/TextFile.h"
#include "solver/base/Cancelled.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QTemporaryFile>
#include <QtEndian>

#include <span>

namespace tandem {
namespace {

constexpr qint32 applicationId = 0x546e646d; // "Tndm"
constexpr int firstWithChecksums = 8;
constexpr qint64 largestFile = 512 * megabyte;
constexpr QByteArrayView sqliteMark = "SQLite format 3";

constexpr std::array schema = {
    "CREATE TABLE settings (name TEXT PRIMARY KEY, json TEXT NOT NULL)",
    "CREATE TABLE plans (position INTEGER PRIMARY KEY, kind TEXT NOT NULL, json TEXT NOT NULL)",
};

QByteArray headerOf(const QString& file) {
    constexpr qint64 headerSize = 100;
    QFile input(file);
    return QFileInfo(file).isFile() && input.open(QIODevice::ReadOnly) ? input.read(headerSize) : QByteArray();
}

/// SQLite's own check sees damage to its structure, but not a changed figure. This is of rows as SQLite returns them.
QString checksumOf(const QList<QVariantList>& rows) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const QVariantList& row : rows) {
        for (const QVariant& value : row) {
            const QByteArray text = value.isNull() ? QByteArray() : value.toString().toUtf8();
            hash.addData(QByteArray::number(value.isNull() ? -1 : text.size()) + ':');
            hash.addData(text);
        }
    }
    return hash.result().toHex();
}

/// Of all but the plans. It covers their checksums, which are among the settings.
QString checksumOfDay(const Database& database, int version) {
    return checksumOf(QList<QVariantList>{{version}} +
                      database.rows("SELECT sql FROM sqlite_master WHERE name = 'stops'") +
                      database.rows("SELECT * FROM stops ORDER BY position") +
                      database.rows("SELECT name, json FROM settings WHERE name <> 'checksum' ORDER BY name"));
}

QString settingOf(const Database& database, const QString& name) {
    return database.rows("SELECT json FROM settings WHERE name = ?", {name}).value(0).value(0).toString();
}

[[noreturn]] void failChecksum() { fail(QCoreApplication::translate("Files", "it has changed since it was saved")); }

void fill(const Database& database, const DayState& state, const std::stop_token& stop) {
    // The file is a private draft until it is copied into place, so it needs no journal.
    for (const QString& pragma :
         {QString("journal_mode = OFF"), QString("synchronous = OFF"),
          QString("application_id = %1").arg(applicationId), QString("user_version = %1").arg(dayFileVersion)})
        database.rows("PRAGMA " + pragma);
    database.rows("BEGIN");
    stored::writeStops(database, state.day);
    for (const char* table : schema)
        database.rows(table);
    const auto json = [](const auto& value) { return QString::fromUtf8(stored::toJson(value)); };
    database.rows("INSERT INTO settings VALUES ('day', ?), ('fleet', ?), ('zones', ?), ('last_number', ?)",
                  {json(state.day.settings), json(state.day.fleet), json(state.day.zones),
                   QString::number(state.day.lastNumber)});
    database.rows("INSERT INTO settings VALUES ('zone_area', ?), ('notes', ?), ('city', ?), ('depot_alias', ?)",
                  {json(state.day.zoneArea), json(state.day.notes), json(state.city), json(state.day.depotAlias)});
    database.rows("INSERT INTO settings VALUES ('actuals', ?)", {json(state.day.actuals)});
    // The two are filled in last, but made now, so that they lie before the plans in a file that is cut short.
    qsizetype planRows = state.plan ? 1 : 0;
    for (const auto& comparison : state.comparisons)
        planRows += 1 + comparison->variants.size();
    const QString blank = checksumOf({});
    database.rows("INSERT INTO settings VALUES ('plan_checksums', ?), ('checksum', ?)",
                  {json(QStringList(planRows, blank).join(' ')), json(blank)});
    QStringList checksums;
    const auto addPlan = [&](const char* kind, const auto& value) {
        throwIfStopped(stop);
        const QVariantList row = {QString(kind), json(value)};
        database.rows("INSERT INTO plans VALUES (NULL, ?, ?)", row);
        checksums << checksumOf({row});
    };
    if (state.plan)
        addPlan("plan", *state.plan);
    // Each variant has a row of its own, so that a large comparison is never in memory as JSON all at once.
    for (const auto& comparison : state.comparisons) {
        addPlan("comparison", Comparison{.kind = comparison->kind, .day = comparison->day, .own = comparison->own});
        for (const Variant& variant : comparison->variants)
            addPlan("variant", variant);
    }
    const QString update = "UPDATE settings SET json = ? WHERE name = ?";
    database.rows(update, {json(checksums.join(' ')), "plan_checksums"});
    database.rows(update, {json(checksumOfDay(database, dayFileVersion)), "checksum"});
    database.rows("COMMIT");
}

void requireIntact(const Database& database, const QString& table) {
    const QString verdict =
        database.rows(QString("PRAGMA integrity_check(%1)").arg(table)).value(0).value(0).toString();
    if (verdict != "ok")
        fail(verdict.simplified());
}

/// A row of the plans table and those after it, up to the next that is no variant.
void readPlan(const Database& database, std::span<const QVariantList> rows, int version, const QStringList& checksums,
              DayState& state, const std::stop_token& stop) {
    const auto jsonOf = [&](const QVariantList& row) {
        throwIfStopped(stop);
        const auto whole = database.rows("SELECT kind, json FROM plans WHERE position = ?", {row[0]});
        if (version >= firstWithChecksums && checksumOf(whole) != checksums.value(row[0].toInt() - 1))
            failChecksum();
        return whole.value(0).value(1).toString().toUtf8();
    };
    if (rows.front()[1] == "plan") {
        const auto plan = std::make_shared<DayPlan>();
        stored::fromJson(jsonOf(rows.front()), *plan, version);
        if (version == 1 && plan->day != state.day)
            state.day.retireIdsOf(plan->day);
        state.plan = plan;
        return;
    }
    const auto comparison = std::make_shared<Comparison>();
    stored::fromJson(jsonOf(rows.front()), *comparison, version);
    for (const QVariantList& row : rows.subspan(1))
        stored::fromJson(jsonOf(row), comparison->variants.emplace_back(), version);
    if (comparison->variants.size() < (comparison->kind == Comparison::Kind::Departures ? 1 : 2))
        fail(QCoreApplication::translate("Files", "some of its plans are missing"));
    state.comparisons << comparison;
}

void readPlans(const Database& database, int version, OpenedDay& opened, const std::stop_token& stop) {
    const auto attempt = [&](bool isPlan, const std::function<void()>& read) {
        try {
            read();
        } catch (const InputError& error) {
            opened.losses << (isPlan
                                  ? QCoreApplication::translate("Files", "Its plan is damaged, and was left out (%1).")
                                  : QCoreApplication::translate("Files",
                                                                "A comparison is damaged, and was left out (%1)."))
                                 .arg(messageOf(error));
        }
    };
    const QStringList checksums = settingOf(database, "plan_checksums").remove('"').split(' ', Qt::SkipEmptyParts);
    QList<QVariantList> rows;
    attempt(true, [&] { rows = database.rows("SELECT position, kind FROM plans ORDER BY position"); });
    for (auto first = rows.cbegin(); first != rows.cend();) {
        const auto end =
            std::find_if(first + 1, rows.cend(), [](const QVariantList& row) { return row[1] != "variant"; });
        attempt(first->at(1) == "plan",
                [&] { readPlan(database, {first, end}, version, checksums, opened.state, stop); });
        first = end;
    }
    if (opened.losses.isEmpty() && rows.size() < checksums.size())
        attempt(!opened.state.plan, failChecksum);
}

OpenedDay contentsOf(const Database& database, int version, const std::stop_token& stop = {}) {
    // SQLite then goes on with a file that is cut short. The plans come last in it, and are all that is lost.
    database.rows("PRAGMA writable_schema = ON");
    requireIntact(database, "stops");
    requireIntact(database, "settings");
    OpenedDay opened;
    DayState& state = opened.state;
    stored::readStops(database, state.day);
    const auto readSetting = [&](const QString& name, auto& value) {
        stored::fromJson(settingOf(database, name).toUtf8(), value);
    };
    readSetting("day", state.day.settings);
    readSetting("fleet", state.day.fleet);
    readSetting("zones", state.day.zones);
    if (version >= 3) {
        readSetting("zone_area", state.day.zoneArea);
        readSetting("notes", state.day.notes);
    }
    if (version >= 4)
        readSetting("city", state.city);
    if (version >= 5)
        readSetting("depot_alias", state.day.depotAlias);
    if (version >= 7)
        readSetting("actuals", state.day.actuals);
    state.day.lastNumber = settingOf(database, "last_number").toLongLong();
    state.day.validate();
    // Also where the version itself is what has been damaged.
    if (const QString checksum = settingOf(database, "checksum").remove('"');
        (version >= firstWithChecksums || !checksum.isEmpty()) && checksum != checksumOfDay(database, version))
        failChecksum();
    readPlans(database, version, opened, stop);
    return opened;
}

} // namespace

bool isDayFile(const QString& file) {
    return file.endsWith(".tandem", Qt::CaseInsensitive) || headerOf(file).startsWith(sqliteMark);
}

OpenedDay openDayFile(const QString& file) {
    constexpr qsizetype versionField = 60;
    constexpr qsizetype applicationField = 68;
    requireReadable(pathOf(file), largestFile);
    // Read by hand, so that SQLite never opens another program's database.
    const QByteArray header = headerOf(file);
    const auto field = [&](qsizetype offset) {
        return qFromBigEndian<qint32>(header.mid(offset, 4).leftJustified(4).constData());
    };
    if (!header.startsWith(sqliteMark) || field(applicationField) != applicationId)
        failOn(file, QCoreApplication::translate("Files", "it is not a Tandem day file"));
    if (field(versionField) > dayFileVersion)
        failOn(file, QCoreApplication::translate(
                         "Files", "it was saved by a newer version of Tandem (format %1; this one reads up to %2)")
                         .arg(field(versionField))
                         .arg(dayFileVersion));
    try {
        const QByteArray stamp = stampOf(file); // First, so that a change in between is taken for a later one.
        OpenedDay opened = contentsOf(Database(file, QIODevice::ReadOnly), field(versionField));
        opened.stamp = stamp;
        return opened;
    } catch (const InputError& error) {
        failOn(file, QCoreApplication::translate("Files", "it is damaged (%1)").arg(messageOf(error)));
    }
}

QByteArray writeDayFile(const QString& file, const DayState& state, const std::stop_token& stop) {
    QTemporaryFile draft;
    try {
        if (!draft.open() || draft.fileName().isEmpty()) // Given no name, SQLite would fill a database of its own.
            fail(draft.errorString());
        state.day.validate();
        fill(Database(draft.fileName(), QIODevice::ReadWrite), state, stop);
        if (draft.size() > largestFile)
            fail(QCoreApplication::translate("Files",
                                             "with its comparisons it is larger than %1 MB; compare fewer departures")
                     .arg(largestFile / megabyte));
        const QStringList losses =
            contentsOf(Database(draft.fileName(), QIODevice::ReadOnly), dayFileVersion, stop).losses;
        if (!losses.isEmpty())
            fail(losses.front());
    } catch (const InputError& error) {
        failOn(file, QCoreApplication::translate("Files", "it cannot be written (%1)").arg(messageOf(error)));
    }
    const QByteArray bytes = draft.readAll();
    writeAtomically(file, bytes);
    return stampOfBytes(bytes);
}

} // namespace tandem
