#include "models/traffic/torch/Patchwork.h"

#include "models/traffic/torch/PatchworkScript.h"
#include "solver/base/Cancelled.h"

#include <numeric>

namespace tandem {
namespace {

/// Robust Bayesian ridge regression of log ratios. How far each block of weights may stray from zero is itself learned
/// from the evidence, after MacKay (1992), so that no trips need be set aside to choose it.
class Ridge {
public:
    /// `design` has a row for each trip, and `widths` says how its columns fall into blocks.
    Ridge(Tensor design, std::vector<std::int64_t> widths, const Tensor& importance)
        : design_(std::move(design)), widths_(std::move(widths)), importance_(importance),
          gram_(torch::zeros({design_.size(1), design_.size(1)}, torch::kDouble)) {}

    void prepare(const std::stop_token& stop) {
        constexpr std::int64_t rowsAtOnce = 2048;
        for (std::int64_t first = 0; first < design_.size(0); first += rowsAtOnce) {
            throwIfStopped(stop);
            const Tensor rows = design_.slice(0, first, first + rowsAtOnce);
            gram_ += rows.t().mm(rows * importance_.slice(0, first, first + rowsAtOnce).unsqueeze(1));
        }
    }

    /// Zeros for all columns but those of the first `blocks`, whose expected deviations `scale` multiplies.
    Tensor weights(const Tensor& logRatios, std::size_t blocks, double scale, const std::stop_token& stop) const {
        constexpr int rounds = 3;
        constexpr int stepsPerRound = 3;
        constexpr double priorStrength = 4; // In weights that the trips have pinned down.
        const auto widths = torch::IntArrayRef(widths_).slice(0, blocks);
        const auto columns = std::reduce(widths.begin(), widths.end());
        const Tensor design = design_.narrow(1, 0, columns);
        const Tensor gram = gram_.narrow(0, 0, columns).narrow(1, 0, columns);
        const Tensor blockOf = torch::repeat_interleave(torch::tensor(widths));
        const Tensor expected =
            (scale * torch::tensor(at::ArrayRef(termDeviations).slice(0, blocks), torch::kDouble)).square();
        const auto sumByBlock = [&](const Tensor& each) { return torch::bincount(blockOf, each); };

        Tensor variances = expected;
        Tensor weights = torch::zeros({columns}, torch::kDouble);
        Tensor misses = logRatios; // Uncapped at first, so that one step reaches a level that is far off.
        double noise = leastNoise + logRatios.var().item<double>();
        for (int round = 0; round < rounds; ++round) {
            throwIfStopped(stop);
            const Tensor penalties = noise / variances.index_select(0, blockOf);
            const Tensor inverse = torch::cholesky_inverse(torch::linalg_cholesky(gram + penalties.diag()));
            for (int step = 0; step < stepsPerRound; ++step) {
                weights += inverse.mv(design.t().mv(importance_ * misses) - (penalties * weights));
                misses = robustMiss((logRatios - design.mv(weights.to(torch::kFloat))).exp());
            }
            const Tensor pinned = 1 - (penalties * inverse.diagonal());
            const double freedom = static_cast<double>(design.size(0)) - pinned.sum().item<double>();
            noise = leastNoise + ((importance_ * misses.square()).sum().item<double>() / std::max(1.0, freedom));
            variances =
                (sumByBlock(weights.square()) + (priorStrength * expected)) / (sumByBlock(pinned) + priorStrength);
        }
        return torch::constant_pad_nd(weights.to(torch::kFloat), {0, design_.size(1) - columns});
    }

private:
    /// Keeps the equations sound for a log with no noise in it.
    static constexpr double leastNoise = 0.002;

    Tensor design_;
    std::vector<std::int64_t> widths_;
    Tensor importance_;
    Tensor gram_;
};

/// Trips as tensors. One with a route comes again without it, so that the model learns to do without streets too.
struct Lessons {
    Tensor values;
    Tensor cells;
    Tensor moments;
    Tensor recorded; ///< Metres and seconds, over the straight distance.
    Tensor importance;

