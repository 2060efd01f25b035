#pragma once

#include "models/streets/OpeningHours.h"
#include "models/streets/Traveller.h"

namespace tandem::osm {

/// One moment of a drive, under one reading of what the map leaves open.
struct Situation {
    std::optional<std::chrono::local_seconds> time;
    bool isDelivering = false;   ///< It has a stop to reach, and is not passing through.
    bool believesUnread = false; ///< Whether a condition that cannot be read is taken to hold.
};

/// What follows the "@" of a conditional tag, for one traveller: times, sizes and purposes, joined by AND.
class Condition {
public:
    /// One that always holds.
    Condition() = default;
    Condition(std::string_view text, const Traveller& traveller);

    bool holdsIn(const Situation& situation) const;
    bool isTimed() const { return !hours_.empty(); }

private:
    void add(std::string_view term, const Traveller& traveller);

    std::vector<OpeningHours> hours_;
    bool isForOthers_ = false;
    bool needsDelivery_ = false;
    bool hasUnreadTerm_ = false;
};

/// Whether an access value or a condition names those who have business there.
bool meansDelivery(std::string_view word);

} // namespace tandem::osm
