#pragma once

#include "app/files/DayFile.h"
#include "app/files/FileClaim.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace tandem {

/// Owns the open day and its undo stack. Views change it only through here.
class DayDocument : public QObject {
    Q_OBJECT

public:
    explicit DayDocument(Day day);

    const DayState& state() const { return state_; }
    const Day& day() const { return state_.day; }
    const std::shared_ptr<const DayPlan>& plan() const { return state_.plan; }
    /// Whether the day has changed since its plan was made.
    bool isPlanStale() const { return isPlanStale_; }

    /// One undoable step, named `text`. Steps in a row with the same `gesture`, such as a drag, undo as one.
    void edit(const QString& text, const std::function<void(Day&)>& change, const QString& gesture = {});
    /// The same, for a change to more than the day.
    void editState(const QString& text, const std::function<void(DayState&)>& change, const QString& gesture = {});
    /// The next step starts afresh, whatever its gesture.
    void endGesture() { ++gestureCount_; }

    /// No step, and no reason to save: it goes into the file with whatever is saved next.
    void setCity(const CityFiles& files) { state_.city = files; }

    /// Replaces everything, and forgets the undo history. The day has no file.
    void reset(DayState state) { open({.state = std::move(state)}, {}); }
    /// The same for a day that has been read. One that has lost something counts as modified.
    void open(const OpenedDay& opened, const QString& file);

    /// From the start of open() until just before replaced().
    bool isOpening() const { return isOpening_; }

    const QString& file() const { return claim_.file(); }
    const FileClaim& claim() const { return claim_; }
    /// Throws InputError, and leaves any earlier file whole. If the day's own file has changed since it was read, that
    /// is refused too, unless the user has agreed to replace it.
    void save(const QString& file, bool mayReplaceChanges = false);

    bool isModified() const { return !undo_.isClean(); }
    QUndoStack& undoStack() { return undo_; }

Q_SIGNALS:
    void changed();
    void aboutToBeReplaced();
    /// Another day has been opened. Follows changed().
    void replaced();
    void fileChanged();

private:
    class Step;

    void renewClaim(const QString& file, const QByteArray& stamp);
    void show(const DayState& state);

    DayState state_;
    bool isPlanStale_ = false;
    bool isOpening_ = false;
    FileClaim claim_;
    int gestureCount_ = 0;
    QUndoStack undo_;
};

} // namespace tandem
