#pragma once

#include <functional>
#include <stop_token>

namespace tandem {

/// The number of threads that "all cores" means here; at least 1.
int coreCount();

/// Calls `work(index)` for each index below `count`, on up to `threads` threads, of which the caller's is one.
/// Rethrows the first exception, and throws Cancelled if `stop` is requested.
void forEachInParallel(int count, const std::function<void(int)>& work, const std::stop_token& stop = {},
                       int threads = coreCount());

} // namespace tandem
