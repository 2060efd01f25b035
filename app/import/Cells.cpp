#include "app/import/Cells.h"

#include "app/Failure.h"
#include "app/import/Vocabulary.h"
#include "models/text/CsvReader.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace tandem::cells {
namespace {

QRegularExpressionMatch partsOfAmount(const QString& cell) {
    static const QRegularExpression pattern(R"(^\+?([\d.,]+(?:e[-+]?\d+)?)(\p{L}+3|\p{L}*)\.?$)");
    static const QRegularExpression spacing(R"([\s'’])", QRegularExpression::UseUnicodePropertiesOption);
    return pattern.match(cell.normalized(QString::NormalizationForm_KC).toLower().remove(spacing));
}

std::optional<double> countIn(const QString& cell, QChar decimalMark) {
    static const QRegularExpression grouped(R"(^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*((?!\1)[.,]\d+)?$)");
    QString digits = partsOfAmount(cell).captured(1);
    if (const auto groups = grouped.match(digits); groups.hasMatch()) {
        const QChar mark = groups.captured(1).front();
        if (groups.hasCaptured(2) || digits.count(mark) > 1)
            digits.remove(mark);
        else if (mark != decimalMark)
            fail(QCoreApplication::translate(
                     "RowReader", "\"%1\" could mean thousands or a fraction. Write it without a thousands separator")
                     .arg(cell));
    }
    return number(digits);
}

} // namespace

bool isBlank(const QString& cell) {
    static const QStringList words = {"", "-", "–", "—", "n/a", "na", "nan", "null", "none", "any", "anytime"};
    return words.contains(cell, Qt::CaseInsensitive);
}

std::optional<double> number(const QString& cell) { return parseNumber(cell.toStdString()); }

std::optional<double> degrees(const QString& cell) {
    static const QRegularExpression pattern(
        R"re(^'?([-+−NSEW]?)\s*([\d.,]+(?:e[-+]?\d+)?)\s*(?:°\s*(?:([\d.,]+)\s*['′’]\s*(?:([\d.,]+)\s*(?:"|′′|”|'')?)?)?)?\s*([NSEW]?)$)re",
        QRegularExpression::CaseInsensitiveOption);
    const auto parts = pattern.match(QString(cell).replace(u'º', u'°').normalized(QString::NormalizationForm_KC));
    const auto part = [&](int index) {
        return parts.captured(index).isEmpty() ? std::optional(0.0) : number(parts.captured(index));
    };
    const auto whole = number(parts.captured(2));
    const double arcMinutes = part(3).value_or(60);
    const double arcSeconds = part(4).value_or(60);
    if (!whole || arcMinutes >= 60 || arcSeconds >= 60)
        return std::nullopt;
    const QString signs = (parts.captured(1) + parts.captured(5)).toUpper();
    const bool isNegative = std::ranges::any_of(signs, [](QChar sign) { return QStringView(u"-−SW").contains(sign); });
    return (isNegative ? -1 : 1) * (*whole + (arcMinutes / 60) + (arcSeconds / 3600));
}

std::optional<LatLon> position(const QString& cell, bool isLongitudeFirst) {
    static const QRegularExpression wrapped(R"(^(?:SRID=4326;)?(POINT\s*Z?\s*)?[(\[]\s*(.*?)\s*[)\]]$)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression gap(R"(\s*;\s*|,\s+|(?<=[\dNSEW°])\s+(?=[-+\d]))");
    const auto parts = wrapped.match(cell);
    const QString inner = QString(parts.hasMatch() ? parts.captured(2) : cell).replace(u'，', ',');
    const QStringList pair = inner.contains(gap) ? inner.split(gap) : inner.split(',');
    const bool isPoint = parts.hasCaptured(1);
    const int latitude = isPoint || isLongitudeFirst || pair[0].endsWith('W') || pair[0].endsWith('E') ? 1 : 0;
    const auto lat = degrees(pair.value(latitude));
    const auto lon = degrees(pair.value(1 - latitude));
    // "40,76" is one number.
    if (!lat || !lon || pair.size() > (isPoint ? 3 : 2) || (!inner.contains(gap) && !inner.contains('.')))
        return std::nullopt;
    return LatLon{.lat = *lat, .lon = *lon};
}

std::optional<double> unitOfWeight(const QString& cell) {
    return vocabulary::weightUnit(partsOfAmount(cell).captured(2));
}

Kilograms weight(const QString& cell, Kilograms unit, QChar decimalMark) {
    static const QRegularExpression poundsAndOunces(R"(^(\d{1,4}) ?lbs?\.?,? ?(\d\d?(?:\.\d+)?) ?oz\.?$)",
                                                    QRegularExpression::CaseInsensitiveOption);
    if (const auto both = poundsAndOunces.match(cell); both.hasMatch())
        return pounds(both.captured(1).toDouble() + (both.captured(2).toDouble() / 16));
    const auto parts = partsOfAmount(cell);

    const auto size = parts.captured(2).isEmpty() ? unit.value() : vocabulary::weightUnit(parts.captured(2));
    const auto count = countIn(cell, decimalMark);
    if (!count || !size || *count * *size > 1e6)
        fail(QCoreApplication::translate("RowReader", "\"%1\" is not a weight").arg(cell));
    return Kilograms(*count * *size);
}

CubicMeters volume(const QString& cell, CubicMeters unit, QChar decimalMark) {
    const QString symbol = partsOfAmount(cell).captured(2);
    const auto size = symbol.isEmpty() ? unit.value() : vocabulary::volumeUnit(symbol);
    const auto count = countIn(cell, decimalMark);
    if (!count || !size || *count * *size > 1e6)
        fail(QCoreApplication::translate("RowReader", "\"%1\" is not a volume").arg(cell));
    return CubicMeters(*count * *size);
}

std::optional<Money> money(const QString& cell, QChar decimalMark) {
    static const QRegularExpression sign(R"(\p{Sc})");
    const QString digits = QString(cell).remove(sign);
    try {
        const auto count = partsOfAmount(digits).captured(2).isEmpty() ? countIn(digits, decimalMark) : std::nullopt;
        return count && *count <= 1e8 ? std::optional(Money(*count)) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace tandem::cells
