#pragma once

#include "app/BackgroundTask.h"
#include "app/city/CityLoader.h"
#include "app/document/DayDocument.h"
#include "app/plan/PlanEdit.h"
#include "app/plan/PlanningJob.h"
#include "app/plan/problem/DayBrief.h"

#include <deque>

namespace tandem {

/// Plans a document's day in the background, and carries out edits to its plan. A search works on a copy of the day,
/// so the document may change meanwhile; the plan then arrives stale.
class Planner : public QObject {
    Q_OBJECT

public:
    /// Both must outlive the planner.
    Planner(DayDocument& document, const CityLoader& city);

    /// Abandons any search in hand. If the city is still loading, the search starts when it is ready.
    void plan(const SearchOptions& options, const std::optional<Disruption>& disruption = {});
    /// The same, going on from the document's plan, which must exist. A day under way keeps its past.
    void improve(SearchOptions options);
    /// Ends the search, and keeps its best plan.
    void stop();
    bool isPlanning() const { return search_.isRunning() || waiting_.has_value(); }

    /// The search's best plan while it runs, and otherwise the document's. May be null.
    const std::shared_ptr<const DayPlan>& shownPlan() const { return draft_ ? draft_ : document_.plan(); }
    /// Whether that was made on rough times, while the traffic is still being predicted.
    bool showsSketch() const { return draft_ && isSketch_; }
    /// Whether the day, the streets or the model have changed since the shown plan was made.
    bool isStale() const { return !whyStale().isEmpty(); }
    /// The end of a sentence, or nothing.
    QString whyStale() const;
    /// The one reason that still holds once the plan is on paper.
    bool hasDayChanged() const;

    /// Moves stops by hand, as one undoable step; a lock on a stop moves with it. After a file is opened, the first
    /// move waits in the background for the travel table.
    void moveStops(const QStringList& ids, const StopMove& move);
    void moveStop(const QString& id, const StopMove& move) { moveStops({id}, move); }
    /// Finds the best places for a stop that the plan lacks, and tells them by waysFound().
    void fitIn(const QString& id);
    /// Changes the day's actuals at once, so that they are saved with it from then on, and lets the plan follow in the
    /// background. Both are one undoable step, named `text`.
    void mark(const QString& text, const std::function<void(QList<Actual>&)>& change);
    bool isMoving() const { return preparation_.isRunning(); }

    /// Frees the tables that are kept for the next search or edit. Says whether it could: not while they are in use.
    bool releaseTables();

Q_SIGNALS:
    /// The shown plan, whether it is stale, or whether a search runs.
    void changed();
    void started();
    /// Just before tables are filled, for a search or for an edit.
    void needsMemory();
    /// A search has ended, and its plan is the document's.
    void finished();
    void waysFound(const QString& id, const QList<std::shared_ptr<const tandem::DayPlan>>& plans);
    void tableProgressed(double share);
    void searchProgressed(const tandem::Progress& progress);
    void failed(const QString& message);

private:
    struct Request {
        SearchOptions options;
        std::optional<Disruption> disruption;
    };

    void startIfReady();
    void show(std::shared_ptr<const DayPlan> draft, bool isSketch);
    bool isPreparedFor(const DayPlan& plan) const;
    /// Says whether the plan can be edited now, and tells the user if not.
    bool isAtHand(bool mayBeStale);
    /// Edits of the plan share one task, and are carried out in the order in which they were asked for.
    void enqueue(std::function<void()> edit);
    void runWaitingEdits();
    void dropEdits();
    void startMove(const QStringList& ids, const StopMove& move);
    void startFitting(const QString& id);
    void followMarks(const QString& text, const QList<Actual>& before, const QList<Actual>& after);
    void applyMove(const QStringList& ids, const StopMove& move);

    DayDocument& document_;
    const CityLoader& city_;
    std::optional<Request> waiting_;
    std::deque<std::function<void()>> waitingEdits_;
    int marksToFollow_ = 0; ///< Changes of the actuals that the plan has yet to follow.
    int markings_ = 0;      ///< Each is a gesture of its own.
    int improvements_ = 0;  ///< Each tries another seed.
    std::shared_ptr<const DayPlan> draft_;
    bool isSketch_ = false;
    std::shared_ptr<const PreparedDay> prepared_;
    TableBuilder tables_; ///< Used by one of the two tasks at a time.
    BackgroundTask search_;
    BackgroundTask preparation_;
};

} // namespace tandem
