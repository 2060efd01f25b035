#include "ui/compare/CompareView.h"

#include "app/Failure.h"
#include "app/compare/ComparisonText.h"
#include "app/day/Emissions.h"
#include "app/export/ComparisonReport.h"
#include "app/plan/problem/TableBudget.h"
#include "ui/compare/ComparisonChart.h"
#include "ui/compare/ComparisonSetup.h"
#include "ui/compare/TwinMaps.h"
#include "ui/widgets/FileChoice.h"
#include "ui/widgets/Labels.h"

#include <QHeaderView>
#include <QMessageBox>
#include <QSplitter>
#include <QVBoxLayout>

namespace tandem {

CompareView::CompareView(Workspace& workspace)
    : workspace_(workspace), setup_(new ComparisonSetup(workspace)), chart_(new ComparisonChart),
      maps_(new TwinMaps(workspace)), finding_(makeParagraph({}, "title")), note_(makeParagraph({}, "caution")),
      run_(makeButton({}, "primary")), export_(makeButton(tr("Export…"))),
      empty_(makeParagraph(tr("When should the trucks leave?\nChoose what to compare, and press Compare."))) {
    setAttribute(Qt::WA_StyledBackground);
    setRole(this, "panel");
    run_->setObjectName("compare");
    finding_->setObjectName("finding");
    empty_->setAlignment(Qt::AlignCenter);
    progress_->setTextVisible(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 8, 14, 6);
    column->setSpacing(4);
    column->addLayout(makeHeader());
    column->addWidget(progress_);
    column->addWidget(note_);
    column->addWidget(results_ = makeResults(), 1);
    column->addWidget(empty_, 1);

    connect(run_, &QPushButton::clicked, this, &CompareView::toggleRun);
    connect(export_, &QPushButton::clicked, this, &CompareView::askToExport);
    connect(chart_, &ComparisonChart::picked, this, [this](int variant) { pick(1, variant); });
    connect(table_, &QTableWidget::cellActivated, this, [this](int row) { pick(1, row); });
    connect(table_, &QTableWidget::cellClicked, this, [this](int row) { pick(1, row); });
    connect(maps_, &TwinMaps::chosen, this, &CompareView::pick, Qt::QueuedConnection);
    connect(maps_, &TwinMaps::adopted, this, &CompareView::adopt);
    connect(setup_, &ComparisonSetup::kindChanged, this, [this] {
        picks_ = {};
        refresh();
    });
    connect(&task_, &BackgroundTask::failed, &workspace, &Workspace::warned);
    connect(&task_, &BackgroundTask::runningChanged, this, [this] {
        partial_.reset();
        progress_->setValue(0);
        refresh();
    });
    connect(&workspace.document, &DayDocument::replaced, &task_, &BackgroundTask::abandon);
    connect(&workspace.document, &DayDocument::changed, this, &CompareView::refresh);
    connect(&workspace.planner, &Planner::needsMemory, this, &CompareView::makeRoomForPlanning);
    connect(&workspace.city, &CityLoader::changed, this, &CompareView::refresh);
    connect(&workspace, &Workspace::styleChanged, this, &CompareView::refresh);
}

QLayout* CompareView::makeHeader() {
    auto* row = new QHBoxLayout;
    row->addWidget(setup_, 1);
    row->addWidget(export_);
    row->addWidget(run_);
    return row;
}

QWidget* CompareView::makeResults() {
    table_->setObjectName("figures");
    table_->setAccessibleName(tr("Figures of each plan"));
    table_->setColumnCount(static_cast<int>(ComparisonText::columns().size()));
    table_->setHorizontalHeaderLabels(ComparisonText::columns());
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->setShowGrid(false);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    table_->horizontalHeader()->setHighlightSections(false);
    table_->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    table_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);

    auto* figures = new QHBoxLayout;
    figures->addWidget(chart_, 1);
    figures->addWidget(table_);
    auto* results = new QWidget;
    auto* column = new QVBoxLayout(results);
    column->setContentsMargins({});
    column->addWidget(finding_);
    column->addLayout(figures, 4);
    column->addWidget(maps_, 5);
    return results;
}

std::shared_ptr<const Comparison> CompareView::shown() const {
    if (task_.isRunning())
        return partial_;
    const auto& stored = workspace_.document.state().comparisons;
    const auto found = std::ranges::find(stored, setup_->kind(), &Comparison::kind);
    return found == stored.end() ? nullptr : *found;
}

std::array<int, 2> CompareView::mappedOf(const Comparison& comparison) const {
    const auto usual =
        comparison.variants.size() == 2 ? std::array{0, 1} : std::array{comparison.best(), comparison.reference()};
    const auto on = [&](std::size_t side) {
        return picks_[side] && *picks_[side] < comparison.variants.size() ? *picks_[side] : usual[side];
    };
    return {on(0), on(1)};
}

void CompareView::pick(int side, int variant) {
    if (const auto comparison = shown(); comparison && comparison->variants.value(variant).plan) {
        picks_[side] = variant;
        refresh();
    }
}

void CompareView::showEvent(QShowEvent* /*event*/) {
    if (const auto& stored = workspace_.document.state().comparisons; !shown() && !isComparing() && !stored.isEmpty())
        setup_->setKind(stored.back()->kind);
    refresh();
}

void CompareView::resizeEvent(QResizeEvent* /*event*/) { refresh(); }

