#include "ui/dialogs/ReplanDialog.h"

#include "ui/widgets/Labels.h"

#include <QDialogButtonBox>
#include <QFormLayout>

namespace tandem {
namespace {

/// The first item stands for no one truck.
std::optional<int> truckChosenIn(const QComboBox& box) {
    return box.currentIndex() > 0 ? std::optional(box.currentIndex() - 1) : std::nullopt;
}

} // namespace

ReplanDialog::ReplanDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), plan_(workspace.document.plan()), nextDay_(makeParagraph()) {
    setWindowTitle(tr("Plan again from a time of day"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(440);
    const Seconds played = minutes(std::floor(workspace.playback.time() / minutes(1)));
    now_->present(plan_->clock.shown(std::max(played, plan_->log ? plan_->log->now : Seconds())), workspace.formats());
    delay_->setRange(0, 600);
    delay_->setSingleStep(5);
    delay_->setSuffix(' ' + tr("min"));
    delay_->setSpecialValueText(tr("On time"));
    behind_->addItem(tr("All trucks"));
    brokenDown_->setObjectName("brokenDown");
    brokenDown_->addItem(tr("No truck"));
    for (const TruckSpec& spec : workspace.day().fleet.trucks)
        for (QComboBox* box : {behind_, brokenDown_})
            box->addItem(spec.name);
    fetched_->setText(tr("Its &parcels are back at the depot"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(makeButton(tr("Plan again"), "primary"), QDialogButtonBox::AcceptRole);

    auto* form = new QFormLayout(this);
    form->addRow(makeParagraph(tr("What is done stays, and loaded parcels stay on their trucks. Delete cancelled stops "
                                  "and change the weather first.")));
    form->addRow(
        makeParagraph(workspace.day().actuals.isEmpty()
                          ? tr("No stop is marked, so the plan's own times count as what has happened.")
                          : tr("The marks say what has happened. A truck's stop with no mark is not delivered.")));
    form->addRow(tr("The time &now"), now_);
    form->addRow(QString(), nextDay_);
    form->addRow(tr("&Delay"), delay_);
    form->addRow(tr("&Of"), behind_);
    form->addRow(tr("&Broken down"), brokenDown_);
    form->addRow(QString(), fetched_);
    form->addRow(buttons);

    connect(now_, &TimeEdit::timeChanged, this, &ReplanDialog::refresh);
    connect(brokenDown_, &QComboBox::currentIndexChanged, this, &ReplanDialog::refresh);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &ReplanDialog::planAgain);
    const QList<TruckSpec>& trucks = workspace.day().fleet.trucks;
    if (const auto out = std::ranges::find_if(trucks, &TruckSpec::outOfService); out != trucks.end())
        brokenDown_->setCurrentIndex(static_cast<int>(1 + (out - trucks.begin())));
    refresh();
}

void ReplanDialog::refresh() {
    const auto days = static_cast<qint64>(
        plan_->clock.shown(momentIn(plan_->basis ? *plan_->basis : *plan_, now_->seconds())) / hours(24));
    nextDay_->setText(tr("After midnight, on %1.").arg(locale().toString(plan_->day.settings.date.addDays(days))));
    nextDay_->setVisible(days > 0);
    fetched_->setEnabled(truckChosenIn(*brokenDown_).has_value());
}

void ReplanDialog::planAgain() {
    if (!now_->accept()) {
        now_->setFocus();
        return;
    }
    if (const auto truck = truckChosenIn(*brokenDown_))
        workspace_.document.edit(tr("Take a truck out of service"),
                                 [&](Day& day) { day.fleet.trucks[*truck].outOfService = true; });
    SearchOptions options = workspace_.searchOptions();
    options.method = Method::Tandem;
    std::optional<TruckId> behind;
    if (const auto truck = truckChosenIn(*behind_))
        behind = workspace_.day().fleet.trucks[*truck].id;
    workspace_.planner.plan(options, Disruption{.now = momentIn(plan_->basis ? *plan_->basis : *plan_, now_->seconds()),
                                                .delay = minutes(delay_->value()),
                                                .truck = behind,
                                                .hasFetchedParcels = fetched_->isEnabled() && fetched_->isChecked()});
    accept();
}

} // namespace tandem
