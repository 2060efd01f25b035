#include "ui/panels/SummaryPanel.h"

#include "app/compare/ComparisonText.h"
#include "app/day/Emissions.h"
#include "app/text/FleetText.h"
#include "app/text/RiskText.h"
#include "ui/widgets/Labels.h"

namespace tandem {

SummaryPanel::SummaryPanel(Workspace& workspace)
    : workspace_(workspace), cost_(makeLabel({}, "figure")), status_(makeParagraph()),
      alarms_(makeParagraph({}, "loud")), problems_(makeParagraph({}, "")), caveats_(makeParagraph({}, "caution")),
      figures_(new QWidget), grid_(new QGridLayout(figures_)) {
    setAccessibleName(tr("Summary"));
    cost_->setObjectName("totalCost");
    status_->setObjectName("planStatus");
    alarms_->setObjectName("alarms");
    problems_->setObjectName("problems");
    problems_->setAccessibleName(tr("Problems and notes"));
    problems_->setTextFormat(Qt::RichText);
    problems_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    grid_->setContentsMargins(0, 4, 0, 0);
    grid_->setVerticalSpacing(2);
    grid_->setColumnStretch(0, 1);

    auto* page = new QWidget;
    setRole(page, "panel");
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(14, 8, 14, 8);
    column->setSpacing(4);
    for (QWidget* part : std::initializer_list<QWidget*>{alarms_, cost_, status_, problems_, caveats_, figures_})
        column->addWidget(part);
    column->addStretch();
    setWidget(page);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(problems_, &QLabel::linkActivated, this, [this](const QString& link) {
        const QString id = QUrl::fromPercentEncoding(link.toLatin1());
        if (const DayStop* stop = workspace_.day().find(id)) {
            workspace_.select({id});
            if (stop->place)
                Q_EMIT workspace_.revealed(*stop->place);
        }
    });
    connect(&workspace.planner, &Planner::changed, this, &SummaryPanel::refresh);
    connect(&workspace, &Workspace::styleChanged, this, &SummaryPanel::refresh);
    refresh();
}

void SummaryPanel::refresh() {
    const auto& plan = workspace_.planner.shownPlan();
    figures_->setVisible(plan != nullptr);
    setRole(cost_, plan ? "figure" : "title");
    if (plan) {
        cost_->setText(workspace_.formats().money(plan->totals.cost.total()));
        showStatus(*plan);
        showFigures(*plan);
        showProblems(*plan);
        return;
    }
    const Day& day = workspace_.day();
    alarms_->hide();
    problems_->hide();
    caveats_->hide();
    setRole(status_, "muted");
    cost_->setText(workspace_.planner.isPlanning() ? tr("Predicting traffic…") : tr("No plan yet"));
    if (!day.depot.place)
        status_->setText(tr("Place the depot on the map to begin."));
    else
        status_->setText(day.stops.isEmpty()
                             ? tr("Add some stops, then press Plan.")
                             : tr("Press Plan to route the %n stop(s).", nullptr, static_cast<int>(day.stops.size())));
}

void SummaryPanel::showStatus(const DayPlan& plan) {
    const auto say = [this](const QString& text, const char* role) {
        status_->setText(text);
        setRole(status_, role);
    };
    const auto problems = static_cast<int>(PlanText(plan, workspace_.formats()).problems().size());
    if (workspace_.planner.showsSketch())
        say(tr("A sketch on rough times, while traffic is predicted…"), "caution");
    else if (workspace_.planner.isPlanning())
        say(tr("Searching for a better plan…"), "muted");
    else if (workspace_.planner.isStale())
        say(tr("Stale: %1.").arg(workspace_.planner.whyStale()), "caution");
    else if (problems > 0)
        say(tr("%n problem(s)", nullptr, problems), "bad");
    else if (const auto left = static_cast<int>(plan.leftOvers().size()); left > 0)
        say(tr("%n optional stop(s) left for another day", nullptr, left), "caution");
    else
        say(RiskText(plan, workspace_.formats()).verdict(), plan.fragileCount() > 0 ? "caution" : "good");
}

void SummaryPanel::setFigure(int row, const QString& name, const QString& value, const char* role) {
    if (grid_->itemAtPosition(row, 0) == nullptr) {
        grid_->addWidget(makeLabel({}, "muted"), row, 0);
        grid_->addWidget(makeLabel({}, role), row, 1, Qt::AlignRight);
    }
    for (const int column : {0, 1}) {
        auto* label = qobject_cast<QLabel*>(grid_->itemAtPosition(row, column)->widget());
        label->setText(column == 0 ? name : value);
        label->setVisible(!value.isEmpty());
    }
}

void SummaryPanel::showFigures(const DayPlan& plan) {
    const Formats& formats = workspace_.formats();
    const Totals& totals = plan.totals;
    int row = 0;
    for (const CostLine& line : costLines) {
        const Money amount = totals.cost.*line.amount;
        setFigure(row++, line.title(), line.isRare && amount == Money() ? QString() : formats.money(amount));
        if (line.amount == &CostLines::drone)
            setFigure(row++, tr("Operating cost (Z)"), formats.money(totals.cost.operating()), "strong");
    }
    grid_->setRowMinimumHeight(row++, 6);
    const auto pair = [](const QString& one, const QString& other) { return one + " · " + other; };
    setFigure(row++, tr("%n truck(s)", nullptr, plan.truckCount()),
              pair(formats.distance(totals.mileage.driven), formats.duration(totals.mileage.driving)));
    setFigure(row++, tr("%n sortie(s)", nullptr, plan.sortieCount()),
              pair(formats.distance(totals.mileage.flown), formats.duration(totals.mileage.flying)));
    const Emissions emitted = Emissions::of(plan);
    setFigure(row++, tr("CO₂ of trucks · drones"),
              pair(formats.weight(emitted.trucks), formats.weight(emitted.drones)));
    setFigure(row++, tr("Back by"), PlanText(plan, formats).clock(plan.span().closes));
    const auto balance = costOfBalance(plan);
    setFigure(row++, tr("Cost of even hours"), balance ? formats.money(*balance) : QString());
    setFigure(row++, tr("Value left over"),
              plan.forgoneValue() > Money() && !plan.risks.empty() ? formats.money(plan.forgoneValue()) : QString());
    setFigure(row, tr("Expected late stops"),
              plan.risks.empty() ? QString() : formats.number(expectedLateStops(plan), 1));
}

void SummaryPanel::showProblems(const DayPlan& plan) {
    constexpr qsizetype mostListed = 30;
    const PlanText words(plan, workspace_.formats());
    const QStringList caveats = words.caveats();
    caveats_->setText(caveats.size() > 1 ? "• " + caveats.join("\n• ") : caveats.value(0));
    caveats_->setVisible(!caveats_->text().isEmpty());

    const bool isFinished = !workspace_.planner.isPlanning();
    alarms_->setText(isFinished ? words.alarms().join("\n\n") : QString());
    alarms_->setVisible(!alarms_->text().isEmpty());

    QList<PlanProblem> problems = isFinished ? words.problems() : QList<PlanProblem>();
    problems.removeIf([](const PlanProblem& problem) { return problem.isAlarm; });
    problems << RiskText(plan, workspace_.formats()).fragilities() << words.leftOvers();
    QString html;
    QStringList subjects; // That share a text, which is then told once.
    for (qsizetype index = 0; index < std::min(problems.size(), mostListed); ++index) {
        const PlanProblem& problem = problems[index];
        subjects << QString(R"(<a href="%1" style="text-decoration: none"><b>%2</b></a>)")
                        .arg(QString::fromLatin1(QUrl::toPercentEncoding(problem.stopId)),
                             problem.subject.toHtmlEscaped());
        if (index + 1 == mostListed || problems.value(index + 1).text != problem.text)
            html += QString(R"(<p style="margin: 4px 0">%1 %2</p>)")
                        .arg(std::exchange(subjects, {}).join(", "), problem.text.toHtmlEscaped());
    }
    if (problems.size() > mostListed)
        html += tr("The table marks %n more.", nullptr, static_cast<int>(problems.size() - mostListed));
    problems_->setText(html);
    problems_->setVisible(!html.isEmpty());
}

} // namespace tandem
