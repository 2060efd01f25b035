#pragma once

#include "app/day/DayState.h"
#include "app/day/Fields.h"
#include "app/files/Names.h"

#include <array>
#include <concepts>

/// The day file's own vocabulary: the name under which each member is stored. These strings are the
/// format, so a member or an enumerator may be renamed or reordered freely, but a string may not be changed.
namespace tandem::stored {

template <class T, class Wanted>
concept Is = std::same_as<std::remove_const_t<T>, Wanted>;

/// What is written is constant.
template <class Reference>
concept IsRead = !std::is_const_v<std::remove_reference_t<Reference>>;

void members(auto& field, Is<Load> auto& load) {
    field("weight", load.weight);
    field("volume", load.volume);
}

void members(auto& field, Is<Window> auto& window) {
    field("opens", window.opens);
    field("closes", window.closes);
}

void members(auto& field, Is<BreakRules> auto& rules) {
    field("length", rules.length);
    field("window", rules.window);
    field("afterWork", rules.afterWork);
}

void members(auto& field, Is<Weather> auto& weather) {
    field("temperature", weather.temperature);
    field("humidity", weather.humidity);
    field("rain", weather.rain);
    field("snow", weather.snow);
    field("visibility", weather.visibility);
    field("fog", weather.fog);
    field("haze", weather.haze);
    field("thunder", weather.thunder);
    field("tornado", weather.tornado);
    field("windSpeed", weather.windSpeed);
    field("windFrom", weather.windFrom);
    field("gust", weather.gust);
}

void members(auto& field, Is<FlightBans> auto& bans) {
    field("rain", bans.rain);
    field("snow", bans.snow);
    field("fog", bans.fog);
    field("thunder", bans.thunder);
}

void members(auto& field, Is<DaySettings> auto& settings) {
    field("date", settings.date);
    field("departure", settings.departure);
    field("leaveAtCheapest", settings.leaveAtCheapest);
    field("paysStanding", settings.paysStanding);
    field("breaks", settings.breaks);
    field.formerly("driverBreak", settings.breaks);
    field("weather", settings.weather);
    field("weatherDate", settings.weatherDate);
    field("useDrones", settings.useDrones);
    field("flightBans", settings.flightBans);
    field("flyingHeight", settings.flyingHeight);
    field("vans", settings.vans);
    field("ownKerb", settings.ownKerb);
    field("pace", settings.pace);
    field("safetyMargin", settings.safetyMargin);
    field("onTime", settings.onTime);
    field("residentialShortcut", settings.residentialShortcut);
    field("balances", settings.balances);
    field("gridCo2", settings.gridCo2);
}

void members(auto& field, Is<DroneType> auto& type) {
    field("name", type.name);
    field("capacity", type.capacity);
    field("speed", type.speed);
    field("endurance", type.endurance);
    field("loadedEndurance", type.loadedEndurance);
    field("reserve", type.reserve);
    field("launch", type.launch);
    field("recovery", type.recovery);
    field("drop", type.drop);
    field("costFactor", type.costFactor);
    field("windLimit", type.windLimit);
    field("sight", type.sight);
    field("truckWaits", type.truckWaits);
    field("volume", type.volume);
    field("parcels", type.parcels);
    field("hoverEndurance", type.hoverEndurance);
    field("climbSpeed", type.climbSpeed);
    field("descentSpeed", type.descentSpeed);
    field("climbPower", type.climbPower);
    field("swap", type.swap);
    field("wattHours", type.wattHours);
    field.since("byPhase", type.byPhase, false);
}

void members(auto& field, Is<TruckSpec> auto& truck) {
    if constexpr (IsRead<decltype(truck)>)
        truck.reloads = false; // In the versions that do not say.
    forEachField(truckFields, [&](const auto& own) { field(own.stored, truck.*own.member); });
    field.formerlyOne("droneType", truck.drones);
}

void members(auto& field, Is<Fleet> auto& fleet) {
    field("trucks", fleet.trucks);
    field("droneTypes", fleet.droneTypes);
    // Until version 8 a truck went by its row, which so becomes its id.
    if constexpr (IsRead<decltype(fleet)>)
        fleet.giveIds();
}

void members(auto& field, Is<Zone> auto& zone) {
    field("name", zone.name);
    field("corners", zone.corners);
    field("radius", zone.radius);
    field("floor", zone.floor);
    field("firstDate", zone.firstDate);
    field("lastDate", zone.lastDate);
}

void members(auto& field, Is<DayStop> auto& stop) {
    forEachField(stopFields, [&](const auto& own) { field(own.stored, stop.*own.member); });
}

void members(auto& field, Is<GeoBox> auto& box) {
    field("south", box.south);
    field("west", box.west);
    field("north", box.north);
    field("east", box.east);
}

void members(auto& field, Is<ImportNotes> auto& notes) {
    field("stops", notes.stops);
    field("weather", notes.weather);
    field("zones", notes.zones);
    field("fleet", notes.fleet);
}

void members(auto& field, Is<Actual> auto& actual) {
    field("stop", actual.stop);
    field("time", actual.time);
    field("hasFailed", actual.hasFailed);
    field("isRetried", actual.isRetried);
}

void members(auto& field, Is<Day> auto& day) {
    field("depot", day.depot);
    field("stops", day.stops);
    field("settings", day.settings);
    field("fleet", day.fleet);
    field("zones", day.zones);
    field("lastNumber", day.lastNumber);
    field("zoneArea", day.zoneArea);
    field("notes", day.notes);
    field("otherDepots", day.otherDepots);
    field("depotAlias", day.depotAlias);
    field("actuals", day.actuals);
}

void members(auto& field, Is<CostLines> auto& cost) {
    field("drivingWage", cost.drivingWage);
    field("vehicle", cost.vehicle);
    field("drone", cost.drone);
    field("standingWage", cost.standingWage);
    field("fixed", cost.fixed);
    field("overtime", cost.overtime);
}

void members(auto& field, Is<Excess> auto& excess) {
    field("endurance", excess.endurance);
    field("truckLoad", excess.truckLoad);
    field("droneLoad", excess.droneLoad);
    field("duration", excess.duration);
    field("lateness", excess.lateness);
    field("forbiddenSorties", excess.forbiddenSorties);
    field("truckVolume", excess.truckVolume);
    field("stops", excess.stops);
    field("missingParcels", excess.missingParcels);
    field("range", excess.range);
}

void members(auto& field, Is<Totals> auto& totals) {
    field("cost", totals.cost);
    field("excess", totals.excess);
    field("duration", totals.duration);
    field("driving", totals.mileage.driving);
    field("flying", totals.mileage.flying);
    field("driven", totals.mileage.driven);
    field("flown", totals.mileage.flown);
    field("load", totals.load);
    field("stops", totals.stops);
}

void members(auto& field, Is<Violation> auto& violation) {
    field("kind", violation.kind);
    field("time", violation.time);
    field("weight", violation.weight);
    field("volume", violation.volume);
    field("stops", violation.stops);
    field("distance", violation.distance);
}

void members(auto& field, Is<DayEvent> auto& event) {
    field("kind", event.kind);
    field("byDrone", event.byDrone);
    field("stop", event.stop);
    field("at", event.at);
    field("place", event.place);
    field("arrive", event.arrive);
    field("wait", event.wait);
    field("start", event.start);
    field("end", event.end);
    field("notBefore", event.notBefore);
    field("load", event.load);
    field("batteryUsed", event.batteryUsed);
    field("violations", event.violations);
    field("distance", event.distance);
    field.line("line", event.line);
    field("streets", event.streets);
    field("isPickup", event.isPickup);
    field.since("landsAlone", event.landsAlone, event.kind == Event::Kind::Landing && event.at == Day::depotId);
    field("drone", event.drone);
    field.since("parcels", event.parcels, event.kind == Event::Kind::Launch ? QStringList(event.stop) : QStringList());
    field("station", event.station);
    field("kept", event.kept);
    field("unloaded", event.unloaded);
}

void members(auto& field, Is<DayStep> auto& step) {
    field("kind", step.kind);
    field("stop", step.stop);
    field("at", step.at);
    field("drone", step.drone);
    field("station", step.station);
    field("isAtEnd", step.isAtEnd);
}

void members(auto& field, Is<DayRoute> auto& route) {
    field("truck", route.truck);
    field("events", route.events);
    field("totals", route.totals);
    field("steps", route.steps);
}

void members(auto& field, Is<StopNumber> auto& given) {
    field("stop", given.stop);
    field("number", given.number);
}

void members(auto& field, Is<TruckLog> auto& log) {
    field("events", log.events);
    field("aboard", log.aboard);
    field("free", log.free);
    field("landings", log.landings);
    field.formerlyOne("landing", log.landings);
    field("cancelled", log.cancelled);
    field("emptiedAfter", log.emptiedAfter);
    field("asOf", log.asOf);
    field("overdue", log.overdue);
    field("skipped", log.skipped);
    field("numbers", log.numbers);
    if constexpr (IsRead<decltype(log)>) { // See version7::complete().
        Load returning;
        field.formerly("returning", returning);
        if (!returning.isNothing())
            log.cancelled << DayStop{.weight = returning.weight, .volume = returning.volume};
    }
}

void members(auto& field, Is<Promise> auto& promise) {
    field("stop", promise.stop);
    field("start", promise.start);
}

void members(auto& field, Is<DayLog> auto& log) {
    field("now", log.now);
    field("trucks", log.trucks);
    field("promises", log.promises);
}

void members(auto& field, Is<DayClock> auto& clock) {
    field("changeAt", clock.changeAt);
    field("shift", clock.shift);
}

void members(auto& field, Is<CityFiles> auto& files) {
    field("streets", files.streets);
    field("model", files.model);
}

void members(auto& field, Is<Obstacle> auto& obstacle) {
    field("kind", obstacle.kind);
    field("limit", obstacle.limit);
    field("isTimed", obstacle.isTimed);
    field("isAssumed", obstacle.isAssumed);
}

void members(auto& field, Is<Finding> auto& finding) {
    field("cause", finding.cause);
    field("row", finding.row);
    field("amount", finding.amount);
    field("truck", finding.truck);
    field("rule", finding.rule);
    field("obstacle", finding.obstacle);
    field("street", finding.street);
}

void members(auto& field, Is<Grounding> auto& grounding) {
    field("cause", grounding.cause);
    field("droneType", grounding.droneType);
    field("wind", grounding.wind);
    field("during", grounding.during);
}

void members(auto& field, Is<StopRisk> auto& risk) {
    field("earlyArrival", risk.earlyArrival);
    field("lateArrival", risk.lateArrival);
    field("onTime", risk.onTime);
    field("flatBattery", risk.flatBattery);
}

void members(auto& field, Is<Change> auto& change) {
    field("truck", change.truck);
    field("added", change.added);
    field("removed", change.removed);
    field("rerouted", change.rerouted);
    field("isReordered", change.isReordered);
}

void members(auto& field, Is<DayPlan> auto& plan) {
    field("day", plan.day);
    field("clock", plan.clock);
    field("log", plan.log);
    field("routes", plan.routes);
    field("totals", plan.totals);
    field("findings", plan.findings);
    field("groundings", plan.groundings);
    field("inZones", plan.inZones);
    field("risks", plan.risks);
    field("city", plan.city);
    field("trafficStep", plan.trafficStep);
    field("followsStreets", plan.followsStreets);
    field("depotOffStreet", plan.depotOffStreet);
    field("depotWalk", plan.depotWalk);
    field("depotObstacle", plan.depotObstacle);
    field("routedAsLarger", plan.routedAsLarger);
    field("isEstimated", plan.isEstimated);
    field("depotsAtFault", plan.depotsAtFault);
    field("unbalancedCost", plan.unbalancedCost);
    field("changes", plan.changes);
    field("revised", plan.revised);
    field("basis", plan.basis);
}

void members(auto& field, Is<Variant> auto& variant) {
    field("plan", variant.plan);
    field("promised", variant.promised);
    field("preset", variant.preset);
    field("withMargin", variant.withMargin);
}

void members(auto& field, Is<Comparison> auto& comparison) {
    field("kind", comparison.kind);
    field("day", comparison.day);
    field("variants", comparison.variants);
    field("own", comparison.own);
}

} // namespace tandem::stored
