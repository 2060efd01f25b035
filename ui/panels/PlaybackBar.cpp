#include "ui/panels/PlaybackBar.h"

#include "ui/Theme.h"
#include "ui/widgets/Labels.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QSlider>
#include <QToolButton>
#include <QtMath>

namespace tandem {

PlaybackBar::PlaybackBar(Playback& playback, const std::function<QString(Seconds)>& clockText) {
    auto* play = new QToolButton;
    auto* slider = new QSlider(Qt::Horizontal);
    auto* speed = new QComboBox;
    QLabel* clock = makeLabel({}, "strong");
    play->setObjectName("play");
    slider->setAccessibleName(tr("Time of day"));
    slider->setSingleStep(60);
    slider->setPageStep(900);
    speed->setAccessibleName(tr("Playback speed"));
    for (const int times : {30, 100, 300, 1000})
        speed->addItem(QString("%1×").arg(times), times);
    speed->setCurrentIndex(2);
    clock->setMinimumWidth(clock->fontMetrics().horizontalAdvance("00:00 AM") + 4);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 0, 8, 0);
    row->addWidget(play);
    row->addWidget(clock);
    row->addWidget(slider, 1);
    row->addWidget(speed);

    const auto refresh = [=, this, &playback] {
        const QSignalBlocker quiet(slider);
        const QString action = playback.isPlaying() ? tr("Pause") : tr("Play");
        setEnabled(playback.span().closes > playback.span().opens);
        if (play->accessibleName() != action)
            play->setIcon(themedIcon(playback.isPlaying() ? "pause" : "play"));
        play->setAccessibleName(action);
        play->setToolTip(action);
        slider->setRange(qFloor(playback.span().opens.value()), qCeil(playback.span().closes.value()));
        slider->setValue(qRound(playback.time().value()));
        clock->setText(clockText(playback.time()));
    };
    connect(&playback, &Playback::changed, this, refresh);
    connect(play, &QToolButton::clicked, this, [&playback] { playback.setPlaying(!playback.isPlaying()); });
    connect(slider, &QSlider::valueChanged, this, [&playback](int time) { playback.setTime(Seconds(time)); });
    connect(speed, &QComboBox::currentIndexChanged, this,
            [=, &playback] { playback.setSpeed(speed->currentData().toDouble()); });
    refresh();
}

} // namespace tandem
