#include "app/text/DayText.h"

namespace tandem {
namespace {

class DayText {
    Q_DECLARE_TR_FUNCTIONS(DayText)

public:
    DayText(const DayPlan& plan, const Formats& formats) : plan_(plan), day_(plan.day), formats_(formats) {}

    QStringList all() && {
        const DaySettings& settings = day_.settings;
        // A plan of the first release may fly them.
        const auto visits = plan_.visits();
        nameStops(tr("Parcels of unknown weight do not fly, and add nothing to a truck's load: %1."),
                  [&](const DayStop& stop) {
                      return !stop.hasWeight() && !visits[&stop - day_.stops.constData()].value_or(Visit()).isFlown;
                  });
        nameStops(tr("Placed only approximately, by the house numbers nearby: %1."), &DayStop::isApproximate);
        nameDepots(tr("The depot is placed only approximately, by the house numbers nearby."), &DayStop::isApproximate);
        nameDepots(tr("The depot is more than %1 from every stop. Check its place.").arg(formats_.distance(farAway)),
                   [&](const DayStop& depot) { return isFarFromStops(depot); });
        for (const DayStop& loader : day_.depots())
            nameDepots(tr("Loading takes %1, and ends when the trucks leave.").arg(formats_.duration(loader.service)),
                       [&](const DayStop& depot) { return depot.id == loader.id && depot.service > Seconds(); });
        if (settings.weather.size() > 1 && settings.weatherDate.isValid() && settings.weatherDate != settings.date)
            said_ << tr("The hourly weather is that of %1, and not of this day.")
                         .arg(settings.weatherDate.toString(Qt::ISODate));
        if (settings.useDrones)
            addZones();
        return said_ + day_.notes.all();
    }

private:
    static constexpr Meters farAway = kilometers(200);

    bool isFarFromStops(const DayStop& depot) const {
        Meters nearest = Meters::unlimited();
        for (const DayStop& stop : day_.stops)
            if (stop.place && depot.place)
                nearest = std::min(nearest, straightDistance(*depot.place, *stop.place));
        return nearest.isLimited() && nearest > farAway;
    }

    /// The sentence speaks of "the depot", and is headed by its name where there are several.
    void nameDepots(const QString& sentence, const std::function<bool(const DayStop&)>& applies) {
        for (const DayStop& depot : day_.depots())
            if (applies(depot))
                said_ << (day_.otherDepots.isEmpty() ? sentence : depot.title() + ": " + sentence);
    }

    void nameStops(const QString& sentence, const std::function<bool(const DayStop&)>& applies) {
        QStringList titles;
        for (const DayStop& stop : day_.stops)
            if (applies(stop))
                titles << stop.title();
        if (!titles.isEmpty())
            said_ << sentence.arg(shortList(titles));
    }

    void addZones() {
        const QSet<QString> covered(plan_.inZones.begin(), plan_.inZones.end());
        const auto isCovered = [&](const DayStop& stop) { return covered.contains(stop.id); };
        if (!day_.stops.isEmpty() && std::ranges::all_of(day_.stops, isCovered))
            said_ << tr("No-fly zones cover every stop, so the drones stay on their trucks.");
        else
            nameStops(tr("No-fly zones keep drones away from: %1."), isCovered);
        nameDepots(tr("The depot lies in a no-fly zone, so no drone starts or lands there."), isCovered);
        if (day_.zoneArea)
            nameStops(tr("Import the no-fly zones again: they were kept for an area that does not hold %1."),
                      [&](const DayStop& stop) { return stop.place && !day_.zoneArea->contains(*stop.place); });
    }

    const DayPlan& plan_;
    const Day& day_;
    const Formats& formats_;
    QStringList said_;
};

} // namespace

QStringList dayCaveats(const DayPlan& plan, const Formats& formats) { return DayText(plan, formats).all(); }

} // namespace tandem
