#pragma once

#include "ui/panels/DayForm.h"

namespace tandem {

/// The trucks, their costs and their drivers' hours. It edits all trucks alike, or one.
class FleetPanel : public DayForm {
    Q_OBJECT

public:
    explicit FleetPanel(Workspace& workspace);

private:
    template <class T> Binding<T> truck(T TruckSpec::* member);
    std::optional<int> chosen(const Day& day) const;

    void addTrucks();
    void addDrones();
    void addSize();
    void addCosts();
    void addBreak();

    int choice_ = 0; ///< Zero for all trucks, or a truck's index and one.
};

} // namespace tandem
