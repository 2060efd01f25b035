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
    now->present(minutes(std::floor(workspace.playback.time() / minutes(1))), workspace.formats());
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
        // A small hour means the night after, if the plan runs that long.
        const bool isNextDay = now->seconds() + hours(24) <= workspace.playback.span().closes;
        SearchOptions options = workspace.searchOptions();
        options.method = Method::Tandem;
        workspace.planner.plan(
            options,
            Disruption{.now = now->seconds() + hours(isNextDay ? 24 : 0),
                       .delay = minutes(delay->value()),
                       .truck = truck->currentIndex() > 0 ? std::optional(truck->currentIndex() - 1) : std::nullopt});
        accept();
    });
}

} // namespace tandem
