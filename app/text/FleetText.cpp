#include "app/text/FleetText.h"

#include <algorithm>

namespace tandem {
namespace {

class FleetText {
    Q_DECLARE_TR_FUNCTIONS(FleetText)

public:
    FleetText(const DayPlan& plan, const Formats& formats, std::optional<int> truck)
        : plan_(plan), day_(plan.day), formats_(formats), truck_(truck) {}

    QStringList all() && {
        if (!truck_ && day_.settings.balances)
            addBalance();
        if (!truck_ && !day_.otherDepots.isEmpty())
            addDepots();
        addHours();
        addStations();
        addLoading();
        if (std::ranges::any_of(day_.stops, [](const DayStop& stop) { return stop.volume > CubicMeters(); }))
            addVolumes();
        return said_;
    }

private:
    QString nameOf(int truck) const { return day_.fleet.trucks[truck].name; }

    bool isStation(int truck) const { return day_.fleet.trucks[truck].isStation(); }

    /// Names the trucks in service to which a sentence applies, if any.
    void nameTrucks(const QString& sentence, const std::function<bool(int)>& applies) {
        QStringList names;
        for (int truck = 0; truck < day_.fleet.trucks.size(); ++truck)
            if (truck_.value_or(truck) == truck && !day_.fleet.trucks[truck].outOfService && applies(truck))
                names << nameOf(truck);
        if (!names.isEmpty())
            said_ << sentence.arg(shortList(names));
    }

    void addBalance() {
        const auto cost = costOfBalance(plan_);
        if (!cost && std::ranges::any_of(day_.stops, &DayStop::isOptional))
            said_ << tr("What even hours cost is not known. Compare shows the day with and without them.");
        else if (cost >= Money(0.005))
            said_ << tr("Even hours for every driver cost about %1 more than the cheapest plan that was found without "
                        "them.")
                         .arg(formats_.money(*cost));
        nameTrucks(tr("No work could be given to: %1. Skills, hours or too few stops can prevent it."),
                   [&](int truck) { return plan_.routeOf(truck) == nullptr && !isStation(truck); });
        QList<DayRoute> routes = plan_.routes;
        routes.removeIf([&](const DayRoute& route) {
            return day_.fleet.trucks[route.truck].outOfService || isStation(route.truck);
        });
        if (routes.isEmpty())
            return;
        const auto [shortest, longest] =
            std::ranges::minmax(routes, {}, [](const DayRoute& route) { return route.totals.duration; });
        if (overrun(longest.totals.duration, evenRatio * shortest.totals.duration) > Seconds())
            said_ << tr("The hours are not even: %1 works %2, and %3 only %4. Windows, locks or a few long stops can "
                        "prevent it.")
                         .arg(nameOf(longest.truck), formats_.duration(longest.totals.duration), nameOf(shortest.truck),
                              formats_.duration(shortest.totals.duration));
    }

    void addDepots() {
        QStringList unused;
        for (const DayStop& depot : day_.depots()) {
            bool isUsed = false;
            for (int truck = 0; truck < day_.fleet.trucks.size(); ++truck)
                isUsed = isUsed || day_.startOf(truck).id == depot.id ||
                         (day_.endOf(truck) != nullptr && day_.endOf(truck)->id == depot.id);
            if (!isUsed)
                unused << depot.title();
        }
        said_ << tr("Each parcel is loaded at the depot where its truck starts, so it must be there.");
        if (!unused.isEmpty())
            said_ << tr("No truck starts or ends at: %1.").arg(shortList(unused));
    }

    void addStations() {
        const auto flies = [this](int truck) { return isStation(truck) && plan_.routeOf(truck) != nullptr; };
        nameTrucks(tr("Somebody must launch and land the drones, at no cost but the fixed one, at: %1."), flies);
        nameTrucks(tr("The parcels that these fly must be at their depot from the start: %1."), [&](int truck) {
            return flies(truck) && !day_.needsSupply(truck) && day_.startOf(truck).id != Day::depotId;
        });
        nameTrucks(tr("Flights cannot start before a truck has brought their parcels, at: %1."),
                   [&](int truck) { return flies(truck) && day_.needsSupply(truck); });
        nameTrucks(tr("A truck starts or ends at their depot, so these need no supply: %1."), [&](int truck) {
            return day_.fleet.trucks[truck].role == TruckSpec::Role::MicroDepot && !day_.needsSupply(truck);
        });
        nameTrucks(tr("These stations have no drones: %1."),
                   [&](int truck) { return isStation(truck) && day_.fleet.droneOf(truck) == nullptr; });
        nameTrucks(tr("A micro-depot's flights depend on its supply, so they cannot be locked: %1."),
                   [&](int truck) { return day_.fleet.trucks[truck].routeLocked && day_.needsSupply(truck); });
    }

