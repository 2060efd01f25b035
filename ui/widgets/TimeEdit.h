#pragma once

#include "app/text/Formats.h"

#include <QAbstractSpinBox>

namespace tandem {

/// A time of day in the user's clock, which may be typed as in a stops table. The arrows step the minutes by a quarter
/// of an hour. Text that is no time stays, in red, and changes nothing: QTimeEdit would take another time in silence.
class TimeEdit : public QAbstractSpinBox {
    Q_OBJECT

public:
    TimeEdit();

    void present(Seconds time, const Formats& formats);
    Seconds seconds() const { return time_; }
    /// Takes what has been typed, and says whether it is a time.
    bool accept();

    void stepBy(int steps) override;
    QSize sizeHint() const override;

Q_SIGNALS:
    /// By the user.
    void timeChanged();

protected:
    StepEnabled stepEnabled() const override { return StepUpEnabled | StepDownEnabled; }

private:
    void change(Seconds time);
    void showTime();

    Formats formats_;
    Seconds time_;
};

} // namespace tandem
