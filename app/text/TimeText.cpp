#include "app/text/TimeText.h"

#include "models/text/CsvReader.h"

#include <QRegularExpression>

#include <cmath>

namespace tandem {
namespace {

QRegularExpression whole(const QString& pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern));
}

/// Lower case, with plain digits and spaces, and "a.m." as "am".
QString tidied(const QString& text) {
    static const QRegularExpression dotted(R"(([ap])\.\s?m\.?)");
    return text.normalized(QString::NormalizationForm_KC).simplified().toLower().replace(dotted, "\\1m");
}

/// With the German, Spanish and Chinese words of a time of day as their English signs.
QString tidiedClock(const QString& text) {
    static const QRegularExpression morning(R"(上午\s?([\d:点时分]+))");
    static const QRegularExpression afternoon(R"(下午\s?([\d:点时分]+))");
    static const QRegularExpression filler(R"(\s?(?:uhr|hs)\b|分|(?<=:\d\d)\s?h(?:rs?|s)?\b)");
    static const QRegularExpression hour("[点时]");
    return tidied(text).replace(morning, "\\1am").replace(afternoon, "\\1pm").remove(filler).replace(hour, "h");
}

std::optional<Seconds> dayFraction(const QString& text) {
    // "0.30" and "1.15" could be times with a dot, so only what no one would write that way counts.
    static const QRegularExpression fraction = whole(R"(0?[.,](?:\d|[6-9]\d)|[01]?[.,]\d{3,})");
    if (!fraction.match(text).hasMatch())
        return std::nullopt;
    return minutes(std::round(parseNumber(text.toStdString()).value_or(0) * 24 * 60));
}

} // namespace

std::optional<Seconds> parseClock(const QString& text) {
    static const QRegularExpression date(R"(^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4},?[ t](?=\d{1,2}:))");
    static const QRegularExpression clock = whole(
        R"((\d{1,2})(?:(?:[:h]|\.(?=\d\d\s?[ap]))?(\d\d)(?::(\d\d)(?:\.\d+)?)?|h)?\s?(?:([ap])m?)?(?:\s?\(\+(\d)\))?)");
    const QString tidy = tidiedClock(text).remove(date);
    if (tidy == "noon" || tidy == "midnight")
        return hours(tidy == "noon" ? 12 : 24);
    const auto parts = clock.match(tidy);
    if (!parts.hasMatch())
        return dayFraction(tidy);

    int hour = parts.captured(1).toInt();
    const int minute = parts.captured(2).toInt();
    const int second = parts.captured(3).toInt();
    if (parts.hasCaptured(4)) {
        if (hour > 12)
            return std::nullopt;
        hour = (hour % 12) + (parts.captured(4) == "p" ? 12 : 0);
    }
    hour += 24 * parts.captured(5).toInt();
    if (hour >= 48 || minute >= 60 || second >= 60)
        return std::nullopt;
    return hours(hour) + minutes(minute) + Seconds(second);
}

std::optional<Window> parseWindow(const QString& text) {
    static const QRegularExpression byTime("^(by|before|until|bis|hasta|avant|até) ");
    static const QRegularExpression fromTime("^(from|after|ab|von|desde|de|après|das) ");
    static const QRegularExpression dash(R"(\s*(?:[-–—~至到]|(?<=\s)(?:to|until|bis|hasta|a|à|às)(?=\s))\s*)");
    QString tidy = tidiedClock(text).replace(byTime, "-");
    if (tidy.contains(fromTime) && !tidy.remove(fromTime).contains(dash))
        tidy += '-';
    const QStringList ends = tidy.split(dash);
    if (ends.size() != 2 || (ends[0].isEmpty() && ends[1].isEmpty()))
        return std::nullopt;
    auto opens = ends[0].isEmpty() ? Seconds() : parseClock(ends[0]);
    auto closes = ends[1].isEmpty() ? Seconds::unlimited() : parseClock(ends[1]);
    if (!opens || !closes)
        return std::nullopt;
    // In "1-3pm" the afternoon covers both ends. In "11-1pm" and "8-8pm" it cannot, and "07:00" has said its hour.
    const auto later = parseClock(ends[0] + "pm");
    if (ends[1].endsWith("pm") && !ends[0].startsWith('0') && later && *later < *closes)
        opens = later;
    // So it does in "2pm-4:00".
    if (const auto afternoon = parseClock(ends[1] + "pm");
        ends[0].endsWith("pm") && !ends[1].startsWith('0') && afternoon && *afternoon > *opens)
        closes = afternoon;
    if (mayMeanAfternoon(ends[0], *opens) || mayMeanAfternoon(ends[1], *closes))
        return std::nullopt;
    return Window{.opens = *opens, .closes = closingAt(*closes)};
}

QStringList splitWindows(const QString& text) {
    static const QRegularExpression gap(R"(\s*(?:[;,|&；，]|\b(?:or|and)\b)\s*)",
                                        QRegularExpression::CaseInsensitiveOption);
    return text.split(gap, Qt::SkipEmptyParts);
}

bool mayMeanAfternoon(const QString& text, Seconds read) {
    static const QRegularExpression bareHour = whole(R"([1-5](:?\d\d){0,2})");
    return read < hours(6) && bareHour.match(tidied(text)).hasMatch();
}

std::optional<Seconds> parseDuration(const QString& text, Seconds unit) {
    static const QRegularExpression counted =
        whole(R"(([\d.,]+)\s?(s|secs?|seconds?|m|mins?|minutes?|minutos?|minuten|h|hrs?|hours?|horas?|heures?)?\.?)");
    static const QRegularExpression clock = whole(R"((\d{1,2})(?::| ?h ?)([0-5]\d)(?::([0-5]\d)| ?m(?:in)?)?)");
    const QString tidy = tidied(text).replace("分钟", "min").replace("小时", "h");
    if (const auto parts = clock.match(tidy); parts.hasMatch())
        return hours(parts.captured(1).toInt()) + minutes(parts.captured(2).toInt()) +
               Seconds(parts.captured(3).toInt());
    const auto parts = counted.match(tidy);
    const auto count = parseNumber(parts.captured(1).toStdString());
    if (!count)
        return std::nullopt;
    for (const auto& [initial, length] :
         {std::pair('s', Seconds(1)), std::pair('m', minutes(1)), std::pair('h', hours(1))})
        if (parts.captured(2).startsWith(initial))
            unit = length;
    return *count * unit;
}

} // namespace tandem
