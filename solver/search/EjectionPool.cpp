#include "solver/search/EjectionPool.h"

#include <algorithm>
#include <utility>

namespace tandem::search {

void EjectionPool::add(JobIndex job) {
    jobs_.push_back(job);
    rise_ += prices_[job];
}

void EjectionPool::assign(std::vector<JobIndex> jobs) {
    jobs_ = std::move(jobs);
    commit();
}

JobIndex EjectionPool::takeAny(Random& random) {
    const JobIndex job = std::exchange(jobs_[random.below(jobs_.size())], jobs_.back());
    jobs_.pop_back();
    rise_ -= prices_[job];
    return job;
}

void EjectionPool::commit() {
    committed_ = jobs_;
    rise_ = {};
}

void EjectionPool::rollBack() {
    jobs_ = committed_;
    rise_ = {};
}

void EjectionPool::reprice(Money least) {
    // These two balance where a job is left out a fiftieth of the time.
    constexpr double growth = 1.15;
    constexpr double decay = 0.997;
    constexpr double most = 100;
    for (const JobIndex job : jobs_)
        neglect_[job] *= growth;
    for (std::size_t job = 0; job < prices_.size(); ++job) {
        neglect_[job] = std::clamp(neglect_[job] * decay, 1.0, most);
        prices_[job] = sunk_[job] + least * neglect_[job];
    }
}

} // namespace tandem::search
