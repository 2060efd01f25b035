#include "app/document/Playback.h"

#include <algorithm>

namespace tandem {

Playback::Playback() {
    ticker_.setInterval(33);
    connect(&ticker_, &QTimer::timeout, this,
            [this] { setTime(time_ + Seconds(speed_ * static_cast<double>(sinceTick_.restart()) / 1000)); });
}

void Playback::setSpan(Window span) {
    const bool wasAtStart = time_ == span_.opens;
    span_ = span;
    setTime(wasAtStart ? span.opens : time_);
}

void Playback::setTime(Seconds time) {
    time_ = std::clamp(time, span_.opens, span_.closes);
    if (time_ == span_.closes)
        ticker_.stop();
    Q_EMIT changed();
}

void Playback::setPlaying(bool playing) {
    sinceTick_.start();
    if (playing)
        ticker_.start();
    else
        ticker_.stop();
    setTime(playing && time_ == span_.closes ? span_.opens : time_);
}

} // namespace tandem
