#include "app/compare/ComparisonJob.h"

#include "app/Failure.h"
#include "app/plan/problem/Commitments.h"
#include "app/plan/problem/DayBrief.h"
#include "app/plan/result/PlanAssembler.h"
#include "app/text/TimeText.h"
#include "solver/base/Cancelled.h"
#include "solver/base/Parallel.h"
#include "solver/timing/Departure.h"
#include "solver/timing/Placement.h"
#include "solver/timing/Safety.h"
#include "solver/timing/Triage.h"

#include <QCoreApplication>

#include <mutex>

namespace tandem {
namespace {

/// A variant on its way.
struct Contender {
    PreparedDay prepared;                ///< How it is timed in the end.
    std::optional<PreparedDay> believed; ///< What its search sees, if that is something else.
    std::optional<Weather::Preset> preset;
    std::optional<Seconds> departure; ///< In place of that of `prepared`.
    Plan plan;

    PreparedDay ownDay(const std::stop_token& stop) const {
        Day day = prepared.brief.day;
        day.settings.departure = departure.value_or(day.settings.departure);
        return departure ? prepared.with(day, stop) : prepared;
    }
};

PreparedDay blindTo(PreparedDay prepared, Speed speed) {
    const auto straightArc = [&](int from, int to) {
        const Meters straight = straightDistance(prepared.places.points()[from], prepared.places.points()[to]);
        return TravelTable::Arc{.distance = straight, .fastest = straight / speed};
    };
    Problem& problem = prepared.problem;
    problem.travel = std::make_shared<TravelTable>(Matrix<TravelTable::Arc>::of(problem.travel->size(), straightArc));
    for (Truck& truck : problem.trucks)
        truck.travel.reset();
    problem.caution.reset();
    return prepared;
}

std::vector<Contender> contendersFor(const DayState& state, const City& city, const ComparisonRequest& request,
                                     const std::stop_token& stop) {
    TableBuilder tables;
    const bool sharesTable = request.kind != Comparison::Kind::Weather &&
                             request.kind != Comparison::Kind::TrafficBlind &&
                             request.kind != Comparison::Kind::SafetyMargin;
    Company company{.departures = request.departures, .travelTables = sharesTable ? 1 : 2};
    if (request.kind == Comparison::Kind::Departures &&
        std::ranges::count(request.departures, state.day.settings.departure) == 0)
        company.departures.push_back(state.day.settings.departure);
    const auto prepare = [&](const std::function<void(DaySettings&)>& change) {
        Day variant = state.day;
        change(variant.settings);
        return PreparedDay::prepare(briefFor(variant, state.plan.get()), city, tables, stop, {}, company);
    };
    const auto withMargin = [&](double margin) {
        return prepare([=](DaySettings& settings) { settings.safetyMargin = margin; });
    };
    std::vector<Contender> contenders;
    switch (request.kind) {
    case Comparison::Kind::Departures: {
        const PreparedDay shared =
            prepare([&](DaySettings& settings) { settings.departure = request.departures.front(); });
        for (const Seconds departure : company.departures)
            contenders.push_back({.prepared = shared, .departure = departure});
        break;
    }
    case Comparison::Kind::Drones:
        for (const bool drones : {true, false})
            contenders.push_back({.prepared = prepare([=](DaySettings& settings) { settings.useDrones = drones; })});
        break;
    case Comparison::Kind::Balance:
        for (const bool balances : {true, false})
            contenders.push_back({.prepared = prepare([=](DaySettings& settings) { settings.balances = balances; })});
        break;
    case Comparison::Kind::DroneCounts:
    case Comparison::Kind::TruckCounts:
        for (const int count : request.counts) {
            Day variant = state.day;
            setCount(variant, request.kind, count);
            PreparedDay prepared =
                PreparedDay::prepare(briefFor(variant, state.plan.get()), city, tables, stop, {}, company);
            contenders.push_back({.prepared = std::move(prepared)});
        }
        break;
    case Comparison::Kind::Weather:
        for (const Weather::Preset preset : request.weathers)
            contenders.push_back(
                {.prepared = prepare([=](DaySettings& settings) { settings.setWeather(preset); }), .preset = preset});
        break;
    case Comparison::Kind::TrafficBlind:
        contenders.assign(2, {.prepared = withMargin(state.day.settings.safetyMargin)});
        contenders.back().believed = blindTo(contenders.back().prepared, request.blindSpeed);
        break;
    case Comparison::Kind::SafetyMargin:
        contenders.assign(2, {.prepared = withMargin(0)});
        contenders.back().believed = withMargin(request.safetyMargin);
        break;
    }
    return contenders;
}

/// Whether the problem's trucks can do what a plan for another variant of the day asks of them.
bool suits(const Problem& problem, const Plan& plan) {
    for (int index = 0; index < problem.truckCount(); ++index) {
        const Truck& truck = problem.trucks[index];
        const Route& route = plan.routes[index];
        const auto isBeyondIt = [&](const Step& step) {
            return step.handlesJob() && (!problem.allows(step.job, index) ||
                                         (step.kind != Step::Kind::Serve && step.drone >= truck.droneCount()));
        };
        // A later departure can put an end to a truck's hours.
        if (truck.commitment.isClosed ? truck.commitment.steps.empty() && !route.isEmpty()
                                      : std::ranges::any_of(route.steps, isBeyondIt))
            return false;
    }
    const std::vector<JobIndex> open = problem.openJobs();
    std::vector<bool> served(problem.jobs.size());
    for (const Route& route : plan.routes)
        for (const Step& step : route.steps)
            if (step.handlesJob())
                served[step.job] = true;
    return std::ranges::all_of(open, [&](JobIndex job) { return served[job] || problem.jobs[job].isOptional(); });
}

/// The plan of a day with another number of trucks, as one for this fleet. Nothing if it uses a truck that this lacks.
std::optional<Plan> carriedOver(const Contender& from, const PreparedDay& to) {
    const Fleet& theirs = from.prepared.brief.day.fleet;
    const Fleet& ours = to.brief.day.fleet;
    if (theirs.trucks.size() == ours.trucks.size())
        return from.plan;
    Plan plan = Plan::idle(to.problem);
    std::array<int, 2> next = {}; // Of our trucks, and of our stations.
    for (int truck = 0; truck < theirs.trucks.size(); ++truck) {
        const bool isStation = theirs.trucks[truck].isStation();
        int& row = next[isStation ? 1 : 0];
        while (row < ours.trucks.size() && ours.trucks[row].isStation() != isStation)
            ++row;
        if (row < ours.trucks.size())
            plan.routes[row++] = from.plan.routes[truck];
        else if (!from.plan.routes[truck].isEmpty())
            return std::nullopt;
    }
    return from.prepared.problem.jobCount() == to.problem.jobCount() ? std::optional(plan) : std::nullopt;
}

/// The candidate that a search would prefer, once moved to the problem's departure. At least one must suit it.
Plan bestFor(const Problem& given, const std::vector<Plan>& candidates) {
    const Problem problem = triaged(given);
    const Penalties penalties = Penalties::strict(problem);
    std::optional<std::pair<Plan, Totals>> best;
    for (Plan plan : candidates) {
        if (!suits(given, plan))
            continue;
        for (int truck = 0; truck < problem.truckCount(); ++truck) {
            const Window range = problem.departureRange(problem.trucks[truck]);
            Route& route = plan.routes[truck];
            if (const Commitment& commitment = problem.trucks[truck].commitment; commitment.isClosed)
                route.steps = commitment.steps;
            route.departure = std::clamp(route.departure, range.opens, range.closes);
        }
        departAtCheapest(problem, penalties, plan);
        if (const Totals totals = schedule(problem, plan).totals; !best || penalties.prefers(totals, best->second))
            best.emplace(std::move(plan), totals);
    }
    makeSafe(problem, penalties, best->first);
    for (int truck = 0; truck < problem.truckCount(); ++truck)
        Placement{problem, problem.trucks[truck], penalties}.shedOptionalJobs(best->first.routes[truck]);
    makeSafe(problem, penalties, best->first);
    return best->first;
}

/// The plan that the day has, if it still serves every stop that can and must be served.
std::optional<Plan> presentPlan(const PreparedDay& prepared) {
    QList<Finding> remarks;
    const Plan plan = outlinedPlan(prepared, remarks);
    const std::vector<JobIndex> unserved = schedule(prepared.problem, plan).unserved;
    const auto isLeftOut = [&](JobIndex job) {
        return !prepared.problem.jobs[job].isOptional() && std::ranges::binary_search(unserved, job);
    };
    return std::ranges::any_of(prepared.problem.openJobs(), isLeftOut) ? std::nullopt : std::optional(plan);
}

struct Round {
    double share = 0; ///< Of each variant's budget. A round with none only adopts.
    int neighbour =
        0; ///< A departure starts from the plan of the one so much further on, even if that breaks a limit here.
};

constexpr std::array rounds = {Round{.share = 0.4}, Round{.share = 0.2, .neighbour = 1},
                               Round{.share = 0.2, .neighbour = -1}, Round{.share = 0.2}, Round()};

class Contest {
public:
    Contest(const DayState& state, const City& city, const ComparisonRequest& request, std::stop_token stop,
            const ComparisonObserver& observer)
        : request_(request), stop_(std::move(stop)), observer_(observer),
          contenders_(contendersFor(state, city, request, stop_)),
          result_{.kind = request.kind,
                  .day = state.day,
                  .variants =
                      QList<Variant>(request.kind == Comparison::Kind::Departures ? std::ssize(request.departures)
                                                                                  : std::ssize(contenders_))} {}

