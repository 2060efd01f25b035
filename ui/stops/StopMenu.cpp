#include "ui/stops/StopMenu.h"

#include "ui/Theme.h"
#include "ui/widgets/Labels.h"

namespace tandem {
namespace {

class StopMenu {
    Q_DECLARE_TR_FUNCTIONS(StopMenu)

public:
    StopMenu(QMenu& menu, Workspace& workspace) : menu_(menu), workspace_(workspace) {}

    void fill() {
        const Day& day = workspace_.day();
        const QSet<QString>& selection = workspace_.selection();
        const auto first =
            std::ranges::find_if(day.stops, [&](const DayStop& stop) { return selection.contains(stop.id); });
        if (first != day.stops.end()) {
            const auto& plan = workspace_.document.plan();
            const bool isEditable = plan && !workspace_.planner.isStale() && !workspace_.planner.isPlanning();
            if (const auto visit = isEditable ? plan->visits()[first - day.stops.begin()] : std::nullopt;
                visit && selection.size() == 1)
                addMoves(first->id, *plan, *visit);
            addLocks(*first);
        }
        menu_.addSeparator();
        menu_.addAction(tr("&Delete"), &workspace_, &Workspace::deleteSelection)->setEnabled(!selection.isEmpty());
    }

private:
    void addMoves(const QString& id, const DayPlan& plan, const Visit& visit) {
        const auto addMove = [&](QMenu& menu, const QString& text, const StopMove& move) {
            return menu.addAction(text, &workspace_,
                                  [&planner = workspace_.planner, id, move] { planner.moveStop(id, move); });
        };
        addMove(menu_, visit.isFlown ? tr("Serve by &truck") : tr("Serve by d&rone"),
                {.truck = visit.truck, .byDrone = !visit.isFlown});
        if (!visit.isFlown) {
            // The stops that the truck has yet to serve, with one for each handover.
            QStringList order = {Day::depotId};
            qsizetype position = 0;
            std::optional<Seconds> last;
            const QList<DayEvent>& events = plan.routes[visit.route].events;
            for (int index = plan.pastOf(visit.truck); index < events.size(); ++index) {
                if (!events[index].isTruckDelivery())
                    continue;
                if (std::exchange(last, events[index].start) == events[index].start)
                    order.removeLast();
                order << events[index].stop;
                position = index == visit.event ? order.size() - 1 : position;
            }
            if (position > 1)
                addMove(menu_, tr("Serve &earlier"), {.truck = visit.truck, .after = order[position - 2]});
            if (position > 0 && position + 1 < order.size())
                addMove(menu_, tr("Serve &later"), {.truck = visit.truck, .after = order[position + 1]});
        }
        QMenu* trucks = menu_.addMenu(tr("&Move to"));
        for (int truck = 0; truck < plan.day.fleet.trucks.size(); ++truck)
            addMove(*trucks, withoutMnemonics(plan.day.fleet.trucks[truck].name), {.truck = truck})
                ->setIcon(swatch(workspace_.look().truck(truck)));
        menu_.addSeparator();
        const int truck = visit.truck;
        addCheck(menu_, tr("Lock the &whole route"), plan.day.fleet.trucks[truck].routeLocked,
                 [&document = workspace_.document, truck](bool locked) {
                     document.edit(tr("Change a lock"),
                                   [&](Day& day) { day.fleet.trucks[truck].routeLocked = locked; });
                 });
    }

    void addLocks(const DayStop& first) {
        const auto change = [&workspace = workspace_](const std::function<void(DayStop&)>& set) {
            workspace.document.edit(tr("Change a lock"), [&](Day& day) {
                for (DayStop& stop : day.stops)
                    if (workspace.selection().contains(stop.id))
                        set(stop);
            });
        };
        addCheck(menu_, tr("Truck &only"), first.truckOnly,
                 [change](bool only) { change([=](DayStop& stop) { stop.truckOnly = only; }); });
        QMenu* trucks = menu_.addMenu(themedIcon("lock"), tr("Loc&k to"));
        const auto& fleet = workspace_.day().fleet.trucks;
        for (int truck = 0; truck < fleet.size(); ++truck)
            addCheck(*trucks, withoutMnemonics(fleet[truck].name), first.truck == truck, [change, truck](bool locked) {
                change([=](DayStop& stop) { stop.truck = locked ? std::optional(truck) : std::nullopt; });
            });
    }

    void addCheck(QMenu& menu, const QString& text, bool isChecked, const std::function<void(bool)>& set) {
        QAction* action = menu.addAction(text, &workspace_, set);
        action->setCheckable(true);
        action->setChecked(isChecked);
    }

    QMenu& menu_;
    Workspace& workspace_;
};

} // namespace

void fillStopMenu(QMenu& menu, Workspace& workspace) { StopMenu(menu, workspace).fill(); }

void showStopMenu(Workspace& workspace, const QString& id, QPoint at, QWidget* parent) {
    if (!workspace.selection().contains(id))
        workspace.select({id});
    auto* menu = new QMenu(parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillStopMenu(*menu, workspace);
    menu->popup(at);
}

} // namespace tandem
