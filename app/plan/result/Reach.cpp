#include "app/plan/result/Reach.h"

#include "models/streets/Hindrance.h"

namespace tandem {
namespace {

constexpr Meters worthSaying(50);

/// The roads of one truck, beside those that it would have if nothing barred it.
class WaivedRoads {
public:
    WaivedRoads(const PreparedDay& prepared, int truck)
        : truck_(truck), own_(prepared.roads[prepared.kindOf(truck)]),
          roads_(prepared.city.streets->roadsFor(own_.predictor.roads->permits().waived())),
          start_(
              own_.sites[Places::firstDepot].kerb.value_or(Kerb{.place = own_.sites[Places::firstDepot].place}).place),
          part_(snapper().partNear(start_)) {}

    const Snapper& snapper() const { return roads_->snapper(); }
    std::optional<Kerb> nearest(LatLon place) const { return snapper().nearest(place, part_); }

    std::optional<Finding> obstacleBefore(const Kerb& kerb, Finding::Cause cause) const {
        const auto found = hindranceOf(own_.traveller, *own_.predictor.roads, own_.predictor.part, *roads_,
                                       nearest(start_).value(), kerb);
        if (!found)
            return std::nullopt;
        return Finding{.cause = cause,
                       .truck = truck_,
                       .obstacle = found->obstacle,
                       .street = QString::fromStdString(found->street)};
    }

private:
    int truck_;
    const TruckRoads& own_;
    std::shared_ptr<const Roads> roads_;
    LatLon start_;
    int part_;
};

} // namespace

void foreseeReasons(const PreparedDay& prepared) {
    const auto isFar = [](const Site& site) { return !site.kerb || site.kerb->walk > worthSaying; };
    for (const TruckRoads& kind : prepared.roads)
        if (prepared.city.streets && std::ranges::any_of(kind.sites, isFar))
            prepared.city.streets->roadsFor(kind.predictor.roads->permits().waived());
}

Finding whyOutOfReach(const PreparedDay& prepared, PlaceIndex place, int truck) {
    const WaivedRoads waived(prepared, truck);
    const LatLon point = prepared.places.points()[place];
    const auto kerb = waived.nearest(point);
    const Predictor& own = prepared.roads[prepared.kindOf(truck)].predictor;
    const bool isShutIn = own.part != 0 && own.roads->snapper().snap(point);
    if (kerb && kerb->walk <= longestWalk)
        return waived.obstacleBefore(*kerb, isShutIn ? Finding::Cause::ShutIn : Finding::Cause::Barred)
            .value_or(Finding{.cause = Finding::Cause::CutOff});
    if (waived.snapper().snap(point, waived.snapper().partNear(point)))
        return {.cause = Finding::Cause::CutOff};
    return {.cause = Finding::Cause::OffStreet, .amount = kerb ? kerb->walk.value() : 0};
}

std::optional<Finding> whyOnFoot(const PreparedDay& prepared, PlaceIndex place, int truck) {
    const Site& site = prepared.roads[prepared.kindOf(truck)].sites[place];
    if (!site.kerb || site.kerb->walk <= worthSaying)
        return std::nullopt;
    const WaivedRoads waived(prepared, truck);
    const auto kerb = waived.nearest(site.place);
    if (!kerb || site.kerb->walk - kerb->walk <= worthSaying)
        return std::nullopt;
    auto finding = waived.obstacleBefore(*kerb, Finding::Cause::OnFoot);
    if (finding)
        finding->amount = site.kerb->walk.value();
    return finding;
}

} // namespace tandem
