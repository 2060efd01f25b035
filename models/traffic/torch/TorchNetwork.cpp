// The only file that includes Torch, whose headers are slow to compile and clash with Qt's.

#include "models/traffic/Network.h"
#include "models/traffic/torch/Script.h"
#include "solver/base/Cancelled.h"
#include "solver/base/Parallel.h"

#include <ATen/CPUGeneratorImpl.h>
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
constexpr std::array memberNames = {"first", "second"};

/// Torch keeps these settings for each thread, so every entry point makes them.
void prepareThread() {
    torch::jit::setGraphExecutorOptimize(false); // Profiling runs cost more than they win on a graph this small.
    at::set_num_threads(1);                      // Whole batches side by side scale better than splitting each.
}

/// A view of plain rows as a matrix. Torch only reads it, but takes no pointer to const.
template <class Row> Tensor viewOf(std::span<const Row> rows, torch::Dtype type) {
    void* data = const_cast<Row*>(rows.data()); // NOLINT(cppcoreguidelines-pro-type-const-cast)
    const auto columns = static_cast<std::int64_t>(sizeof(Row) / c10::elementSize(type));
    return torch::from_blob(data, {std::ssize(rows), columns}, type);
}

template <class Row> Tensor floatsOf(const std::vector<Row>& rows) { return viewOf(std::span(rows), torch::kFloat); }

/// The loss whose minimum is the given quantile.
Tensor pinball(const Tensor& predicted, const Tensor& actual, double quantile) {
    const Tensor error = actual - predicted;
    return torch::maximum(quantile * error, (quantile - 1) * error);
}

