#pragma once

#include <cstdint>

namespace tandem {

/// Whether a truck may serve a job, and if not, why.
struct Eligibility {
    /// In the order in which they are checked. So among several trucks, the last reason is that of the one which comes
    /// nearest to serving the job.
    enum class Reason : std::uint8_t {
        Unreachable, ///< For every truck.
        TooHeavy,
        TooBulky,
        LacksSkill,
        LockedToAnother,
        OnAnotherTruck,
        NoRoad,
        ReadyTooLate,
        AtAnotherDepot,
        LeftWithoutIt, ///< And it may not come back for it.
        Closed,        ///< It can be given nothing more.
        BeyondItsDrones,
        Allowed,
    };

    Reason reason = Reason::Allowed;

    explicit operator bool() const { return reason == Reason::Allowed; }
};

} // namespace tandem