    void addHours() {
        nameTrucks(tr("These could start earlier, but no truck leaves before the day's departure: %1."),
                   [&](int truck) {
                       const Seconds from = day_.fleet.trucks[truck].available.opens;
                       return from > Seconds() && from < day_.settings.departure;
                   });
        nameTrucks(tr("The hours of these, or of their depots, are over before they can leave: %1."), [&](int truck) {
            const Window hours = day_.hoursOf(truck);
            const Seconds free = plan_.log ? plan_.clock.shown(plan_.log->trucks[truck].free) : Seconds();
            return plan_.routeOf(truck) == nullptr &&
                   std::max(hours.opens, free) >= std::min(hours.closes, day_.startOf(truck).window.closes);
        });
        for (const DayRoute& route : plan_.routes)
            if (const Seconds over = excess(route.totals.duration, day_.fleet.trucks[route.truck].overtimeAfter);
                over > Seconds() && truck_.value_or(route.truck) == route.truck && !isStation(route.truck))
                said_ << tr("%1 works %2 of overtime.").arg(nameOf(route.truck), formats_.duration(over));
    }

    /// The stop whose parcel is the last of the route's first trip to be ready, if the truck leaves later for it.
    const DayStop* awaitedBy(const DayRoute& route) const {
        const QStringList ids = route.events.front().parcels;
        const DayStop* last = nullptr;
        for (const DayStop& stop : day_.stops)
            if (stop.ready > Seconds() && ids.contains(stop.id) &&
                (last == nullptr || day_.readyOf(stop) > day_.readyOf(*last)))
                last = &stop;
        return last != nullptr && day_.readyOf(*last) + day_.reloadingOf(route.truck) > day_.hoursOf(route.truck).opens
                   ? last
                   : nullptr;
    }

    void addLoading() {
        bool isAssumed = false;
        for (const DayRoute& route : plan_.routes) {
            if (truck_.value_or(route.truck) != route.truck || isStation(route.truck))
                continue;
            const DayStop* awaited = plan_.pastOf(route.truck) == 0 ? awaitedBy(route) : nullptr;
            if (awaited != nullptr)
                said_ << tr("%1 waits for the parcel of %2, which is ready at %3.")
                             .arg(nameOf(route.truck), awaited->title(), formats_.clock(awaited->ready));
            const bool loads =
                awaited != nullptr || std::ranges::count(route.events, DayEvent::Kind::Reload, &DayEvent::kind) > 0;
            isAssumed = isAssumed || (loads && day_.reloadingOf(route.truck) != day_.loadingOf(route.truck));
        }
        if (isAssumed)
            said_ << tr("Loading during the day is taken to last %1. Give the depot or the truck its own time.")
                         .arg(formats_.duration(Day::usualLoading));
    }

    void addVolumes() {
        nameTrucks(tr("These are taken to hold %1, as no volume is given: %2.")
                       .arg(formats_.volume(TruckSpec().roomAs(day_.settings.vans).volume)),
                   [&](int truck) {
                       return plan_.routeOf(truck) != nullptr && !day_.fleet.trucks[truck].volume && !isStation(truck);
                   });
        QStringList unknown;
        for (const DayStop& stop : day_.stops)
            if (stop.volume == CubicMeters())
                unknown << stop.title();
        if (!unknown.isEmpty())
            said_ << tr("Parcels of unknown volume are taken to need no room: %1.").arg(shortList(unknown));
    }

    const DayPlan& plan_;
    const Day& day_;
    const Formats& formats_;
    std::optional<int> truck_;
    QStringList said_;
};

} // namespace

QStringList fleetCaveats(const DayPlan& plan, const Formats& formats, std::optional<int> truck) {
    return FleetText(plan, formats, truck).all();
}

std::optional<Money> costOfBalance(const DayPlan& plan) {
    return plan.unbalancedCost ? std::optional(excess(plan.totals.cost.total(), *plan.unbalancedCost)) : std::nullopt;
}

} // namespace tandem
