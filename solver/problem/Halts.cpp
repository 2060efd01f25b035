#include "solver/problem/Halts.h"

#include <algorithm>
#include <array>
#include <bitset>

namespace tandem {
namespace {

/// Where the steps between two services part: those that follow belong to the later one, at `work`. If both are at one
/// place that is all of them, but for the landing of a drone that the truck has waited for.
int partingBefore(const Truck& truck, const std::vector<Step>& steps, int from, int work) {
    using enum Step::Kind;
    int parting = from;
    std::bitset<mostDrones> launched;
    for (int index = from; index < work; ++index) {
        const Step& step = steps[index];
        if (step.kind == Launch)
            launched.set(step.drone);
        bool isOfEarlierHalt = parting == index; // A drop goes with its launch.
        if (step.kind != Drop) {
            const bool endsWait = step.kind == Land && truck.drones[step.drone].truckWaits && !launched[step.drone];
            isOfEarlierHalt = endsWait || step.place != steps[work].place || steps[work].kind == Reload;
        }
        if (isOfEarlierHalt)
            parting = index + 1;
    }
    return parting;
}

} // namespace

void Halts::read(const Truck& truck, const Route& route) {
    using enum Step::Kind;
    const std::vector<Step>& steps = route.steps;
    const auto size = static_cast<int>(steps.size());
    const auto open = static_cast<int>(truck.commitment.steps.size());
    halts_.resize(std::max<std::size_t>(halts_.size(), size - open + 2));

    HaltSteps* halt = halts_.data();
    *halt = {.place = truck.origin(), .first = open};
    int afterWork = open;
    for (int index = open; index < size; ++index) {
        const Step& step = steps[index];
        if (step.kind != Serve && step.kind != Reload)
            continue;
        const int parting = partingBefore(truck, steps, afterWork, index);
        halt->end = parting;
        *++halt = {.place = step.place, .job = step.job, .first = parting, .work = index};
        afterWork = index + 1;
    }
    const auto landsAtHome = [&](const Step& step) { return step.kind == Land && step.place == truck.home(); };
    int parting = size;
    while (!truck.isStation && parting > afterWork && landsAtHome(steps[parting - 1]))
        --parting;
    halt->end = parting;
    *++halt = {.place = truck.home(), .first = parting, .end = size};
    last_ = static_cast<int>(halt - halts_.data());

    sorties_.clear();
    if (const bool flies = size - open > last_ - 1; flies)
        readSorties(route);
}

void Halts::readSorties(const Route& route) {
    std::array<std::size_t, mostDrones> latest = {};
    for (int halt = 0; halt <= last(); ++halt) {
        for (int index = halts_[halt].first; index < halts_[halt].end; ++index) {
            const Step& step = route.steps[index];
            if (step.kind == Step::Kind::Launch) {
                latest[step.drone] = sorties_.size();
                sorties_.push_back({.drone = step.drone, .launch = index, .from = halt});
            } else if (step.kind == Step::Kind::Drop) {
                assert(!sorties_.empty() && sorties_.back().launch + sorties_.back().parcels == index);
                ++sorties_.back().parcels;
            } else if (step.kind == Step::Kind::Land) {
                Sortie& sortie = sorties_[latest[step.drone]];
                assert(route.steps[sortie.launch].job == step.job);
                sortie.land = index;
                sortie.to = halt;
            }
        }
    }
}

int Halts::haltOf(JobIndex job) const {
    for (int halt = 1; halt < last(); ++halt)
        if (halts_[halt].job == job)
            return halt;
    return 0;
}

bool Halts::isFree(int drone, int from, int to) const {
    return std::ranges::none_of(sorties_, [&](const Sortie& sortie) {
        return sortie.drone == drone && sortie.land >= from && sortie.launch < to;
    });
}

bool Halts::isFlownOver(int halt) const {
    return std::ranges::any_of(sorties_, [halt](const Sortie& sortie) { return sortie.spans(halt); });
}

} // namespace tandem
