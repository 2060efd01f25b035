#pragma once

#include "app/city/City.h"
#include "app/day/DayPlan.h"
#include "models/air/Airspace.h"
#include "models/traffic/TableBuilder.h"

namespace tandem {

/// A day, with its parcels grouped into stops and the parts of its routes that are fixed.
struct DayBrief {
    Day day;
    StopRows rows;
    std::vector<Commitment> commitments;      ///< By truck, or empty.
    std::vector<std::optional<int>> loadedOn; ///< By row, or empty: the truck that has left with the parcel.
    Seconds now;                              ///< Nothing new happens before this.

    /// A day with nothing fixed.
    static DayBrief of(const Day& day);
};

/// A day turned into a problem for the solver. The tables inside are large, and shared between copies.
struct PreparedDay {
    DayBrief brief;
    City city;
    Problem problem;
    std::vector<Site> sites; ///< By StopIndex.
    std::shared_ptr<const Airspace> airspace;
    std::vector<Grounding> groundings;

    /// Throws InputError if the day has no depot or too many stops, and Cancelled. The travel table also covers
    /// `alsoLeaving`, so that withDeparture() can share it.
    static PreparedDay prepare(DayBrief brief, const City& city, TableBuilder& tables, const std::stop_token& stop = {},
                               const std::function<void(double)>& onProgress = {},
                               const std::vector<Seconds>& alsoLeaving = {});

    /// Throws Cancelled.
    PreparedDay withDeparture(Seconds departure, const std::stop_token& stop = {}) const;
    /// The same day with other wording or locks.
    PreparedDay withLocksOf(const Day& day) const;
};

} // namespace tandem
