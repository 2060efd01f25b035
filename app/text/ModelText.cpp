#include "app/text/ModelText.h"

namespace tandem {

QString ModelText::scores(const Scores& scores) {
    const Formats formats;
    return tr("time error %1 s, distance error %2 m, bias %3, %4 within the 10th to 90th percentile")
        .arg(formats.number(scores.seconds, 1), formats.number(scores.meters, 0), formats.percent(scores.bias, 1),
             formats.percent(scores.enclosed, 1));
}

QStringList ModelText::card(const TrafficModel& model) {
    const ModelCard& card = model.card;
    return {tr("Region: %1").arg(QString::fromStdString(card.region)),
            tr("Time zone: %1").arg(QString::fromStdString(card.timeZone)),
            tr("Learned from %L1 trips, %2 to %3")
                .arg(card.trainingTrips)
                .arg(QString::fromStdString(isoDate(model.history.firstDate)),
                     QString::fromStdString(isoDate(std::max(model.history.lastDate(), card.tunedUntil)))),
            tr("On %L1 held-out trips: %2").arg(card.heldOut.trips).arg(scores(card.heldOut)),
            tr("Format version: %1").arg(TrafficModel::formatVersion)};
}

QStringList ModelText::report(const TrainingResult& result) {
    const QStringList flaws = {tr("an end outside the city, or at 0, 0"), tr("a loop or a long detour"),
                               tr("under 30 seconds or over 2 hours"),    tr("shorter than the straight line"),
                               tr("under 1 mph or over 60 mph"),          tr("longer than 10 miles")};
    QStringList lines;
    for (const LogSummary& log : result.logs) {
        const QString name = QString::fromStdString(log.name);
        lines << (log.distanceUnit.empty() ? tr("%1: %L2 trips, with no distances").arg(name).arg(log.trips)
                                           : tr("%1: %L2 trips, with distances in %3")
                                                 .arg(name)
                                                 .arg(log.trips)
                                                 .arg(QString::fromStdString(log.distanceUnit)));
        if (log.unreadableRows > 0)
            lines << tr("Dropped %L1 unreadable, the first in %2")
                         .arg(log.unreadableRows)
                         .arg(QString::fromStdString(log.firstProblem));
    }
    for (std::size_t flaw = 0; flaw < flawCount; ++flaw)
        if (result.dropped[flaw] > 0)
            lines << tr("Dropped %L1: %2").arg(result.dropped[flaw]).arg(flaws[static_cast<qsizetype>(flaw)]);
    const ModelCard& card = result.model.card;
    lines << (result.heldOutDates > 0
                  ? tr("Held out %L1 trips on %n date(s).", nullptr, result.heldOutDates).arg(card.heldOut.trips)
                  : tr("Held out %L1 trips at random, since the log has too few dates.").arg(card.heldOut.trips));
    lines << tr("New model: %1").arg(scores(card.heldOut));
    if (result.previousScores)
        lines << tr("Old model: %1").arg(scores(*result.previousScores));
    return lines;
}

} // namespace tandem
