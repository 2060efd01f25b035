#include "app/day/Fleet.h"

#include <QCoreApplication>
#include <algorithm>

namespace tandem {

VehicleSize TruckSpec::sizeAs(bool van) const {
    const VehicleSize usual = van ? VehicleSize::van() : VehicleSize::truck();
    return {.height = height.value_or(usual.height),
            .width = width.value_or(usual.width),
            .length = length.value_or(usual.length),
            .grossWeight = grossWeight.value_or(usual.grossWeight)};
}

Load TruckSpec::roomAs(bool van) const {
    return {.weight = capacity, .volume = volume.value_or(CubicMeters(van ? 10 : 18))};
}

Fleet Fleet::standard() {
    Fleet fleet{.droneTypes = {{.name = QCoreApplication::translate("Fleet", "Standard drone")}}};
    fleet.resize(4);
    return fleet;
}

void Fleet::resize(int count) {
    while (trucks.size() < count) {
        TruckSpec added = trucks.isEmpty() ? TruckSpec() : trucks.back();
        for (qsizetype number = trucks.size() + 1; added.name.isEmpty() || indexOf(added.name) >= 0; ++number)
            added.name = QCoreApplication::translate("Fleet", "Truck %1").arg(number);
        added.routeLocked = added.outOfService = false;
        trucks.append(added);
    }
    trucks.resize(count);
}

int Fleet::indexOf(const QString& name) const {
    const auto found = std::ranges::find(trucks, name, &TruckSpec::name);
    return found == trucks.end() ? -1 : static_cast<int>(found - trucks.begin());
}

void Fleet::removeDroneType(int index) {
    droneTypes.removeAt(index);
    for (TruckSpec& truck : trucks) {
        if (truck.droneType == index)
            truck.droneType.reset();
        else if (truck.droneType > index)
            --*truck.droneType;
    }
}

const DroneType* Fleet::droneOf(int truck) const {
    const auto type = trucks[truck].droneType;
    return type ? &droneTypes[*type] : nullptr;
}

} // namespace tandem
