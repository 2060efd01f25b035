#include "ui/compare/TwinMaps.h"

#include "app/compare/ComparisonText.h"
#include "ui/panels/PlaybackBar.h"
#include "ui/widgets/Labels.h"
#include "ui/widgets/SpeedLegend.h"

#include <QVBoxLayout>

namespace tandem {

TwinMaps::TwinMaps(Workspace& workspace) : workspace_(workspace), bySpeed_(new QCheckBox(tr("Colour by speed"))) {
    clockMode_->addItems({tr("By the clock"), tr("By time since leaving")});
    clockMode_->setCurrentIndex(1);
    clockMode_->setAccessibleName(tr("How the two maps play together"));
    auto* legend = new SpeedLegend(workspace);
    auto* bar = new PlaybackBar(playback_, [this](Seconds time) {
        const DayClock clock = sides_[0].plan ? sides_[0].plan->clock : DayClock();
        return playsSinceLeaving() ? '+' + Formats().clock(time) : workspace_.formats().clock(clock.shown(time));
    });
    bySpeed_->setChecked(true);

    auto* maps = new QHBoxLayout;
    maps->addLayout(makeSide(0), 1);
    maps->addLayout(makeSide(1), 1);
    auto* controls = new QHBoxLayout;
    controls->addWidget(bar, 1);
    controls->addWidget(clockMode_);
    controls->addSpacing(12);
    controls->addWidget(bySpeed_);
    controls->addWidget(legend);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(maps, 1);
    column->addLayout(controls);

    connect(bySpeed_, &QCheckBox::toggled, legend, &QWidget::setVisible);
    connect(bySpeed_, &QCheckBox::toggled, this, &TwinMaps::refreshMaps);
    connect(clockMode_, &QComboBox::currentIndexChanged, this, &TwinMaps::refreshMaps);
    connect(&playback_, &Playback::changed, this, &TwinMaps::refreshVehicles);
}

QLayout* TwinMaps::makeSide(int index) {
    Side& side = sides_[index];
    side.figures = makeLabel({}, "muted");
    side.figures->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    side.adopt = makeButton(tr("Use this plan"));
    side.choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    side.choice->setAccessibleName(index == 0 ? tr("Plan on the left map") : tr("Plan on the right map"));
    connect(side.choice, &QComboBox::activated, this, [=, this](int variant) { Q_EMIT chosen(index, variant); });
    connect(side.adopt, &QPushButton::clicked, this, [&side, this] { Q_EMIT adopted(side.choice->currentIndex()); });
    connect(side.map, &MapView::viewMoved, this, [&side, other = sides_[1 - index].map] {
        const QSignalBlocker noEcho(other);
        other->setView(side.map->viewport().centre(), side.map->viewport().zoom());
    });

    auto* header = new QHBoxLayout;
    header->addWidget(side.choice);
    header->addWidget(side.figures, 1);
    header->addWidget(side.adopt);
    auto* column = new QVBoxLayout;
    column->addLayout(header);
    column->addWidget(side.map, 1);
    return column;
}

void TwinMaps::present(const Comparison& comparison, std::array<int, 2> mapped) {
    const ComparisonText words(comparison, workspace_.formats());
    const GeoBox box = GeoBox::around(comparison.day.places());
    for (std::size_t index = 0; index < sides_.size(); ++index) {
        Side& side = sides_[index];
        const Variant variant = comparison.variants.value(mapped[index]);
        side.plan = variant.plan;
        side.choice->clear();
        for (int other = 0; other < comparison.variants.size(); ++other)
            side.choice->addItem(words.row(other).front());
        side.choice->setCurrentIndex(mapped[index]);
        side.figures->setText(side.plan ? words.row(mapped[index]).mid(1, 3).join("  ·  ") : QString());
        const bool isBlind = variant.promised && comparison.kind == Comparison::Kind::TrafficBlind;
        side.adopt->setEnabled(side.plan && !isBlind);
        side.map->setBase({.city = workspace_.shownCity(), .look = workspace_.look()}, workspace_.formats());
        side.map->setMarks({.look = workspace_.look(),
                            .markers = markersOf(comparison.day, side.plan.get(), workspace_.look()),
                            .zones = comparison.day.closedZones()});
        if (box != fitted_)
            side.map->fit(box);
    }
    fitted_ = box;
    refreshMaps();
}

void TwinMaps::refreshMaps() {
    std::optional<Window> both;
    for (const Side& side : sides_) {
        side.map->setRoutes(side.plan, {.look = workspace_.look(), .bySpeed = bySpeed_->isChecked()});
        if (!side.plan)
            continue;
        Window span = side.plan->span();
        if (playsSinceLeaving())
            span = {.closes = span.closes - span.opens};
        both = {.opens = std::min(both.value_or(span).opens, span.opens),
                .closes = std::max(both.value_or(span).closes, span.closes)};
    }
    playback_.setSpan(both.value_or(Window{.closes = Seconds()}));
}

void TwinMaps::refreshVehicles() {
    for (const Side& side : sides_) {
        const Seconds origin = side.plan && playsSinceLeaving() ? side.plan->span().opens : Seconds();
        side.map->setTime(playback_.time() > playback_.span().opens ? std::optional(origin + playback_.time())
                                                                    : std::nullopt);
    }
}

} // namespace tandem
