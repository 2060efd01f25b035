#pragma once

#include "solver/base/Random.h"
#include "solver/problem/Route.h"

#include <vector>

namespace tandem::search {

/// The jobs that a run leaves out for now, each at a price: the ejection pool of Lim and Zhang (2007), with the rising
/// penalties of Nagata and Bräysy (2009).
///
/// Where trucks are full, forcing every job in makes routes so late that nothing can move. A job that may stay out
/// leaves room to rearrange them. Its price rises while it does, until it pushes an easier one out.
class EjectionPool {
public:
    /// `price` is that of every job at first. It should be so high that only a job with no place at all stays here.
    EjectionPool(int jobCount, Money price) : prices_(jobCount, price), sunk_(jobCount), neglect_(jobCount, 1) {}

    const std::vector<JobIndex>& jobs() const { return jobs_; }
    int size() const { return static_cast<int>(jobs_.size()); }
    bool isEmpty() const { return jobs_.empty(); }
    Money priceOf(JobIndex job) const { return prices_[job]; }

    void add(JobIndex job);
    /// Commits at once.
    void assign(std::vector<JobIndex> jobs);
    JobIndex takeAny(Random& random);

    /// Of the prices of its jobs, since the last commit.
    Money rise() const { return rise_; }
    void commit();
    void rollBack();

    /// Adds to all its later prices what the job costs in any plan.
    void setSunkCost(JobIndex job, Money cost) { sunk_[job] = cost; }
    /// Raises the prices of the jobs that are here, and lets the others sink back towards `least`.
    void reprice(Money least);

private:
    std::vector<JobIndex> jobs_;
    std::vector<JobIndex> committed_;
    std::vector<Money> prices_;
    std::vector<Money> sunk_;
    std::vector<double> neglect_; ///< Each price, over the least.
    Money rise_;
};

} // namespace tandem::search
