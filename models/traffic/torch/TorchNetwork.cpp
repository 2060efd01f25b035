#include "models/traffic/torch/Attention.h"
#include "models/traffic/torch/AttentionScript.h"
#include "models/traffic/torch/Patchwork.h"
#include "solver/base/Parallel.h"

#include <ATen/Parallel.h>
#include <torch/csrc/jit/passes/tensorexpr_fuser.h>
#include <torch/csrc/jit/python/update_graph_executor_opt.h>

#include <sstream>

namespace tandem {
namespace {

constexpr const char* attachmentName = "tandem.cbor";
constexpr std::array memberNames = {"first", "second"};

/// Torch keeps these settings for each thread, so every entry point makes them.
void prepareThread() {
    torch::jit::setGraphExecutorOptimize(false); // Profiling runs cost more than they win on a graph this small.
    at::set_num_threads(1);                      // Whole batches side by side scale better than splitting each.
}

/// What a model is made of. It has the pair, or the correction, or both.
struct Parts {
    /// Two attention networks, trained apart. Their chance errors partly cancel, which makes their mean better than one
    /// network of the same cost.
    std::vector<Module> pair;
    std::optional<Module> partner; ///< A patchwork whose answers are mixed with the pair's.
    double partnerShare = 0;
    std::optional<Module> correction; ///< A patchwork that multiplies the answers of the rest.

    static Parts of(const Module& whole) {
        const auto find = [&](const char* name) {
            return whole.hasattr(name) ? std::optional(whole.attr(name).toModule()) : std::nullopt;
        };
        Parts parts{.partner = find("partner"),
                    .partnerShare = whole.attr("partner_share", 0.0).toDouble(),
                    .correction = find("correction")};
        for (const char* name : memberNames)
            if (const auto member = find(name))
                parts.pair.push_back(*member);
        return parts;
    }

    Module assembled() const {
        Module whole("TandemTraffic");
        std::string script = "def forward(self, values, cells, moments):\n"
                             "    ratios = torch.ones(1)\n";
        for (std::size_t member = 0; member < pair.size(); ++member)
            whole.register_module(memberNames[member], pair[member]);
        if (!pair.empty())
            script += "    ratios = (self.first.forward(values[:, :19], cells, moments[:, :52], None) +\n"
                      "              self.second.forward(values[:, :19], cells, moments[:, :52], None)) * 0.5\n";
        if (partner) {
            whole.register_module("partner", *partner);
            whole.register_attribute("partner_share", c10::FloatType::get(), partnerShare);
            script += "    ratios = torch.lerp(ratios, self.partner.forward(values, moments), self.partner_share)\n";
        }
        if (correction) {
            whole.register_module("correction", *correction);
            script += "    ratios = ratios * self.correction.forward(values, moments)\n";
        }
        whole.define(script + "    return ratios\n");
        return whole;
    }

    /// The same as the script's answers, for every pairing of an arc with a moment.
    Tensor tabulation(const Tensor& values, const Tensor& cells, const Tensor& moments) const {
        const auto by = [](const Module& part, const auto&... inputs) {
            return part.get_method("tabulation")({inputs...}).toTensor();
        };
        if (pair.empty())
            return by(correction.value(), values, moments);
        const auto byMember = [&](const Module& member) {
            return by(member, values.narrow(1, 0, ArcValues::attendedCount), cells,
                      moments.narrow(1, 0, MomentValues::attendedCount));
        };
        Tensor table = byMember(pair[0]).add_(byMember(pair[1])).mul_(0.5);
        if (partner)
            table.lerp_(by(*partner, values, moments), partnerShare);
        if (correction)
            table.slice(1, 0, -1).mul_(by(*correction, values, moments).slice(1, 0, -1));
        return table;
    }
};

class TorchNetwork : public Network {
public:
    explicit TorchNetwork(Parts parts) : parts_(std::move(parts)), whole_(parts_.assembled()) {
        for (Module& member : parts_.pair)
            if (!member.find_method("tabulation"))
                member.define(tabulationScript);
    }

