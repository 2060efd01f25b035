#pragma once

#include "app/text/Formats.h"
#include "models/traffic/Training.h"

namespace tandem {

/// A traffic model in words.
class ModelText {
    Q_DECLARE_TR_FUNCTIONS(ModelText)

public:
    /// Its version, region, time zone, dates and scores, a line each.
    static QStringList card(const TrafficModel& model);
    /// What was read and dropped, and the new model's errors beside the old one's.
    static QStringList report(const TrainingResult& result);

private:
    static QString scores(const Scores& scores);
};

} // namespace tandem
