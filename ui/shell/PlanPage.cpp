#include "ui/shell/PlanPage.h"

#include "ui/Theme.h"
#include "ui/panels/DayPanel.h"
#include "ui/panels/DronePanel.h"
#include "ui/panels/FleetPanel.h"
#include "ui/panels/PlaybackBar.h"
#include "ui/panels/RouteList.h"
#include "ui/panels/SearchCharts.h"
#include "ui/panels/SummaryPanel.h"
#include "ui/stops/StopsTable.h"
#include "ui/timeline/Timeline.h"
#include "ui/widgets/Labels.h"
#include "ui/widgets/SpeedLegend.h"

#include <QApplication>
#include <QLineEdit>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

namespace tandem {

PlanPage::PlanPage(Workspace& workspace)
    : workspace_(workspace), map_(new DayMap(workspace)),
      streets_(new StreetsBanner(workspace, [this] { return map_->viewport().box(); })) {
    addWidget(makeSettings());
    middle_->addWidget(makeMapArea());
    middle_->addWidget(makeTabs());
    addWidget(middle_);
    addWidget(makeResults());
    for (QSplitter* splitter : std::initializer_list<QSplitter*>{this, middle_, results_})
        splitter->setHandleWidth(1);
    setCollapsible(1, false);
    setStretchFactor(1, 1);
    setSizes({250, 806, 310});
    middle_->setCollapsible(0, false);
    middle_->setStretchFactor(0, 1);
    middle_->setSizes({480, 215});
    connect(&workspace.planner, &Planner::changed, this, &PlanPage::refreshBanner);
    connect(&workspace, &Workspace::selectionChanged, this, &PlanPage::refreshBanner);
}

QWidget* PlanPage::makeSettings() {
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->tabBar()->setDrawBase(false);
    tabs->tabBar()->setExpanding(true);
    tabs->tabBar()->setAccessibleName(tr("Settings of the day"));
    tabs->addTab(new DayPanel(workspace_), tr("Day"));
    tabs->addTab(new FleetPanel(workspace_), tr("Fleet"));
    tabs->addTab(new DronePanel(workspace_), tr("Drones"));
    tabs->setMinimumWidth(250);
    parts_ << tabs;
    return tabs;
}

QWidget* PlanPage::makeMapArea() {
    legend_ = new SpeedLegend(workspace_);
    legend_->setAutoFillBackground(true);
    legend_->hide();
    auto* overlay = new QVBoxLayout(map_);
    overlay->setContentsMargins(0, 0, 0, 26);
    overlay->addWidget(legend_, 0, Qt::AlignLeft);
    overlay->addStretch();
    parts_ << map_;
    return map_;
}

QWidget* PlanPage::makeTabs() {
    auto* tabs = new QTabBar;
    auto* pages = new QStackedWidget;
    tabs->setObjectName("lowerTabs");
    tabs->setAccessibleName(tr("Stops or timeline"));
    tabs->setDrawBase(false);
    tabs->addTab(tr("Stops"));
    tabs->addTab(tr("Timeline"));
    auto* table = new StopsTable(workspace_);
    pages->addWidget(table);
    pages->addWidget(new Timeline(workspace_));
    connect(tabs, &QTabBar::currentChanged, pages, &QStackedWidget::setCurrentIndex);

    auto* filter = new QLineEdit;
    setRole(filter, "search");
    filter->setAccessibleName(tr("Filter the stops"));
    filter->setPlaceholderText(tr("Filter"));
    filter->setClearButtonEnabled(true);
    filter->setMaximumWidth(170);
    connect(filter, &QLineEdit::textChanged, table, &StopsTable::setFilter);
    connect(tabs, &QTabBar::currentChanged, filter, [filter](int page) { filter->setEnabled(page == 0); });
    connect(&workspace_.document, &DayDocument::replaced, filter, &QLineEdit::clear);

    auto* header = new QHBoxLayout;
    header->addWidget(tabs);
    header->addSpacing(16);
    header->addWidget(filter);
    header->addWidget(new PlaybackBar(workspace_.playback,
                                      [this](Seconds time) {
                                          const auto& plan = workspace_.planner.shownPlan();
                                          return workspace_.formats().clock(plan ? plan->clock.shown(time) : time);
                                      }),
                      1);
    auto* area = new QWidget;
    setRole(area, "panel");
    auto* column = new QVBoxLayout(area);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(header);
    column->addWidget(pages, 1);
    parts_ << tabs << pages->widget(0);
    return area;
}

QWidget* PlanPage::makeResults() {
    results_->addWidget(parts_.emplace_back(new SummaryPanel(workspace_)));
    auto* tabs = new QTabWidget;
    tabs->setObjectName("resultTabs");
    tabs->setDocumentMode(true);
    tabs->tabBar()->setDrawBase(false);
    tabs->tabBar()->setAccessibleName(tr("Routes or search"));
    tabs->addTab(parts_.emplace_back(new RouteList(workspace_)), tr("Routes"));
    tabs->addTab(new SearchCharts(workspace_), tr("Search", "noun"));
    connect(&workspace_.planner, &Planner::changed, tabs, [this, tabs, wasPlanning = false]() mutable {
        if (const bool isPlanning = workspace_.planner.isPlanning();
            std::exchange(wasPlanning, isPlanning) != isPlanning)
            tabs->setCurrentIndex(isPlanning ? 1 : 0);
    });
    results_->addWidget(tabs);
    results_->setSizes({340, 350});
    results_->setMinimumWidth(270);
    return results_;
}

void PlanPage::showSpeeds(bool shown) {
    map_->setLayer(&DayMap::Layers::speeds, shown);
    legend_->setVisible(shown);
}

void PlanPage::focusNextPart() {
    QList<QWidget*> visible = parts_;
    visible.removeIf([](const QWidget* part) { return !part->isVisible(); });
    const auto current = std::ranges::find_if(visible, [](const QWidget* part) {
        return part->isAncestorOf(QApplication::focusWidget()) || part->hasFocus();
    });
    if (!visible.isEmpty())
        visible.value(current - visible.begin() + 1, visible.front())->setFocus(Qt::TabFocusReason);
}

void PlanPage::refreshBanner() {
    const Day& day = workspace_.day();
    QStringList unplaced;
    if (!day.depot.place && !day.stops.isEmpty())
        unplaced << day.depot.id;
    for (const DayStop& stop : day.otherDepots + day.stops)
        if (!stop.place)
            unplaced << stop.id;
    const auto placeNext = [this, unplaced] {
        const qsizetype current =
            workspace_.selection().isEmpty() ? -1 : unplaced.indexOf(*workspace_.selection().begin());
        workspace_.select({unplaced.value(current + 1, unplaced.front())});
    };
    const auto& plan = workspace_.document.plan();
    QList<Banner::Offer> ways = {{tr("From a time of day…"), [this] { Q_EMIT workspace_.replanWanted(); }}};
    if (plan && !plan->log) // Once the day is under way, planning it afresh would undo deliveries.
        ways.prepend({tr("Plan again"), [this] { workspace_.planner.plan(workspace_.searchOptions()); }});
    if (const QString added = plan && !day.stops.isEmpty() ? day.stops.back().id : QString();
        !added.isEmpty() && plan->day.rowOf(added) < 0)
        ways.prepend({tr("Fit the new stop in…"), [this, added] { workspace_.planner.fitIn(added); }});
    if (unplaced.contains(day.depot.id))
        attention_->present(tr("The depot needs a place on the map."), "cautionNotice",
                            {{tr("Place it"), [this] { workspace_.select({Day::depotId}); }}});
    else if (!unplaced.isEmpty())
        attention_->present(tr("%n stop(s) still need a place on the map.", nullptr, static_cast<int>(unplaced.size())),
                            "cautionNotice", {{tr("Place the next"), placeNext}});
    else if (workspace_.planner.isStale() && !workspace_.planner.isPlanning())
        attention_->present(tr("This plan is stale: %1.").arg(workspace_.planner.whyStale()), "cautionNotice", ways);
    else
        attention_->hide();
}

QByteArray PlanPage::saveLayout() const {
    QByteArray layout;
    QDataStream(&layout, QIODevice::WriteOnly) << saveState() << middle_->saveState() << results_->saveState();
    return layout;
}

void PlanPage::restoreLayout(const QByteArray& layout) {
    QDataStream stream(layout);
    for (QSplitter* splitter : std::initializer_list<QSplitter*>{this, middle_, results_}) {
        QByteArray state;
        stream >> state;
        splitter->restoreState(state);
    }
}

} // namespace tandem
