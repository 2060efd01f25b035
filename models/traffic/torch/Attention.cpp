#include "models/traffic/torch/Attention.h"

#include "models/traffic/torch/AttentionScript.h"
#include "solver/base/Cancelled.h"

#include <ATen/CPUGeneratorImpl.h>
#include <torch/optim/adamw.h>

#include <numbers>

namespace tandem {
namespace {

/// The loss whose minimum is the given quantile.
Tensor pinball(const Tensor& predicted, const Tensor& actual, double quantile) {
    const Tensor error = actual - predicted;
    return torch::maximum(quantile * error, (quantile - 1) * error);
}

/// Has the gradient of the gamma deviance, but for the cap on each miss.
Tensor robustMeanLoss(const Tensor& predicted, const Tensor& actual) {
    return -torch::log(predicted) * (predicted * robustMiss(actual / predicted)).detach();
}

Tensor lossOf(const Tensor& ratios, const Tensor& straight, const Tensor& seconds, const Tensor& meters) {
    const Tensor predicted = ratios * straight.unsqueeze(1);
    // Distances are skewed, and their mean lies a little above their median.
    const Tensor distance = pinball(predicted.select(1, 0), meters, 0.55);
    const Tensor time = robustMeanLoss(predicted.select(1, 1), seconds);
    const Tensor spread = pinball(predicted.select(1, 2), seconds, 0.1) + pinball(predicted.select(1, 3), seconds, 0.9);
    // Long trips have large errors. Damping them lets the short ones, which deliveries are, be heard.
    return (torch::pow(straight / 2000, -0.3) * (1.5 * time + 0.15 * distance + 0.3 * spread)).mean() / 100;
}

/// Few trips are soon learned by heart. They want more noise and more decay than many do.
struct Regimen {
    double learningRate;
    double embeddingDecay; ///< Embeddings of small cells see few trips, and need far more than the layers.
    double placeDropout;

