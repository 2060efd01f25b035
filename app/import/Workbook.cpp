#include "app/import/Workbook.h"

#include "app/Failure.h"
#include "app/text/Formats.h"

#include <QHash>
#include <QSet>

namespace tandem {
namespace {

[[noreturn]] void failAsDamaged() { fail(RawTable::tr("it is damaged, or is not an Excel workbook")); }

/// Calls `visit` at the start of each element of a part. A part that is absent has none.
void forEachElement(const Archive& archive, const QString& part, const std::function<void(QXmlStreamReader&)>& visit) {
    const auto bytes = archive.read(part);
    if (!bytes)
        return;
    QXmlStreamReader xml(*bytes);
    while (!xml.atEnd())
        if (xml.readNext() == QXmlStreamReader::StartElement)
            visit(xml);
    if (xml.hasError())
        failAsDamaged();
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    const QXmlStreamAttributes attributes = xml.attributes();
    const auto found = std::ranges::find(attributes, name, &QXmlStreamAttribute::name);
    return found == attributes.end() ? QString() : found->value().toString();
}

/// The value or the runs of text inside the present element, without phonetic hints. `formula` gets a cell's formula.
QString innerText(QXmlStreamReader& xml, QString* formula = nullptr) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"t" || xml.name() == u"v")
            text += xml.readElementText();
        else if (xml.name() == u"f" && formula != nullptr)
            *formula = '=' + xml.readElementText();
        else if (xml.name() == u"is" || xml.name() == u"r")
            ++depth;
        else
            xml.skipCurrentElement();
    }
    return text.remove("_x000D_");
}

bool isOn(const QString& flag) { return flag == "1" || flag == "true"; }

/// Of a cell's name such as "AB12", from 0; -1 if it has no letters.
int columnNamed(const QString& cell) {
    int column = 0;
    for (const QChar letter : cell.left(3))
        column = letter >= 'A' && letter <= 'Z' ? (26 * column) + letter.unicode() - 'A' + 1 : column;
    return column - 1;
}

int rowNamed(QString cell) {
    return cell.removeIf([](QChar letter) { return !letter.isDigit(); }).left(7).toInt();
}

/// Copies the first cell of a range such as "E2:E4" down.
void spread(const QString& range, QList<RawTable::Row>& rows) {
    const int column = columnNamed(range);
    const auto first = std::ranges::lower_bound(rows, rowNamed(range.section(':', 0, 0)), {}, &RawTable::Row::number);
    const int last = rowNamed(range.section(':', 1));
    if (first == rows.end() || first->number != rowNamed(range.section(':', 0, 0)) ||
        first->cells.value(column).isEmpty())
        return;
    for (auto row = first + 1; row != rows.end() && row->number <= last; ++row) {
        row->cells.resize(std::max<qsizetype>(row->cells.size(), column + 1));
        row->cells[column] = first->cells[column];
        if (first->valueless.contains(column))
            row->valueless << column;
    }
}

} // namespace

Workbook::Workbook(const std::string& bytes) : archive_(bytes) {
    readSheetList();
    readStyles();
    forEachElement(archive_, "xl/sharedStrings.xml", [this](QXmlStreamReader& xml) {
        if (xml.name() == u"si")
            strings_ << innerText(xml).trimmed();
    });
}

void Workbook::readSheetList() {
    QHash<QString, QString> parts;
    forEachElement(archive_, "xl/_rels/workbook.xml.rels", [&](const QXmlStreamReader& xml) {
        const QString target = attributeOf(xml, u"Target");
        parts[attributeOf(xml, u"Id")] = target.startsWith('/') ? target.mid(1) : "xl/" + target;
    });
    int untilActive = 0;
    forEachElement(archive_, "xl/workbook.xml", [&](const QXmlStreamReader& xml) {
        if (xml.name() == u"workbookView")
            untilActive = std::max(0, attributeOf(xml, u"activeTab").toInt());
        countsFrom1904_ = countsFrom1904_ || isOn(attributeOf(xml, u"date1904"));
        isUncalculated_ = isUncalculated_ || isOn(attributeOf(xml, u"fullCalcOnLoad"));
        if (xml.name() != u"sheet")
            return;
        const bool isActive = untilActive-- == 0;
        if (attributeOf(xml, u"state").contains("idden"))
            return;
        active_ = isActive ? names_.size() : active_;
        names_ << attributeOf(xml, u"name");
        parts_ << parts.value(attributeOf(xml, u"id"));
    });
    if (names_.isEmpty())
        failAsDamaged();
}

