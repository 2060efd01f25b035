#include "app/day/Fleet.h"

#include <QCoreApplication>

namespace tandem {

VehicleSize TruckSpec::sizeAs(bool van) const {
    const VehicleSize usual = van ? VehicleSize::van() : VehicleSize::truck();
    return {.height = height.value_or(usual.height),
            .width = width.value_or(usual.width),
            .length = length.value_or(usual.length),
            .grossWeight = grossWeight.value_or(usual.grossWeight)};
}

Fleet Fleet::standard() {
    Fleet fleet{.droneTypes = {{.name = QCoreApplication::translate("Fleet", "Standard drone")}}};
    fleet.resize(4);
    return fleet;
}

void Fleet::resize(int count) {
    while (trucks.size() < count) {
        TruckSpec added = trucks.isEmpty() ? TruckSpec() : trucks.back();
        added.name = QCoreApplication::translate("Fleet", "Truck %1").arg(trucks.size() + 1);
        added.routeLocked = added.outOfService = false;
        trucks.append(added);
    }
    trucks.resize(count);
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
