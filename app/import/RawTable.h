#pragma once

#include <QCoreApplication>
#include <QList>
#include <QStringList>

#include <string>

namespace tandem {

/// How to read a file. What is empty is guessed.
struct TableChoice {
    QString sheet;
    QString encoding;
};

/// A table's cells as text, before any of them has a meaning.
struct RawTable {
    Q_DECLARE_TR_FUNCTIONS(RawTable)

public:
    struct Row {
        int number = 0;       ///< As a spreadsheet shows it.
        QStringList cells;    ///< Without the empty ones at the end.
        qsizetype width = 0;  ///< With them, where delimiters may have shifted; otherwise zero.
        QList<int> valueless; ///< The columns of formulas that have no value, or an error for one.
    };

    QString name;        ///< What messages call it.
    QString file;        ///< Empty if it came from none.
    QStringList sheets;  ///< Of a workbook.
    TableChoice choice;  ///< As it was read. UTF-8 and UTF-16 that leave no doubt have no encoding.
    QList<Row> rows;     ///< Without the blank ones.
    QStringList notices; ///< What was assumed while reading.

    /// Reads CSV, TSV or xlsx. Throws InputError, and quickly for a file that is far too large to be a day.
    static RawTable fromFile(const QString& file, const TableChoice& choice = {});
    static RawTable fromBytes(const std::string& bytes, const QString& name, const TableChoice& choice = {});
    static RawTable fromText(const std::string& utf8, const QString& name);

    /// Throws InputError once there is more than a day can hold.
    void add(Row row);
    qsizetype columnCount() const;

    qsizetype letters = 0; ///< In all cells.
};

} // namespace tandem