void CompareView::refresh() {
    if (!isVisible())
        return;
    const auto comparison = shown();
    run_->setText(isComparing() ? tr("Cancel") : tr("Compare"));
    run_->setEnabled(isComparing() || (!workspace_.city.isLoading() && workspace_.city.city().model));
    setup_->setEnabled(!isComparing());
    export_->setEnabled(comparison && !isComparing());
    results_->setVisible(comparison != nullptr);
    empty_->setVisible(!comparison);
    const auto isForToday = [&](const Variant& variant) {
        return variant.plan && variant.plan->day.plansLike(workspace_.day());
    };
    note_->setText(tr("The day has changed since this comparison."));
    note_->setVisible(comparison && (!Emissions::haveSameFactors(comparison->day, workspace_.day()) ||
                                     (!comparison->day.plansLike(workspace_.day()) &&
                                      std::ranges::none_of(comparison->variants, isForToday))));
    if (!comparison)
        return;
    const auto mapped = mappedOf(*comparison);
    const QString finding = ComparisonText(*comparison, workspace_.formats()).finding();
    finding_->setText(isComparing() ? tr("Comparing…") + ' ' + finding : finding);
    fillTable(*comparison);
    table_->selectRow(mapped[1]);
    results_->layout()->activate();
    chart_->present(*comparison, mapped, workspace_.look(), workspace_.formats());
    maps_->present(*comparison, mapped);
}

void CompareView::fillTable(const Comparison& comparison) {
    const ComparisonText words(comparison, workspace_.formats());
    table_->setRowCount(static_cast<int>(comparison.variants.size()));
    for (int row = 0; row < table_->rowCount(); ++row) {
        const QStringList cells = words.row(row);
        for (int column = 0; column < table_->columnCount(); ++column) {
            auto* item = new QTableWidgetItem(cells.value(column));
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            if (row == comparison.best())
                item->setForeground(workspace_.look().success);
            table_->setItem(row, column, item);
        }
    }
}

void CompareView::makeRoomForPlanning() {
    if (!isComparing() || TableBudget::leavesRoom(workspace_.day().stops.size()))
        return;
    task_.abandon();
    Q_EMIT workspace_.told(tr("The comparison was cancelled: memory does not hold so large a day twice."));
}

void CompareView::toggleRun() {
    if (isComparing()) {
        task_.abandon();
        return;
    }
    workspace_.attempt([this] {
        const Day& day = workspace_.day();
        if (day.stops.isEmpty())
            fail(tr("There are no stops to compare plans for."));
        if (!TableBudget::leavesRoom(day.stops.size()) && !workspace_.planner.releaseTables())
            fail(tr("Wait for the plan first: memory does not hold so large a day twice."));
        picks_ = {};
        task_.start([this, before = workspace_.document.state(), city = workspace_.city.cityFor(day),
                     request = setup_->request()](const std::stop_token& stop, const BackgroundTask::Post& post) {
            const auto observer = [&](const Comparison& soFar, double done) {
                post([this, done, partial = std::make_shared<Comparison>(soFar)] {
                    partial_ = partial;
                    progress_->setValue(qRound(100 * done));
                    refresh();
                });
            };
            return [this, result = std::make_shared<Comparison>(compare(before, city, request, stop, observer))] {
                workspace_.document.editState(tr("Compare plans"), [&](DayState& state) { state.keep(result); });
            };
        });
    });
}

void CompareView::adopt(int variant) {
    const auto comparison = shown();
    const auto plan = comparison ? comparison->variants.value(variant).adopted() : nullptr;
    if (!plan)
        return;
    if (const auto& present = workspace_.document.plan();
        present && present->log &&
        QMessageBox::question(this, tr("Use a compared plan"),
                              tr("This day is under way. A compared plan starts from the morning, and forgets what is "
                                 "delivered. Use it anyway?"),
                              QMessageBox::Yes | QMessageBox::No, QMessageBox::No) != QMessageBox::Yes)
        return;
    // Only what was compared is taken over. If the day has changed otherwise, the plan arrives stale.
    workspace_.document.editState(tr("Use a compared plan"), [&](DayState& state) {
        DaySettings& settings = state.day.settings;
        const DaySettings& chosen = plan->day.settings;
        if (comparison->kind == Comparison::Kind::Departures)
            settings.departure = chosen.departure;
        else if (comparison->kind == Comparison::Kind::Drones)
            settings.useDrones = chosen.useDrones;
        else if (comparison->kind == Comparison::Kind::Balance)
            settings.balances = chosen.balances;
        else if (comparison->isOfCounts())
            setCount(state.day, comparison->kind, comparison->countIn(plan->day));
        else if (comparison->kind == Comparison::Kind::Weather)
            settings.weather = chosen.weather;
        else
            settings.safetyMargin = chosen.safetyMargin;
        state.day.actuals.clear();
        state.plan = plan;
    });
    Q_EMIT adopted();
}

void CompareView::exportTo(const QString& file) const {
    if (const auto comparison = shown())
        writeComparison(file, *comparison, mappedOf(*comparison), workspace_.shownCity(), workspace_.formats());
}

void CompareView::askToExport() {
    const QString file = chooseFileToWrite(this, tr("Export the comparison"), tr("comparison"),
                                           {tr("Picture (*.png)"), tr("Document (*.pdf)"), tr("Spreadsheet (*.csv)")});
    if (!file.isEmpty() && workspace_.attempt([&] { exportTo(file); }))
        Q_EMIT workspace_.told(tr("Exported %1.").arg(QFileInfo(file).fileName()));
}

} // namespace tandem
