#pragma once

#include "app/day/DayPlan.h"
#include "app/text/Formats.h"

namespace tandem {

struct CostLine {
    const char* key; ///< In JSON and CSV.
    const char* name;
    Money CostLines::* amount;

    QString title() const { return QCoreApplication::translate("PlanText", name); }
};

constexpr std::array costLines = {
    CostLine{"driving_wage", QT_TRANSLATE_NOOP("PlanText", "Driving wage"), &CostLines::drivingWage},
    CostLine{"vehicle", QT_TRANSLATE_NOOP("PlanText", "Vehicle"), &CostLines::vehicle},
    CostLine{"drone", QT_TRANSLATE_NOOP("PlanText", "Drones"), &CostLines::drone},
    CostLine{"standing_wage", QT_TRANSLATE_NOOP("PlanText", "Standing wage"), &CostLines::standingWage},
    CostLine{"fixed", QT_TRANSLATE_NOOP("PlanText", "Fixed per truck"), &CostLines::fixed},
};

/// Something wrong with a plan, in words.
struct PlanProblem {
    QString stopId;  ///< Empty if a whole route is at fault.
    QString subject; ///< The stop's or the truck's name.
    QString text;
};

/// Puts a plan's findings and violations into the dispatcher's words.
class PlanText {
    Q_DECLARE_TR_FUNCTIONS(PlanText)

public:
    /// The plan must outlive this.
    PlanText(const DayPlan& plan, Formats formats) : plan_(plan), formats_(std::move(formats)) {}

    QString cause(const Finding& finding) const;
    /// What would help.
    QString remedy(const Finding& finding) const;
    QString describe(const Violation& violation) const;

    /// Every unserved stop, late stop and other violation.
    QList<PlanProblem> problems() const;
    /// What the reader should know about the plan as a whole: grounded drones, estimated traffic and the like.
    QStringList caveats() const;

private:
    QString describe(const Grounding& grounding) const;
    QString truckName(int truck) const { return plan_.day.fleet.trucks[truck].name; }

    const DayPlan& plan_;
    Formats formats_;
};

} // namespace tandem
