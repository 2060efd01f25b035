#pragma once

#include "solver/problem/TravelTable.h"
#include "solver/problem/Window.h"

namespace tandem {

/// Keeps the tables of a job, which grow with the square of its places, to a size that leaves the whole program under
/// 2 GB. Where traffic for each half hour would not fit, it is predicted for each hour, or every two.
class TableBudget {
public:
    static constexpr Seconds usualStep = minutes(30);

    struct Demand {
        std::size_t places = 0;
        Window hours;         ///< That the travel table must cover.
        int travelTables = 1; ///< That are in use together, each with its own flight tables.
        int droneSpeeds = 0;
        std::size_t comparedPlans = 0;
        std::size_t kindsOfRoads = 1; ///< Each multiplies the travel tables.
        bool followsStreets = false;
    };

    TableBudget() = default;
    /// Throws InputError if even the coarsest table does not fit.
    explicit TableBudget(const Demand& demand);

    /// They fall on whole steps, so that a time is interpolated alike whatever the departure.
    const Knots& knots() const { return knots_; }
    /// Whether the last travel table may stay while the next is filled from it.
    bool holdsAnotherTravelTable() const;
    /// How many searches may run side by side; at least 1.
    int searchesAtOnce() const;
    /// Whether the tables of another such job would fit beside these.
    static bool leavesRoom(std::size_t places);

private:
    double travelBytes() const;
    double searchBytes() const;
    double spareBytes() const;

    Demand demand_;
    Knots knots_;
};

} // namespace tandem
