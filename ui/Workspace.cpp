#include "ui/Workspace.h"

#include "app/Failure.h"
#include "app/import/StopsImport.h"
#include "app/text/ModelText.h"
#include "app/text/PlanText.h"
#include "solver/base/Parallel.h"
#include "ui/Theme.h"

#include <QGuiApplication>
#include <QStyleHints>

namespace tandem {

Workspace::Workspace(Day day) : document(std::move(day)) {
    restyle();
    connect(&preferences, &Preferences::changed, this, &Workspace::restyle);
    connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, this, &Workspace::restyle);
    connect(&planner, &Planner::failed, this, &Workspace::warned);
    connect(&planner, &Planner::finished, this, [this] {
        if (const QStringList alarms = PlanText(*document.plan(), formats_).alarms(); !alarms.isEmpty())
            Q_EMIT warned(alarms.join('\n'));
    });
    connect(&city, &CityLoader::failed, this, &Workspace::warned);
    connect(&cities, &CityKeeper::warned, this, &Workspace::warned);
    connect(&cities, &CityKeeper::told, this, &Workspace::told);
    connect(&city, &CityLoader::streetsLoaded, this, &Workspace::findAddresses);
    connect(&planner, &Planner::changed, this, [this] {
        const auto& plan = planner.shownPlan();
        playback.setSpan(plan ? plan->span() : Window{this->day().settings.departure, this->day().settings.departure});
        QSet<QString> remaining = selection_;
        remaining.removeIf([this](const QString& id) { return this->day().find(id) == nullptr; });
        if (!selection_.isEmpty())
            select(remaining);
    });
    connect(&document, &DayDocument::replaced, this, [this] {
        focusTruck(std::nullopt);
        hideTrucks({});
    });
    // A new plan deals the stops out anew.
    connect(&planner, &Planner::started, this, [this] { hideTrucks({}); });
    connect(&document, &DayDocument::changed, this, [this] {
        if (std::exchange(colouredFor_, document.plan().get()) != document.plan().get())
            restyle();
    });
}

void Workspace::restyle() {
    const QString theme = preferences.get(settings::theme);
    const bool isDark =
        theme.isEmpty() ? QGuiApplication::styleHints()->colorScheme() == Qt::ColorScheme::Dark : theme == "dark";
    const Look plain = isDark ? Look::dark() : Look::light();
    const Look look = document.plan() ? plain.coloured(*document.plan()) : plain;
    const Formats formats = preferences.formats();
    if (look == look_ && formats == formats_)
        return;
    formats_ = formats;
    if (std::exchange(look_, look).window != look.window)
        applyTheme(look);
    Q_EMIT styleChanged();
}

void Workspace::findAddresses() {
    const auto streets = shownCity().streets;
    document.edit(tr("Find addresses"), [&](Day& edited) {
        const auto place = [&](DayStop& stop) {
            if (streets && !stop.place)
                locate(stop, streets->gazetteer.get());
        };
        place(edited.depot);
        std::ranges::for_each(edited.otherDepots, place);
        std::ranges::for_each(edited.stops, place);
    });
}

SearchOptions Workspace::searchOptions() const {
    return {.method = preferences.get(settings::paperSearch) ? Method::Paper : Method::Tandem,
            .limits = {.time = Seconds(std::max(0.1, preferences.get(settings::searchSeconds)))},
            .threads = coreCount()};
}

void Workspace::select(const QSet<QString>& ids) {
    std::optional<int> truck;
    if (const auto& plan = planner.shownPlan(); plan && ids.size() == 1)
        if (const int row = plan->day.rowOf(*ids.begin()); row >= 0)
            if (const auto visit = plan->visits()[row])
                truck = visit->truck;
    if (ids == selection_ && truck == focusedTruck_)
        return;
    selection_ = ids;
    pin_.reset();
    focusedTruck_ = truck;
    Q_EMIT selectionChanged();
}

void Workspace::focusTruck(std::optional<int> truck) {
    selection_.clear();
    pin_.reset();
    focusedTruck_ = truck;
    Q_EMIT selectionChanged();
}

QStringList Workspace::selectedStops() const {
    QStringList ids;
    for (const DayStop& stop : day().stops)
        if (selection_.contains(stop.id))
            ids << stop.id;
    return ids;
}

void Workspace::hideTrucks(const QSet<int>& trucks) {
    if (std::exchange(hiddenTrucks_, trucks) != trucks)
        Q_EMIT hiddenTrucksChanged();
}

void Workspace::setPin(LatLon place) {
    pin_ = place;
    Q_EMIT selectionChanged();
    Q_EMIT revealed(place);
}

void Workspace::addStop(LatLon place, const QString& address) {
    if (day().stops.size() >= maxCustomers) {
        Q_EMIT warned(tr("A day holds at most %L1 stops.").arg(maxCustomers));
        return;
    }
    document.edit(tr("Add a stop"), [&](Day& edited) {
        edited.stops << DayStop{.id = edited.takeId(), .address = address, .place = place};
    });
    select({day().stops.back().id});
}

void Workspace::addDepot(LatLon place) {
    if (day().depots().size() >= Day::mostDepots) {
        Q_EMIT warned(tr("A day has at most %1 depots.").arg(Day::mostDepots));
        return;
    }
    QString id;
    bool isShared = false;
    document.edit(tr("Add a depot"), [&](Day& edited) {
        id = edited.addDepot(place);
        isShared = !document.plan() && edited.shareOutDepots();
    });
    select({id});
    Q_EMIT told(isShared ? tr("The trucks now start from the depots in turn. The fleet table can say otherwise.")
                         : tr("Choose the trucks that start or end at %1 in the fleet table.").arg(id));
}

void Workspace::addStation(TruckSpec::Role role, LatLon place, const QString& depot) {
    if (day().fleet.trucks.size() >= Fleet::mostTrucks ||
        (depot.isEmpty() && day().depots().size() >= Day::mostDepots)) {
        Q_EMIT warned(tr("The day has no room for another station."));
        return;
    }
    document.edit(tr("Add a station"), [&](Day& edited) {
        edited.fleet.addStation(role, depot.isEmpty() ? edited.addDepot(place) : depot);
        if (depot.isEmpty()) {
            edited.otherDepots.back().name = edited.fleet.trucks.back().name;
            edited.otherDepots.back().service = {};
        }
    });
    Q_EMIT told(tr("%1 has two drones. The fleet table can say otherwise.").arg(day().fleet.trucks.back().name));
}

void Workspace::useServiceTimesOf(const TrafficModel& model) {
    const auto times = ServiceTimes::of(model.memory.halts);
    if (!times) {
        Q_EMIT warned(ModelText::noServiceTimes());
        return;
    }
    ServiceChange change;
    document.edit(tr("Use learned service times"), [&](Day& day) { change = useLearnedService(day, *times); });
    Q_EMIT told(ModelText::serviceChange(change));
}

void Workspace::deleteSelection() {
    const QSet<QString> doomed = selection_;
    document.edit(tr("Delete %n stop(s)", nullptr, static_cast<int>(doomed.size())), [&](Day& edited) {
        edited.stops.removeIf([&](const DayStop& stop) { return doomed.contains(stop.id); });
        edited.otherDepots.removeIf([&](const DayStop& depot) { return doomed.contains(depot.id); });
        if (doomed.contains(Day::depotId))
            edited.removeFirstDepot();
        edited.forgetLostDepots();
    });
    select({});
}

bool Workspace::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const InputError& error) {
        Q_EMIT warned(messageOf(error));
        return false;
    }
}

} // namespace tandem
