#pragma once

#include "app/day/Motion.h"
#include "app/draw/Look.h"

#include <QAbstractListModel>

namespace tandem {

/// The trucks and drones of a plan at one moment, for the map's QML.
class VehicleModel : public QAbstractListModel {
    Q_OBJECT

public:
    void show(std::vector<VehiclePosition> positions, const Look& look);

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QHash<int, QByteArray> roleNames() const override;

private:
    std::vector<VehiclePosition> positions_;
    Look look_;
};

} // namespace tandem
