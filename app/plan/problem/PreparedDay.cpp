#include "app/plan/problem/PreparedDay.h"

#include "app/Failure.h"
#include "app/city/Towns.h"
#include "app/plan/problem/Commitments.h"
#include "app/plan/problem/Jobs.h"
#include "app/plan/problem/Supplies.h"
#include "app/plan/problem/Trucks.h"
#include "app/sky/FlyingWeather.h"
#include "app/underway/Past.h"
#include "models/traffic/RoughTable.h"

#include <QCoreApplication>
#include <QTimeZone>

#include <ranges>
#include <set>

namespace tandem {
namespace {

/// From the departure until the last shift ends.
Seconds lengthOf(const Day& day) { return day.workingHours().closes - day.settings.departure; }

Seconds leewayOf(const Day& day) {
    return day.settings.leaveAtCheapest ? lengthOf(day) - day.longestShift() : Seconds();
}

/// The model knows the time zone of its own region.
DayClock clockOf(const Day& day, const TrafficModel& model) {
    const bool isModelled = model.history.familiarity(*day.depot.place) != Familiarity::Outside;
    const QTimeZone zone =
        isModelled ? QTimeZone(QByteArray::fromStdString(model.card.timeZone)) : timeZoneAt(day.depot.place);
    // The day before, since some clocks change at midnight itself.
    const QDateTime noon(day.settings.date.addDays(-1), QTime(12, 0), zone);
    const QDateTime midnight = noon.toUTC().addSecs(qRound(hours(12).value()));
    const QTimeZone::OffsetData change = zone.nextTransition(midnight.addSecs(-1));
    const Seconds at(static_cast<double>(midnight.secsTo(change.atUtc)));
    if (!change.atUtc.isValid() || at > hours(72))
        return {};
    return {.changeAt = at, .shift = Seconds(change.offsetFromUtc - zone.offsetFromUtc(change.atUtc.addSecs(-1)))};
}

/// From the departure, or from now, until the last shift ends. A truck that is still to leave has all of its own.
Window workingHours(const PreparedDay& prepared) {
    const Day& day = prepared.brief.day;
    const Seconds departure = prepared.clock.when(day.settings.departure);
    Window working{.opens = departure, .closes = departure + lengthOf(day)};
    if (const auto& log = prepared.brief.log) {
        working = {.opens =
                       std::ranges::none_of(log->trucks, &TruckLog::hasLeft) ? std::max(departure, log->now) : log->now,
                   .closes = std::max(working.closes, log->now + hours(1))};
        for (const TruckLog& truck : log->trucks)
            working.closes = std::max(working.closes, truck.free + (truck.hasLeft() ? hours(1) : day.longestShift()));
    }
    return working;
}

/// The same for the day and all its company.
Window coveredHours(const PreparedDay& prepared, const Company& company) {
    const Day& day = prepared.brief.day;
    Window covered = workingHours(prepared);
    covered.opens = std::min(covered.opens, prepared.clock.when(day.settings.departure));
    for (const Seconds reading : company.departures) {
        Day variant = day;
        variant.settings.departure = reading;
        const Seconds departure = prepared.clock.when(reading);
        covered = {.opens = std::min(covered.opens, departure),
                   .closes = std::max(covered.closes, departure + lengthOf(variant))};
    }
    return covered;
}

TableBudget budgetFor(const PreparedDay& prepared, const Company& company) {
    constexpr Seconds overtime = hours(2);
    const Day& day = prepared.brief.day;
    const Window covered = coveredHours(prepared, company);
    std::set<double> speeds;
    for (int truck = 0; truck < day.fleet.trucks.size(); ++truck)
        for (const int type : day.fleet.trucks[truck].drones)
            if (day.settings.useDrones || prepared.brief.hasLeft(truck))
                speeds.insert(day.fleet.droneTypes[type].speed.value());
    return TableBudget({.places = prepared.places.points().size(),
                        .hours = {covered.opens, covered.closes + overtime},
                        .travelTables = company.travelTables,
                        .droneSpeeds = static_cast<int>(speeds.size()),
                        .comparedPlans = company.departures.size(),
                        .kindsOfRoads = prepared.roads.size(),
                        .followsStreets = prepared.city.streets != nullptr});
}

std::vector<TableRecipe> recipesFor(const PreparedDay& prepared) {
    const DaySettings& settings = prepared.brief.day.settings;
    TableRecipe recipe{.date = settings.localDate(),
                       .knots = prepared.budget.knots(),
                       .pace = settings.pace * (1 + settings.safetyMargin),
                       .clock = prepared.clock};
    for (int knot = 0; knot < recipe.knots.count; ++knot) // Without the wind, so that a change of it keeps the table.
        recipe.weather.push_back(settings.weatherAt(recipe.clock.shown(recipe.knots.at(knot))).withWindOf({}));
    std::ranges::transform(TableRecipe::spreadHours, recipe.weatherForSpread.begin(),
                           [&](Seconds hour) { return settings.weatherAt(hour).withWindOf({}); });
    std::vector recipes(prepared.roads.size(), recipe);
    for (std::size_t kind = 0; kind < recipes.size(); ++kind)
        recipes[kind].predictor = prepared.roads[kind].predictor;
    return recipes;
}

BreakRules breaksOf(const Day& day, const DayClock& clock) {
    BreakRules rules = day.settings.breaks;
    if (rules.window)
        rules.window = clock.when(day.meantBy(*rules.window));
    return rules;
}

/// The way that a truck which is out on the road faces, by the end of its last drive.
Heading headingOf(const TruckLog& log, const std::optional<Kerb>& kerb) {
    const auto drive = std::ranges::find_if(log.events.rbegin(), log.events.rend(), &DayEvent::isDrive);
    if (!kerb || drive == log.events.rend() || drive->line.empty())
        return 0;
    const LocalPlane plane(drive->line.back());
    for (const LatLon before : drive->line | std::views::reverse)
        if (const Point behind = plane.project(before); behind.length() > 0.5)
            return behind.dot(kerb->along) < 0 ? 0 : 1;
    return 0;
}

/// Puts each parcel where the log has left it, and lets each truck go on from where it is.
void playThePast(PreparedDay& prepared) {
    DayBrief& brief = prepared.brief;
    Problem& problem = prepared.problem;
    const DayLog played = *brief.log;
    Past past(played, brief.day, prepared.places);
    for (TruckLog& log : brief.log->trucks)
        log.aboard.clear();
    for (JobIndex index = 0; index < prepared.stopCount(); ++index) {
        Job& job = problem.jobs[index];
        const QString& id = prepared.stopOf(index).id;
        if (job.isPickupOnly())
            continue;
        job.origin = past.whereIs(id);
        job.ready = job.isAboard() ? Seconds() : std::max(job.ready, past.since(id));
        if (job.isAboard())
            brief.log->trucks[job.origin.index].aboard << id;
    }
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        if (!brief.hasLeft(truck))
            continue;
        past.resume(problem, truck);
        Underway& underway = *problem.trucks[truck].commitment.underway;
        underway.heading =
            headingOf(played.trucks[truck], prepared.roads[prepared.kindOf(truck)].sites[underway.place].kerb);
        if (brief.fittedFrom.contains(truck))
            past.remeasure(truck, brief.log->trucks[truck].events, brief.fittedFrom.take(truck));
    }
}

/// All that does not need a table to be filled.
void setProblem(PreparedDay& prepared, const std::stop_token& stop) {
    const Day& day = prepared.brief.day;
    Problem& problem = prepared.problem;
    problem.departure = prepared.clock.when(day.settings.departure);
    problem.departureLeeway = leewayOf(day);
    problem.paysStanding = day.settings.paysStanding;
    problem.breaks = breaksOf(day, prepared.clock);
    problem.caution = {.deviations = Caution::deviationsFor(day.settings.onTime),
                       .sharedSpread = prepared.city.model->sharedSpreadOn(day.settings.localDate())};
    problem.travel = prepared.roads.front().travel;
    problem.balances = day.settings.balances;
    problem.choosesOrder = true;
    prepared.groundings = groundingsDuring(day, prepared.clock.shown(workingHours(prepared)));
    const Skills skills(day);
    problem.jobs = jobsOf(prepared, skills);
    problem.trucks = trucksOf(prepared, skills, stop);
    setValues(prepared);
    if (prepared.brief.log)
        playThePast(prepared);
    addSupplies(prepared);
    commit(prepared);
}

void setPlaces(PreparedDay& prepared) {
    const DayBrief& brief = prepared.brief;
    QSet<QString> delivered;
    for (const TruckLog& truck : brief.log ? brief.log->trucks : QList<TruckLog>())
        for (const DayEvent& event : truck.events)
            if (event.kind == DayEvent::Kind::Delivery)
                delivered << event.stop;
    prepared.places = Places(brief.day.depots());
    for (int row = 0; row < brief.day.stops.size(); ++row) {
        const DayStop& stop = brief.day.stops[row];
        if (delivered.contains(stop.id))
            continue;
        prepared.jobs[stop.id] = static_cast<JobIndex>(prepared.rows.size());
        prepared.rows.push_back(row);
        if (stop.place)
            prepared.places.add(*stop.place);
    }
    for (int truck = 0; brief.log && truck < brief.log->trucks.size(); ++truck)
        if (const TruckLog& log = brief.log->trucks[truck]; log.hasLeft())
            Past::addPlaces(log, prepared.places);
}

/// As far as the recipe of its travel table needs.
PreparedDay laidOut(DayBrief brief, const City& city, TableBuilder& tables, const Company& company) {
    PreparedDay prepared{.brief = std::move(brief), .city = city};
    const Day& day = prepared.brief.day;
    if (!day.depot.place)
        fail(QCoreApplication::translate("Planning", "The day has no depot on the map."));
    for (const DayStop& depot : day.otherDepots)
        if (!depot.place)
            fail(QCoreApplication::translate("Planning", "The depot %1 has no place on the map.").arg(depot.title()));
    if (day.stops.size() > maxCustomers)
        fail(QCoreApplication::translate("Planning",
                                         "%L1 stops are more than the %L2 that Tandem plans at once. Split the day.")
                 .arg(day.stops.size())
                 .arg(maxCustomers));
    prepared.clock = clockOf(day, *city.model);
    setPlaces(prepared);
    prepared.roads = TruckRoads::of(day, city, prepared.clock.shown(coveredHours(prepared, company)));
    prepared.budget = budgetFor(prepared, company);
    if (!prepared.budget.holdsAnotherTravelTable())
        tables.forgetUnless(prepared.places.points());
    return prepared;
}

void setSites(PreparedDay& prepared, const std::stop_token& stop) {
    const QList<Zone> zones = prepared.brief.day.closedZones();
    const std::vector<LatLon>& points = prepared.places.points();
    for (TruckRoads& kind : prepared.roads)
        kind.sites = kind.predictor.sites(points);

    prepared.flights = std::make_shared<FlightTables>(Airspace(std::span(zones.begin(), zones.end()), points, stop));
}

} // namespace

