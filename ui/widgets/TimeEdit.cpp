#include "ui/widgets/TimeEdit.h"

namespace tandem {

void TimeEdit::present(Seconds time, const Formats& formats) {
    if (const QString format = formats.twelveHourClock ? "h:mm AP" : "HH:mm"; format != displayFormat())
        setDisplayFormat(format);
    setTime(QTime(0, 0).addSecs(qRound(time.value())));
}

void TimeEdit::stepBy(int steps) {
    const Seconds step =
        currentSection() == MinuteSection ? minutes(15) : hours(currentSection() == AmPmSection ? 12 : 1);
    setTime(time().addSecs(qRound(steps * step.value())));
}

} // namespace tandem
