#include "app/plan/problem/TruckRoads.h"

#include "app/city/Towns.h"
#include "models/traffic/Estimate.h"

#include <ranges>

namespace tandem {
namespace {

/// That of the fleet's mean truck, in usual traffic.
Tariff tariffOf(const Day& day) {
    MoneyPerSecond wage;
    MoneyPerMeter vehicleCost;
    for (const TruckSpec& truck : day.fleet.trucks) {
        wage += truck.wage;
        vehicleCost += truck.vehicleCost;
    }
    return Tariff::of(wage * usualSlowdown * day.settings.pace, vehicleCost);
}

void absorb(TruckRoads& kind, const TruckRoads& other) {
    kind.trucks.insert(kind.trucks.end(), other.trucks.begin(), other.trucks.end());
    kind.traveller.size = kind.traveller.size.joinedWith(other.traveller.size);
    kind.isMerged |= other.isMerged;
}

/// Joins the kinds that are nearest in size, until there are few enough.
void thinOut(std::vector<TruckRoads>& kinds) {
    const auto bulkOf = [](const TruckRoads& kind) {
        const VehicleSize& size = kind.traveller.size;
        return (size.isHeavy() ? 10 : 0) + size.height.value() + std::log(size.grossWeight.value());
    };
    std::ranges::stable_sort(kinds, {}, bulkOf);
    while (kinds.size() > TruckRoads::mostKinds) {
        const int first = std::ranges::min(std::views::iota(0, static_cast<int>(kinds.size()) - 1), {},
                                           [&](int one) { return bulkOf(kinds[one + 1]) - bulkOf(kinds[one]); });
        absorb(kinds[first], kinds[first + 1]);
        kinds[first].isMerged = true;
        kinds.erase(kinds.begin() + first + 1);
    }
}

} // namespace

std::vector<TruckRoads> TruckRoads::of(const Day& day, const City& city, Window hours) {
    const DaySettings& settings = day.settings;
    std::vector<TruckRoads> kinds;
    std::vector<Permits> permits;
    for (int truck = 0; truck < day.fleet.trucks.size(); ++truck) {
        const TruckRoads own{.trucks = {truck},
                             .traveller = {.size = day.sizeOf(truck),
                                           .from = timeOn(settings.localDate(), hours.opens),
                                           .until = timeOn(settings.localDate(), hours.closes)},
                             .predictor = {.model = city.model,
                                           .residentialShortcut = settings.residentialShortcut,
                                           .depots = static_cast<int>(day.depots().size())}};
        auto kind =
            std::ranges::find(kinds, own.traveller.size, [](const TruckRoads& one) { return one.traveller.size; });
        if (kind == kinds.end()) {
            const Permits its = city.streets ? Permits::of(*city.streets->map, own.traveller) : Permits();
            kind = kinds.begin() + (std::ranges::find(permits, its) - permits.begin());
            if (kind == kinds.end())
                permits.push_back(its);
        }
        if (kind == kinds.end())
            kinds.push_back(own);
        else
            absorb(*kind, own);
    }
    if (!city.streets)
        return kinds;
    thinOut(kinds);
    for (TruckRoads& kind : kinds) {
        Predictor& predictor = kind.predictor;
        predictor.roads = city.streets->roadsFor(kind.traveller);
        predictor.tariff = tariffOf(day);
        predictor.part = predictor.roads->snapper().partNear(*day.depot.place);
        if (settings.ownKerb)
            predictor.servingSide = keepsLeft(*day.depot.place) ? Side::Left : Side::Right;
    }
    return kinds;
}

} // namespace tandem
