#include "app/import/Workbook.h"

#include "app/Failure.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include "app/import/Archive.h"
#include <cmath>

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

/// The value or the runs of text inside the present element, without formulas and phonetic hints.
QString innerText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"t" || xml.name() == u"v")
            text += xml.readElementText();
        else if (xml.name() == u"is" || xml.name() == u"r")
            ++depth;
        else
            xml.skipCurrentElement();
    }
    return text.remove("_x000D_");
}

/// A number as its cell shows it, as far as that changes its meaning: times, and ids padded with zeros.
QString shownAs(const QString& format, double number) {
    static const QRegularExpression time(R"(^[^"]*[hm]\]?:[ms])", QRegularExpression::CaseInsensitiveOption);
    if (format.contains(time) && number >= 0 && number < 1e6) {
        const qint64 seconds = std::llround(86'400 * (number < 2 ? number : number - std::floor(number)));
        return QString::asprintf("%02lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    // Excel shows 15 digits, and stores 40.7614 as 40.761400000000002.
    const QString digits =
        QString::number(QString::number(number, 'g', 15).toDouble(), 'f', QLocale::FloatingPointShortest);
    return format.count('0') == format.size() && number >= 0 ? digits.rightJustified(format.size(), '0') : digits;
}

class Workbook {
public:
    explicit Workbook(const std::string& bytes) : archive_(bytes) {
        forEachElement(archive_, "xl/sharedStrings.xml", [this](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                strings_ << innerText(xml);
        });
        QHash<int, QString> formats;
        for (const int builtInTime : {18, 19, 20, 21, 22, 45, 46, 47})
            formats[builtInTime] = "h:mm";
        forEachElement(archive_, "xl/styles.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() == u"numFmt")
                formats[attributeOf(xml, u"numFmtId").toInt()] = attributeOf(xml, u"formatCode");
            else if (xml.name() == u"cellXfs") // The entries before it belong to named styles.
                styles_.clear();
            else if (xml.name() == u"xf")
                styles_ << formats.value(attributeOf(xml, u"numFmtId").toInt());
        });
    }

    /// The names and parts of the visible sheets.
    QList<std::pair<QString, QString>> sheets() const {
        QHash<QString, QString> parts;
        forEachElement(archive_, "xl/_rels/workbook.xml.rels", [&](const QXmlStreamReader& xml) {
            const QString target = attributeOf(xml, u"Target");
            parts[attributeOf(xml, u"Id")] = target.startsWith('/') ? target.mid(1) : "xl/" + target;
        });
        QList<std::pair<QString, QString>> visible;
        forEachElement(archive_, "xl/workbook.xml", [&](const QXmlStreamReader& xml) {
            if (xml.name() == u"sheet" && !attributeOf(xml, u"state").contains("idden"))
                visible.emplace_back(attributeOf(xml, u"name"), parts.value(attributeOf(xml, u"id")));
        });
        return visible;
    }

    void read(const QString& part, RawTable& table) const {
        int number = 0;
        forEachElement(archive_, part, [&](QXmlStreamReader& xml) {
            if (xml.name() != u"row")
                return;
            number = std::max(number + 1, attributeOf(xml, u"r").left(7).toInt());
            QStringList cells;
            while (xml.readNextStartElement()) {
                qsizetype column = 0;
                for (const QChar letter : attributeOf(xml, u"r").left(3))
                    column = letter >= 'A' && letter <= 'Z' ? (26 * column) + letter.unicode() - 'A' + 1 : column;
                cells.resize(std::max(cells.size(), column - 1));
                cells << cellText(xml);
            }
            table.add(number, cells, 0);
        });
    }

private:
    QString cellText(QXmlStreamReader& xml) const {
        const QString type = attributeOf(xml, u"t");
        const QString format = styles_.value(attributeOf(xml, u"s").toInt());
        const QString text = innerText(xml);
        if (type == "s" && !text.isEmpty())
            return strings_.value(text.toInt());
        bool isNumber = false;
        const double number = text.toDouble(&isNumber);
        return isNumber && (type.isEmpty() || type == "n") ? shownAs(format, number) : text;
    }

    Archive archive_;
    QStringList strings_;
    QStringList styles_; ///< The number format of each.
};

} // namespace

RawTable readWorkbook(const std::string& bytes, const QString& name) {
    const Workbook workbook(bytes);
    const auto sheets = workbook.sheets();
    if (sheets.isEmpty())
        failAsDamaged();
    RawTable table{.name = name};
    for (const auto& [title, part] : sheets) {
        workbook.read(part, table);
        if (table.rows.isEmpty())
            continue;
        if (sheets.size() > 1)
            table.notices << RawTable::tr("Only the sheet \"%1\" was read.").arg(title);
        return table;
    }
    fail(RawTable::tr("it is empty"));
}

} // namespace tandem
