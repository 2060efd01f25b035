#pragma once

#include "app/import/Archive.h"
#include "app/import/NumberFormat.h"
#include "app/import/RawTable.h"

#include <QXmlStreamReader>

namespace tandem {

/// An xlsx file. Whatever is damaged throws InputError.
///
/// FreeXL, the one library for this that Debian has for Qt 6, drops the inline strings that many exporters write.
class Workbook {
public:
    /// The bytes must outlive this.
    explicit Workbook(const std::string& bytes);

    /// The names of those that are visible; at least one.
    QStringList sheets() const { return names_; }
    QString activeSheet() const { return names_[active_]; }

    /// As its user sees it: without hidden rows, and with a cell that is merged down in each of its rows.
    RawTable read(const QString& sheet) const;

private:
    void readSheetList();
    void readStyles();
    void readCells(QXmlStreamReader& xml, RawTable::Row& row) const;

    Archive archive_;
    QStringList names_;
    QStringList parts_;
    qsizetype active_ = 0;
    bool countsFrom1904_ = false;
    bool isUncalculated_ = false; ///< Its writer may have put 0 for the value of each formula.
    QStringList strings_;
    QList<NumberFormat> styles_;
};

} // namespace tandem
