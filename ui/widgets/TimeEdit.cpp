#include "ui/widgets/TimeEdit.h"

#include "app/text/TimeText.h"
#include "ui/widgets/Labels.h"

#include <QLineEdit>

#include <cmath>

namespace tandem {

TimeEdit::TimeEdit() { connect(this, &QAbstractSpinBox::editingFinished, this, &TimeEdit::accept); }

void TimeEdit::present(Seconds time, const Formats& formats) {
    const Seconds reading = time - hours(24 * std::floor(time / hours(24)));
    const bool isSame = reading == time_ && formats == formats_;
    time_ = reading;
    formats_ = formats;
    if (isSame && hasFocus())
        return; // Somebody may be typing.
    showTime();
}

void TimeEdit::showTime() {
    const int cursor = lineEdit()->cursorPosition();
    lineEdit()->setText(formats_.clock(time_));
    lineEdit()->setCursorPosition(cursor);
    setRole(this, "");
}

bool TimeEdit::accept() {
    if (text() == formats_.clock(time_))
        return true;
    // In a table, "2:00" may mean the afternoon. On a clock of 24 hours it cannot.
    const QString typed = text().trimmed();
    const auto time = parseClock(!formats_.twelveHourClock && typed.indexOf(':') == 1 ? '0' + typed : typed);
    if (time)
        change(*time);
    else
        setRole(this, "unreadable");
    return time.has_value();
}

void TimeEdit::change(Seconds time) {
    const Seconds before = time_;
    present(time, formats_);
    showTime();
    if (time_ != before)
        Q_EMIT timeChanged();
}

void TimeEdit::stepBy(int steps) {
    accept();
    const qsizetype beyondColon = lineEdit()->cursorPosition() - text().indexOf(':');
    change(time_ + steps * (beyondColon <= 0 ? hours(1) : beyondColon <= 3 ? minutes(15) : hours(12)));
}

QSize TimeEdit::sizeHint() const {
    return QAbstractSpinBox::sizeHint() + QSize(fontMetrics().horizontalAdvance(formats_.clock(hours(22))), 0);
}

} // namespace tandem
