#include "solver/search/Race.h"

#include <numeric>

namespace tandem::search {
namespace {

/// Each racer that starts needs so many iterations of a thread for each job.
constexpr double iterationsPerJob = 400;
constexpr int mostRacers = 24;

constexpr double heatOfRound = 0.05;

// Between these heats the field shrinks to one racer for each thread. After that, the worse half follows the best.
constexpr double shrinksFrom = 0.8;
constexpr double shrinksUntil = 0.4;

/// In order of their promise.
void rank(std::vector<Annealer>& racers) {
    std::vector<std::pair<Money, std::size_t>> promises;
    promises.reserve(racers.size());
    for (Annealer& racer : racers)
        promises.emplace_back(racer.takePromise(), promises.size());
    std::ranges::sort(promises);
    std::vector<Annealer> ranked;
    ranked.reserve(racers.size());
    for (const auto& [promise, index] : promises)
        ranked.push_back(std::move(racers[index]));
    racers = std::move(ranked);
}

} // namespace

void Race::run(const std::optional<Plan>& start, Random& random) const {
    const double affordable =
        supervisor.iterationsLeft() * parts / (iterationsPerJob * static_cast<double>(context.jobs.size()));
    const double mostTurns = std::clamp(std::floor(affordable), 1.0, std::max(1.0, 1.0 * mostRacers / threads));
    std::vector<int> turns(std::lround(heat / heatOfRound)); // In each round, the racers that take turns on one thread.
    for (int round = 0; round < std::ssize(turns); ++round) {
        const double left = (heat - (round * heatOfRound) - shrinksUntil) / (shrinksFrom - shrinksUntil);
        turns[round] = static_cast<int>(std::lround(std::pow(mostTurns, std::clamp(left, 0.0, 1.0))));
    }

    const std::ptrdiff_t abreast = threads;
    std::vector<Annealer> racers;
    while (std::ssize(racers) < turns.front() * abreast)
        racers.emplace_back(context, random.next());

    int turnsLeft = std::reduce(turns.begin(), turns.end());
    for (int round = 0; round < std::ssize(turns); ++round) {
        const double from = heat - (round * heatOfRound);
        racers.erase(racers.begin() + (turns[round] * abreast), racers.end());
        for (int turn = 0; turn < turns[round]; ++turn) {
            if (supervisor.spent() >= until)
                return;
            const std::span running = std::span(racers).subspan(turn * abreast, threads);
            if (round == 0) {
                supervisor.restart(running, [&] { return start.value_or(Plan::idle(context.problem)); });
                for (int thread = 0; thread < threads; ++thread)
                    running[thread].minimiseRoutes(
                        hours(1.5) * (((turn * threads) + thread + 0.5) / static_cast<double>(racers.size())));
            }
            supervisor.run(running, {.until = std::lerp(supervisor.spent(), until, 1.0 / turnsLeft--),
                                     .heat = from,
                                     .finalHeat = from - heatOfRound,
                                     .parts = parts});
        }
        rank(racers);
        racers.front().takeStock();
        supervisor.gather(racers);
        if (from < shrinksUntil)
            for (int loser = (threads + 1) / 2; loser < threads; ++loser)
                racers[loser].follow(racers.front());
    }
}

} // namespace tandem::search
