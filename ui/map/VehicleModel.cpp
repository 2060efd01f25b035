#include "ui/map/VehicleModel.h"

#include <QGeoCoordinate>

namespace tandem {
namespace {

enum VehicleRole : std::uint16_t { PlaceRole = Qt::UserRole, HeadingRole, ColourRole, IsDroneRole, IsOutRole };

} // namespace

void VehicleModel::show(std::vector<VehiclePosition> positions, const Look& look) {
    look_ = look;
    if (positions.size() != positions_.size()) {
        beginResetModel();
        positions_ = std::move(positions);
        endResetModel();
    } else if (!positions.empty()) {
        positions_ = std::move(positions);
        Q_EMIT dataChanged(index(0), index(rowCount() - 1));
    }
}

int VehicleModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(positions_.size());
}

QVariant VehicleModel::data(const QModelIndex& index, int role) const {
    const VehiclePosition& vehicle = positions_[index.row()];
    switch (role) {
    case PlaceRole:
        return QVariant::fromValue(QGeoCoordinate(vehicle.place.lat, vehicle.place.lon));
    case HeadingRole:
        return vehicle.heading;
    case ColourRole:
        return look_.truck(vehicle.truck);
    case IsDroneRole:
        return vehicle.isDrone;
    case IsOutRole:
        return vehicle.isOut;
    default:
        return {};
    }
}

QHash<int, QByteArray> VehicleModel::roleNames() const {
    return {{PlaceRole, "place"},
            {HeadingRole, "heading"},
            {ColourRole, "colour"},
            {IsDroneRole, "isDrone"},
            {IsOutRole, "isOut"}};
}

} // namespace tandem
