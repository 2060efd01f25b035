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
            const QStringList ids = workspace_.selectedStops();
            const int row = plan ? plan->day.rowOf(first->id) : -1;
            const auto visit = row >= 0 ? plan->visits()[row] : std::nullopt;
            if (plan && !workspace_.planner.isPlanning())
                addMarks(*plan, *first, visit.has_value());
            if (isEditable && ids.size() > 1)
                addTrucks(tr("&Move to"), ids, *plan);
            else if (isEditable && visit && !visit->isDone)
                addMoves(*first, *plan, *visit);
            else if (isEditable && plan->leftOvers().contains(first->id))
                addTrucks(tr("Serve &with"), ids, *plan);
            addLocks(*first);
        }
        if (const DayStop* depot = selection.size() == 1 ? day.findDepot(*selection.begin()) : nullptr;
            depot != nullptr && depot->place)
            menu_.addAction(tr("&Fly drones from this depot"), &workspace_, [&workspace = workspace_, own = *depot] {
                workspace.addStation(TruckSpec::Role::Station, *own.place, own.id);
            });
        menu_.addSeparator();
        menu_.addAction(tr("Change its &place on the map"), &workspace_, &Workspace::placingWanted)
            ->setEnabled(selection.size() == 1);
        menu_.addAction(tr("Det&ails…"), &workspace_, &Workspace::detailsWanted)->setEnabled(!selection.isEmpty());
        menu_.addAction(tr("&Delete"), &workspace_, &Workspace::deleteSelection)->setEnabled(!selection.isEmpty());
    }

private:
    QAction* addMove(QMenu& menu, const QString& text, const QString& id, const StopMove& move) {
        return menu.addAction(text, &workspace_,
                              [&planner = workspace_.planner, id, move] { planner.moveStop(id, move); });
    }

    void addMarks(const DayPlan& plan, const DayStop& first, bool isPlanned) {
        Planner& planner = workspace_.planner;
        const QStringList ids = workspace_.selectedStops();
        const Actual* actual = actualOf(plan.day.actuals, first.id);
        if (!isPlanned && actual == nullptr) {
            if (ids.size() == 1 && first.place)
                menu_.addAction(tr("F&it into the plan…"), &planner, [&planner, id = first.id] { planner.fitIn(id); });
            return;
        }
        for (const bool haveFailed : {false, true})
            menu_.addAction(haveFailed ? tr("Mark &failed…") : tr("Mark deli&vered…"), &workspace_,
                            [&workspace = workspace_, haveFailed] { Q_EMIT workspace.marksWanted(haveFailed); });
        const auto change = [&](const QString& text, const std::function<void(QList<Actual>&)>& how) {
            menu_.addAction(text, &planner, [&planner, text, how] { planner.mark(QString(text).remove('&'), how); });
        };
        if (actual != nullptr && actual->hasFailed && !actual->isRetried)
            change(tr("Try a&gain today"), [ids](QList<Actual>& actuals) {
                for (Actual& one : actuals)
                    one.isRetried = one.isRetried || (one.hasFailed && ids.contains(one.stop));
            });
        // A plan that was made from a mark cannot do without it.
        if (actual != nullptr && plan.basis && actualOf(plan.basis->day.actuals, first.id) == nullptr)
            change(tr("Remove the mark"), [ids, fixed = plan.basis->day.actuals](QList<Actual>& actuals) {
                actuals.removeIf(
                    [&](const Actual& one) { return ids.contains(one.stop) && actualOf(fixed, one.stop) == nullptr; });
            });
        menu_.addSeparator();
    }

    void addTrucks(const QString& title, const QStringList& ids, const DayPlan& plan) {
        QMenu* trucks = menu_.addMenu(title);
        for (int truck = 0; truck < plan.day.fleet.trucks.size(); ++truck)
            trucks->addAction(
                swatch(workspace_.look().truck(truck)), withoutMnemonics(plan.day.fleet.trucks[truck].name),
                &workspace_, [&planner = workspace_.planner, ids, truck] { planner.moveStops(ids, {.truck = truck}); });
        menu_.addSeparator();
    }

    void addEarlierAndLater(const QString& id, const DayPlan& plan, const Visit& visit) {
        // The places after each handover and each reload that the truck has yet to come to.
        QList<StopMove> places = {{.truck = visit.truck, .after = Day::depotId}};
        qsizetype position = 0;
        std::optional<Seconds> last;
        const QList<DayEvent>& events = plan.routes[visit.route].events;
        for (int index = plan.pastOf(visit.truck); index < events.size(); ++index) {
            const DayEvent& event = events[index];
            if (event.kind == DayEvent::Kind::Reload)
                places << StopMove{.truck = visit.truck,
                                   .after =
                                       places.back().after == id ? places[position - 1].after : places.back().after,
                                   .afterReload = true};
            if (!event.isTruckDelivery())
                continue;
            if (std::exchange(last, event.start) == event.start)
                places.removeLast();
            places << StopMove{.truck = visit.truck, .after = event.stop};
            position = index == visit.event ? places.size() - 1 : position;
        }
        if (position > 1)
            addMove(menu_, tr("Serve &earlier"), id, places[position - 2]);
        if (position > 0 && position + 1 < places.size())
            addMove(menu_, tr("Serve &later"), id, places[position + 1]);
    }

    void addMoves(const DayStop& stop, const DayPlan& plan, const Visit& visit) {
        const TruckSpec& spec = plan.day.fleet.trucks[visit.truck];
        if (!stop.isPickup && !spec.isStation())
            addMove(menu_, visit.isFlown ? tr("Serve by &truck") : tr("Serve by d&rone"), stop.id,
                    {.truck = visit.truck, .byDrone = !visit.isFlown});
        for (int drone = 0; visit.isFlown && drone < spec.drones.size(); ++drone)
            if (drone != visit.drone)
                addMove(menu_, tr("Serve by drone &%1").arg(drone + 1), stop.id,
                        {.truck = visit.truck, .byDrone = true, .drone = drone});
        if (!visit.isFlown)
            addEarlierAndLater(stop.id, plan, visit);
        if (stop.isOptional())
            addMove(menu_, tr("Leave for a&nother day"), stop.id, {.truck = visit.truck, .leavesOut = true});
        addTrucks(tr("&Move to"), {stop.id}, plan);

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
        for (const TruckSpec& spec : fleet)
            addCheck(*trucks, withoutMnemonics(spec.name), first.truck == spec.id,
                     [change, truck = spec.id](bool locked) {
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
