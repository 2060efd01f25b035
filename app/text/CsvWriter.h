#pragma once

#include <QByteArray>
#include <QStringList>

namespace tandem {

/// Builds CSV in UTF-8.
class CsvWriter {
public:
    /// For spreadsheets: with a byte-order mark, without which Excel misreads accents, and CRLF.
    static CsvWriter forSpreadsheets() { return {"\xef\xbb\xbf", "\r\n"}; }
    static CsvWriter forPipes() { return {"", "\n"}; }

    /// Adds cells that the program made, such as numbers and times.
    void addRow(const QStringList& cells);
    const QByteArray& bytes() const { return bytes_; }

    /// A user's text, with an apostrophe in front if a spreadsheet would otherwise take it for a formula.
    static QString text(const QString& typed);
    /// The inverse of text().
    static QString typed(const QString& cell);
    /// With a decimal point, and no more digits than the value needs.
    static QString number(double value, int decimals);

private:
    CsvWriter(const char* start, const char* lineEnd) : bytes_(start), lineEnd_(lineEnd) {}

    QByteArray bytes_;
    QByteArray lineEnd_;
};

} // namespace tandem
