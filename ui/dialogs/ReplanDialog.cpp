#include "ui/dialogs/ReplanDialog.h"

#include "ui/widgets/Labels.h"
#include "ui/widgets/TimeEdit.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

namespace tandem {

ReplanDialog::ReplanDialog(Workspace& workspace, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Plan again from a time of day"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(420);
    auto* now = new TimeEdit;
    const auto plan = workspace.document.plan();
    const Seconds shown =
        std::max(minutes(std::floor(workspace.playback.time() / minutes(1))), plan->log ? plan->log->now : Seconds());
    now->present(plan->clock.shown(shown), workspace.formats());
    auto* delay = new QSpinBox;
    delay->setRange(0, 600);
    delay->setSingleStep(5);
    delay->setSuffix(' ' + tr("min"));
    delay->setSpecialValueText(tr("On time"));
    auto* truck = new QComboBox;
    truck->addItem(tr("All trucks"));
    for (const TruckSpec& spec : workspace.day().fleet.trucks)
        truck->addItem(spec.name);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(makeButton(tr("Plan again"), "primary"), QDialogButtonBox::AcceptRole);

    auto* form = new QFormLayout(this);
    form->addRow(makeParagraph(tr("What is done or in the air stays, and loaded parcels stay on their trucks. Delete "
                                  "cancelled stops and change the weather first.")));
    form->addRow(tr("The time &now"), now);
    form->addRow(tr("&Delay"), delay);
    form->addRow(tr("&Of"), truck);
    form->addRow(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [=, this, &workspace] {
        SearchOptions options = workspace.searchOptions();
        options.method = Method::Tandem;
        workspace.planner.plan(
            options,
            Disruption{.now = momentIn(*plan, now->seconds()),
                       .delay = minutes(delay->value()),
                       .truck = truck->currentIndex() > 0 ? std::optional(truck->currentIndex() - 1) : std::nullopt});
        accept();
    });
}

} // namespace tandem
