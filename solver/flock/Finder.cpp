#include "solver/flock/Finder.h"

#include "solver/timing/Breaks.h"

#include <bit>

namespace tandem::flock {
namespace {

/// A sortie lands within so many halts.
constexpr int furthestHalt = 7;

/// What slow traffic adds to the drives under a sortie, roughly. The DelayPropagator has the true figure.
constexpr double slowShare = 0.6;

bool needsShortlist(const Problem& problem, const Job& job) {
    return problem.caution || problem.breaks.any() || job.window != Window() || job.door != Job::ownDoor ||
           problem.trucks.size() > 1;
}

} // namespace

void Option::addTo(Route& route, const Problem& problem, const Tour& tour, JobIndex job) const {
    if (kind == Kind::Stop) {
        route.steps.insert(route.steps.begin() + tour.gaps()[from].step, problem.serving(job));
    } else if (kind == Kind::Parcel) {
        addParcel(problem, route, tour.halts().hops()[from], to, job);
    } else {
        const Gap& launch = tour.gaps()[from];
        const Gap& landing = tour.gaps()[to];
        addSortie(route, {Step::Kind::Launch, job, tour.halts()[launch.halt].place, drone}, launch.step,
                  tour.halts()[landing.halt].place, landing.step);
        tour.assignDrones(route);
    }
}

Finder::Finder(const Roster& roster, JobIndex job, const Taste& taste, Random& random)
    : roster_(roster), problem_(roster.problem()), penalties_(roster.penalties()), index_(job),
      job_(problem_.jobs[job]), taste_(taste), random_(random),
      kept_(needsShortlist(problem_, job_) ? longestShortlist : 1) {}

void Finder::offer(Option option) {
    if (taste_.whim > Money() && option.cost < bar_)
        option.cost += option.whim = taste_.whim * random_.unit();
    if (option.cost >= bar_ || (shortlist_.front().exists() && random_.chance(taste_.blink)))
        return;
    int rank = kept_ - 1;
    for (; rank > 0 && option.cost < shortlist_[rank - 1].cost; --rank)
        shortlist_[rank] = shortlist_[rank - 1];
    shortlist_[rank] = option;
    bar_ = shortlist_[kept_ - 1].cost;
}

Option Finder::best() const {
    if (kept_ == 1)
        return shortlist_.front();
    thread_local Route variant;
    Option best;
    for (Option option : shortlist_) {
        if (!option.exists() || option.cost > best.cost * 1.2 + Money(1e-9))
            break;
        const Tour& tour = roster_[option.truck];
        option.addTo(variant = tour.route, problem_, tour, index_);
        const Money exact = roster_.costOf(totalsOf(problem_, tour.truck(), variant), tour.truck()) -
                            roster_.costOf(tour.totals(), tour.truck()) + job_.earns();
        option.cost = exact + option.whim + (0.1 * option.cost); // The estimate keeps the taste.
        best = option.cost < best.cost ? option : best;
    }
    return best;
}

/// Says whether the route is worth a look.
bool Finder::enter(int truck) {
    truck_ = truck;
    tour_ = &roster_[truck];
    const Truck& driver = tour_->truck();
    const Halts& halts = tour_->halts();
    const bool hasTrips = std::ranges::count(tour_->route.steps, Step::Kind::Reload, &Step::kind) > 0;
    const Kilograms overload =
        hasTrips ? Kilograms()
                 : overrun(tour_->totals().load + job_.weight, driver.capacity) - tour_->totals().excess.truckLoad;
    entry_ = (tour_->isIdle() ? driver.fixedCost : Money()) + (excess(overload, Kilograms()) * penalties_.truckLoad) +
             (tour_->totals().stops >= driver.mostStops ? penalties_.extraStop : Money());
    firstHalt_ = 0;
    if (job_.needsLoading() && driver.hasLeftFor(driver.commitment.steps))
        while (firstHalt_ < halts.last() && !halts.isReload(firstHalt_))
            ++firstHalt_;
    return entry_ < bar_;
}

Money Finder::costOfLonger(Seconds longer) const {
    const Truck& truck = tour_->truck();
    const Seconds duration = tour_->totals().duration;
    return (longer * problem_.standingWage(truck)) + truck.overtimeFor(duration + longer) -
           tour_->totals().cost.overtime +
           (truck.isStation ? Money() : roster_.workloadBand().costOfMore(duration, longer));
}

/// But for the longer day.
Money Finder::costOfDelay(const Gap& gap, Seconds delay) const {
    return (penalties_.tolled(overrun(delay, gap.leeway)) * penalties_.lateness) +
           (penalties_.tolled(overrun(delay, gap.spare)) * penalties_.endurance);
}

Money Finder::costOfStart(Seconds start, Seconds cushion) const {
    const Seconds late = job_.windowAt(start).latenessAt(start + (job_.isExposed ? Seconds() : cushion));
    return (penalties_.tolled(late) * penalties_.lateness * (job_.hasPriority ? Penalties::priority : 1)) +
           (excess(start, job_.wantedBy) * penalties_.overdue);
}

void Finder::tryStops(int truck) {
    if (roster_[truck].truck().isStation || !enter(truck))
        return;
    const Truck& driver = tour_->truck();
    const TravelTable& travel = problem_.travelOf(driver);
    const Halts& halts = tour_->halts();
    for (int halt = firstHalt_; halt < halts.last(); ++halt) {
        const int index = tour_->arrivalAt(halt + 1) - 1;
        const Gap& gap = tour_->gaps()[index];
        const PlaceIndex from = halts[halt].place;
        const bool endsHere = !driver.end && halt + 1 == halts.last();
        const PlaceIndex to = endsHere ? job_.place : halts[halt + 1].place;
        const Meters detour = travel.distance(from, job_.place) + travel.distance(job_.place, to) -
                              (endsHere ? Meters() : travel.distance(from, to));
        if (entry_ + (detour * driver.vehicleCost) >= bar_)
            continue;
        const Seconds leave = later(gap.time, job_.ready);
        const Seconds there = travel.time(from, job_.place, leave);
        const Seconds start = job_.startAt(leave + there);
        const bool joinsDoor = halts.jobAt(halt) != noJob && job_.sharesDoorWith(problem_.jobs[halts.jobAt(halt)]);
        const Seconds done = start + (joinsDoor ? Seconds() : job_.service);
        const Seconds onward = travel.time(job_.place, to, done);
        const Seconds direct = endsHere ? Seconds() : travel.time(from, to, gap.time);
        const Seconds delay = done + onward - gap.time - direct;
        const Gap& next = tour_->gaps()[index + 1];
        const Money driving =
            (detour * driver.vehicleCost) + ((there + onward - direct) * (driver.wage - problem_.standingWage(driver)));
        offer({.cost = entry_ + driving + costOfLonger(excess(delay, next.slack)) + costOfDelay(next, delay) +
                       costOfStart(start, next.cushion) + (taste_.bustle * (delay * driver.wage)),
               .kind = Option::Kind::Stop,
               .truck = truck,
               .from = index});
    }
}

void Finder::trySorties(int truck) {
    const Truck& driver = roster_[truck].truck();
    if ((roster_[truck].isIdle() && !driver.landsByHand) || !enter(truck))
        return;
    const Halts& halts = tour_->halts();
    for (int drone = 0; drone < driver.droneCount(); ++drone)
        if (std::countr_zero(tour_->kindOf(drone)) == drone && driver.drones[drone].mayFly(job_))
            for (int halt = firstHalt_; halt < halts.last(); ++halt)
                if (!halts.isReload(halt) && (halt > 0 || driver.isStation || !driver.drones[drone].truckWaits))
                    tryLaunches(drone, halt);
    for (int hop = 0; hop < std::ssize(halts.hops()); ++hop)
        if (const Hop& sortie = halts.hops()[hop];
            sortie.parcels < driver.drones[sortie.drone].parcels && sortie.from >= firstHalt_)
            tryJoining(hop);
}

void Finder::tryLaunches(int index, int halt) {
    const Truck& truck = tour_->truck();
    const Drone& drone = truck.drones[index];
    const PlaceIndex from = tour_->halts()[halt].place;
    const int first = tour_->arrivalAt(halt);
    const FlightLeg out = drone.leg(from, job_.place, job_.window.startAt(tour_->gaps()[first].time));
    if (!out.isOpen() || entry_ + truck.flightCost(out, index) >= bar_ || !drone.isWorthFlying(out) ||
        !drone.sees(from, job_.place) ||
        drone.launch + out.time + drone.drop + drone.recovery > drone.enduranceFor(job_.weight, out.time, {}))
        return;
    for (int at = first; at < tour_->arrivalAt(halt + 1); ++at) {
        const Gap& gap = tour_->gaps()[at];
        if ((tour_->kindOf(index) & ~gap.aloft) == 0)
            continue;
        const Seconds drop = job_.startAt(later(gap.time + drone.swap, job_.ready) + drone.launch + out.time);
        const Seconds delay = drop - out.time - gap.time;
        const Money cost =
            entry_ + truck.flightCost(out, index) + costOfStart(drop, gap.cushion) + costOfDelay(gap, delay);
        if (cost + costOfLonger(excess(delay, gap.slack)) < bar_)
            tryLandings({.drone = index,
                         .gap = at,
                         .time = out.time,
                         .start = drop - out.time - drone.launch,
                         .delay = delay,
                         .dropped = drop + drone.drop,
                         .cost = cost});
    }
}

void Finder::tryLandings(const Outbound& out) {
    const Truck& truck = tour_->truck();
    const Drone& drone = truck.drones[out.drone];
    const Halts& halts = tour_->halts();
    const std::vector<Gap>& gaps = tour_->gaps();
    const int from = gaps[out.gap].halt;
    const bool staysPut = drone.truckWaits || truck.isStation;
    Seconds driving;
    int at = out.gap;
    for (int halt = from;
         halt <= (staysPut ? from : std::min(halts.last(), from + furthestHalt)) && !halts.isReload(halt); ++halt) {
        const PlaceIndex to = halts[halt].place;
        const int end = halt < halts.last() ? tour_->arrivalAt(halt + 1) : static_cast<int>(gaps.size());
        driving += halt > from ? gaps[at].time - gaps[at - 1].time : Seconds();
        const FlightLeg back = drone.leg(job_.place, to, out.dropped);
        const bool isAllowed = (halt > from || staysPut) && back.isOpen() && drone.isWorthFlying(back) &&
                               drone.sees(halts[from].place, to) &&
                               (truck.landsByHand || !truck.isDepot(to) || !truck.isDepot(halts[from].place));
        const Seconds endurance = isAllowed ? drone.enduranceFor(job_.weight, out.time, back.time) : Seconds();
        const bool reaches = isAllowed && out.dropped + back.time + drone.recovery - out.start <= endurance;
        for (; at < end; ++at) {
            if ((tour_->kindOf(out.drone) & ~gaps[at].aloft) == 0)
                return;
            if (reaches)
                tryLanding(out, at, back, endurance, driving);
        }
        if ((drone.isHeld ? driving : gaps[end - 1].time - out.start) > drone.endurance && halt + 1 < halts.last())
            return;
    }
}

void Finder::tryLanding(const Outbound& out, int at, const FlightLeg& back, Seconds endurance, Seconds driving) {
    const Truck& truck = tour_->truck();
    const Drone& drone = truck.drones[out.drone];
    const Gap& launch = tour_->gaps()[out.gap];
    const Gap& gap = tour_->gaps()[at];
    const bool isAlone = truck.landsAlone(tour_->halts()[gap.halt].place);
    // Waiting on the way absorbs some of the launch's delay.
    const Seconds truckThere = gap.time + excess(out.delay, excess(launch.slack, gap.slack));
    const Seconds droneThere = out.dropped + back.time;
    const Seconds end = (isAlone ? droneThere : later(droneThere, truckThere)) + drone.recovery;
    const Seconds slowest = truckThere + (problem_.caution ? slowShare * driving : Seconds()) + drone.recovery;
    // A launch is held for as long as the truck would only wait later on. Other drones can hide such a wait.
    const Seconds idle =
        taste_.whim > Money() ? gap.time - launch.time - driving : excess(launch.slack - gap.slack, out.delay);
    const Seconds held = drone.isHeld ? std::min(idle, excess(truckThere, droneThere)) : Seconds();
    if ((isAlone ? end : later(end, slowest) - held) - out.start > endurance || !drone.mayBeAloft({out.start, end}))
        return;
    const Seconds delay = excess(end, gap.time);
    const Seconds longer = later(excess(out.delay, launch.slack), delay - gap.slack);
    const Seconds tastes = (taste_.airtime * (end - out.start)) + (taste_.bustle * delay);
    offer({.cost = out.cost + truck.flightCost(back, out.drone) + costOfLonger(longer) + costOfDelay(gap, delay) +
                   (tastes * truck.wage),
           .kind = Option::Kind::Sortie,
           .truck = truck_,
           .drone = out.drone,
           .from = out.gap,
           .to = at});
}

void Finder::tryJoining(int index) {
    const Truck& truck = tour_->truck();
    const Hop& hop = tour_->halts().hops()[index];
    const Drone& drone = truck.drones[hop.drone];
    const std::vector<Step>& steps = tour_->route.steps;
    Load load = job_.parcel();
    for (const Step& step : std::span(steps).subspan(hop.launch, hop.parcels))
        load += problem_.jobs[step.job].parcel();
    const PlaceIndex origin = steps[hop.launch].place;
    if (!drone.mayFly(job_) || !load.fitsIn({drone.capacity, drone.volume}) || !drone.sees(origin, job_.place) ||
        !drone.isWorthFlying(drone.leg(origin, job_.place)))
        return;
    const Moment& landing = tour_->momentOf(hop.land);
    for (int before = 0; before <= hop.parcels; ++before) {
        const PlaceIndex from = before > 0 ? problem_.jobs[steps[hop.launch + before - 1].job].place : origin;
        const PlaceIndex to =
            before < hop.parcels ? problem_.jobs[steps[hop.launch + before].job].place : steps[hop.land].place;
        const Seconds leave = before > 0 ? tour_->momentOf(hop.launch + before - 1).dropStart + drone.drop
                                         : tour_->momentOf(hop.launch).end;
        const FlightLeg out = drone.leg(from, job_.place, leave);
        const FlightLeg onward = drone.leg(job_.place, to, leave);
        const FlightLeg direct = drone.leg(from, to, leave);
        if (!out.isOpen() || !onward.isOpen() || !direct.isOpen())
            continue;
        const Seconds start = job_.startAt(leave + out.time);
        const Seconds delay = start + drone.drop + onward.time - leave - direct.time;
        if (landing.back + delay > landing.start + later(landing.spare, Seconds()))
            continue;
        const Money flying = truck.flightCost(out, hop.drone) + truck.flightCost(onward, hop.drone) -
                             truck.flightCost(direct, hop.drone);
        offer({.cost = entry_ + flying + costOfLonger(excess(delay, landing.slack)) +
                       (overrun(delay, landing.leeway) * penalties_.lateness) +
                       costOfStart(start, tour_->momentOf(hop.launch).cushion) +
                       (taste_.airtime * (delay * truck.wage)),
               .kind = Option::Kind::Parcel,
               .truck = truck_,
               .drone = hop.drone,
               .from = index,
               .to = before});
    }
}

} // namespace tandem::flock
