#pragma once

#include "ui/panels/DayForm.h"

namespace tandem {

/// The named types of drone, and the weather in which none may fly.
class DronePanel : public DayForm {
    Q_OBJECT

public:
    explicit DronePanel(Workspace& workspace);

private:
    template <class T> Binding<T> drone(T DroneType::* member);
    int chosen(const Day& day) const;

    void addTypes();
    void addPerformance();
    void addBattery();
    QWidget* addEndurance(const QString& label, std::optional<Seconds> DroneType::* member);
    void addLimits();

    int choice_ = 0;
};

} // namespace tandem
