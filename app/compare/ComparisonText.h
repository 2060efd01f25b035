#pragma once

#include "app/day/Comparison.h"
#include "app/text/Formats.h"

namespace tandem {

/// A comparison in words and figures.
class ComparisonText {
    Q_DECLARE_TR_FUNCTIONS(ComparisonText)

public:
    /// The comparison must outlive this.
    ComparisonText(const Comparison& comparison, Formats formats)
        : comparison_(comparison), formats_(std::move(formats)) {}

    /// Of a variant that has a plan; empty for one that has none.
    QString label(int variant) const;
    /// The one sentence that says what was found. Empty until two variants have plans.
    QString finding() const;

    /// A word or two for each kind of limit that the plan breaks. So many unserved stops may be excused.
    static QStringList brokenLimits(const DayPlan& plan, int excused = 0);

    static QStringList columns();
    QStringList row(int variant) const;
    /// For programs: the same whatever the language and units.
    QByteArray csv() const;

private:
    /// Without the stops that no variant can serve, which say nothing of this one.
    QStringList faultsOf(const DayPlan& plan) const;
    QString savingsByCount() const;
    QString priceOfBalance() const;
    QString saving(const DayPlan& best, const DayPlan* other) const;
    QString sourcesOfSaving(const DayPlan& best, const DayPlan& other) const;

    const Comparison& comparison_;
    Formats formats_;
};

QString nameOf(Weather::Preset preset);

/// The number of stops that the replay expects to be late on an average day.
double expectedLateStops(const DayPlan& plan);

} // namespace tandem
