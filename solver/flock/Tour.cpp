#include "solver/flock/Tour.h"

#include "solver/timing/Breaks.h"

#include <bit>
#include <ranges>

namespace tandem::flock {
namespace {

/// Fills one moment from the timer's events.
template <int Drones> struct MomentWriter : Listener {
    std::optional<BasicDelayPropagator<Drones>> delays;
    Moment* moment = nullptr;

    void open(Moment& next, Seconds clock) {
        moment = &next;
        next.begin = next.start = next.end = clock;
        next.cushion = delays ? delays->cushion() : Seconds();
    }

    void on(const Activity& event) {
        using enum Event::Kind;
        if (delays)
            delays->on(event);
        if (event.kind == Travel && !event.byDrone) {
            moment->begin = event.end;
            moment->cushion = delays ? delays->cushion() : Seconds();
        } else if (event.kind == Delivery && event.byDrone) {
            moment->dropStart = event.start;
            moment->dropWait = event.wait;
        } else if (event.kind != Travel) {
            moment->start = event.start;
            moment->end = event.end;
            moment->back = event.arrive;
            moment->spare = event.spare - (delays && !event.isAlone ? delays->worstDelay() : Seconds());
        }
    }
};

/// How long the driver can be held up at some point of a route.
struct Room {
    Seconds slack;
    Seconds leeway;

    void waitFor(Seconds time) {
        slack += time;
        leeway += time;
    }
    void keep(const Job& job, Seconds start, Seconds cushion) {
        leeway = std::min(leeway, excess(job.windowAt(start).closes, start + cushion));
    }
};

} // namespace

Tour::Tour(const Problem& problem, int truck, Route start)
    : route(std::move(start)), problem_(&problem), truck_(&problem.trucks[truck]) {
    for (int drone = 0; drone < truck_->droneCount(); ++drone)
        for (int other = 0; other < truck_->droneCount(); ++other)
            kinds_[drone] |= truck_->drones[drone] == truck_->drones[other] ? 1U << other : 0;
    retime();
}

void Tour::assignDrones(Route& variant) const {
    if (truck_->droneCount() <= 1)
        return;
    std::array<JobIndex, mostDrones> flying = {};
    unsigned aloft = 0;
    int latest = 0;
    for (Step& step : std::span(variant.steps).subspan(truck_->commitment.steps.size())) {
        if (step.kind == Step::Kind::Launch) {
            step.drone = latest = std::countr_zero(kinds_[step.drone] & ~aloft);
            flying[latest] = step.job;
            aloft |= 1U << latest;
        } else if (step.kind == Step::Kind::Drop) {
            step.drone = latest;
        } else if (step.kind == Step::Kind::Land) {
            for (step.drone = 0; flying[step.drone] != step.job || (aloft >> step.drone & 1U) == 0;)
                ++step.drone;
            aloft &= ~(1U << step.drone);
        }
    }
}

void Tour::retime() {
    halts_.read(*truck_, route);
    withRoomFor(*truck_, [this]<int Drones> { timeForward<Drones>(); });
    listGaps();
    timeBackward();
    if (isIdle())
        totals_ = {};
}

template <int Drones> [[gnu::flatten]] void Tour::timeForward() {
    thread_local std::vector<Step> buffer;
    moments_.resize(route.steps.size() + 1);
    BasicTimer<Drones> timer(*problem_, *truck_, problem_->departureOf(*truck_, route));
    MomentWriter<Drones> writer;
    if (problem_->caution)
        writer.delays.emplace(*problem_, *truck_, timer);

    origin_ = timer.clock();
    std::size_t next = 0;
    for (auto steps = withBreaks(*problem_, *truck_, route, buffer); !steps.empty(); steps = steps.subspan(1)) {
        writer.open(moments_[next], timer.clock());
        timer.advance(steps, writer);
        next += steps.front().kind == Step::Kind::Break ? 0 : 1;
        origin_ = next == truck_->commitment.steps.size() && next > 0 ? timer.clock() : origin_;
    }
    writer.open(moments_[next], timer.clock());
    totals_ = timer.finish(writer);
    if (writer.delays)
        writer.delays->addTo(totals_);
}

void Tour::listGaps() {
    const std::vector<Step>& steps = route.steps;
    gaps_.clear();
    arrivals_.clear();
    unsigned aloft = 0;
    for (int index = 0; index <= halts_.last(); ++index) {
        const HaltSteps& halt = halts_[index];
        // No driver meets the drones that land alone.
        const bool isUnattended = index == halts_.last() && !truck_->landsByHand;
        const Moment& first = moments_[isUnattended ? halt.end : halt.first];
        arrivals_.push_back(static_cast<int>(gaps_.size()));
        gaps_.push_back({.step = halt.first,
                         .halt = index,
                         .time = index == 0 ? origin_ : first.begin,
                         .cushion = first.cushion,
                         .aloft = aloft});
        for (int step = halt.first; step < halt.end && !isUnattended; ++step) {
            if (steps[step].kind == Step::Kind::Drop) {
                ++gaps_.back().step;
                continue;
            }
            if (steps[step].kind == Step::Kind::Launch || steps[step].kind == Step::Kind::Land)
                aloft ^= 1U << steps[step].drone;
            gaps_.push_back({.step = step + 1,
                             .halt = index,
                             .time = later(gaps_.back().time, moments_[step].end),
                             .cushion = moments_[step].cushion,
                             .aloft = aloft});
        }
    }
}

void Tour::timeBackward() {
    const std::vector<Step>& steps = route.steps;
    const Seconds end = problem_->departureOf(*truck_, route) + totals_.duration;
    const Seconds beyondEnd = std::min(excess(truck_->backBy, end), excess(truck_->shift, totals_.duration));
    Room room{.slack = excess(end, moments_.back().begin)};
    room.leeway = room.slack + beyondEnd;
    std::array<Room, mostDrones> ofDrones;
    std::array<Seconds, mostDrones> spares;
    spares.fill(Seconds::unlimited());

    int step = static_cast<int>(steps.size());
    for (Gap& gap : gaps_ | std::views::reverse) {
        while (step > gap.step) {
            const Step& task = steps[--step];
            Moment& moment = moments_[step];
            Room& drone = ofDrones[task.drone];
            if (task.kind == Step::Kind::Land) {
                const bool isAlone = truck_->landsAlone(task.place);
                drone = isAlone ? Room{.slack = end - moment.end, .leeway = end - moment.end + beyondEnd} : room;
                drone.waitFor(moment.start - moment.back);
                moment.slack = drone.slack;
                moment.leeway = drone.leeway;
                spares[task.drone] = isAlone ? Seconds::unlimited() : excess(moment.start + moment.spare, moment.begin);
            } else if (task.kind == Step::Kind::Launch || task.kind == Step::Kind::Drop) {
                drone.keep(problem_->jobs[task.job], moment.dropStart, moment.cushion);
                drone.waitFor(moment.dropWait);
            } else if (task.kind == Step::Kind::Serve) {
                room.keep(problem_->jobs[task.job], moment.start, moment.cushion);
            }
            if (task.kind == Step::Kind::Launch) {
                room = {.slack = std::min(room.slack, drone.slack), .leeway = std::min(room.leeway, drone.leeway)};
                spares[task.drone] = Seconds::unlimited();
            }
            if (truck_->needsDriver(task))
                room.waitFor(excess(moment.start, moment.begin));
        }
        gap.slack = room.slack;
        gap.leeway = room.leeway;
        gap.spare = std::ranges::min(spares);
    }
}

} // namespace tandem::flock
