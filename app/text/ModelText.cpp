#include "app/text/ModelText.h"

#include "models/traffic/Scoring.h"

namespace tandem {

QString ModelText::scores(const Scores& scores) {
    const Formats formats;
    if (scores.meters == 0)
        return tr("time error %1 s, bias %2, %3 within the 10th to 90th percentile")
            .arg(formats.number(scores.seconds, 1), formats.percent(scores.bias, 1),
                 formats.percent(scores.enclosed, 1));
    return tr("time error %1 s, distance error %2 m, bias %3, %4 within the 10th to 90th percentile")
        .arg(formats.number(scores.seconds, 1), formats.number(scores.meters, 0), formats.percent(scores.bias, 1),
             formats.percent(scores.enclosed, 1));
}

QStringList ModelText::card(const TrafficModel& model) {
    const ModelCard& card = model.card;
    return QStringList{tr("Region: %1").arg(QString::fromStdString(card.region)),
                       tr("Time zone: %1").arg(QString::fromStdString(card.timeZone)),
                       tr("Learned from %L1 trips, %2 to %3")
                           .arg(card.trainingTrips)
                           .arg(QString::fromStdString(isoDate(model.history.firstDate)),
                                QString::fromStdString(isoDate(std::max(model.history.lastDate(), card.tunedUntil)))),
                       tr("On %L1 held-out trips: %2").arg(card.heldOut.trips).arg(scores(card.heldOut))} +
           serviceTimes(model);
}

QStringList ModelText::serviceTimes(const TrafficModel& model) {
    const auto times = ServiceTimes::of(model.memory.halts);
    if (!times)
        return {};
    return {tr("A delivery usually takes %1 min, going by %L2 halts.")
                .arg(Formats().number(times->usual() / minutes(1), 1))
                .arg(model.memory.halts.size())};
}

QString ModelText::serviceChange(const ServiceChange& change) {
    return tr("Service times set: %L1 from halts at the same address, and %L2 from the fleet's usual time.")
        .arg(change.byAddress)
        .arg(change.byUsual);
}

QString ModelText::noServiceTimes() { return tr("This model knows no service times. It learns them from GPS traces."); }

QStringList ModelText::contents(const LogSummary& log) {
    const QString name = QString::fromStdString(log.name);
    const auto number = [](int count) { return QLocale().toString(count); };
    QStringList lines;
    if (log.fixes > 0)
        lines << tr("%1: %2 positions, cut into %3 legs and %4 halts")
                     .arg(name, number(log.fixes), number(log.trips), number(log.halts));
    else if (log.distanceUnit.empty())
        lines << tr("%1: %2 trips, with no distances").arg(name, number(log.trips));
    else
        lines << tr("%1: %2 trips, with distances in %3")
                     .arg(name, number(log.trips), QString::fromStdString(log.distanceUnit));
    if (log.unreadableRows > 0)
        lines << tr("Dropped %L1 unreadable, the first in %2")
                     .arg(log.unreadableRows)
                     .arg(QString::fromStdString(log.firstProblem));
    return lines;
}

/// Times in UTC that do not say so are taken for local ones. This is where the user can notice.
QString ModelText::hoursDriven(const TrainingResult& result) {
    std::vector<double> starts(result.trial.trips.size());
    std::ranges::transform(result.trial.trips, starts.begin(), [](const Trip& trip) { return hourOf(trip.leg.start); });
    std::ranges::sort(starts);
    const std::size_t few = starts.size() / 20;
    return tr("Most trips start between %1 and %2, on the clock of %3.")
        .arg(Formats().clock(hours(starts[few])), Formats().clock(hours(starts[starts.size() - 1 - few])),
             QString::fromStdString(result.model.card.timeZone));
}

QString ModelText::verdict(const Trial& trial) {
    const double change = (score(trial.trips, trial.byNew).seconds / score(trial.trips, trial.byPrevious).seconds) - 1;
    const QString size = Formats().percent(std::abs(change));
    QStringList said;
    if (trial.verdict() == Verdict::Better)
        said << tr("The new model is better: its errors are %1 smaller.").arg(size);
    else if (trial.verdict() == Verdict::Worse)
        said << tr("The new model is worse: its errors are %1 larger.").arg(size);
    else
        said << tr("The two models are too close to tell apart on these trips.");
    if (trial.seenByPrevious > 0)
        said << tr("The old model has learned from %L1 of them, which flatters it.").arg(trial.seenByPrevious);
    if (trial.dates == 0)
        said << tr("The log has too few dates to try it on days that it has not seen.");
    return said.join(' ');
}

QStringList ModelText::report(const TrainingResult& result) {
    const QStringList flaws = {
        tr("an end at 0, 0, or over %1 km from the middle of the trips").arg(result.limits.reach / kilometers(1)),
        tr("a loop or a long detour"),
        tr("under 30 seconds or over 2 hours"),
        tr("shorter than the straight line"),
        tr("under 1 mph or over %1 mph").arg(result.limits.fastest / (miles(1) / hours(1))),
        tr("longer than 10 miles")};
    QStringList lines;
    for (const LogSummary& log : result.logs)
        lines << contents(log);
    for (std::size_t flaw = 0; flaw < flawCount; ++flaw)
        if (result.dropped[flaw] > 0)
            lines << tr("Dropped %L1: %2").arg(result.dropped[flaw]).arg(flaws[static_cast<qsizetype>(flaw)]);
    const ModelCard& card = result.model.card;
    const Trial& trial = result.trial;
    lines << hoursDriven(result) << serviceTimes(result.model);
    if (serviceTimes(result.model).isEmpty() && result.logs.front().fixes > 0)
        lines << tr("There are too few halts to learn service times from.");
    if (result.liesBeyondPrevious)
        lines << tr("These trips lie outside the old model's area, where it gives only a first guess.");
    lines << (result.startedFromPrevious ? tr("Built on the old model.")
                                         : tr("Started afresh, for %1.").arg(QString::fromStdString(card.region)));
    lines << (trial.dates > 0
                  ? tr("Held out %L1 trips on %n date(s).", nullptr, trial.dates).arg(card.heldOut.trips)
                  : tr("Held out %L1 trips at random, since the log has too few dates.").arg(card.heldOut.trips));
    lines << tr("New model: %1").arg(scores(card.heldOut));
    if (!trial.byPrevious.empty())
        lines << tr("Old model: %1").arg(scores(score(trial.trips, trial.byPrevious)));
    return lines;
}

} // namespace tandem
