#pragma once

#include "app/day/Day.h"
#include "app/text/Formats.h"

#include <functional>
#include <vector>

namespace tandem {

/// One column of the fleet table, alike in a file and in the window. A file has the default Formats.
struct FleetColumn {
    /// A cell of the table, and how its text is meant.
    struct Cell {
        const Day& day;
        const Formats& formats;
        bool isForFile = false;
    };

    QString key; ///< Its header in a file.
    QString title;
    QString hint;
    /// Empty if the truck has nothing of its own to say.
    std::function<QString(const TruckSpec&, const Cell&)> text;
    /// Empty text gives the default. Throws InputError.
    std::function<void(TruckSpec&, const QString&, const Cell&)> read;
    /// What holds for a truck whose text is empty, if that is worth showing.
    std::function<QString(int truck, const Cell&)> otherwise;
    /// If there are only a few.
    std::function<QStringList(const Day&)> choices;
};

/// With titles and units for these formats.
std::vector<FleetColumn> fleetColumns(const Formats& formats);

} // namespace tandem
