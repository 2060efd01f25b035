#pragma once

#include "solver/problem/Problem.h"

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

namespace tandem {

/// The clock that the map, the timeline and the slider share.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback();

    Seconds time() const { return time_; }
    Window span() const { return span_; }
    bool isPlaying() const { return ticker_.isActive(); }

    /// A clock that was at the start stays at the start.
    void setSpan(Window span);
    void setTime(Seconds time);
    /// Seconds of the day for each real second.
    void setSpeed(double speed) { speed_ = speed; }
    /// Playing from the end starts again.
    void setPlaying(bool playing);

Q_SIGNALS:
    void changed();

private:
    Window span_{.closes = Seconds()};
    Seconds time_;
    double speed_ = 300;
    QTimer ticker_;
    QElapsedTimer sinceTick_;
};

} // namespace tandem
