// The only file that includes Torch, whose headers are slow to compile and clash with Qt's.

#include "models/traffic/Network.h"
#include "models/traffic/torch/Script.h"
#include "solver/Cancelled.h"
#include "solver/Parallel.h"
#include "solver/search/Tune.h"

#include <ATen/Parallel.h>
#include <torch/csrc/jit/passes/tensorexpr_fuser.h>
#include <torch/csrc/jit/python/update_graph_executor_opt.h>
#include <torch/optim/adamw.h>
#include <torch/script.h>

#include <numbers>
#include <sstream>

namespace tandem {
namespace {

using torch::Tensor;

constexpr const char* attachmentName = "tandem.cbor";

/// Torch keeps these settings for each thread, so every entry point makes them.
void prepareThread(int threads) {
    torch::jit::setGraphExecutorOptimize(false); // Profiling runs cost more than they win on a graph this small.
    at::set_num_threads(threads);
}

/// A view of plain rows as a matrix. Torch only reads it, but takes no pointer to const.
template <class Row> Tensor viewOf(std::span<const Row> rows, torch::Dtype type) {
    void* data = const_cast<Row*>(rows.data()); // NOLINT(cppcoreguidelines-pro-type-const-cast)
    return torch::from_blob(data, {std::ssize(rows), sizeof(Row) / sizeof(float)}, type);
}

template <class Row> Tensor floatsOf(const std::vector<Row>& rows) { return viewOf(std::span(rows), torch::kFloat); }

/// The loss whose minimum is the given quantile.
Tensor pinball(const Tensor& predicted, const Tensor& actual, double quantile) {
    const Tensor error = actual - predicted;
    return torch::maximum(quantile * error, (quantile - 1) * error);
}

/// Travel times are skewed, and their mean lies near this quantile. Aiming at it keeps the robustness of an absolute
/// error without falling short on sums, as the median does. Calibration removes what bias is left.
const double quantileOfMeanTime = tune("QT", 0.57);
const double quantileOfMeanDistance = tune("QD", 0.55);

Tensor lossOf(const Tensor& predicted, const Tensor& straight, const Tensor& seconds, const Tensor& meters) {
    // Long trips have large errors. Damping them lets the short ones, which deliveries are, be heard.
    static const double damp = tune("DAMP", 0.3), wd = tune("WDIST", 0.15);
    const Tensor weight = torch::pow(straight / 2000, -damp);
    const Tensor scaled = predicted * straight.unsqueeze(1);
    static const double gam = tune("GAM", 0);
    const Tensor mu = scaled.select(1, 1);
    const Tensor time = gam > 0 ? -torch::log(mu) * (seconds - mu).clamp(-gam * mu, 1.6 * gam * mu).detach() * 1.5
                                : pinball(mu, seconds, quantileOfMeanTime);
    const Tensor distance = pinball(scaled.select(1, 0), meters, quantileOfMeanDistance);
    const Tensor spread = pinball(scaled.select(1, 2), seconds, 0.1) + pinball(scaled.select(1, 3), seconds, 0.9);
    return (weight * (time + wd * distance + 0.3 * spread)).mean() / 100;
}

/// Zeroes the first `count` columns in a random share of the rows, so that the network learns to do without them.
void withhold(const Tensor& rows, int count, double share) {
    rows.narrow(1, 0, count).mul_(torch::rand({rows.size(0), 1}) >= share);
}

/// Adds noise, so that the network cannot tell single dates apart by these columns.
void blur(const Tensor& columns, double deviation) { columns.add_(torch::randn_like(columns), deviation); }

class TorchNetwork : public Network {
public:
    explicit TorchNetwork(const torch::jit::Module& module) : module_(module) {}

    std::vector<Prediction> predict(const ArcBatch& arcs, std::span<const MomentValues> moments) const override {
        return infer<Prediction>("forward", arcs, moments);
    }

    std::vector<float> tabulate(const ArcBatch& arcs, std::span<const MomentValues> moments) const override {
        return infer<float>("tabulate", arcs, moments);
    }

    void fit(const Examples& examples, const FitOptions& options) override {
        prepareThread(tune("TH", coreCount()));
        torch::manual_seed(options.seed);
        const Tensor values = floatsOf(examples.arcs.values);
        const Tensor cells = viewOf(std::span(examples.arcs.cells), torch::kInt);
        const Tensor moments = floatsOf(examples.moments);
        const Tensor straight = floatsOf(examples.arcs.straightMeters).squeeze(1);
        const Tensor seconds = floatsOf(examples.seconds).squeeze(1);
        const Tensor meters = floatsOf(examples.meters).squeeze(1);

        const std::int64_t rows = values.size(0);
        const auto batchSize = std::clamp<std::int64_t>(rows / 20, 16, tune("BS", 1024));
        const std::int64_t steps = options.epochs * ((rows + batchSize - 1) / batchSize);
        torch::optim::AdamW optimiser = makeOptimiser();
        std::int64_t step = 0;
        for (int epoch = 0; epoch < options.epochs; ++epoch) {
            for (const Tensor& batch : torch::randperm(rows).split(batchSize)) {
                throwIfStopped(options.stop);
                const double done = static_cast<double>(++step) / static_cast<double>(steps);
                constexpr double warmUp = 0.03;
                for (auto& group : optimiser.param_groups())
                    group.options().set_lr(options.learningRate * std::min(done / warmUp, (1 - done) / (1 - warmUp)));

                const auto pick = [&](const Tensor& all) { return all.index_select(0, batch); };
                const Tensor arcRows = pick(values);
                const Tensor momentRows = pick(moments);
                static const double dn = tune("DN", 0.3), wn = tune("WN", 0.3);
                blur(momentRows.narrow(1, MomentValues::count - MomentValues::datingCount, MomentValues::datingCount),
                     dn);
                blur(momentRows.narrow(1, 1, MomentValues::climateCount), wn);
                withhold(arcRows, ArcValues::routeCount, 0.25);
                withhold(momentRows, MomentValues::weatherCount, 0.15);
                static const double placeDropout = tune("DROP", 0.2);
                const Tensor predicted =
                    module_.get_method("run")({arcRows, pick(cells), momentRows, placeDropout}).toTensor();
                optimiser.zero_grad();
                lossOf(predicted, pick(straight), pick(seconds), pick(meters)).backward();
                optimiser.step();
                if (options.onProgress)
                    options.onProgress(done);
            }
        }
    }

