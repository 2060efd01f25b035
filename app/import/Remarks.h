#pragma once

#include "solver/base/InputError.h"

#include <QCoreApplication>
#include <QList>
#include <QString>

namespace tandem {

/// Something to say about a table.
struct Remark {
    Q_DECLARE_TR_FUNCTIONS(Remark)

public:
    QString text;
    int row = 0;       ///< As a spreadsheet numbers it; zero for the table as a whole.
    int column = -1;   ///< From 0; none for a whole row.
    bool lasts = true; ///< It could change the plan, and so is kept with the day.
};

/// Why one cell makes its row a bad one.
struct BadCell : InputError {
    BadCell(int at, const QString& cause) : InputError(cause.toStdString()), column(at) {}

    int column;
};

/// Where many remarks differ only in their figures and quotations, the first stays and counts the others.
QList<Remark> counted(const QList<Remark>& remarks);

} // namespace tandem
