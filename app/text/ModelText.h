#pragma once

#include "app/day/LearnedService.h"
#include "app/text/Formats.h"
#include "models/traffic/Training.h"

namespace tandem {

/// A traffic model in words.
class ModelText {
    Q_DECLARE_TR_FUNCTIONS(ModelText)

public:
    /// Its region, time zone, dates and scores, a line each.
    static QStringList card(const TrafficModel& model);
    /// What was read and dropped, and the new model's errors beside the old one's.
    static QStringList report(const TrainingResult& result);
    /// Whether the new model is better than the old, in a sentence.
    static QString verdict(const Trial& trial);

    static QString serviceChange(const ServiceChange& change);
    static QString noServiceTimes();

private:
    static QString scores(const Scores& scores);
    static QStringList contents(const LogSummary& log);
    static QString hoursDriven(const TrainingResult& result);
    static QStringList serviceTimes(const TrafficModel& model);
};

} // namespace tandem
