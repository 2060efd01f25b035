#include "app/day/Fleet.h"

#include <QCoreApplication>

namespace tandem {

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
