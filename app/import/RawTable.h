#pragma once

#include <QCoreApplication>
#include <QList>
#include <QStringList>

#include <string>

namespace tandem {

/// A table's cells as text, before any of them has a meaning.
struct RawTable {
    Q_DECLARE_TR_FUNCTIONS(RawTable)

public:
    struct Row {
        int number = 0;      ///< As a spreadsheet shows it.
        QStringList cells;   ///< Without the empty ones at the end.
        qsizetype width = 0; ///< With them, where delimiters may have shifted; otherwise zero.
    };

    QString name;        ///< What messages call it.
    QList<Row> rows;     ///< Without the blank ones.
    QStringList notices; ///< What was assumed while reading.

    /// Reads CSV, TSV, or the first sheet of an xlsx file that has any rows. Throws InputError, and quickly for a
    /// file that is far too large to be a day.
    static RawTable fromFile(const QString& file);
    static RawTable fromText(const std::string& utf8, const QString& name);

    /// Throws InputError once there are more rows than a day can hold.
    void add(int number, const QStringList& cells, qsizetype width);
    qsizetype columnCount() const;
};

} // namespace tandem
