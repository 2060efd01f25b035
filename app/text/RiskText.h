#pragma once

#include "app/text/PlanText.h"

namespace tandem {

/// Puts into words what the replay found: the stops and sorties that hold on an average day, but not on enough others.
class RiskText {
    Q_DECLARE_TR_FUNCTIONS(RiskText)

public:
    /// The plan must outlive this.
    RiskText(const DayPlan& plan, Formats formats) : plan_(plan), formats_(std::move(formats)) {}

    /// Of a row of the day's stops.
    QString lateness(int row) const;
    QString battery(int row) const;
    /// The sorties first, as alarms.
    QList<PlanProblem> fragilities() const;
    /// One sentence on the whole plan, if it has no violations.
    QString verdict() const;

private:
    const DayPlan& plan_;
    Formats formats_;
};

} // namespace tandem