    /// A variant that starts from the best plan of any other is not left behind by bad luck, so the differences that
    /// remain are those of the traffic.
    Comparison run() && {
        for (const Round& round : rounds) {
            std::vector<std::vector<Plan>> known;
            known.reserve(contenders_.size());
            for (const Contender& contender : contenders_)
                known.push_back(plansFor(contender));
            const auto improveOne = [&](int index) { improve(index, round, known[index]); };
            forEachInParallel(static_cast<int>(contenders_.size()), improveOne, stop_,
                              std::min(request_.search.threads, contenders_.front().prepared.budget.searchesAtOnce()));
        }
        return std::move(result_);
    }

private:
    /// The plans so far that a contender may start from: its own, and all that were made on true times.
    std::vector<Plan> plansFor(const Contender& contender) const {
        std::vector<Plan> plans;
        for (const Contender& other : contenders_) {
            const bool isAlike = !contender.believed && !other.believed;
            if (!other.plan.routes.empty() && (isAlike || &other == &contender))
                if (const auto plan = carriedOver(other, contender.prepared))
                    plans.push_back(*plan);
        }
        return plans;
    }

    /// `known` has the plan of every departure.
    static std::optional<Plan> neighboursPlan(const Problem& problem, int index, const std::vector<Plan>& known) {
        const bool isThere = index >= 0 && index < std::ssize(known) && suits(problem, known[index]);
        return isThere ? std::optional(bestFor(problem, {known[index]})) : std::nullopt;
    }