PreparedDay PreparedDay::prepare(DayBrief brief, const City& city, TableBuilder& tables, const std::stop_token& stop,
                                 const std::function<void(double)>& onProgress, const Company& company) {
    PreparedDay prepared = laidOut(std::move(brief), city, tables, company);
    setSites(prepared, stop);
    const auto travel = tables.build(prepared.places.points(), recipesFor(prepared), stop, onProgress);
    for (std::size_t kind = 0; kind < travel.size(); ++kind)
        prepared.roads[kind].travel = travel[kind];
    setProblem(prepared, stop);
    return prepared;
}

std::optional<PreparedDay> PreparedDay::sketch(DayBrief brief, const City& city, TableBuilder& tables,
                                               const std::stop_token& stop) {
    constexpr std::size_t quickArcs = 300'000;
    PreparedDay prepared = laidOut(std::move(brief), city, tables, {});
    const TableRecipe recipe = recipesFor(prepared).front();
    if (tables.missingArcs(prepared.places.points(), recipe) <= quickArcs)
        return std::nullopt;
    setSites(prepared, stop);
    prepared.roads.front().travel = roughTable(prepared.places.points(), recipe, stop);
    setProblem(prepared, stop);
    prepared.problem.caution.reset();
    return prepared;
}

std::size_t PreparedDay::kindOf(int truck) const {
    return std::ranges::find_if(roads,
                                [&](const TruckRoads& kind) { return std::ranges::count(kind.trucks, truck) > 0; }) -
           roads.begin();
}

PreparedDay PreparedDay::with(const Day& day, const std::stop_token& stop) const {
    PreparedDay changed = *this;
    changed.brief.day = day;
    setProblem(changed, stop);
    return changed;
}

} // namespace tandem
