#pragma once

#include "solver/base/Units.h"

namespace tandem {

/// Bounds the start of something, such as a service.
struct Window {
    Seconds opens;
    Seconds closes = Seconds::unlimited();

    Seconds startAt(Seconds ready) const { return later(ready, opens); }
    Seconds latenessAt(Seconds start) const { return overrun(start, closes); }
    bool overlaps(Window other) const { return opens <= other.closes && other.opens <= closes; }

    bool operator==(const Window&) const = default;
};

} // namespace tandem