    void improve(int index, const Round& round, const std::vector<Plan>& known) {
        const double share = round.share;
        Contender& contender = contenders_[index];
        const PreparedDay prepared = contender.ownDay(stop_);
        const Problem& searched = contender.believed ? contender.believed->problem : prepared.problem;
        SearchOptions options = request_.search;
        if (!contender.plan.routes.empty())
            options.start = contender.plan = bestFor(searched, known);
        else if (!contender.believed)
            options.start = presentPlan(prepared);
        if (share > 0) {
            options.threads = 1;
            options.refines = !contender.plan.routes.empty();
            options.seed = (((options.seed * mostDepartures) + index) * rounds.size()) + (&round - rounds.data());
            options.limits = options.limits.times(share);
            std::vector<Plan> found;
            if (options.start)
                found.push_back(*options.start);
            if (const auto borrowed = contender.departure && round.neighbour != 0
                                          ? neighboursPlan(searched, index + round.neighbour, known)
                                          : std::nullopt)
                options.start = borrowed;
            found.push_back(solve(searched, options, stop_));
            contender.plan = bestFor(searched, found);
            throwIfStopped(stop_);
        }

        PlanAssembler assembler(prepared);
        Variant variant{.plan = std::make_shared<DayPlan>(assembler.finish(contender.plan)),
                        .preset = contender.preset};
        if (contender.believed)
            variant.promised = schedule(searched, contender.plan).totals;
        if (contender.believed && request_.kind == Comparison::Kind::SafetyMargin)
            variant.withMargin = std::make_shared<DayPlan>(PlanAssembler(*contender.believed).finish(contender.plan));
        const std::scoped_lock lock(mutex_);
        if (index < result_.variants.size())
            result_.variants[index] = variant;
        else
            result_.own = variant.plan;
        done_ += share / static_cast<double>(contenders_.size());
        if (observer_)
            observer_(result_, done_);
    }

