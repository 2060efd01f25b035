#include "solver/search/shakes/Shakes.h"

#include <optional>

namespace tandem::search {
namespace {

constexpr int mostStops = 12;
constexpr int mostDraws = 6;

/// The halts of a route that a truck cannot serve as it does, if it is to serve another job at some moment.
struct Clash {
    int truck = 0;
    int first = 0;
    int end = 0;

    int size() const { return end - first; }
};

std::optional<Clash> drawClash(const Solution& solution, JobIndex index, Random& random) {
    const Job& job = solution.context().job(index);
    const int truck = random.pick(solution.busy());
    const TimedRoute& timed = solution[truck];
    const Seconds opens = later(job.window.opens, timed.route.departure);
    const Seconds closes = later(opens, std::min(job.window.closes, timed.end()));
    const Seconds moment = opens + (closes - opens) * random.unit();
    if (!solution.context().problem.allows(index, truck))
        return std::nullopt;

    const TravelTable& travel = solution.context().problem.travelOf(timed.truck());
    const auto staysBefore = [&](int position) {
        const Gap& leaving = timed.departure(position);
        const Seconds drive = travel.time(timed.placeAt(position), job.place, leaving.time);
        return leaving.time < moment && leaving.time + leaving.cushion + drive <= moment;
    };
    const auto staysAfter = [&](int position) {
        return moment + job.service + travel.time(job.place, timed.placeAt(position), moment) <=
               timed.arrival(position).reachOnTimeBy();
    };
    Clash clash{.truck = truck, .first = timed.last()};
    while (clash.first > 1 && !staysBefore(clash.first - 1))
        --clash.first;
    for (clash.end = clash.first; clash.end < timed.last() && !staysAfter(clash.end);)
        ++clash.end;
    return clash.size() <= mostStops ? std::optional(clash) : std::nullopt;
}

JobIndex drawTroubled(Solution& solution, Random& random) {
    if (!solution.pool().isEmpty() && random.chance(0.7))
        return solution.recall(random);
    JobIndex job = noJob;
    for (int draw = 0; draw < 3 && job == noJob; ++draw)
        job = solution[random.pick(solution.busy())].troubled();
    solution.remove(job);
    return solution.waiting().empty() ? noJob : job;
}

} // namespace

bool clearWay(Solution& solution, Random& random) {
    const JobIndex job = drawTroubled(solution, random);
    if (job == noJob)
        return false;
    solution.setLeader(job);
    std::optional<Clash> clash;
    for (int draws = random.between(1, mostDraws); draws > 0; --draws)
        if (const auto drawn = drawClash(solution, job, random); drawn && (!clash || drawn->size() < clash->size()))
            clash = drawn;
    if (clash) {
        const TimedRoute& timed = solution[clash->truck];
        const int end = std::min(timed.last(), clash->end + random.below(2));
        for (int position = std::max(1, clash->first - random.below(2)); position < end; ++position)
            solution.remove(timed.halts()[position].job);
    }
    return true;
}

} // namespace tandem::search
