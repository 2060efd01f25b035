#pragma once

#include "app/document/Playback.h"
#include "app/text/Formats.h"

#include <QWidget>

namespace tandem {

/// Play, pause, speed, a slider and a clock.
class PlaybackBar : public QWidget {
    Q_OBJECT

public:
    /// `clockText` words the time. The playback must outlive the bar.
    PlaybackBar(Playback& playback, const std::function<QString(Seconds)>& clockText);
};

} // namespace tandem
