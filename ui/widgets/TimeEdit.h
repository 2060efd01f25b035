#pragma once

#include "app/text/Formats.h"

#include <QTimeEdit>

namespace tandem {

/// A time of day in the user's clock. The arrows step the minutes by a quarter of an hour.
class TimeEdit : public QTimeEdit {
public:
    TimeEdit() { setKeyboardTracking(false); }

    void present(Seconds time, const Formats& formats);
    Seconds seconds() const { return Seconds(time().msecsSinceStartOfDay() / 1000.0); }

    void stepBy(int steps) override;

protected:
    StepEnabled stepEnabled() const override { return StepUpEnabled | StepDownEnabled; }
};

} // namespace tandem
