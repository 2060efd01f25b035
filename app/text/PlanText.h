#pragma once

#include "app/day/DayPlan.h"
#include "app/text/Formats.h"

namespace tandem {

struct CostLine {
    const char* key; ///< In JSON and CSV.
    const char* name;
    Money CostLines::* amount;
    bool isRare = false; ///< People are shown it only where it is not zero.

    QString title() const { return QCoreApplication::translate("PlanText", name); }
};

constexpr std::array costLines = {
    CostLine{"driving_wage", QT_TRANSLATE_NOOP("PlanText", "Driving wage"), &CostLines::drivingWage},
    CostLine{"vehicle", QT_TRANSLATE_NOOP("PlanText", "Vehicle"), &CostLines::vehicle},
    CostLine{"drone", QT_TRANSLATE_NOOP("PlanText", "Drones"), &CostLines::drone},
    CostLine{"standing_wage", QT_TRANSLATE_NOOP("PlanText", "Standing wage"), &CostLines::standingWage},
    CostLine{"fixed", QT_TRANSLATE_NOOP("PlanText", "Fixed per truck"), &CostLines::fixed, true},
    CostLine{"overtime", QT_TRANSLATE_NOOP("PlanText", "Overtime"), &CostLines::overtime, true},
};

/// Something wrong with a plan, in words.
struct PlanProblem {
    QString stopId;  ///< Empty if a whole route is at fault.
    QString subject; ///< The stop's or the truck's name.
    QString text;
    std::optional<int> truck;
    bool isAlarm = false; ///< A drone is at risk.
};

/// Puts a plan's findings and violations into the dispatcher's words.
class PlanText {
    Q_DECLARE_TR_FUNCTIONS(PlanText)

public:
    /// The plan must outlive this. It is stale if its day has changed since.
    PlanText(const DayPlan& plan, Formats formats, bool isStale = false)
        : plan_(plan), formats_(std::move(formats)), isStale_(isStale) {}

    const DayPlan& plan() const { return plan_; }
    const Formats& formats() const { return formats_; }
    bool isStale() const { return isStale_; }

    /// Times of the plan, as the clock shows them.
    QString clock(Seconds time) const { return formats_.clock(plan_.clock.shown(time)); }
    QString window(Window times) const { return formats_.window(plan_.clock.shown(times)); }
    /// The stop's title, "the depot" or "the roadside".
    static QString placeName(const DayStop& stop);

    /// Of stops, by their ids.
    QString titlesOf(const QStringList& ids) const;
    /// "the drone", or "drone 2" where its truck has several.
    QString droneName(int truck, int drone) const;

    QString cause(const Finding& finding) const;
    /// What would help.
    QString remedy(const Finding& finding) const;
    /// Of a late or unserved stop: its state, cause and remedy.
    QString describe(const Finding& finding, Seconds lateness = {}) const;
    QString describe(const Violation& violation, const DayEvent& event, int truck) const;
    static QString repeatedHour() { return tr("After the clocks have gone back."); }
    static QString swapBattery() { return tr("Swap the battery first."); }
    QString unloading(const QStringList& ids) const {
        return tr("First unload the parcels for: %1.").arg(titlesOf(ids));
    }
    static QString doNotLaunch() { return tr("Do not launch."); }
    static QString uncheckedLaunch() { return tr("Not checked against the day as it is now."); }

    /// Every violation and unserved stop, with the alarms first.
    QList<PlanProblem> problems() const;
    /// The optional stops that are left for another day, which are no problems.
    QList<PlanProblem> leftOvers() const;
    /// What nobody may overlook, for one truck or for all: drones at risk or to be redirected, and that the plan is
    /// stale.
    QStringList alarms(std::optional<int> truck = {}) const;
    /// What else the reader should know: grounded drones, estimated traffic and the like.
    QStringList caveats(std::optional<int> truck = {}) const;

private:
    QString whyLeftOver(const Finding& finding) const;
    QString whyUnserved(const Finding& finding) const;
    QString whyServedSo(const Finding& finding) const;
    QString missingSkills(const Finding& finding) const;
    QString pastHours(const DayEvent& event, int truck, const QString& time) const;
    QString describe(const Grounding& grounding) const;
    QList<PlanProblem> sortiesAtRisk() const;
    std::optional<PlanProblem> riskOf(const DayRoute& route, const DaySortie& sortie) const;
    QStringList redirections(const DayRoute& route) const;
    /// Headed by the drone's number, where its truck has several.
    QString ofDrone(int truck, int drone, const QString& text) const;
    QString relief(int truck, const QString& otherwise) const;
    QStringList routeCaveats(const DayRoute& route) const;
    std::optional<int> idleTruck() const;
    QString truckName(int truck) const { return plan_.day.fleet.trucks[truck].name; }
    QString titleOf(const QString& id) const;

    const DayPlan& plan_;
    Formats formats_;
    bool isStale_;
};

} // namespace tandem