/// Has the gradient of the gamma deviance, whose minimum is the mean, but lets no freak trip pull harder than one that
/// is about half off. Calibration removes the bias that this leaves.
Tensor robustMeanLoss(const Tensor& predicted, const Tensor& actual) {
    return -torch::log(predicted) * (actual - predicted).clamp(-0.35 * predicted, 0.56 * predicted).detach();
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

/// Fits one network of the pair.
class Fitter {
public:
    Fitter(const torch::jit::Module& member, const Examples& examples, std::uint64_t seed)
        : member_(member), examples_(examples), random_(at::detail::createCPUGenerator(seed)),
          optimiser_(optimiserFor(member)) {}

    void run(const FitOptions& options, bool reports) {
        constexpr double warmUp = 0.03;
        const auto rows = static_cast<std::int64_t>(examples_.arcs.size());
        const auto batchSize = std::clamp<std::int64_t>(rows / 20, 16, 1024);
        const std::int64_t steps = options.epochs * ((rows + batchSize - 1) / batchSize);
        std::int64_t step = 0;
        for (int epoch = 0; epoch < options.epochs; ++epoch) {
            for (const Tensor& batch : torch::randperm(rows, random_).split(batchSize)) {
                throwIfStopped(options.stop);
                const double done = static_cast<double>(++step) / static_cast<double>(steps);
                for (auto& group : optimiser_.param_groups())
                    group.options().set_lr(options.learningRate * std::min(done / warmUp, (1 - done) / (1 - warmUp)));
                learnFrom(batch);
                if (reports && options.onProgress)
                    options.onProgress(done);
            }
        }
    }

private:
    /// Embeddings of small cells see few trips, and need far more decay than the layers.
    static torch::optim::AdamW optimiserFor(const torch::jit::Module& member) {
        std::vector<Tensor> embeddings;
        std::vector<Tensor> layers;
        for (const auto& [name, parameter] : member.named_parameters())
            (name.ends_with("embedding") ? embeddings : layers).push_back(parameter.set_requires_grad(true));
        const auto group = [](const std::vector<Tensor>& parameters, double decay) {
            auto options = std::make_unique<torch::optim::AdamWOptions>();
            options->weight_decay(decay).betas({0.9, 0.99});
            return torch::optim::OptimizerParamGroup(parameters, std::move(options));
        };
        return torch::optim::AdamW({group(embeddings, 0.6), group(layers, 0.03)});
    }

    /// Ones, with zeros in a random share of the places.
    Tensor mask(torch::IntArrayRef shape, double share) const { return torch::rand(shape, random_) >= share; }

    void learnFrom(const Tensor& batch) {
        const std::int64_t rows = batch.size(0);
        const auto pick = [&](const auto& all) { return floatsOf(all).index_select(0, batch); };
        const Tensor arcs = pick(examples_.arcs.values);
        const Tensor moments = pick(examples_.moments);
        const Tensor cells = viewOf(std::span(examples_.arcs.cells), torch::kInt).index_select(0, batch);

        // Noise keeps the network from telling single dates apart, and gaps teach it to do without streets or weather.
        for (const Tensor& columns :
             {moments.narrow(1, MomentValues::count - MomentValues::datingCount, MomentValues::datingCount),
              moments.narrow(1, 1, MomentValues::climateCount)})
            columns.add_(torch::randn(columns.sizes(), random_), 0.25);
        arcs.narrow(1, 0, ArcValues::routeCount).mul_(mask({rows, 1}, 0.2));
        moments.narrow(1, 0, MomentValues::weatherCount).mul_(mask({rows, 1}, 0.1));
        constexpr double placeDropout = 0.25;
        const Tensor kept = mask({rows, ArcCells::placeCount, 1}, placeDropout) / (1 - placeDropout);

        const Tensor ratios = member_.forward({arcs, cells, moments, kept}).toTensor();
        optimiser_.zero_grad();
        lossOf(ratios, pick(examples_.arcs.straightMeters).squeeze(1), pick(examples_.seconds).squeeze(1),
               pick(examples_.meters).squeeze(1))
            .backward();
        optimiser_.step();
    }

    torch::jit::Module member_;
    const Examples& examples_;
    at::Generator random_;
    torch::optim::AdamW optimiser_;
};

class TorchNetwork : public Network {
public:
    explicit TorchNetwork(const torch::jit::Module& module) : module_(module) {
        for (const char* name : memberNames)
            if (torch::jit::Module member = module_.attr(name).toModule(); !member.find_method("tabulation"))
                member.define(tabulationScript);
    }

    std::vector<Prediction> predict(const ArcBatch& arcs, std::span<const MomentValues> moments) const override {
        return infer<Prediction>(arcs, moments, [&](const torch::jit::Stack& inputs, const Tensor& straight) {
            return module_.get_method("forward")(inputs).toTensor() * straight;
        });
    }

    std::vector<float> tabulate(const ArcBatch& arcs, std::span<const MomentValues> moments) const override {
        return infer<float>(arcs, moments, [&](const torch::jit::Stack& inputs, const Tensor& straight) {
            const auto surveyBy = [&](const char* name) {
                return module_.attr(name).toModule().get_method("tabulation")(inputs).toTensor();
            };
            Tensor mean = surveyBy(memberNames[0]).add_(surveyBy(memberNames[1])).mul_(0.5);
            mean.narrow(1, 0, mean.size(1) - 1).mul_(straight);
            mean.select(1, -1).div_(deviationsBetweenDeciles);
            return mean;
        });
    }

    void fit(const Examples& examples, const FitOptions& options) override {
        forEachInParallel(memberNames.size(), [&](int index) {
            prepareThread();
            const std::uint64_t seed = (memberNames.size() * options.seed) + index;
            Fitter(module_.attr(memberNames[index]).toModule(), examples, seed).run(options, index == 0);
        });
    }

    void calibrate(double mean, double fastGap, double slowGap) override {
        for (const char* name : memberNames) {
            const Tensor calibration = module_.attr(name).toModule().attr("calibration").toTensor();
            calibration[0] += std::log(mean);
            calibration[1] *= fastGap;
            calibration[2] *= slowGap;
        }
    }

    std::string save(const std::string& attachment) const override {
        std::ostringstream archive;
        module_.save(archive, {{attachmentName, attachment}});
        return std::move(archive).str();
    }

private:
    template <class Row>
    std::vector<Row> infer(const ArcBatch& arcs, std::span<const MomentValues> moments, const auto& run) const {
        if (arcs.size() == 0)
            return {};
        prepareThread();
        const c10::InferenceMode noGradients;
        const Tensor answers =
            run({floatsOf(arcs.values), viewOf(std::span(arcs.cells), torch::kInt), viewOf(moments, torch::kFloat)},
                floatsOf(arcs.straightMeters));
        std::vector<Row> rows(answers.numel() * sizeof(float) / sizeof(Row));
        torch::from_blob(rows.data(), answers.sizes()).copy_(answers);
        return rows;
    }

    torch::jit::Module module_;
};

torch::jit::Module untrainedMember(int placeEmbeddings, int pathEmbeddings) {
    torch::jit::Module module("TandemMember");
    const auto addLayer = [&](const std::string& name, int inputs, int outputs, double gain = 1) {
        module.register_parameter(name + "_weight", torch::randn({outputs, inputs}) * gain / std::sqrt(inputs), false);
        module.register_parameter(name + "_bias", torch::zeros({outputs}), false);
    };
    module.register_parameter("place_embedding", torch::randn({placeEmbeddings, Widths::placeEmbedding}) * 0.01, false);
    module.register_parameter("path_embedding", torch::randn({pathEmbeddings, Widths::pathEmbedding}) * 0.01, false);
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
    module.define(memberScript);
    return module;
}

class TorchFactory : public NetworkFactory {
public:
    // Debian's build spins for minutes in the tensor-expression compiler.
    TorchFactory() { torch::jit::setTensorExprFuserEnabled(false); }

    std::unique_ptr<Network> create(int placeEmbeddings, int pathEmbeddings, std::uint64_t seed) const override {
        torch::manual_seed(seed);
        torch::jit::Module module("TandemTraffic");
        for (const char* name : memberNames)
            module.register_module(name, untrainedMember(placeEmbeddings, pathEmbeddings));
        module.define(pairScript);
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
