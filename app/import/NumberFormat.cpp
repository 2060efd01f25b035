#include "app/import/NumberFormat.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace tandem {

NumberFormat::NumberFormat(const QString& code) {
    // Text in quotes; an escaped letter; elapsed time; a colour, condition, locale or padding; a symbol.
    static const QRegularExpression token(R"re("([^"]*)"|\\(.)|\[(h+|m+|s+)\]|\[[^\]]*\]|[_*].|(general|.))re",
                                          QRegularExpression::CaseInsensitiveOption);
    QString symbols;
    for (const auto& found : token.globalMatch(code.left(255))) {
        const QString symbol = (found.captured(3) + found.captured(4)).toLower().replace("general", "#");
        if (symbol == ";")
            break;
        const bool isText = symbol.isEmpty() || symbol == " " || symbol.front().unicode() > 127;
        if (isText)
            (symbols.isEmpty() ? before_ : after_) += found.captured(1) + found.captured(2) + symbol;
        else
            symbols += symbol;
    }
    isDate_ = symbols.contains('d') || symbols.contains('y');
    isTime_ = symbols.contains('h') || symbols.contains('s');
    digits_ = symbols.count('0') == symbols.size() ? symbols.size() : 0;
    if (std::ranges::none_of(before_ + after_, [](QChar letter) { return letter.isLetter(); }))
        before_ = after_ = QString();
    for (; symbols.endsWith(',') && !after_.isEmpty(); symbols.chop(1))
        scale_ /= 1000;
}

NumberFormat NumberFormat::builtIn(int id) {
    // Those from 27 on are of East Asia.
    if ((id >= 18 && id <= 22) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47) || id == 55 || id == 56)
        return NumberFormat("h");
    return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? NumberFormat("d")
                                                                                      : NumberFormat();
}

QString NumberFormat::show(double number, bool countsFrom1904) const {
    constexpr qint64 aDay = 86'400;
    if ((isDate_ || isTime_) && number >= 0 && number < 1e6) {
        // A format may hide the date or the time of a number that has both.
        const qint64 all = std::llround(number * aDay);
        const bool hasDate = number >= 366;
        const qint64 seconds = hasDate ? all % aDay : all;
        const QString time = QString::asprintf("%02lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60, seconds % 60);
        const QString date =
            (countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30)).addDays(all / aDay).toString(Qt::ISODate);
        return !hasDate ? time : isTime_ || seconds > 0 ? date + ' ' + time : date;
    }
    // Excel shows 15 digits, and stores 40.7614 as 40.761400000000002.
    const QString digits =
        QString::number(QString::number(number * scale_, 'g', 15).toDouble(), 'f', QLocale::FloatingPointShortest);
    return before_ + (number >= 0 ? digits.rightJustified(digits_, '0') : digits) + after_;
}

} // namespace tandem
