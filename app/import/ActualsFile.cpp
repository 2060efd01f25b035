#include "app/import/ActualsFile.h"

#include "app/Failure.h"
#include "app/import/Cells.h"
#include "app/import/Remarks.h"
#include "app/import/Vocabulary.h"
#include "app/text/CsvWriter.h"
#include "app/text/DateText.h"
#include "app/text/TimeText.h"

#include <QRegularExpression>

#include <algorithm>

namespace tandem {
namespace {

qsizetype columnOf(const RawTable& table, const char* kind) {
    const QStringList headers = table.rows.value(0).cells;
    const auto found =
        std::ranges::find_if(headers, [&](const QString& header) { return vocabulary::isA(kind, header); });
    return found == headers.end() ? -1 : found - headers.begin();
}

class ActualsReader {
    Q_DECLARE_TR_FUNCTIONS(ActualsReader)

public:
    ActualsReader(const RawTable& table, const DayPlan& plan) : table_(table), plan_(plan) {}

    QList<Actual> all() const {
        if (std::min({stop_, status_, time_}) < 0)
            failOn(table_.name, tr("an actuals file needs the columns stop_id, status and time"));
        QList<Actual> actuals;
        QList<Remark> badRows;
        for (const RawTable::Row& row : table_.rows.mid(1)) {
            try {
                if (!cells::isBlank(row.cells.value(status_)) || !cells::isBlank(row.cells.value(time_)))
                    actuals << actualIn(row);
            } catch (const InputError& error) {
                badRows << Remark{.text = messageOf(error), .row = row.number};
            }
        }
        QStringList problems;
        for (const Remark& bad : counted(badRows))
            problems << tr("%1, row %2: %3").arg(table_.name, QString::number(bad.row), bad.text);
        if (!problems.isEmpty())
            fail(problems.join('\n'));
        std::ranges::stable_sort(actuals, {}, &Actual::time);
        requireOneDeliveryEach(actuals);
        return actuals;
    }

private:
    void requireOneDeliveryEach(const QList<Actual>& actuals) const {
        QHash<QString, Actual> delivered;
        for (const Actual& actual : actuals) {
            if (delivered.value(actual.stop, actual) != actual)
                failOn(table_.name, tr("%1 has another row after the one in which it is delivered").arg(actual.stop));
            if (!actual.hasFailed)
                delivered[actual.stop] = actual;
        }
    }

    /// After midnight, a mark may bear the day's date or the calendar's.
    void requireOwnDate(QString text, Seconds reading) const {
        const QDate own = plan_.day.settings.date;
        const QList<QDate> fitting = {own, own.addDays(static_cast<qint64>(reading / hours(24)))};
        const QString written = text;
        for (const WrittenDate& date : takeDates(text))
            if (!fitting.contains(date.dayFirst) && !fitting.contains(date.monthFirst))
                fail(tr("it is of %1, and the day is %2").arg(written, own.toString(Qt::ISODate)));
    }

    Seconds timeIn(const QString& text, const QString& date) const {
        QString clock = text;
        takeDates(clock);
        const auto time = parseClock(clock);
        if (!time)
            fail(tr("\"%1\" is not a time such as 13:30").arg(text));
        static const QRegularExpression offset(R"(:\d\d(\.\d+)?\s*(Z|UTC|[+-]\d\d:?\d\d)$)");
        if (text.contains(offset))
            fail(tr("\"%1\" has a time zone. Write it as the day's clock shows it").arg(text));
        const Seconds reading = readingDuring(plan_, *time);
        if (QString rest = date; !cells::isBlank(date) && takeDates(rest).isEmpty())
            fail(tr("\"%1\" is not a date such as 2026-03-10").arg(date));
        requireOwnDate(text, reading);
        requireOwnDate(date, reading);
        if (const Window span = plan_.clock.shown(plan_.span());
            reading < span.opens - hours(2) || reading > span.closes + hours(12))
            fail(tr("\"%1\" is far outside the hours of this plan").arg(text));
        return reading;
    }

    Actual actualIn(const RawTable::Row& row) const {
        const QString id = CsvWriter::typed(row.cells.value(stop_));
        const QString status = row.cells.value(status_);
        if (plan_.day.rowOf(id) < 0)
            fail(tr("the plan has no stop \"%1\"").arg(id));
        if (!vocabulary::isA("is_delivered_word", status) && !vocabulary::isA("is_failed_word", status))
            fail(tr("\"%1\" is neither delivered nor failed").arg(status));
        return {.stop = id,
                .time = timeIn(row.cells.value(time_), row.cells.value(date_)),
                .hasFailed = vocabulary::isA("is_failed_word", status)};
    }

    const RawTable& table_;
    const DayPlan& plan_;
    qsizetype stop_ = columnOf(table_, "actuals_stop");
    qsizetype status_ = columnOf(table_, "actuals_status");
    qsizetype time_ = columnOf(table_, "actuals_time");
    qsizetype date_ = columnOf(table_, "actuals_date");
};

} // namespace

bool holdsActuals(const RawTable& table) {
    return table.columnCount() <= 4 && std::min({columnOf(table, "actuals_stop"), columnOf(table, "actuals_status"),
                                                 columnOf(table, "actuals_time")}) >= 0;
}

QList<Actual> readActuals(const RawTable& table, const DayPlan& plan) { return ActualsReader(table, plan).all(); }

Seconds readingDuring(const DayPlan& plan, Seconds time) {
    const Window span = plan.clock.shown(plan.span());
    return span.opens - time > time + hours(24) - span.closes ? time + hours(24) : time;
}

} // namespace tandem
