#include "models/traffic/TableBuilder.h"

#include "solver/base/Cancelled.h"
#include "solver/base/Parallel.h"

#include <atomic>
#include <map>
#include <ranges>

namespace tandem {
namespace {

/// Computes arcs of a table, on one thread.
class RowFiller {
public:
    RowFiller(const TableRecipe& recipe, const std::vector<Site>& sites, TravelTable& table)
        : recipe_(recipe), sites_(sites), table_(table), features_(recipe.predictor.model->history),
          seconds_(recipe.knots.count) {
        if (recipe.predictor.roads)
            router_.emplace(recipe.predictor.roads->graph(), recipe.predictor.tariff);
        for (int knot = 0; knot < recipe.knots.count; ++knot)
            moments_.push_back(features_.moment(timeAt(knot), recipe.weather[knot]));
        for (std::size_t hour = 0; hour < TableRecipe::spreadHours.size(); ++hour)
            moments_.push_back(
                features_.moment(timeOn(recipe.date, TableRecipe::spreadHours[hour]), recipe.weatherForSpread[hour]));
    }

    /// Queues the arcs from one place. They are in the table after flush().
    void add(int from, const std::vector<int>& targets) {
        const auto drives = route(from, targets);
        for (std::size_t target = 0; target < targets.size(); ++target) {
            const Pending arc{.from = from, .to = targets[target], .drive = drives[target]};
            if (Predictor::isEstimated(sites_[from], sites_[arc.to])) {
                estimate(arc);
                continue;
            }
            features_.addArc(sites_[from].code, sites_[arc.to].code, arc.drive, batch_);
            pending_.push_back(arc);
            if (pending_.size() == batchSize)
                flush();
        }
    }

    void flush() {
        const std::vector<float> answers = recipe_.predictor.model->network->tabulate(batch_, moments_);
        for (std::size_t row = 0; row < pending_.size(); ++row) {
            const auto answer = std::span(answers).subspan(row * (2 + seconds_.size()), 2 + seconds_.size());
            std::ranges::copy(answer.subspan(1, seconds_.size()), seconds_.begin());
            store(pending_[row], answer.front(), answer.back());
        }
        pending_.clear();
        batch_ = {};
    }

private:
    /// Small enough for the layers' outputs to stay in the cache.
    static constexpr std::size_t batchSize = 512;

    struct Pending {
        int from = 0;
        int to = 0;
        std::optional<Drive> drive;
    };

    LocalTime timeAt(int knot) const { return timeOn(recipe_.date, recipe_.clock.shown(recipe_.knots.at(knot))); }

    /// Sets the turnings of the arcs, and returns their cheapest drives.
    std::vector<std::optional<Drive>> route(int from, const std::vector<int>& targets) {
        std::vector<std::optional<Drive>> drives(targets.size());
        const auto& start = sites_[from].kerb;
        if (!start)
            return drives;
        std::vector<Kerb> kerbs;
        kerbs.reserve(targets.size());
        for (const int target : targets)
            kerbs.push_back(sites_[target].kerb.value_or(*start));
        const std::vector<Drives> found = router_->drives(*start, kerbs);
        for (std::size_t target = 0; target < targets.size(); ++target) {
            const int to = targets[target];
            if (!sites_[to].kerb)
                continue;
            drives[target] = std::ranges::min(found[target] | std::views::join, {}, &Drive::price);
            table_.setTurnings(from, to, turningsOf(found[target], *drives[target], sites_[from], sites_[to]));
        }
        return drives;
    }

    Turnings turningsOf(const Drives& drives, const Drive& cheapest, const Site& from, const Site& to) const {
        const auto secondsOf = [&](const Drive& drive) {
            return recipe_.pace * recipe_.predictor.estimate(from, to, drive, timeOn(recipe_.date, hours(12))).seconds;
        };
        const auto narrowed = [](double value) {
            return static_cast<std::uint16_t>(std::clamp(std::round(value), 0.0, Turning::impossible - 1.0));
        };
        constexpr double pricePerStep = 4;
        Turnings turnings;
        for (const int leaving : {0, 1}) {
            for (const int heading : {0, 1}) {
                if (const Drive& drive = drives[leaving][heading]; !drive.exists())
                    turnings[leaving][heading].price = Turning::impossible;
                else if (drive.price > cheapest.price || drive.meters != cheapest.meters)
                    turnings[leaving][heading] = {.meters = drive.meters - cheapest.meters,
                                                  .seconds = narrowed(secondsOf(drive) - secondsOf(cheapest)),
                                                  .price = narrowed((drive.price - cheapest.price) / pricePerStep)};
            }
        }
        return turnings;
    }

    void estimate(const Pending& arc) {
        Prediction estimate;
        for (int knot = 0; knot < recipe_.knots.count; ++knot) {
            estimate = recipe_.predictor.estimate(sites_[arc.from], sites_[arc.to], arc.drive, timeAt(knot));
            seconds_[knot] = estimate.seconds;
        }
        store(arc, estimate.meters, estimate.spread());
    }

