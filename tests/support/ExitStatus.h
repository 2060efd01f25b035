#pragma once

namespace tandem::test {

/// Whether some test of the running class lacked its data.
inline bool hasSkipped = false;

/// CTest counts 77 as skipped. A failure is never hidden behind that.
constexpr int exitStatus(int failures, bool skipped) {
    if (failures > 0)
        return 1;
    return skipped ? 77 : 0;
}

static_assert(exitStatus(1, true) == 1 && exitStatus(77, false) == 1);

} // namespace tandem::test