void Workbook::readStyles() {
    QHash<int, NumberFormat> formats;
    bool areOfCells = false; // The others belong to named styles and to conditions.
    forEachElement(archive_, "xl/styles.xml", [&](QXmlStreamReader& xml) {
        const int id = attributeOf(xml, u"numFmtId").toInt();
        if (xml.name() == u"numFmt" && !formats.contains(id))
            formats[id] = NumberFormat(attributeOf(xml, u"formatCode"));
        else if (xml.name().endsWith(u"Xfs"))
            areOfCells = xml.name() == u"cellXfs";
        else if (xml.name() == u"xf" && areOfCells)
            styles_ << formats.value(id, NumberFormat::builtIn(id));
    });
}

void Workbook::readCells(QXmlStreamReader& xml, RawTable::Row& row) const {
    for (int column = 0; xml.readNextStartElement(); ++column) {
        column = std::max(column, columnNamed(attributeOf(xml, u"r")));
        const QString type = attributeOf(xml, u"t");
        const NumberFormat format = styles_.value(attributeOf(xml, u"s").toInt());
        QString formula;
        QString text = innerText(xml, &formula);
        bool isNumber = false;
        const double number = text.toDouble(&isNumber);
        if (type == "e" ||
            (!formula.isEmpty() && ((text.isEmpty() && type != "str") || (text == "0" && isUncalculated_)))) {
            row.valueless << column;
            text = type == "e" ? text : formula;
        } else if (type == "s" && !text.isEmpty()) {
            text = strings_.value(text.toInt());
        } else if (isNumber && (type.isEmpty() || type == "n")) {
            text = format.show(number, countsFrom1904_);
        }
        if (text.isEmpty())
            continue;
        if (column >= 1024)
            fail(RawTable::tr("row %1: it has more than %2 columns").arg(row.number).arg(1024));
        row.cells.resize(column);
        row.cells << text;
    }
}

RawTable Workbook::read(const QString& sheet) const {
    constexpr qsizetype mostWithHidden = 50'000;
    const qsizetype index = names_.indexOf(sheet, 0, Qt::CaseInsensitive);
    QList<RawTable::Row> rows;
    QSet<int> hidden;
    int number = 0;
    forEachElement(archive_, parts_[index], [&](QXmlStreamReader& xml) {
        if (xml.name() == u"mergeCell")
            spread(attributeOf(xml, u"ref"), rows);
        if (xml.name() != u"row")
            return;
        number = std::max(number + 1, rowNamed(attributeOf(xml, u"r")));
        if (isOn(attributeOf(xml, u"hidden")) || attributeOf(xml, u"ht") == "0")
            hidden << number;
        readCells(xml, rows.emplace_back(RawTable::Row{.number = number}));
        if (rows.back().cells.isEmpty())
            rows.removeLast();
        if (rows.size() > mostWithHidden)
            fail(RawTable::tr("the sheet \"%1\" is too large to be one day. Copy the day's stops to a new workbook")
                     .arg(sheet));
    });
    RawTable table{.choice = {.sheet = names_[index]}};
    QStringList skipped;
    for (RawTable::Row& row : rows) {
        if (hidden.contains(row.number))
            skipped << QString::number(row.number);
        else
            table.add(std::move(row));
    }
    if (!skipped.isEmpty())
        table.notices << RawTable::tr("%n hidden row(s) were left out: %1.", nullptr, static_cast<int>(skipped.size()))
                             .arg(shortList(skipped));
    return table;
}

} // namespace tandem