    explicit Lessons(const Examples& examples) {
        constexpr double shareWithoutRoute = 0.2;
        const auto count = static_cast<std::int64_t>(examples.arcs.size());
        const Tensor hasRoute = floatsOf(examples.arcs.values).select(1, 0);
        const Tensor rows = torch::cat({torch::arange(count), hasRoute.nonzero().flatten()});
        const auto pick = [&](const auto& all) { return floatsOf(all).index_select(0, rows); };
        values = pick(examples.arcs.values);
        values.slice(0, count).narrow(1, 0, ArcValues::routeCount).zero_();
        cells = cellsOf(examples.arcs).index_select(0, rows);
        moments = pick(examples.moments);
        const Tensor straight = pick(examples.arcs.straightMeters);
        recorded = torch::cat({pick(examples.meters), pick(examples.seconds)}, 1) / straight;
        // Chance is a larger part of a short trip.
        importance = straight.flatten().clamp_max(5000).pow(0.6);
        importance.slice(0, 0, count).mul_(1 - (shareWithoutRoute * hasRoute));
        importance.slice(0, count).mul_(shareWithoutRoute);
        importance *= count / importance.sum();
    }
};

Module blankPatchwork(std::span<const Patch> patches, bool standsAlone) {
    Module module("TandemPatchwork");
    module.register_buffer("patches", viewOf(patches, torch::kFloat).t().clone(torch::MemoryFormat::Contiguous));
    module.register_buffer("stands_alone", torch::tensor(standsAlone ? 1.0F : 0.0F));
    module.register_buffer("calibration", torch::tensor({0.0F, 1.0F, 1.0F}));
    module.register_buffer("distance_weights", torch::zeros({0}));
    module.register_buffer("time_weights", torch::zeros({0}));
    module.define(patchworkScript);
    return module;
}

} // namespace

Module fitPatchwork(const Examples& examples, std::span<const Patch> patches, const Trunk& trunk,
                    const std::stop_token& stop) {
    const torch::NoGradGuard noGradients;
    Module module = blankPatchwork(patches, !trunk);
    const Lessons lessons(examples);
    const auto blocksOf = [&](const Tensor& rows) {
        return module.run_method("design", lessons.values.index_select(0, rows), lessons.moments.index_select(0, rows))
            .toTensorVector();
    };
    std::vector<std::int64_t> widths;
    std::ranges::transform(blocksOf(torch::arange(1)), std::back_inserter(widths),
                           [](const Tensor& block) { return block.size(1); });
    const auto arcColumns = std::reduce(widths.begin(), widths.begin() + arcTermCount);
    const Tensor design = torch::empty({lessons.values.size(0), std::reduce(widths.begin(), widths.end())});
    Tensor logRatios = lessons.recorded.log();
    for (const Tensor& rows : torch::arange(design.size(0)).split(256)) {
        throwIfStopped(stop);
        design.index_copy_(0, rows, torch::cat(blocksOf(rows), 1));
        if (trunk)
            logRatios.index_add_(0, rows,
                                 -trunk(lessons.values.index_select(0, rows), lessons.cells.index_select(0, rows),
                                        lessons.moments.index_select(0, rows))
                                      .narrow(1, 0, 2)
                                      .log());
    }
    logRatios -= module.run_method("guess_of_arc", lessons.values).toTensor().narrow(1, 0, 2);
    const Tensor detours = logRatios.select(1, 0);
    const Tensor paces = logRatios.select(1, 1) - module.run_method("guess_of_moment", lessons.moments).toTensor();

    Ridge ridge(design, widths, lessons.importance);
    ridge.prepare(stop);
    // An odometer shows where the ways are long with far less noise than a clock does, and long ways take longer.
    constexpr double timePerDetour = 0.8;
    const double scale = trunk ? 0.6 : 1; // A model has explained part of each term already.
    const Tensor distance = ridge.weights(detours, arcTermCount, 0.65 * scale, stop);
    const Tensor time = ridge.weights(paces - (timePerDetour * detours), widths.size(), scale, stop);
    module.setattr("distance_weights", distance.narrow(0, 0, arcColumns).clone());
    module.setattr("time_weights", time + (timePerDetour * distance));
    return module;
}

} // namespace tandem