    void store(const Pending& arc, float taxiMeters, float spread) {
        const float meters = arc.drive ? arc.drive->meters : taxiMeters;
        // A fleet's own trips have the usual detours of its trucks in their times already.
        const float expected = taxiMeters * (recipe_.predictor.model->memory.trips.empty() ? 1 : 1.25F);
        // Two doors at one kerb are no drive at all, however far apart they are.
        const float detour = meters == 0 || expected == 0 ? 0 : std::max(1.0F, meters / expected);
        for (float& seconds : seconds_)
            seconds *= detour * static_cast<float>(recipe_.pace);
        table_.setArc(arc.from, arc.to, Meters(meters), seconds_);
        table_.setVariability(arc.from, arc.to, std::expm1(spread * spread)); // That of a log-normal.
    }

    const TableRecipe& recipe_;
    const std::vector<Site>& sites_;
    TravelTable& table_;
    Features features_;
    std::optional<Router> router_;
    std::vector<MomentValues> moments_;
    ArcBatch batch_;
    std::vector<Pending> pending_;
    std::vector<float> seconds_;
};

/// For each place, its index among `known`, or -1. A depot is no other place, wherever it lies.
std::vector<int> indicesAmong(const std::vector<LatLon>& places, const std::vector<LatLon>& known, int depots) {
    std::map<LatLon, int> indexOf;
    for (int index = depots; index < std::ssize(known); ++index)
        indexOf[known[index]] = index;
    std::vector<int> indices;
    indices.reserve(places.size());
    for (const LatLon place : places)
        indices.push_back(indexOf.contains(place) ? indexOf[place] : -1);
    for (int depot = 0; depot < depots; ++depot)
        indices[depot] = !known.empty() && known[depot] == places[depot] ? depot : -1;
    return indices;
}

} // namespace

void TableBuilder::forgetUnless(const std::vector<LatLon>& places) {
    std::erase_if(filled_, [&](const Filled& filled) { return filled.places != places; });
}

std::size_t TableBuilder::missingArcs(const std::vector<LatLon>& places, const TableRecipe& recipe) const {
    const auto filled = std::ranges::find(filled_, recipe, &Filled::recipe);
    const std::size_t known =
        filled != filled_.end()
            ? places.size() - std::ranges::count(indicesAmong(places, filled->places, recipe.predictor.depots), -1)
            : 0;
    return (places.size() * places.size()) - (known * known);
}

std::vector<std::shared_ptr<const TravelTable>> TableBuilder::build(const std::vector<LatLon>& places,
                                                                    const std::vector<TableRecipe>& recipes,
                                                                    const std::stop_token& stop,
                                                                    const std::function<void(double)>& onProgress) {
    computedArcs_ = 0;
    std::erase_if(filled_, [&](const Filled& filled) { return std::ranges::count(recipes, filled.recipe) == 0; });
    std::vector<std::shared_ptr<const TravelTable>> tables;
    for (const TableRecipe& recipe : recipes) {
        auto filled = std::ranges::find(filled_, recipe, &Filled::recipe);
        if (filled == filled_.end())
            filled = filled_.insert(filled, {.recipe = recipe});
        if (filled->places != places)
            refill(*filled, places, stop, [&](double share) {
                if (onProgress)
                    onProgress((static_cast<double>(tables.size()) + share) / static_cast<double>(recipes.size()));
            });
        tables.push_back(filled->table);
    }
    return tables;
}

void TableBuilder::refill(Filled& filled, const std::vector<LatLon>& places, const std::stop_token& stop,
                          const std::function<void(double)>& onProgress) {
    const TableRecipe& recipe = filled.recipe;
    const TravelTable* last = filled.table.get();
    const int size = static_cast<int>(places.size());
    const std::vector<int> before = indicesAmong(places, filled.places, recipe.predictor.depots);
    const std::vector<Site> sites = recipe.predictor.sites(places);
    const auto table = std::make_shared<TravelTable>(size, recipe.knots);
    if (recipe.predictor.roads)
        table->addTurnings();

    // The last bits of an answer depend on its batch. Fixed blocks of rows keep them the same whichever thread is
    // quicker.
    const int rowsPerBlock = std::max(1, 2048 / size);
    std::atomic<int> nextRow = 0;
    std::atomic<std::size_t> computed = 0;
    const auto fillRow = [&](RowFiller& filler, int from) {
        std::vector<int> targets;
        for (int to = 0; to < size; ++to) {
            if (before[from] < 0 || before[to] < 0) {
                targets.push_back(to);
                continue;
            }
            table->setArc(from, to, last->distance(before[from], before[to]),
                          last->secondsAtKnots(before[from], before[to]));
            table->setVariability(from, to, last->variability(before[from], before[to]));
            if (last->hasTurnings())
                table->setTurnings(from, to, last->turnings(before[from], before[to]));
        }
        filler.add(from, targets);
        computed += targets.size();
    };
    forEachInParallel(coreCount(), [&](int /*thread*/) {
        RowFiller filler(recipe, sites, *table);
        for (int first = 0; (first = nextRow.fetch_add(rowsPerBlock)) < size;) {
            const int end = std::min(first + rowsPerBlock, size);
            for (int from = first; from < end; ++from)
                fillRow(filler, from);
            filler.flush();
            onProgress(static_cast<double>(end) / size);
            throwIfStopped(stop);
        }
    });
    filled.places = places;
    filled.table = table;
    computedArcs_ += computed;
}

} // namespace tandem
