#include "app/import/TableTimes.h"

#include "app/import/Cells.h"
#include "app/text/DateText.h"
#include "app/text/Formats.h"
#include "app/text/TimeText.h"

#include <QMap>
#include <QRegularExpression>

#include <cmath>

namespace tandem {
namespace {

/// The seconds that a 1 stands for among these times of day, or zero for a clock with no colon. Nothing if in doubt.
std::optional<double> unitOfBare(QList<int> numbers, bool hasLeadingZero) {
    std::ranges::sort(numbers);
    const auto all = [&](const auto& holds) { return std::ranges::all_of(numbers, holds); };
    const bool mayBeClock = all([](int number) { return number % 100 < 60; });
    const int most = numbers.back();
    if (most < 48 || (most < 4800 && (hasLeadingZero || (mayBeClock && most > 1440))))
        return 0;
    if (most >= 4800)
        return most <= 86'400 && all([](int number) { return number % 60 == 0; }) ? std::optional(1.0) : std::nullopt;
    if (mayBeClock && all([](int number) { return number % 100 % 15 == 0; }))
        return 0;
    // Minutes that mostly fall in the night are more likely counted from the departure.
    const bool isDaytime = numbers[numbers.size() * 3 / 4] >= 480 && most <= 1800;
    return isDaytime && (!mayBeClock || all([](int number) { return number % 15 == 0; })) ? std::optional(60.0)
                                                                                          : std::nullopt;
}

} // namespace

TableTimes::TableTimes(const RawTable& table, const TableLayout& layout, const ImportContext& context,
                       std::function<QTimeZone()> zone)
    : table_(table), layout_(layout), zone_(std::move(zone)), date_(context.date), reach_(context.reach),
      dateColumn_(layout.columnOf(Field::Date)) {
    settleBareNumbers();
    settleDateOrder();
    settleDate();
}

void TableTimes::settleBareNumbers() {
    static const QRegularExpression bare(R"(^\d{1,6}(\.0)?$)");
    QList<int> numbers;
    bool hasLeadingZero = false;
    int first = -1;
    for (const int column :
         {layout_.columnOf(Field::Ready), layout_.columnOf(Field::SecondCloses), layout_.columnOf(Field::SecondOpens),
          layout_.columnOf(Field::Closes), layout_.columnOf(Field::Opens)}) {
        if (column < 0 || layout_.columns[column].unit > 0 || layout_.columns[column].source == Column::Source::User)
            continue;
        for (const QString& cell : layout_.cellsOf(table_, column).filter(bare)) {
            numbers << cell.section('.', 0, 0).toInt();
            hasLeadingZero = hasLeadingZero || (cell.size() == 4 && cell.startsWith('0'));
            first = column;
        }
    }
    if (numbers.isEmpty() || std::ranges::max(numbers) == 0)
        return;
    const int example = std::ranges::max(numbers);
    const auto unit = unitOfBare(numbers, hasLeadingZero);
    bareUnit_ = unit.value_or(0);
    const Seconds read =
        bareUnit_ > 0 ? Seconds(example * bareUnit_) : parseClock(QString::number(example)).value_or(Seconds());
    const QString sentence = !unit ? tr("it is not clear what times such as %1 mean. Choose the meaning of their "
                                        "columns, or write them like 14:00")
                             : bareUnit_ == 0 ? tr("Bare numbers were read as clock times: %1 is %2.")
                             : bareUnit_ == 1 ? tr("Bare numbers were read as seconds after midnight: %1 is %2.")
                                              : tr("Bare numbers were read as minutes after midnight: %1 is %2.");
    if (unit)
        notices_ << Remark{.text = sentence.arg(example).arg(Formats().clock(read)), .column = first};
    else
        question_ = Remark{.text = sentence.arg(example), .column = first};
}

/// The order in which more dates exist; or else in which they are nearer the day.
void TableTimes::settleDateOrder() {
    QList<WrittenDate> dates;
    for (const Field field : {Field::Date, Field::Opens, Field::Closes, Field::WholeWindow, Field::Ready,
                              Field::SecondOpens, Field::SecondCloses, Field::SecondWindow})
        for (QString cell : layout_.cellsOf(table_, layout_.columnOf(field)))
            dates << takeDates(cell);
    const QDate near = date_.isValid() ? date_ : QDate::currentDate();
    const auto unfitness = [&](QDate WrittenDate::* order) {
        std::pair<int, qint64> sum;
        for (const WrittenDate& date : dates)
            sum = {sum.first + ((date.*order).isValid() ? 0 : 1), sum.second + std::abs(near.daysTo(date.*order))};
        return sum;
    };
    const auto dayFirst = unfitness(&WrittenDate::dayFirst);
    const auto monthFirst = unfitness(&WrittenDate::monthFirst);
    isMonthFirst_ = monthFirst < dayFirst;
    if (dayFirst.first == monthFirst.first &&
        std::ranges::any_of(dates, [](const WrittenDate& date) { return date.dayFirst != date.monthFirst; }))
        notices_ << Remark{isMonthFirst_ ? tr("Dates were read with the month first.")
                                         : tr("Dates were read with the day first.")};
}

void TableTimes::settleDate() {
    const auto commonest = [&](const std::function<QDate(const RawTable::Row&)>& dateOf) {
        QMap<QDate, int> counts;
        for (const RawTable::Row& row : table_.rows.mid(layout_.firstRow())) {
            try {
                ++counts[dateOf(row)];
            } catch (const BadCell&) { // NOLINT(bugprone-empty-catch): read() will report it.
            }
        }
        counts.remove(QDate());
        return counts.isEmpty() ? QDate() : counts.contains(date_) ? date_ : std::ranges::max_element(counts).key();
    };
    // A column that is only called "Date" may be that of the order. It counts if it has the day's.
    if (dateColumn_ >= 0 && layout_.columns[dateColumn_].source == Column::Source::Cells) {
        const QDate own = commonest(
            [&](const RawTable::Row& row) { return momentOf(row.cells.value(dateColumn_), dateColumn_).date; });
        if (own != date_ || !own.isValid()) {
            notices_ << Remark{.text =
                                   tr("\"%1\" was not taken for the date of delivery. If it is, choose that meaning.")
                                       .arg(layout_.titleOf(table_, dateColumn_)),
                               .column = dateColumn_};
            dateColumn_ = -1;
        }
    }
    for (const RawTable::Row& title : table_.rows.first(std::max(0, layout_.headerRow))) {
        QString words = title.cells.join(' ');
        if (const WrittenDate named = takeDates(words).value(0);
            named.dayFirst != date_ && named.monthFirst != date_ &&
            (named.dayFirst.isValid() || named.monthFirst.isValid()))
            notices_ << Remark{.text = tr("its title names a date that may not be the day's"), .row = title.number};
    }
    if (date_.isValid())
        return;
    date_ = commonest([&](const RawTable::Row& row) {
        const auto [opens, closes] = endsOf(row, {});
        return opens.date.isValid() ? opens.date : closes.date;
    });
    if (date_.isValid())
        notices_ << Remark{tr("The date %1 was taken from the table.").arg(date_.toString(Qt::ISODate))};
}

QList<QDate> TableTimes::takeDatesOf(QString& text, int column) const {
    constexpr int firstRealYear = 1971; // Programs put a time that has no date on the first day of their calendars.
    const QString cell = text;
    QList<QDate> dates;
    for (const WrittenDate& written : takeDates(text)) {
        const QDate date = isMonthFirst_ ? written.monthFirst : written.dayFirst;
        if (!date.isValid())
            throw BadCell(column, tr("\"%1\" is not a date").arg(cell));
        dates << (date.year() < firstRealYear ? QDate() : date);
    }
    text = text.trimmed();
    return dates;
}

TableTimes::Moment TableTimes::momentOf(const QString& cell, int column) const {
    static const QRegularExpression offset(R"((?<=\d)\s?(?:Z|UTC|GMT|([-+])(\d\d):?(\d\d)?)$)");
    if (cells::isBlank(cell))
        return {};
    const auto onTheClock = [&](const QDateTime& instant) {
        const QDateTime local = instant.toTimeZone(zone_());
        return Moment{.date = local.date(), .time = Seconds(local.time().msecsSinceStartOfDay() / 1000.0)};
    };
    const double number = cells::number(cell).value_or(-1);
    const double unit = layout_.columns[column].unit > 0 ? layout_.columns[column].unit
                        : number == std::floor(number)   ? bareUnit_
                                                         : 0;
    if (const double sinceEpoch = number > 1e12 ? number / 1000 : number; sinceEpoch > 1e9 && sinceEpoch < 4e9)
        return onTheClock(QDateTime::fromSecsSinceEpoch(static_cast<qint64>(sinceEpoch)));
    if (number >= 0 && unit > 0 && Seconds(number * unit) < hours(48))
        return {.time = Seconds(number * unit)};
    if (number > 40'000 && number < 70'000) // A spreadsheet's count of days, which has lost its format.
        return {.date = QDate(1899, 12, 30).addDays(static_cast<qint64>(number)),
                .time = minutes(std::round(std::fmod(number, 1) * 1440))};

    QString rest = cell;
    const QList<QDate> dates = takeDatesOf(rest, column);
    if (dates.size() == 1 && (rest.isEmpty() || column == dateColumn_) && !rest.contains(offset))
        return {.date = dates.front()};
    const auto shift = offset.match(dates.size() == 1 && dates.front().isValid() ? rest : QString());
    rest.chop(shift.capturedLength() + (number >= 0 && rest.endsWith(".0") && number >= 1 ? 2 : 0));
    const auto time = parseClock(rest);
    if (column == dateColumn_ && dates.size() != 1)
        throw BadCell(column, tr("\"%1\" is not a date").arg(cell));
    if (!time || dates.size() > 1 || (dates.isEmpty() && mayMeanAfternoon(rest, *time)))
        throw BadCell(column, tr("\"%1\" is not a clear time such as 13:30, 1:30 PM or 01:30").arg(cell));
    if (!shift.hasMatch())
        return {.date = dates.value(0), .time = time};
    const Seconds ahead =
        (hours(shift.captured(2).toInt()) + minutes(shift.captured(3).toInt())) * (shift.captured(1) == "-" ? -1 : 1);
    return onTheClock(dates.front().startOfDay(QTimeZone::UTC).addSecs(qRound((*time - ahead).value())));
}

std::pair<TableTimes::Moment, TableTimes::Moment> TableTimes::endsOf(const RawTable::Row& row, Fields fields) const {
    const auto at = [&](int column) { return momentOf(row.cells.value(column), column); };
    Moment opens = at(layout_.columnOf(fields.opens));
    Moment closes = at(layout_.columnOf(fields.closes));
    if (const int column = layout_.columnOf(fields.whole); !cells::isBlank(row.cells.value(column))) {
        QString rest = row.cells[column];
        const QList<QDate> dates = takeDatesOf(rest, column);
        const auto window = rest.isEmpty() ? Window() : parseWindow(dates.isEmpty() ? rest : rest.replace('/', '-'));
        if (!window || dates.size() > 2)
            throw BadCell(column,
                          tr("\"%1\" is not a clear window such as 13:00-15:00 or 1pm-3pm").arg(row.cells[column]));
        opens = {.date = dates.value(0), .time = window->opens};
        closes = {.date = dates.value(dates.size() - 1), .time = window->closes};
    }
    const QDate own = at(dateColumn_).date;
    opens.date = opens.date.isValid() ? opens.date : own.isValid() || !opens.time ? own : closes.date;
    // A 0:00 with a date of its own is where it says; with none, or with that of the opening, it ends the day.
    if (closes.time && (!closes.date.isValid() || !opens.date.isValid() || closes.date == opens.date))
        closes.time = closingAt(*closes.time);
    closes.date = closes.date.isValid() ? closes.date : own.isValid() || !closes.time ? own : opens.date;
    return {opens, closes};
}

TableTimes::Reading TableTimes::windowOf(const RawTable::Row& row, Fields fields) const {
    const auto [opens, closes] = endsOf(row, fields);
    const auto since = [&](const Moment& moment, Seconds otherwise) {
        return hours(24.0 * static_cast<double>(date_.daysTo(moment.date))) + moment.time.value_or(otherwise);
    };
    const Seconds start = since(opens, Seconds());
    const Seconds end = since(closes, closes.date.isValid() ? hours(24) : Seconds::unlimited());
    if (end < start && opens.time)
        throw BadCell(std::max(layout_.columnOf(fields.closes), layout_.columnOf(fields.whole)),
                      tr("the window closes before it opens. Write 5 PM as 17:00, and 1:30 the next morning as 25:30"));
    if (opens.date > date_ && start >= reach_)
        return {.otherDay = opens.date};
    if (closes.date.isValid() && closes.date < date_ && (end <= Seconds() || !end.isLimited()))
        return {.otherDay = closes.date};
    const bool isOpenEnded = end >= hours(48) || !closes.time;
    return {.window = {.opens = std::clamp(start, Seconds(), hours(47.99)),
                       .closes = isOpenEnded ? Seconds::unlimited() : end}};
}

std::optional<TableTimes::Reading> TableTimes::takeSecondWindow(RawTable::Row& row) const {
    constexpr Fields second{.opens = Field::SecondOpens, .closes = Field::SecondCloses, .whole = Field::SecondWindow};
    if (std::ranges::any_of(std::array{second.opens, second.closes, second.whole},
                            [&](Field field) { return !cells::isBlank(row.cells.value(layout_.columnOf(field))); }))
        return windowOf(row, second);
    const int column = layout_.columnOf(Field::WholeWindow);
    const QStringList parts = splitWindows(row.cells.value(column));
    if (parts.size() != 2 || !parseWindow(parts[0]) || !parseWindow(parts[1]))
        return std::nullopt;
    row.cells[column] = parts[1];
    const Reading latter = windowOf(row, {});
    row.cells[column] = parts[0];
    return latter;
}

TableTimes::Reading TableTimes::read(RawTable::Row row) const {
    const auto second = takeSecondWindow(row);
    Reading reading = windowOf(row, {});
    if (second && !second->otherDay.isValid() && reading.window == Window())
        reading = *second; // The first is blank, or for another day.
    else if (second && !second->otherDay.isValid())
        reading.second = second->window;
    else if (second && reading.window == Window() && !reading.otherDay.isValid())
        reading.otherDay = second->otherDay;

    const int column = layout_.columnOf(Field::Ready);
    const Moment ready = momentOf(row.cells.value(column), column);
    const Seconds time = hours(24.0 * static_cast<double>(date_.daysTo(ready.date))) + ready.time.value_or(Seconds());
    if (ready.date > date_ && time >= reach_)
        reading.otherDay = ready.date;
    reading.ready = std::clamp(time, Seconds(), hours(47.99));
    return reading;
}

} // namespace tandem