    void calibrate(double mean, double fastGap, double slowGap) override {
        const Tensor calibration = module_.attr("calibration").toTensor();
        calibration[0] += std::log(mean);
        calibration[1] *= fastGap;
        calibration[2] *= slowGap;
    }

    std::string save(const std::string& attachment) const override {
        std::ostringstream archive;
        module_.save(archive, {{attachmentName, attachment}});
        return std::move(archive).str();
    }

private:
    template <class Row>
    std::vector<Row> infer(const char* method, const ArcBatch& arcs, std::span<const MomentValues> moments) const {
        if (arcs.size() == 0)
            return {};
        prepareThread(1); // Callers run batches side by side, which scales better than splitting each.
        const c10::InferenceMode noGradients;
        const Tensor ratios =
            module_
                .get_method(method)(
                    {floatsOf(arcs.values), viewOf(std::span(arcs.cells), torch::kInt), viewOf(moments, torch::kFloat)})
                .toTensor();
        std::vector<Row> rows(ratios.numel() * sizeof(float) / sizeof(Row));
        Tensor result = torch::from_blob(rows.data(), ratios.sizes());
        torch::mul_out(result, ratios, floatsOf(arcs.straightMeters));
        return rows;
    }

    torch::optim::AdamW makeOptimiser() const {
        std::vector<Tensor> embeddings;
        std::vector<Tensor> layers;
        for (const auto& [name, parameter] : module_.named_parameters())
            (name.ends_with("embedding") ? embeddings : layers).push_back(parameter.set_requires_grad(true));
        const auto group = [](const std::vector<Tensor>& parameters, double decay) {
            auto options = std::make_unique<torch::optim::AdamWOptions>();
            options->weight_decay(decay).betas({0.9, 0.99});
            return torch::optim::OptimizerParamGroup(parameters, std::move(options));
        };
        return torch::optim::AdamW({group(embeddings, tune("WDE", 0.1)), group(layers, tune("WDL", 0.05))});
    }

    torch::jit::Module module_;
};

class TorchFactory : public NetworkFactory {
public:
    // Debian's build spins for minutes in the tensor-expression compiler.
    TorchFactory() { torch::jit::setTensorExprFuserEnabled(false); }

    std::unique_ptr<Network> create(int placeEmbeddings, int pathEmbeddings, std::uint64_t seed) const override {
        torch::manual_seed(seed);
        torch::jit::Module module("TandemTraffic");
        const auto addLayer = [&](const std::string& name, int inputs, int outputs, double gain = 1) {
            module.register_parameter(name + "_weight", torch::randn({outputs, inputs}) * gain / std::sqrt(inputs),
                                      false);
            module.register_parameter(name + "_bias", torch::zeros({outputs}), false);
        };
        module.register_parameter("place_embedding", torch::randn({placeEmbeddings, Widths::placeEmbedding}) * 0.01,
                                  false);
        module.register_parameter("path_embedding", torch::randn({pathEmbeddings, Widths::pathEmbedding}) * 0.01,
                                  false);
        constexpr int arcInputs =
            ArcValues::count + (ArcCells::placeCount * Widths::placeEmbedding) + Widths::pathEmbedding;
        addLayer("arc_gate", arcInputs, arcInputs, 0.3);
        addLayer("arc_in", arcInputs, Widths::arc, std::numbers::sqrt3);
        addLayer("arc_first", Widths::arc, 2 * Widths::arc);
        addLayer("arc_second", Widths::arc, Widths::arc);
        addLayer("arc_out", Widths::arc, Widths::token + (2 * Widths::heads) + 2 + Widths::spread, 0.2);
        constexpr int timeInputs = MomentValues::count - MomentValues::weatherCount;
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
        module.define(networkScript);
        return std::make_unique<TorchNetwork>(module);
    }

    std::unique_ptr<Network> load(const std::string& archive, std::string& attachment) const override {
        std::istringstream input(archive);
        torch::jit::ExtraFilesMap extras = {{attachmentName, ""}};
        auto network = std::make_unique<TorchNetwork>(torch::jit::load(input, torch::kCPU, extras));
        attachment = std::move(extras[attachmentName]);
        return network;
    }
};

} // namespace
} // namespace tandem

const tandem::NetworkFactory* tandemNetworkFactory() {
    static const tandem::TorchFactory factory;
    return &factory;
}
