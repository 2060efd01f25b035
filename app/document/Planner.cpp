#include "app/document/Planner.h"

#include "app/Failure.h"
#include "app/plan/Tracking.h"

namespace tandem {

Planner::Planner(DayDocument& document, const CityLoader& city) : document_(document), city_(city) {
    connect(&search_, &BackgroundTask::runningChanged, this, [this] {
        draft_.reset();
        Q_EMIT changed();
    });
    connect(&search_, &BackgroundTask::failed, this, &Planner::failed);
    connect(&preparation_, &BackgroundTask::failed, this, &Planner::failed);
    connect(&preparation_, &BackgroundTask::runningChanged, this, &Planner::runWaitingEdits);
    connect(&city, &CityLoader::changed, this, &Planner::startIfReady);
    connect(&document, &DayDocument::changed, this, &Planner::changed);
    connect(&document, &DayDocument::replaced, this, [this] {
        waiting_.reset();
        dropEdits();
        search_.abandon();
        Q_EMIT changed();
    });
}

void Planner::plan(const SearchOptions& options, const std::optional<Disruption>& disruption) {
    waiting_ = Request{.options = options, .disruption = disruption};
    dropEdits();
    search_.abandon();
    Q_EMIT started();
    startIfReady();
}

void Planner::improve(SearchOptions options) {
    const auto& log = document_.plan()->log;
    options.method = Method::Tandem;
    options.refines = true;
    options.seed += ++improvements_;
    plan(options, log ? std::optional(Disruption{.now = log->now}) : std::nullopt);
}

void Planner::stop() {
    search_.requestStop();
    if (std::exchange(waiting_, std::nullopt))
        Q_EMIT changed();
}

void Planner::startIfReady() {
    if (!waiting_ || city_.isLoading()) {
        Q_EMIT changed();
        return;
    }
    const Request request = *std::exchange(waiting_, std::nullopt);
    if (!city_.city().model) {
        Q_EMIT changed();
        Q_EMIT failed(tr("There is no traffic model to plan with."));
        return;
    }
    const bool competes = document_.plan() && !document_.plan()->log && !request.disruption && !isStale();
    prepared_.reset();
    Q_EMIT needsMemory();
    search_.start([this, request, competes, city = city_.cityFor(document_.day()),
                   state = document_.state()](const std::stop_token& stop, const BackgroundTask::Post& post) {
        DayBrief brief = briefOn(state.day, state.plan, request.disruption, city, tables_, stop);
        brief.competes = competes;
        const JobObserver observer{
            .tableProgress = [&](double share) { post([this, share] { Q_EMIT tableProgressed(share); }); },
            .sketch =
                [&](const std::shared_ptr<const DayPlan>& sketch) { post([this, sketch] { show(sketch, true); }); },
            .searchProgress =
                [&](const Progress& progress, const std::shared_ptr<const DayPlan>& draft) {
                    post([this, progress, draft] {
                        Q_EMIT searchProgressed(progress);
                        if (draft)
                            show(draft, false);
                    });
                }};
        return
            [this, fleet = state.day.fleet, result = planDay(brief, city, request.options, tables_, stop, observer)] {
                prepared_ = result.prepared;
                draft_.reset();
                document_.editState(tr("Plan the day"), [&](DayState& edited) {
                    edited.plan = result.plan;
                    edited.day.actuals = result.plan->day.actuals;
                    if (edited.day.fleet == fleet) // It may have got back a truck that is out on the road.
                        edited.day.fleet = result.plan->day.fleet;
                });
                Q_EMIT finished();
            };
    });
}

void Planner::show(std::shared_ptr<const DayPlan> draft, bool isSketch) {
    draft_ = std::move(draft);
    isSketch_ = isSketch;
    Q_EMIT changed();
}

bool Planner::releaseTables() {
    if (isPlanning() || isMoving())
        return false;
    prepared_.reset();
    tables_ = {};
    return true;
}

bool Planner::hasDayChanged() const {
    return draft_ ? !draft_->day.plansLike(document_.day()) : document_.isPlanStale();
}

QString Planner::whyStale() const {
    if (marksToFollow_ > 0)
        return {};
    if (hasDayChanged())
        return tr("the day has changed");
    const auto& plan = document_.plan();
    if (draft_ || !plan || city_.isLoading() || !city_.city().model)
        return {};
    const City city = city_.cityFor(plan->day);
    if (plan->city == city.fingerprint())
        return {};
    if (plan->followsStreets != (city.streets != nullptr))
        return city.streets ? tr("it was made without a street map") : tr("its street map is not open");
    return city.hasModelOf(plan->city) ? tr("it was made on another street map")
                                       : tr("it was made with another traffic model");
}

bool Planner::isPreparedFor(const DayPlan& plan) const {
    return prepared_ && prepared_->brief.day.plansLike(plan.day) && prepared_->brief.log == plan.log &&
           prepared_->clock == plan.clock && prepared_->city == city_.cityFor(plan.day);
}

bool Planner::isAtHand(bool mayBeStale) {
    const bool isReady =
        document_.plan() && !isPlanning() && (mayBeStale || !isStale()) && !city_.isLoading() && city_.city().model;
    if (!isReady)
        Q_EMIT failed(mayBeStale ? tr("That needs a finished plan.")
                                 : tr("Stops can be moved only in a finished plan that is up to date."));
    return isReady;
}

void Planner::enqueue(std::function<void()> edit) {
    waitingEdits_.push_back(std::move(edit));
    runWaitingEdits();
}

void Planner::runWaitingEdits() {
    while (!waitingEdits_.empty() && !preparation_.isRunning()) {
        const std::function<void()> edit = std::move(waitingEdits_.front());
        waitingEdits_.pop_front();
        edit();
    }
}

void Planner::dropEdits() {
    waitingEdits_.clear();
    marksToFollow_ = 0;
    preparation_.abandon();
}

void Planner::mark(const QString& text, const std::function<void(QList<Actual>&)>& change) {
    if (!isAtHand(true))
        return;
    if (marksToFollow_++ == 0)
        ++markings_;
    const QList<Actual> before = document_.day().actuals;
    document_.edit(text, [&](Day& day) { change(day.actuals); }, QString("marking %1 ").arg(markings_));
    enqueue([this, text, before, after = document_.day().actuals] { followMarks(text, before, after); });
}

void Planner::followMarks(const QString& text, const QList<Actual>& before, const QList<Actual>& after) {
    const auto plan = document_.plan();
    const auto finish = [this, text, plan, before, after](const std::shared_ptr<const DayPlan>& followed) {
        const bool isLatest = --marksToFollow_ == 0;
        if (isLatest && document_.day().actuals != after) { // They have been undone meanwhile.
            Q_EMIT changed();
            return;
        }
        const auto change = [&](DayState& state) {
            if (!followed && isLatest)
                state.day.actuals = before;
            else if (followed && state.plan && state.plan->routes == plan->routes)
                state.plan = followed;
        };
        document_.editState(text, change, QString("marking %1 ").arg(markings_));
        Q_EMIT changed();
    };
    if (!plan)
        return finish(nullptr);
    prepared_.reset();
    Q_EMIT needsMemory();
    preparation_.start([this, after, plan, finish, city = city_.cityFor(plan->day)](
                           const std::stop_token& stop, const BackgroundTask::Post& /*post*/) -> std::function<void()> {
        try {
            return std::bind_front(finish, follow(plan, after, city, tables_, stop).plan);
        } catch (const InputError& error) {
            return [this, finish, message = messageOf(error)] {
                finish(nullptr);
                Q_EMIT failed(message);
            };
        }
    });
}

void Planner::fitIn(const QString& id) {
    enqueue([this, id] { startFitting(id); });
}

void Planner::startFitting(const QString& id) {
    if (!isAtHand(true))
        return;
    prepared_.reset();
    Q_EMIT needsMemory();
    preparation_.start([this, id, state = document_.state(), city = city_.cityFor(document_.day())](
                           const std::stop_token& stop, const BackgroundTask::Post& /*post*/) {
        const auto& log = state.plan->log;
        DayBrief brief = log ? briefAfter(state.day, *state.plan, logOf(*state.plan, state.day, log->now, log->trucks))
                             : briefFor(state.day, state.plan.get());
        brief.bindsLockedRoutes = false;
        brief.keepsFlights = true;
        QList<std::shared_ptr<const DayPlan>> plans;
        for (DayPlan& way : waysToFit(PreparedDay::prepare(brief, city, tables_, stop), id))
            plans << std::make_shared<DayPlan>(std::move(way));
        return [this, id, state, plans] {
            if (document_.state() == state)
                Q_EMIT waysFound(id, plans);
        };
    });
}

void Planner::moveStops(const QStringList& ids, const StopMove& move) {
    enqueue([this, ids, move] { startMove(ids, move); });
}

void Planner::startMove(const QStringList& ids, const StopMove& move) {
    if (!isAtHand(false))
        return;
    const auto plan = document_.plan();
    if (isPreparedFor(*plan)) {
        applyMove(ids, move);
    } else {
        prepared_.reset();
        Q_EMIT needsMemory();
        preparation_.start([this, plan, ids, move, city = city_.cityFor(plan->day)](
                               const std::stop_token& stop, const BackgroundTask::Post& /*post*/) {
            const auto prepared =
                std::make_shared<PreparedDay>(PreparedDay::prepare(briefOf(*plan), city, tables_, stop));
            return [this, plan, ids, move, prepared] {
                prepared_ = prepared;
                if (document_.plan() == plan && !isStale())
                    applyMove(ids, move);
                else
                    Q_EMIT failed(tr("Stops can be moved only in a finished plan that is up to date."));
            };
        });
    }
}

void Planner::applyMove(const QStringList& ids, const StopMove& move) {
    const DayPlan& before = *document_.plan();
    if (ids.isEmpty() || std::ranges::any_of(ids, [&](const QString& id) { return before.day.rowOf(id) < 0; }))
        return;
    try {
        const auto after = std::make_shared<DayPlan>(withStopsMoved(*prepared_, before, ids, move));
        document_.editState(ids.size() > 1 ? tr("Move %n stop(s)", nullptr, static_cast<int>(ids.size()))
                                           : tr("Move %1").arg(after->day.find(ids.front())->title()),
                            [&](DayState& state) {
                                // Marks that were made meanwhile stay, for the plan to follow next.
                                const QList<Actual> actuals = state.day.actuals;
                                state.day = after->day;
                                state.day.actuals = actuals;
                                state.plan = after;
                            });
    } catch (const InputError& error) {
        Q_EMIT failed(messageOf(error));
    }
}

} // namespace tandem
