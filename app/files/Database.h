#pragma once

#include <QIODevice>
#include <QSqlQuery>
#include <QVariantList>

namespace tandem {

/// A connection to one SQLite file, closed with this object. Every error throws InputError.
class Database {
public:
    Database(const QString& file, QIODevice::OpenMode mode);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    QSqlQuery prepare(const QString& sql) const;
    /// Values are always bound, never pasted into the SQL.
    static void run(QSqlQuery& query, const QVariantList& values = {});
    /// Runs a statement, and returns all its rows.
    QList<QVariantList> rows(const QString& sql, const QVariantList& values = {}) const;

private:
    QString connection_;
};

} // namespace tandem