    const ComparisonRequest& request_;
    std::stop_token stop_;
    const ComparisonObserver& observer_;
    std::vector<Contender> contenders_;
    std::mutex mutex_; ///< Guards the two below.
    Comparison result_;
    double done_ = 0;
};

} // namespace

Comparison compare(const DayState& state, const City& city, const ComparisonRequest& request,
                   const std::stop_token& stop, const ComparisonObserver& observer) {
    if (request.kind == Comparison::Kind::Departures &&
        (request.departures.empty() || request.departures.size() > mostDepartures))
        fail(QCoreApplication::translate("Comparison", "Choose between 1 and %1 departures.").arg(mostDepartures));
    if (Comparison{.kind = request.kind}.isOfCounts() &&
        (request.counts.size() < 2 || request.counts.size() > mostCounts))
        fail(QCoreApplication::translate("Comparison", "Choose between 2 and %1 numbers to compare.").arg(mostCounts));
    return Contest(state, city, request, stop, observer).run();
}

void setCount(Day& day, Comparison::Kind kind, int count) {
    if (kind == Comparison::Kind::TruckCounts) {
        day.setTruckCount(count);
    } else {
        day.fleet.setDroneCount(count);
        day.settings.useDrones = day.settings.useDrones || count > 0;
    }
}

std::vector<Seconds> departuresEvery(Seconds step, Seconds first, Seconds last) {
    std::vector<Seconds> departures;
    for (int count = 0; first + step * count <= last; ++count)
        departures.push_back(first + step * count);
    return departures;
}

std::vector<Seconds> parseDepartures(const QString& text) {
    std::vector<Seconds> departures;
    for (const QString& part : text.split(',', Qt::SkipEmptyParts)) {
        const auto range = parseWindow(part.section('/', 0, 0));
        const auto step = part.contains('/') ? parseDuration(part.section('/', 1), minutes(1)) : hours(1);
        if (const auto single = parseClock(part))
            departures.push_back(*single);
        else if (range && range->closes.isLimited() && range->opens <= range->closes && step >= minutes(1))
            std::ranges::copy(departuresEvery(*step, range->opens, range->closes), std::back_inserter(departures));
        else
            fail(QCoreApplication::translate("Comparison",
                                             "\"%1\" is not a time such as 06:30, or a range such as 06:00-12:00/30.")
                     .arg(part.trimmed()));
    }
    return departures;
}

} // namespace tandem
