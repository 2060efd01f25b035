#include "app/text/CsvWriter.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace tandem {
namespace {

bool looksLikeFormula(const QString& text) {
    static const QRegularExpression start(R"(^'*(\s*[=+\-@]|[\t\r]))");
    return text.contains(start);
}

} // namespace

void CsvWriter::addRow(const QStringList& cells) {
    static const QRegularExpression special("[\",;\t\r\n]");
    QStringList quoted;
    for (QString cell : cells)
        quoted << (cell.contains(special) ? '"' + cell.replace('"', "\"\"") + '"' : cell);
    bytes_ += quoted.join(',').toUtf8() + lineEnd_;
}

QString CsvWriter::text(const QString& typed) { return looksLikeFormula(typed) ? '\'' + typed : typed; }

QString CsvWriter::typed(const QString& cell) {
    return cell.startsWith('\'') && looksLikeFormula(cell) ? cell.mid(1) : cell;
}

QString CsvWriter::number(double value, int decimals) {
    const double scale = std::pow(10, decimals);
    return QString::number((std::round(value * scale) / scale) + 0.0, 'f', QLocale::FloatingPointShortest);
}

} // namespace tandem