    static Regimen forTrips(std::size_t count) {
        const double plenty = std::clamp(std::log(static_cast<double>(count) / 250'000) / std::log(3), 0.0, 1.0);
        return {.learningRate = std::lerp(1.2e-2, 4e-3, plenty),
                .embeddingDecay = std::lerp(2, 0.6, plenty),
                .placeDropout = std::lerp(0.6, 0.25, plenty)};
    }
};

/// Fits one network of the pair.
class Fitter {
public:
    Fitter(const Module& member, const Examples& examples, std::uint64_t seed)
        : member_(member), examples_(examples), random_(at::detail::createCPUGenerator(seed)),
          regimen_(Regimen::forTrips(examples.arcs.size())), optimiser_(optimiserFor(member, regimen_)),
          seen_(floatsOf(examples.moments).narrow(1, 0, MomentValues::attendedCount).ne(0).any(0)) {}

    void run(const FitOptions& options) {
        constexpr double warmUp = 0.03;
        const auto rows = static_cast<std::int64_t>(examples_.arcs.size());
        const auto batchSize = std::clamp<std::int64_t>(rows / 150, 16, 1024);
        const std::int64_t steps = options.epochs * ((rows + batchSize - 1) / batchSize);
        const double rate = options.isTuning ? 2e-4 : regimen_.learningRate;
        std::int64_t step = 0;
        for (int epoch = 0; epoch < options.epochs; ++epoch) {
            for (const Tensor& batch : torch::randperm(rows, random_).split(batchSize)) {
                throwIfStopped(options.stop);
                const double done = static_cast<double>(++step) / static_cast<double>(steps);
                for (auto& group : optimiser_.param_groups())
                    group.options().set_lr(rate * std::min(done / warmUp, (1 - done) / (1 - warmUp)));
                learnFrom(batch);
                if (options.onProgress)
                    options.onProgress(done);
            }
        }
    }

private:
    static torch::optim::AdamW optimiserFor(const Module& member, const Regimen& regimen) {
        std::vector<Tensor> embeddings;
        std::vector<Tensor> layers;
        for (const auto& [name, parameter] : member.named_parameters())
            (name.ends_with("embedding") ? embeddings : layers).push_back(parameter.set_requires_grad(true));
        const auto group = [](const std::vector<Tensor>& parameters, double decay) {
            auto options = std::make_unique<torch::optim::AdamWOptions>();
            options->weight_decay(decay).betas({0.9, 0.99});
            return torch::optim::OptimizerParamGroup(parameters, std::move(options));
        };
        return torch::optim::AdamW({group(embeddings, regimen.embeddingDecay), group(layers, 0.03)});
    }

    bool knowsDates() const { return seen_.slice(0, -MomentValues::datingCount).any().item<bool>(); }

    /// Ones, with zeros in a random share of the places.
    Tensor mask(torch::IntArrayRef shape, double share) const { return torch::rand(shape, random_) >= share; }

    void learnFrom(const Tensor& batch) {
        const std::int64_t rows = batch.size(0);
        const auto pick = [&](const auto& all) { return floatsOf(all).index_select(0, batch); };
        const Tensor arcs = pick(examples_.arcs.values).narrow(1, 0, ArcValues::attendedCount);
        const Tensor moments = pick(examples_.moments).narrow(1, 0, MomentValues::attendedCount);
        const Tensor cells = cellsOf(examples_.arcs).index_select(0, batch);

        // Noise keeps the network from telling single dates apart, and gaps teach it to do without streets or weather.
        for (const Tensor& columns :
             {moments.narrow(1, MomentValues::attendedCount - MomentValues::datingCount, MomentValues::datingCount),
              moments.narrow(1, 1, MomentValues::climateCount)})
            columns.add_(torch::randn(columns.sizes(), random_), 0.25);
        moments.mul_(seen_);
        if (!knowsDates()) // In a short log, the weekday all but names the date.
            moments.narrow(1, MomentValues::weatherCount, 7).mul_(mask({rows, 1}, 0.7));
        arcs.narrow(1, 0, ArcValues::routeCount).mul_(mask({rows, 1}, 0.2));
        moments.narrow(1, 0, MomentValues::weatherCount).mul_(mask({rows, 1}, 0.1));

        const Tensor kept = mask({rows, ArcCells::placeCount, 1}, regimen_.placeDropout) / (1 - regimen_.placeDropout);

        const Tensor ratios = member_.forward({arcs, cells, moments, kept}).toTensor();
        optimiser_.zero_grad();
        lossOf(ratios, pick(examples_.arcs.straightMeters).squeeze(1), pick(examples_.seconds).squeeze(1),
               pick(examples_.meters).squeeze(1))
            .backward();
        optimiser_.step();
    }

    Module member_;
    const Examples& examples_;
    at::Generator random_;
    Regimen regimen_;
    torch::optim::AdamW optimiser_;
    Tensor seen_; ///< Whether each of a moment's values is ever other than zero.
};

/// Random weights on such an input would never be trained away, and would upset any prediction where it is not zero.
void ignoreUnseenInputs(const Module& member, const Examples& examples) {
    const auto ignore = [&](const std::string& encoder, const Tensor& inputs) {
        for (const char* layer : {"_gate_weight", "_in_weight"})
            member.attr(encoder + layer).toTensor().narrow(1, 0, inputs.size(1)).mul_(inputs.ne(0).any(0));
    };
    const Tensor moments = floatsOf(examples.moments);
    ignore("arc", floatsOf(examples.arcs.values).narrow(1, 0, ArcValues::attendedCount));
    ignore("weather", moments.narrow(1, 0, MomentValues::weatherCount));
    ignore("time", moments.slice(1, MomentValues::weatherCount, MomentValues::attendedCount));
}

} // namespace

Module untrainedAttention(int placeEmbeddings, int pathEmbeddings, const Examples& examples) {
    Module module("TandemMember");
    const auto addLayer = [&](const std::string& name, int inputs, int outputs, double gain = 1) {
        module.register_parameter(name + "_weight", torch::randn({outputs, inputs}) * gain / std::sqrt(inputs), false);
        module.register_parameter(name + "_bias", torch::zeros({outputs}), false);
    };
    module.register_parameter("place_embedding", torch::randn({placeEmbeddings, Widths::placeEmbedding}) * 0.01, false);
    module.register_parameter("path_embedding", torch::randn({pathEmbeddings, Widths::pathEmbedding}) * 0.01, false);
    constexpr int arcInputs =
        ArcValues::attendedCount + (ArcCells::placeCount * Widths::placeEmbedding) + Widths::pathEmbedding;
    addLayer("arc_gate", arcInputs, arcInputs, 0.3);
    addLayer("arc_in", arcInputs, Widths::arc, std::numbers::sqrt3);
    addLayer("arc_first", Widths::arc, 2 * Widths::arc);
    addLayer("arc_second", Widths::arc, Widths::arc);
    addLayer("arc_out", Widths::arc, Widths::token + (2 * Widths::heads) + 2 + Widths::spread, 0.2);
    constexpr int timeInputs = MomentValues::attendedCount - MomentValues::weatherCount;
    addLayer("time_gate", timeInputs, timeInputs, 0.3);
    addLayer("time_in", timeInputs, Widths::time);
    addLayer("time_first", Widths::time, Widths::time);
    addLayer("time_out", Widths::time, Widths::token, 0.3);
    addLayer("weather_gate", MomentValues::weatherCount, MomentValues::weatherCount, 0.3);
    addLayer("weather_in", MomentValues::weatherCount, Widths::weather);
    addLayer("weather_out", Widths::weather, Widths::token, 0.3);
    addLayer("spread_in", Widths::time + Widths::weather, Widths::spread, 0.3);
    addLayer("spread_out", Widths::spread, 2, 0.3);
    constexpr float usualLogPace = -1.2F; // Of seconds for each metre of straight line.
    module.register_buffer("calibration", torch::tensor({usualLogPace, 1.0F, 1.0F}));
    module.define(memberScript);
    ignoreUnseenInputs(module, examples);
    return module;
}

void fitAttention(const Module& member, const Examples& examples, const FitOptions& options) {
    Fitter(member, examples, options.seed).run(options);
}

} // namespace tandem
