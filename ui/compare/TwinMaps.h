#pragma once

#include "app/day/Comparison.h"
#include "ui/Workspace.h"
#include "ui/map/MapView.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace tandem {

/// Two variants of a comparison on two maps, which pan, zoom and play together.
class TwinMaps : public QWidget {
    Q_OBJECT

public:
    explicit TwinMaps(Workspace& workspace);

    void present(const Comparison& comparison, std::array<int, 2> mapped);

Q_SIGNALS:
    void chosen(int side, int variant);
    void adopted(int variant);

private:
    struct Side {
        QComboBox* choice = new QComboBox;
        QLabel* figures = nullptr;
        QPushButton* adopt = nullptr;
        MapView* map = new MapView;
        std::shared_ptr<const DayPlan> plan;
    };

    QLayout* makeSide(int index);
    bool playsSinceLeaving() const { return clockMode_->currentIndex() == 1; }
    void refreshMaps();
    void refreshVehicles();

    Workspace& workspace_;
    Playback playback_;
    std::array<Side, 2> sides_;
    GeoBox fitted_;
    QComboBox* clockMode_ = new QComboBox;
    QCheckBox* bySpeed_;
};

} // namespace tandem
