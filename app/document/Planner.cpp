#include "app/document/Planner.h"

#include "app/Failure.h"
#include "app/plan/PlanAssembler.h"

namespace tandem {

Planner::Planner(DayDocument& document, const CityLoader& city) : document_(document), city_(city) {
    connect(&search_, &BackgroundTask::runningChanged, this, [this] {
        draft_.reset();
        Q_EMIT changed();
    });
    connect(&search_, &BackgroundTask::failed, this, &Planner::failed);
    connect(&preparation_, &BackgroundTask::failed, this, &Planner::failed);
    connect(&city, &CityLoader::changed, this, &Planner::startIfReady);
    connect(&document, &DayDocument::changed, this, &Planner::changed);
    connect(&document, &DayDocument::replaced, this, [this] {
        waiting_.reset();
        preparation_.abandon();
        search_.abandon();
        Q_EMIT changed();
    });
}

void Planner::plan(const SearchOptions& options, const std::optional<Disruption>& disruption) {
    waiting_ = Request{.options = options, .disruption = disruption};
    preparation_.abandon();
    search_.abandon();
    Q_EMIT started();
    startIfReady();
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
    prepared_.reset();
    search_.start([this, request, city = city_.cityFor(document_.day()),
                   state = document_.state()](const std::stop_token& stop, const BackgroundTask::Post& post) {
        const DayBrief brief = briefFor(state.day, state.plan.get(), request.disruption);
        const JobObserver observer{
            .tableProgress = [&](double share) { post([this, share] { Q_EMIT tableProgressed(share); }); },
            .searchProgress =
                [&](const Progress& progress, const std::shared_ptr<const DayPlan>& draft) {
                    post([this, progress, draft] {
                        Q_EMIT searchProgressed(progress);
                        if (draft) {
                            draft_ = draft;
                            Q_EMIT changed();
                        }
                    });
                }};
        return [this, result = planDay(brief, city, request.options, tables_, stop, observer)] {
            prepared_ = result.prepared;
            draft_.reset();
            document_.editState(tr("Plan the day"), [&](DayState& edited) { edited.plan = result.plan; });
        };
    });
}

bool Planner::isStale() const {
    if (draft_)
        return !draft_->day.plansLike(document_.day());
    const auto& plan = document_.plan();
    const bool knowsCity = !city_.isLoading() && city_.city().model;
    return document_.isPlanStale() || (plan && knowsCity && plan->city != city_.cityFor(plan->day).fingerprint());
}

bool Planner::isPreparedFor(const DayPlan& plan) const {
    const DayBrief brief = briefOf(plan);
    return prepared_ && prepared_->brief.day.plansLike(plan.day) && prepared_->brief.rows == brief.rows &&
           prepared_->brief.commitments == brief.commitments && prepared_->city == city_.cityFor(plan.day);
}

void Planner::moveStop(const QString& id, const StopMove& move) {
    const auto plan = document_.plan();
    if (!plan || isPlanning() || isStale() || city_.isLoading() || !city_.city().model) {
        Q_EMIT failed(tr("Stops can be moved only in a finished plan that is up to date."));
    } else if (isPreparedFor(*plan)) {
        applyMove(id, move);
    } else {
        preparation_.start([this, plan, id, move, city = city_.cityFor(plan->day)](
                               const std::stop_token& stop, const BackgroundTask::Post& /*post*/) {
            const auto prepared =
                std::make_shared<PreparedDay>(PreparedDay::prepare(briefOf(*plan), city, tables_, stop));
            return [this, plan, id, move, prepared] {
                prepared_ = prepared;
                if (document_.plan() == plan && !isStale())
                    applyMove(id, move);
            };
        });
    }
}

void Planner::applyMove(const QString& id, const StopMove& move) {
    const DayPlan& before = *document_.plan();
    const int row = before.day.rowOf(id);
    const auto holdsRow = [row](const std::vector<int>& rows) { return std::ranges::count(rows, row) > 0; };
    const auto group = std::ranges::find_if(before.rows, holdsRow);
    if (group == before.rows.end())
        return;
    Day day = before.day;
    for (const int member : *group) {
        DayStop& stop = day.stops[member];
        stop.truck = stop.truck ? std::optional(move.truck) : std::nullopt;
        stop.truckOnly = stop.truckOnly && !move.byDrone;
    }
    try {
        const PreparedDay prepared = prepared_->withLocksOf(day);
        const auto stop = static_cast<StopIndex>(group - before.rows.begin());
        const auto after = std::make_shared<DayPlan>(
            PlanAssembler(prepared).finish(withStopMoved(prepared.problem, before.plan, stop, move)));
        document_.editState(tr("Move %1").arg(day.stops[row].title()), [&](DayState& state) {
            state.day = day;
            state.plan = after;
        });
    } catch (const InputError& error) {
        Q_EMIT failed(messageOf(error));
    }
}

} // namespace tandem
