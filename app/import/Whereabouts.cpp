#include "app/import/Whereabouts.h"

#include "app/city/Towns.h"

#include <algorithm>

namespace tandem {
namespace {

constexpr Meters farAway = kilometers(500);

/// The simplest first.
constexpr auto mends = std::to_array<Mend>({{},
                                            {.swaps = true},
                                            {.negatesLongitude = true},
                                            {.negatesLatitude = true},
                                            {.negatesLatitude = true, .negatesLongitude = true},
                                            {.swaps = true, .negatesLongitude = true},
                                            {.swaps = true, .negatesLatitude = true}});

bool isHabitable(LatLon place) {
    constexpr double antarctica = -60;
    return place.isValid() && place.lat > antarctica;
}

bool isInTown(LatLon place, Meters within) {
    return isHabitable(place) && straightDistance(place, nearestTown(place).place) < within;
}

std::optional<Mend> firstMend(const std::function<bool(const Mend&)>& fits) {
    const auto* found = std::ranges::find_if(mends, fits);
    return found == mends.end() ? std::nullopt : std::optional(*found);
}

/// By the map, the model or the day's depot; or else one that brings it from the sea or the wild to a town.
std::optional<Mend> betterMend(LatLon written, const Mend& present, const ImportContext& context) {
    const auto isKnown = [&](const Mend& mend) {
        return isHabitable(mend(written)) &&
               (context.isKnown(mend(written)) ||
                (context.depot && straightDistance(*context.depot, mend(written)) < kilometers(100)));
    };
    if (isKnown(present))
        return std::nullopt;
    auto better = firstMend(isKnown);
    if (!better && !isInTown(present(written), kilometers(40)))
        better = firstMend([&](const Mend& mend) { return isInTown(mend(written), kilometers(20)); });
    if (!better && !isHabitable(present(written)))
        better = firstMend([&](const Mend& mend) { return mend.swaps != present.swaps && isHabitable(mend(written)); });
    return better;
}

} // namespace

QString describe(const Mend& mend) {
    QStringList steps;
    if (mend.swaps)
        steps << Orders::tr("latitude and longitude swapped");
    if (mend.negatesLatitude)
        steps << Orders::tr("the sign of the latitude changed");
    if (mend.negatesLongitude)
        steps << Orders::tr("the sign of the longitude changed");
    return steps.isEmpty() ? Orders::tr("its positions as they are written") : steps.join(", ");
}

std::optional<Mend> checkWhereabouts(Orders& orders, const TableLayout& layout, const ImportContext& context) {
    std::vector<LatLon> places;
    for (RowReader::Reading& reading : orders.readings) {
        if (reading.stop.place)
            reading.stop.place = layout.mend(places.emplace_back(*reading.stop.place));
    }
    if (places.empty())
        return std::nullopt;
    std::ranges::sort(places);
    const LatLon written = places[places.size() / 2];
    const LatLon middle = layout.mend(written);
    const auto better = betterMend(written, layout.mend, context);
    if (isHabitable(middle) && !context.isKnown(middle)) {
        QString text = Orders::tr("The stops lie %1.").arg(whereIs(middle));
        if (better)
            text += ' ' + Orders::tr("With %1, they would lie %2.").arg(describe(*better), whereIs((*better)(written)));
        orders.notices.prepend({text});
    }

    const auto isLikely = [&](LatLon place) {
        return isHabitable(middle) && isHabitable(place) && straightDistance(place, middle) < farAway;
    };
    const int column = std::max(
        {layout.columnOf(Field::Latitude), layout.columnOf(Field::Coordinates), layout.columnOf(Field::LonLat)});
    orders.readings.removeIf([&](QMap<int, RowReader::Reading>::iterator reading) {
        const LatLon place = reading->stop.place.value_or(middle);
        if (isLikely(place) || !reading->stop.place)
            return false;
        const auto mend = firstMend([&](const Mend& each) { return isLikely(each(place)); });
        const bool isSwapped = mend ? mend->swaps : !isHabitable(place) && isHabitable(Mend{.swaps = true}(place));
        const QString cause = isSwapped ? Orders::tr("latitude and longitude look swapped")
                              : mend    ? Orders::tr("it lies with the other stops only with %1").arg(describe(*mend))
                                        : Orders::tr("its position is not on the globe");
        if (!isSwapped && !mend && place.isValid()) {
            orders.notices << Remark{
                .text = Orders::tr("it is far from the other stops"), .row = reading.key(), .column = column};
            return false;
        }
        orders.badRows[reading.key()] = {.text = cause, .row = reading.key(), .column = column};
        return true;
    });
    return better;
}

} // namespace tandem
