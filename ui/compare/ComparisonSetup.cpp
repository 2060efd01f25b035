#include "ui/compare/ComparisonSetup.h"

#include "app/compare/ComparisonText.h"
#include "ui/widgets/Labels.h"

#include <QHBoxLayout>
#include <QStackedWidget>

namespace tandem {
namespace {

constexpr int listChoice = 1;

} // namespace

ComparisonSetup::ComparisonSetup(Workspace& workspace) : workspace_(workspace) {
    using enum Comparison::Kind;
    auto* pages = new QStackedWidget;
    const auto addPage = [&](const QString& title, Comparison::Kind kind,
                             const QList<std::pair<QString, QWidget*>>& editors) {
        auto* page = new QWidget;
        auto* row = new QHBoxLayout(page);
        row->setContentsMargins({});
        for (const auto& [label, editor] : editors) {
            editor->setAccessibleName(label);
            row->addWidget(makeLabel(label, "muted"));
            row->addWidget(editor, editor == list_ ? 4 : 0);
        }
        row->addStretch(1);
        pages->addWidget(page);
        kind_->addItem(title, static_cast<int>(kind));
    };
    addPage(tr("A range of departures"), Departures, {{tr("from"), first_}, {tr("to"), last_}, {tr("every"), step_}});
    addPage(tr("A list of departures"), Departures, {{tr("at"), list_}});
    addPage(tr("With and without drones"), Drones, {});
    addPage(tr("Two kinds of weather"), Weather, {{tr("first"), weathers_[0]}, {tr("second"), weathers_[1]}});
    addPage(tr("A plan blind to traffic"), TrafficBlind, {{tr("straight lines at"), speed_}});
    addPage(tr("A safety margin"), SafetyMargin, {{tr("of"), margin_}});
    addPage(tr("With and without even hours"), Balance, {});
    addPage(tr("What would another drone save?"), DroneCounts, {});
    addPage(tr("Numbers of trucks"), TruckCounts, {{tr("from"), fewest_}, {tr("to"), most_}});

    const ComparisonRequest usual;
    kind_->setAccessibleName(tr("What to compare"));
    first_->present(hours(6), workspace.formats());
    last_->present(hours(12), workspace.formats());
    step_->setRange(5, 360);
    step_->setSingleStep(15);
    step_->setValue(30);
    step_->setSuffix(' ' + tr("min"));
    list_->setText("06:30, 08:00, 10:00");
    for (std::size_t side = 0; side < weathers_.size(); ++side) {
        for (const auto preset : tandem::Weather::presets)
            weathers_[side]->addItem(nameOf(preset));
        weathers_[side]->setCurrentIndex(static_cast<int>(usual.weathers[side]));
    }
    speed_->setRange(1, 150);
    margin_->setRange(1, 100);
    margin_->setSuffix(" %");
    margin_->setValue(qRound(100 * usual.safetyMargin));
    restyle();

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(kind_);
    row->addWidget(pages, 1);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(kind_, &QComboBox::currentIndexChanged, this, &ComparisonSetup::suggestCounts);
    connect(kind_, &QComboBox::currentIndexChanged, pages, &QStackedWidget::setCurrentIndex);
    connect(kind_, &QComboBox::currentIndexChanged, this, &ComparisonSetup::kindChanged);
    connect(&workspace, &Workspace::styleChanged, this, &ComparisonSetup::restyle);
}

void ComparisonSetup::suggestCounts() {
    const int trucks = workspace_.day().fleet.truckCount();
    for (const auto& [box, count] : {std::pair(fewest_, trucks - 2), std::pair(most_, trucks + 2)}) {
        box->setRange(1, Fleet::mostTrucks);
        box->setValue(count);
    }
}

void ComparisonSetup::restyle() {
    const Formats& formats = workspace_.formats();
    for (TimeEdit* edit : {first_, last_})
        edit->present(edit->seconds(), formats);
    speed_->setSuffix(' ' + formats.speedUnit().symbol);
    speed_->setValue(qRound(ComparisonRequest().blindSpeed.value() / formats.speedUnit().size));
}

ComparisonRequest ComparisonSetup::request() const {
    ComparisonRequest request{
        .kind = kind(),
        .weathers = {Weather::presets[weathers_[0]->currentIndex()], Weather::presets[weathers_[1]->currentIndex()]},
        .blindSpeed = Speed(speed_->value() * workspace_.formats().speedUnit().size),
        .safetyMargin = margin_->value() / 100.0,
        .search = workspace_.searchOptions()};
    if (request.kind == Comparison::Kind::Departures) {
        request.departures = kind_->currentIndex() == listChoice
                                 ? parseDepartures(list_->text())
                                 : departuresEvery(minutes(step_->value()), first_->seconds(), last_->seconds());
        std::ranges::sort(request.departures);
    }
    const bool isOfDrones = request.kind == Comparison::Kind::DroneCounts;
    for (int count = isOfDrones ? 0 : fewest_->value(); count <= (isOfDrones ? mostDrones : most_->value()); ++count)
        request.counts.push_back(count);
    // Departures learn from each other, and so need far less time each than a day that is planned alone.
    request.search.limits.time *= 0.8;
    return request;
}

} // namespace tandem
