#include "app/document/DayDocument.h"

#include "app/Failure.h"

namespace tandem {

/// Every edit is the same command: the state before and after. The two share all that did not change.
class DayDocument::Step : public QUndoCommand {
public:
    Step(DayDocument& document, const QString& text, DayState after, QString gesture)
        : QUndoCommand(text), document_(document), before_(document.state_), after_(std::move(after)),
          gesture_(std::move(gesture)) {}

    void undo() override { document_.show(before_); }
    void redo() override { document_.show(after_); }
    int id() const override { return gesture_.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = dynamic_cast<const Step*>(other);
        if (next == nullptr || next->gesture_ != gesture_)
            return false;
        after_ = next->after_;
        return true;
    }

private:
    DayDocument& document_;
    DayState before_;
    DayState after_;
    QString gesture_;
};

DayDocument::DayDocument(Day day) : state_{.day = std::move(day)} { undo_.setUndoLimit(300); }

void DayDocument::edit(const QString& text, const std::function<void(Day&)>& change, const QString& gesture) {
    editState(text, [&](DayState& state) { change(state.day); }, gesture);
}

void DayDocument::editState(const QString& text, const std::function<void(DayState&)>& change, const QString& gesture) {
    DayState after = state_;
    change(after);
    if (after == state_)
        return;
    if (!std::ranges::equal(after.day.stops, state_.day.stops, {}, &DayStop::id, &DayStop::id))
        after.day.retireIdsOf(state_.day);
    // A new name or note belongs on the route sheets without planning again.
    if (after.plan && after.plan->day != after.day && after.plan->day.plansLike(after.day)) {
        auto reworded = std::make_shared<DayPlan>(*after.plan);
        reworded->day = after.day;
        after.plan = reworded;
    }
    const QString key = gesture.isEmpty() ? gesture : gesture + QString::number(gestureCount_);
    undo_.push(new Step(*this, text, std::move(after), key));
}

void DayDocument::show(const DayState& state) {
    state_.day = state.day;
    state_.plan = state.plan;
    state_.comparisons = state.comparisons;
    isPlanStale_ = state_.isPlanStale();
    Q_EMIT changed();
}

void DayDocument::renewClaim(const QString& file, const QByteArray& stamp) {
    // The old claim goes first, or the new one could meet its lock. The name may be the old claim's own.
    const QString name = QString(file);
    claim_ = {};
    claim_ = FileClaim(name, stamp);
}

void DayDocument::open(const OpenedDay& opened, const QString& file) {
    Q_EMIT aboutToBeReplaced();
    undo_.clear();
    renewClaim(file, opened.stamp);
    if (!opened.losses.isEmpty())
        undo_.resetClean();
    state_.city = opened.state.city;
    isOpening_ = true;
    show(opened.state);
    isOpening_ = false;
    Q_EMIT replaced();
    Q_EMIT fileChanged();
}

void DayDocument::save(const QString& file, bool mayReplaceChanges) {
    if (!mayReplaceChanges && claim_.wouldOverwriteChanges(file))
        failOn(file, tr("it has changed on disk since it was opened"));
    renewClaim(file, writeDayFile(file, state_));
    undo_.setClean();
    Q_EMIT fileChanged();
}

} // namespace tandem
