#include "app/files/Version1.h"

#include "app/files/PlanCheck.h"
#include "app/underway/Logging.h"

namespace tandem::stored::version1 {
namespace {

using enum DayEvent::Kind;

/// Version 1 numbered its stops from 1, each standing for one or more rows; 0 was the depot.
using StopRows = std::vector<std::vector<int>>;

template <class T> T memberOf(const Json& json, const char* name) { return decoded<T>(json.at(name)); }

/// The events of one route, from its calls and flights.
class RouteReader {
public:
    RouteReader(const Day& day, const StopRows& rows, const Json& timed, const Json& paths)
        : day_(day), rows_(rows), calls_(timed.at("calls")), flights_(timed.at("flights")), paths_(paths),
          route_{.truck = timed.at("truck"), .totals = memberOf<Totals>(timed, "totals")} {
        if (route_.truck < 0 || route_.truck >= day.fleet.trucks.size() || calls_.size() < 2)
            failToDecode(timed);
    }

    DayRoute read(const Json& violations) && {
        aboard_ = route_.totals.load;
        const Seconds departure = timeOf(calls_.at(0), "arrive");
        add(0, {.kind = Departure, .arrive = departure, .start = departure, .end = departure, .load = aboard_});
        for (std::size_t position = 0; position < calls_.size(); ++position)
            readCall(position);
        for (const Json& violation : violations)
            if (violation.at("truck") == route_.truck)
                attach(violation);
        std::ranges::stable_sort(route_.events, {}, &DayEvent::start);
        return std::move(route_);
    }

private:
    static Seconds timeOf(const Json& owner, const char* name) { return memberOf<Seconds>(owner.at("times"), name); }

    const DayStop& stopIn(int row) const {
        if (row < 0 || row >= day_.stops.size())
            failToDecode(row);
        return day_.stops[row];
    }

    const DayStop& stopAt(int stop) const { return stop == 0 ? day_.depot : stopIn(rows_.at(stop).at(0)); }

    void add(int stop, DayEvent event) {
        event.at = event.isTruckDelivery() ? event.stop : stopAt(stop).id;
        event.place = stopAt(stop).place.value();
        event.landsAlone = event.kind == Landing && stop == 0;
        free_ = event.needsDriver() ? std::max(free_, event.end) : free_;
        route_.events << event;
    }

    void readCall(std::size_t position) {
        const Json& call = calls_.at(position);
        const int stop = call.at("stop");
        const Seconds arrive = timeOf(call, "arrive");
        if (position > 0) {
            const Json& leg = paths_.at("legs").at(position - 1);
            add(stop, {.arrive = arrive,
                       .start = timeOf(calls_.at(position - 1), "leave"),
                       .end = arrive,
                       .load = aboard_,
                       .distance = memberOf<Meters>(call, "driven"),
                       .line = memberOf<Line>(leg, "line"),
                       .streets = memberOf<QStringList>(leg, "streets")});
        }
        const bool restsLast = timeOf(call, "restStart") >= timeOf(call, "start");
        readFlights(position, "land", false);
        if (!restsLast)
            readBreak(call);
        readFlights(position, "launch", false);
        readDeliveries(call);
        readFlights(position, "land", true);
        if (restsLast)
            readBreak(call);
        if (position + 1 == calls_.size())
            add(0, {.kind = Return, .arrive = arrive, .start = arrive, .end = timeOf(call, "leave")});
    }

    void readBreak(const Json& call) {
        const Seconds start = timeOf(call, "restStart");
        if (const Seconds length = timeOf(call, "rest"); length > Seconds())
            add(call.at("stop"), {.kind = Break,
                                  .arrive = timeOf(call, "arrive"),
                                  .wait = excess(start, free_),
                                  .start = start,
                                  .end = start + length,
                                  .load = aboard_});
    }

    DayEvent deliveryOf(const DayStop& stop, Seconds arrive, Seconds start, Seconds end) const {
        DayEvent event{.kind = Delivery, .stop = stop.id, .arrive = arrive, .start = start, .end = end};
        if (const Seconds late = stop.window.latenessAt(start); late > Seconds())
            event.violations << Violation{.kind = Violation::Kind::Lateness, .time = late};
        return event;
    }

    void readDeliveries(const Json& call) {
        const int stop = call.at("stop");
        const Seconds start = timeOf(call, "start");
        for (const int row : rows_.at(stop)) {
            const DayStop& parcel = stopIn(row);
            DayEvent event = deliveryOf(parcel, timeOf(call, "arrive"), start, std::max(free_, start + parcel.service));
            event.wait = excess(start, free_);
            event.load = aboard_ = overrun(aboard_, parcel.weight);
            add(stop, event);
        }
    }

    /// `end` is "launch" or "land". The landing of a drone that the truck waited for comes after the service.
    void readFlights(std::size_t position, std::string_view end, bool parked) {
        for (std::size_t index = 0; index < flights_.size(); ++index) {
            const Json& sortie = flights_[index].at("sortie");
            if (sortie.at(end) != position)
                continue;
            if (end == "launch")
                readLaunch(flights_[index], paths_.at("flights").at(index), calls_.at(position).at("stop"));
            else if ((sortie.at("launch") == position) == parked)
                readLanding(flights_[index], paths_.at("flights").at(index), calls_.at(position).at("stop"));
        }
    }

    void fly(const Json& flight, const Json& path, const char* way, const char* from, const char* until, int to) {
        add(to, {.byDrone = true,
                 .stop = stopAt(flight.at("sortie").at("customer")).id,
                 .arrive = timeOf(flight, until),
                 .start = timeOf(flight, from),
                 .end = timeOf(flight, until),
                 .distance = memberOf<Meters>(flight, way),
                 .line = memberOf<Line>(path, way)});
    }

