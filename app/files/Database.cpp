#include "app/files/Database.h"

#include "app/Failure.h"

#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlRecord>
#include <QUuid>

namespace tandem {
namespace {

void check(const QSqlQuery& query) {
    if (query.lastError().isValid())
        fail(query.lastError().databaseText());
}

} // namespace

Database::Database(const QString& file, QIODevice::OpenMode mode) : connection_(QUuid::createUuid().toString()) {
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", connection_);
    database.setDatabaseName(QFileInfo(file).absoluteFilePath());
    database.setConnectOptions(mode == QIODevice::ReadOnly ? "QSQLITE_OPEN_READONLY" : "");
    database.open(); // A failure shows in the first statement, by which time the destructor is owed a call.
}

Database::~Database() { QSqlDatabase::removeDatabase(connection_); }

QSqlQuery Database::prepare(const QString& sql) const {
    const QSqlDatabase database = QSqlDatabase::database(connection_, false);
    if (!database.isOpen())
        fail(database.lastError().text());
    QSqlQuery query(database);
    query.setForwardOnly(true);
    query.prepare(sql);
    check(query);
    return query;
}

void Database::run(QSqlQuery& query, const QVariantList& values) {
    for (int index = 0; index < values.size(); ++index)
        query.bindValue(index, values[index]);
    query.exec();
    check(query);
}

QList<QVariantList> Database::rows(const QString& sql, const QVariantList& values) const {
    QSqlQuery query = prepare(sql);
    run(query, values);
    QList<QVariantList> rows;
    for (const int columns = query.record().count(); query.next();) {
        QVariantList& row = rows.emplace_back();
        for (int column = 0; column < columns; ++column)
            row << query.value(column);
    }
    check(query);
    return rows;
}

} // namespace tandem