    std::vector<Prediction> predict(const ArcBatch& arcs, std::span<const MomentValues> moments) const override {
        return infer<Prediction>(arcs, [&](const Tensor& straight) {
            return answersOf(whole_, floatsOf(arcs.values), cellsOf(arcs), viewOf(moments, torch::kFloat)) * straight;
        });
    }

    std::vector<float> tabulate(const ArcBatch& arcs, std::span<const MomentValues> moments) const override {
        return infer<float>(arcs, [&](const Tensor& straight) {
            Tensor table = parts_.tabulation(floatsOf(arcs.values), cellsOf(arcs), viewOf(moments, torch::kFloat));
            table.slice(1, 0, -1).mul_(straight);
            table.select(1, -1).div_(deviationsBetweenDeciles);
            return table;
        });
    }

    bool hasAttention() const override { return !parts_.pair.empty(); }

    void fitAttention(const Examples& examples, const FitOptions& options) override {
        forEachInParallel(static_cast<int>(parts_.pair.size()), [&](int index) {
            prepareThread();
            FitOptions own = options;
            own.seed = (memberNames.size() * options.seed) + index;
            if (index > 0)
                own.onProgress = nullptr;
            tandem::fitAttention(parts_.pair[index], examples, own);
        });
    }

    void fitPartner(const Examples& examples, std::span<const Patch> patches, double share,
                    const std::stop_token& stop) override {
        prepareThread();
        parts_.partner = fitPatchwork(examples, patches, {}, stop);
        parts_.partnerShare = share;
        whole_ = parts_.assembled();
    }

    void fitCorrection(const Examples& examples, std::span<const Patch> patches, const std::stop_token& stop) override {
        prepareThread();
        parts_.correction.reset();
        const Trunk trunk = std::bind_front(answersOf, parts_.assembled());
        parts_.correction = fitPatchwork(examples, patches, hasAttention() ? trunk : Trunk(), stop);
        whole_ = parts_.assembled();
    }

    void calibrate(double mean, double fastGap, double slowGap) override {
        for (const Module& part : whole_.children()) {
            const Tensor calibration = part.attr("calibration").toTensor();
            calibration[0] += std::log(mean);
            calibration[1] *= fastGap;
            calibration[2] *= slowGap;
        }
    }

    std::string save(const std::string& attachment) const override {
        std::ostringstream archive;
        whole_.save(archive, {{attachmentName, attachment}});
        return std::move(archive).str();
    }

private:
    static Tensor answersOf(const Module& whole, const Tensor& values, const Tensor& cells, const Tensor& moments) {
        return whole.get_method("forward")({values, cells, moments}).toTensor();
    }

    template <class Row> static std::vector<Row> infer(const ArcBatch& arcs, const auto& run) {
        if (arcs.size() == 0)
            return {};
        prepareThread();
        const c10::InferenceMode noGradients;
        const Tensor answers = run(floatsOf(arcs.straightMeters));
        std::vector<Row> rows(answers.numel() * sizeof(float) / sizeof(Row));
        torch::from_blob(rows.data(), answers.sizes()).copy_(answers);
        return rows;
    }

    Parts parts_;
    Module whole_;
};

class TorchFactory : public NetworkFactory {
public:
    // Debian's build spins for minutes in the tensor-expression compiler.
    TorchFactory() { torch::jit::setTensorExprFuserEnabled(false); }

    std::unique_ptr<Network> createBlank() const override { return std::make_unique<TorchNetwork>(Parts()); }

    std::unique_ptr<Network> createAttention(int placeEmbeddings, int pathEmbeddings, const Examples& examples,
                                             std::uint64_t seed) const override {
        torch::manual_seed(seed);
        Parts parts;
        std::generate_n(std::back_inserter(parts.pair), memberNames.size(),
                        [&] { return untrainedAttention(placeEmbeddings, pathEmbeddings, examples); });
        return std::make_unique<TorchNetwork>(parts);
    }

    std::unique_ptr<Network> load(const std::string& archive, std::string& attachment) const override {
        std::istringstream input(archive);
        torch::jit::ExtraFilesMap extras = {{attachmentName, ""}};
        auto network = std::make_unique<TorchNetwork>(Parts::of(torch::jit::load(input, torch::kCPU, extras)));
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
