#include "ui/dialogs/ReviewDialog.h"

#include "app/text/PlanText.h"
#include "app/text/ProgressText.h"
#include "ui/Theme.h"
#include "ui/widgets/Labels.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace tandem {

ReviewDialog::ReviewDialog(const Workspace& workspace, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Planned against actual"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(720, 540);
    const DayPlan& plan = *workspace.document.plan();
    const Formats& formats = workspace.formats();

    auto* tree = new QTreeWidget;
    tree->setAccessibleName(windowTitle());
    tree->setHeaderLabels({tr("Stop", "noun"), tr("Planned"), tr("Actual"), tr("Difference")});
    tree->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    tree->header()->setMinimumSectionSize(110);
    const QList<Reviewed> review = reviewOf(plan);
    for (const DayRoute& route : plan.routes) {
        auto* truck = new QTreeWidgetItem(tree, {plan.day.fleet.trucks[route.truck].name});
        truck->setIcon(0, swatch(workspace.look().truck(route.truck)));
        Seconds behind;
        for (const Reviewed& one : review) {
            if (one.truck != route.truck)
                continue;
            const DayStop stop = plan.day.stops.value(plan.day.rowOf(one.actual.stop), {.id = one.actual.stop});
            auto* item = new QTreeWidgetItem(
                truck, {stop.title(), one.planned ? formats.clock(*one.planned) : QString(),
                        actualText(one.actual, stop.isPickup, formats),
                        behindText(one.behind(), formats) + (one.isLate ? " · " + tr("after its window") : QString())});
            if (one.isLate || one.actual.hasFailed)
                item->setForeground(one.isLate ? 3 : 2, workspace.look().danger);
            behind += one.behind();
        }
        truck->setText(3, truck->childCount() > 0
                              ? tr("%1 on average").arg(behindText(behind / truck->childCount(), formats))
                              : tr("Nothing is marked"));
    }
    tree->expandAll();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addWidget(makeParagraph(review.isEmpty()
                                        ? tr("Mark stops from the Stop menu, or import the drivers' actuals.")
                                        : reviewLines(plan, formats).join('\n'),
                                    "strong"));
    column->addWidget(tree);
    column->addWidget(makeParagraph(tr("Save the day, and \"Learn from past days\" can use its times.")));
    column->addWidget(buttons);
}

} // namespace tandem
