#include "solver/base/Parallel.h"

#include "solver/base/Cancelled.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace tandem {

int coreCount() { return std::max(1, static_cast<int>(std::thread::hardware_concurrency())); }

void forEachInParallel(int count, const std::function<void(int)>& work, const std::stop_token& stop, int threads) {
    std::atomic<int> next = 0;
    const auto drain = [&] {
        try {
            for (int index = next++; index < count; index = next++) {
                throwIfStopped(stop);
                work(index);
            }
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> helpers;
    for (int started = 1; started < std::min(threads, count); ++started)
        helpers.push_back(std::async(std::launch::async, drain));
    drain();
    for (auto& helper : helpers)
        helper.get();
}

} // namespace tandem
