#include "ui/dialogs/MarkDialog.h"

#include "app/import/ActualsFile.h"
#include "ui/widgets/Labels.h"

#include <QDateTime>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace tandem {

MarkDialog::MarkDialog(Workspace& workspace, bool haveFailed, QWidget* parent)
    : QDialog(parent), workspace_(workspace) {
    setWindowTitle(haveFailed ? tr("Mark as failed") : tr("Mark as delivered"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(380);
    const DayPlan& plan = *workspace.document.plan();
    const auto visits = plan.visits();
    QStringList titles;
    for (const QString& id : workspace.selectedStops()) {
        const int row = plan.day.rowOf(id);
        const Actual* known = actualOf(plan.day.actuals, id);
        if (row < 0 || (known == nullptr && !visits[row]))
            continue;
        const Seconds time =
            known != nullptr && !known->isRetried ? known->time : plan.clock.shown(visits[row].value_or(Visit()).start);
        actuals_ << Actual{.stop = id, .time = minutes(std::round(time / minutes(1))), .hasFailed = haveFailed};
        last_ = std::max(last_, actuals_.back().time);
        titles << plan.day.stops[row].title();
    }
    const QDateTime now = QDateTime::currentDateTime();
    const Seconds clock = minutes((60.0 * now.time().hour()) + now.time().minute());
    const bool isLive = now.date() == plan.day.settings.date && std::abs((clock - last_) / hours(1)) < 3;
    time_->present(isLive ? clock : last_, workspace.formats());
    time_->selectAll();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(makeButton(windowTitle(), "primary"), QDialogButtonBox::AcceptRole);
    auto* form = new QFormLayout(this);
    form->addRow(makeParagraph(shortList(titles), "strong"));
    form->addRow(actuals_.size() > 1 ? tr("At the &last door at") : tr("At the &door at"), time_);
    if (actuals_.size() > 1)
        form->addRow(makeParagraph(tr("The others come as long before that as the plan has them.")));
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &MarkDialog::mark);
}

void MarkDialog::mark() {
    if (!time_->accept()) {
        time_->setFocus();
        return;
    }
    const Seconds last = readingDuring(*workspace_.document.plan(), time_->seconds());
    workspace_.planner.mark(windowTitle(), [&](QList<Actual>& actuals) {
        for (Actual actual : std::as_const(actuals_)) {
            actual.time = excess(actual.time + last, last_);
            record(actuals, actual);
        }
    });
    accept();
}

} // namespace tandem
