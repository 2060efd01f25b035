#include "ui/dialogs/FitDialog.h"

#include "app/text/PlanText.h"
#include "ui/Theme.h"
#include "ui/widgets/Labels.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace tandem {

FitDialog::FitDialog(Workspace& workspace, const QString& id, const QList<std::shared_ptr<const DayPlan>>& plans,
                     QWidget* parent)
    : QDialog(parent) {
    setWindowTitle(tr("Fit %1 into the plan").arg(workspace.day().find(id)->title()));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(760, 250);

    auto* choices = new QTreeWidget;
    choices->setAccessibleName(tr("Places for the stop"));
    choices->setHeaderLabels({tr("By"), tr("After"), tr("At"), tr("Adds"), tr("Leads to")});
    choices->setRootIsDecorated(false);
    choices->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    choices->header()->setMinimumSectionSize(90);
    for (const auto& plan : plans) {
        auto* item = new QTreeWidgetItem(choices, cellsOf(*plan, *workspace.document.plan(), id, workspace.formats()));
        item->setIcon(0, swatch(workspace.look().truck(plan->visits()[plan->day.rowOf(id)]->truck)));
    }
    choices->setCurrentItem(choices->topLevelItem(0));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(makeButton(tr("Fit it in"), "primary"), QDialogButtonBox::AcceptRole);
    auto* column = new QVBoxLayout(this);
    column->addWidget(makeParagraph(tr("Every other stop keeps its truck and its order.")));
    column->addWidget(choices);
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(choices, &QTreeWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(this, &QDialog::accepted, this, [this, &workspace, choices, plans] {
        workspace.document.editState(windowTitle(), [&](DayState& state) {
            state.plan = plans.value(choices->currentIndex().row(), plans.front());
            state.day.fleet = state.plan->day.fleet; // It may have got back a truck that is out on the road.
        });
    });
}

QStringList FitDialog::cellsOf(const DayPlan& plan, const DayPlan& before, const QString& id, const Formats& formats) {
    const PlanText words(plan, formats);
    const Visit visit = *plan.visits()[plan.day.rowOf(id)];
    const DayRoute& route = plan.routes[visit.route];
    QString leader = route.events.front().at;
    for (const DayEvent& event : route.events.first(visit.event))
        leader = event.kind == DayEvent::Kind::Reload ||
                         (visit.isFlown ? event.parcels.contains(id) : event.isTruckDelivery())
                     ? event.at
                     : leader;
    QStringList effects;
    if (const int broken = plan.violationCount() - before.violationCount(); broken > 0)
        effects << tr("%n more problem(s)", nullptr, broken);
    if (const int fragile = plan.fragileCount() - before.fragileCount(); fragile > 0)
        effects << tr("%n more fragile stop(s)", nullptr, fragile);
    effects << tr("back at %1").arg(words.clock(route.end()));
    const QString truck = plan.day.fleet.trucks[visit.truck].name;
    return {visit.isFlown ? truck + " · " + words.droneName(visit.truck, visit.drone) : truck, words.titlesOf({leader}),
            words.clock(visit.start), formats.money(plan.totals.cost.total() - before.totals.cost.total()),
            effects.join(", ")};
}

} // namespace tandem
