#pragma once

#include "app/import/ImportContext.h"
#include "app/import/Remarks.h"
#include "app/import/TableLayout.h"
#include "solver/problem/Window.h"

#include <QTimeZone>

namespace tandem {

/// Reads the dates and windows of a table. What a bare number or "03/04" means shows only in all its rows together.
class TableTimes {
    Q_DECLARE_TR_FUNCTIONS(TableTimes)

public:
    /// The table and the layout must outlive this. `zone` is asked only if a time has an offset from UTC.
    TableTimes(const RawTable& table, const TableLayout& layout, const ImportContext& context,
               std::function<QTimeZone()> zone);

    struct Reading {
        Window window;  ///< From the midnight that begins date().
        QDate otherDay; ///< Valid if the row is for one.
        std::optional<Window> second;
        Seconds ready;
    };

    /// Throws BadCell.
    Reading read(RawTable::Row row) const;

    /// The context's; or else the commonest in the table, if it has any.
    QDate date() const { return date_; }
    const QList<Remark>& notices() const { return notices_; }
    /// What only the user can settle.
    const std::optional<Remark>& question() const { return question_; }

private:
    struct Moment {
        QDate date;
        std::optional<Seconds> time;
    };

    void settleBareNumbers();
    void settleDateOrder();
    void settleDate();
    QList<QDate> takeDatesOf(QString& text, int column) const;
    Moment momentOf(const QString& cell, int column) const;
    /// The columns that may give one window.
    struct Fields {
        Field opens = Field::Opens;
        Field closes = Field::Closes;
        Field whole = Field::WholeWindow;
    };
    std::pair<Moment, Moment> endsOf(const RawTable::Row& row, Fields fields) const;
    Reading windowOf(const RawTable::Row& row, Fields fields) const;
    /// That in the columns for it; or the latter of two in one cell, which it takes out of `row`.
    std::optional<Reading> takeSecondWindow(RawTable::Row& row) const;

    const RawTable& table_;
    const TableLayout& layout_;
    std::function<QTimeZone()> zone_;
    QDate date_;
    Seconds reach_;
    int dateColumn_;
    double bareUnit_ = 0; ///< The seconds that a 1 stands for; zero if numbers are like 930 for 09:30.
    bool isMonthFirst_ = false;
    QList<Remark> notices_;
    std::optional<Remark> question_;
};

} // namespace tandem