    void readLaunch(const Json& flight, const Json& path, int stop) {
        const int customer = flight.at("sortie").at("customer");
        const DayStop& parcel = stopAt(customer);
        const Seconds start = timeOf(flight, "launchStart");
        aboard_ = overrun(aboard_, parcel.weight);
        add(stop, {.kind = Launch,
                   .byDrone = true,
                   .stop = parcel.id,
                   .arrive = start,
                   .start = start,
                   .end = timeOf(flight, "takeOff"),
                   .load = parcel.weight,
                   .parcels = {parcel.id}});
        fly(flight, path, "outbound", "takeOff", "arrive", customer);
        for (const int row : rows_.at(customer)) {
            DayEvent drop =
                deliveryOf(stopIn(row), timeOf(flight, "arrive"), timeOf(flight, "start"), timeOf(flight, "leave"));
            drop.byDrone = true;
            drop.wait = drop.start - drop.arrive;
            add(customer, drop);
        }
    }

    void readLanding(const Json& flight, const Json& path, int stop) {
        const DroneType* type = day_.fleet.droneOf(route_.truck);
        const Seconds back = timeOf(flight, "back");
        const Seconds end = timeOf(flight, "recovered");
        const Seconds start = std::max(back, end - (type != nullptr ? type->recovery : Seconds()));
        fly(flight, path, "inbound", "leave", "back", stop);
        add(stop, {.kind = Landing,
                   .byDrone = true,
                   .stop = stopAt(flight.at("sortie").at("customer")).id,
                   .arrive = back,
                   .wait = start - back,
                   .start = start,
                   .end = end,
                   .batteryUsed = flight.at("batteryUsed")});
    }

    /// The lateness of a delivery has been worked out for each parcel already.
    void attach(const Json& json) {
        const auto violation = decoded<Violation>(json);
        const int stop = json.at("stop");
        const auto isItsEvent = [&](const DayEvent& event) {
            return stop == 0 ? event.kind == Return : event.kind == Landing && event.stop == stopAt(stop).id;
        };
        if (const auto found = std::ranges::find_if(route_.events, isItsEvent);
            found != route_.events.end() && (stop == 0 || violation.kind != Violation::Kind::Lateness))
            found->violations << violation;
    }

    const Day& day_;
    const StopRows& rows_;
    const Json& calls_;
    const Json& flights_;
    const Json& paths_;
    DayRoute route_;
    Kilograms aboard_;
    Seconds free_;
};

/// Version 1 kept a delay in the times that followed it.
DayLog logAt(const DayPlan& plan, Seconds now, const Json& commitments) {
    DayLog log = logOf(plan, plan.day, {.now = now});
    for (int truck = 0; truck < log.trucks.size(); ++truck) {
        TruckLog& past = log.trucks[truck];
        past.free = std::max(past.free, memberOf<Seconds>(commitments.at(truck), "notBefore"));
        const DayRoute* route = plan.routeOf(truck);
        for (const DayEvent& next : past.hasLeft() ? route->events.mid(past.events.size()) : QList<DayEvent>()) {
            if (next.needsDriver()) {
                past.free = next.isDrive() ? std::max(past.free, next.start) : past.free;
                break;
            }
        }
    }
    return log;
}

} // namespace

DayPlan planOf(const Json& json) {
    const Json& schedule = json.at("schedule");
    const auto rows = memberOf<StopRows>(json, "rows");
    DayPlan plan{.day = memberOf<Day>(json, "day"),
                 .totals = memberOf<Totals>(schedule, "totals"),
                 .findings = memberOf<QList<Finding>>(json, "findings"),
                 .groundings = memberOf<QList<Grounding>>(json, "groundings"),
                 .city = memberOf<QString>(json, "city"),
                 .followsStreets = json.at("followsStreets"),
                 .depotOffStreet = json.at("depotOffStreet"),
                 .isEstimated = json.at("isEstimated")};
    plan.day.validate();
    for (const Json& timed : schedule.at("routes"))
        plan.routes << RouteReader(plan.day, rows, timed, json.at("paths").at(plan.routes.size()))
                           .read(schedule.at("violations"));
    if (const auto byStop = memberOf<std::vector<StopRisk>>(json, "risks"); !byStop.empty()) {
        std::vector<StopRisk> byRow(plan.day.stops.size());
        for (std::size_t stop = 0; stop < rows.size(); ++stop)
            for (const int row : rows[stop])
                byRow.at(row) = byStop.at(stop);
        plan.risks = {byRow.begin(), byRow.end()};
    }
    requireConsistent(plan);
    if (const auto now = memberOf<Seconds>(json, "replannedAt"); now > Seconds())
        plan.log = logAt(plan, now, json.at("commitments"));
    return plan;
}

Comparison comparisonOf(const Json& json) {
    Comparison comparison{.kind = memberOf<Comparison::Kind>(json, "kind"), .day = memberOf<Day>(json, "day")};
    const auto shared = [](const Json& plan) {
        return plan.is_null() ? nullptr : std::make_shared<DayPlan>(planOf(plan));
    };
    for (const Json& variant : json.at("variants"))
        comparison.variants << Variant{.plan = shared(variant.at("plan")),
                                       .promised = memberOf<std::optional<Totals>>(variant, "promised"),
                                       .preset = memberOf<std::optional<Weather::Preset>>(variant, "preset"),
                                       .withMargin = shared(variant.value("withMargin", Json()))};
    return comparison;
}

} // namespace tandem::stored::version1
