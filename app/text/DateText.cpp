#include "app/text/DateText.h"

#include <QLocale>
#include <QRegularExpression>

namespace tandem {
namespace {

/// Zero if it is none.
int monthNamed(const QString& name) {
    for (const QLocale::Language language :
         {QLocale::English, QLocale::Spanish, QLocale::French, QLocale::German, QLocale::Portuguese})
        for (int month = 1; month <= 12; ++month)
            if (QLocale(language).monthName(month).startsWith(name, Qt::CaseInsensitive))
                return month;
    return 0;
}

} // namespace

QList<WrittenDate> takeDates(QString& text) {
    // Each form has three groups: year, month and day; two numbers and a year; day, name and year; name, day and year.
    static const QRegularExpression pattern(R"((?:\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?(?<![\d:.])(?:)"
                                            R"((\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?|)"
                                            R"((?=\d+-\d+-|\d+/\d+/|\d+\.\d+\.)(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)|)"
                                            R"((\d\d?)\.?[- ](\p{L}{3,})\.?[- ](\d{4})|)"
                                            R"((\p{L}{3,})\.? (\d\d?),? (\d{4}))(?![\d:])(?:,| at\b|T(?=\d))?)",
                                            QRegularExpression::CaseInsensitiveOption);
    QList<WrittenDate> dates;
    for (const auto& found : pattern.globalMatch(text)) {
        const auto part = [&](int group) { return found.captured(group).toInt(); };
        const int year = part(6) + (part(6) < 100 ? 2000 : 0);
        const QDate date = found.hasCaptured(1)   ? QDate(part(1), part(2), part(3))
                           : found.hasCaptured(4) ? QDate(year, part(5), part(4))
                           : found.hasCaptured(7) ? QDate(part(9), monthNamed(found.captured(8)), part(7))
                                                  : QDate(part(12), monthNamed(found.captured(10)), part(11));
        const bool mayTurn = found.hasCaptured(4) && !found.captured().contains('.');
        dates << WrittenDate{.dayFirst = date, .monthFirst = mayTurn ? QDate(year, part(4), part(5)) : date};
    }
    text.replace(pattern, " ");
    return dates;
}

} // namespace tandem
