#include "solver/search/Descent.h"

#include "solver/timing/HaltOrder.h"

#include <array>
#include <ranges>

namespace tandem::search {
namespace {

/// Changes the solution around a placed job, and leaves any jobs waiting for their best places. It returns false, with
/// nothing changed, if it does not apply.
using Move = bool (*)(Solution&, JobIndex);

/// The job's task changes places with the next at its halt.
bool reorder(Solution& solution, JobIndex job) {
    const auto [truck, halt, flown] = solution.assignmentOf(job);
    const TimedRoute& timed = solution[truck];
    if (!solution.context().problem.choosesOrder || timed.departureFrom(halt) - timed.arrivalAt(halt) < 2)
        return false;
    const auto step = std::ranges::find(timed.route.steps, job, &Step::job) - timed.route.steps.begin();
    const int task = std::min(timed.gapBefore(static_cast<int>(step), halt), timed.departureFrom(halt) - 2);
    const auto variant = withTaskMoved(timed.route, timed.gap(task).step, timed.gap(task + 2).step);
    if (variant)
        solution.edit(truck) = *variant;
    return variant.has_value();
}

/// The job goes to its best place, by truck or by drone.
bool relocate(Solution& solution, JobIndex job) {
    solution.remove(job);
    return !solution.waiting().empty();
}

/// The job and its nearest neighbour on another route both leave, and each goes to its best place. This reaches the
/// SWAP* move of Vidal (2022), where neither could move alone.
bool exchange(Solution& solution, JobIndex job) {
    constexpr std::size_t nearby = 10;
    const int truck = solution.assignmentOf(job).truck;
    for (const JobIndex neighbour : solution.context().neighbours[job] | std::views::take(nearby)) {
        if (const Assignment& other = solution.assignmentOf(neighbour); other.isPlaced() && other.truck != truck) {
            solution.remove(job);
            solution.remove(neighbour);
            return true;
        }
    }
    return false;
}

constexpr std::array<Move, 3> moves = {reorder, relocate, exchange};

} // namespace

Money Descent::run(Solution& solution, Rebuilder& rebuilder, const Penalties& penalties, Random& random) const {
    const auto savingBy = [&](Move move, JobIndex job) {
        if (!solution.assignmentOf(job).isPlaced() || !move(solution, job))
            return Money();
        solution.settle();
        if (!rebuilder.reinsert(solution, penalties, -solution.context().negligible, random)) {
            solution.rollBack();
            return Money();
        }
        const Money saving = -solution.rise(penalties);
        solution.commit();
        return saving;
    };

    Money saved;
    for (std::size_t level = 0; level < moves.size();) {
        const Money before = saved;
        for (const JobIndex job : focus_)
            saved += savingBy(moves[level], job);
        level = saved > before ? 0 : level + 1;
    }
    return saved;
}

} // namespace tandem::search
