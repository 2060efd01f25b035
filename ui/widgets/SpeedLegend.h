#pragma once

#include "ui/Workspace.h"

#include <QWidget>

namespace tandem {

/// What the colours of legs mean when they show speed.
class SpeedLegend : public QWidget {
public:
    explicit SpeedLegend(const Workspace& workspace);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Workspace& workspace_;
};

} // namespace tandem
