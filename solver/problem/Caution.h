#pragma once

namespace tandem {

/// How a plan allows for drives that take longer than predicted. Batteries are always allowed for.
struct Caution {
    /// How many standard deviations of its arrival a window must leave room for. With none, windows are kept on
    /// average.
    double deviations = 0;
    double sharedSpread = 0; ///< The standard deviation of log time that all drives of a day have in common.

    /// For every stop to be on time with at least this chance, which is below 1. Below a half, none is needed.
    static double deviationsFor(double chance);
};

} // namespace tandem
