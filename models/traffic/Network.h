#pragma once

#include "models/traffic/Features.h"
#include "models/traffic/Patches.h"

#include <cmath>
#include <functional>
#include <memory>
#include <span>
#include <stop_token>
#include <string>

namespace tandem {

constexpr float deviationsBetweenDeciles = 2 * 1.2816F;

/// What the network says of one leg.
struct Prediction {
    float meters = 0;
    float seconds = 0;     ///< The mean, so that legs add up.
    float fastSeconds = 0; ///< The 10th percentile.
    float slowSeconds = 0; ///< The 90th.

    /// The standard deviation of log time.
    float spread() const {
        return fastSeconds > 0 ? std::log(slowSeconds / fastSeconds) / deviationsBetweenDeciles : 0;
    }
};

struct Examples {
    ArcBatch arcs;
    std::vector<MomentValues> moments;
    std::vector<float> seconds;
    std::vector<float> meters;
};

struct FitOptions {
    int epochs = 0;        ///< Zero means as many as suit the trips.
    bool isTuning = false; ///< Takes small steps, to keep what the networks know.
    std::uint64_t seed = 1;
    std::function<void(double)> onProgress; ///< With the share done, on one thread at a time.
    std::stop_token stop;
};

/// The TorchScript module, behind an interface that needs no Torch headers. Const methods may run on many threads.
///
/// It joins two kinds of learner. Attention networks need tens of thousands of trips. A patchwork makes the most of a
/// few hundred.
class Network {
public:
    virtual ~Network() = default;

    /// One prediction for each arc, at the moment in the same row.
    virtual std::vector<Prediction> predict(const ArcBatch& arcs, std::span<const MomentValues> moments) const = 0;

    /// For each arc, its metres, its mean seconds at each moment but the last three, and its widest spread at those. An
    /// arc is encoded once, so further moments are nearly free.
    virtual std::vector<float> tabulate(const ArcBatch& arcs, std::span<const MomentValues> moments) const = 0;

    virtual bool hasAttention() const = 0;

    // Each fit throws Cancelled.
    virtual void fitAttention(const Examples& examples, const FitOptions& options) = 0;
    /// Fits a patchwork beside the attention networks, which has `share` of the say.
    virtual void fitPartner(const Examples& examples, std::span<const Patch> patches, double share,
                            const std::stop_token& stop) = 0;
    /// Fits a patchwork to what the rest leaves unexplained, in place of any earlier correction.
    virtual void fitCorrection(const Examples& examples, std::span<const Patch> patches,
                               const std::stop_token& stop) = 0;

    /// Multiplies the mean time by one factor, and the logarithmic gaps to the two percentiles by the others.
    virtual void calibrate(double mean, double fastGap, double slowGap) = 0;

    /// A TorchScript archive that also holds `attachment`.
    virtual std::string save(const std::string& attachment) const = 0;
};

/// Makes networks. LibTorch takes a second to load, so it lives in a plug-in that is opened on first use.
class NetworkFactory {
public:
    static const NetworkFactory& instance();

    virtual ~NetworkFactory() = default;
    /// It has no answers until a correction is fitted, which then starts from what carries over between cities.
    virtual std::unique_ptr<Network> createBlank() const = 0;
    /// Untrained. It will heed only the inputs that the examples have.
    virtual std::unique_ptr<Network> createAttention(int placeEmbeddings, int pathEmbeddings, const Examples& examples,
                                                     std::uint64_t seed) const = 0;
    /// The inverse of Network::save().
    virtual std::unique_ptr<Network> load(const std::string& archive, std::string& attachment) const = 0;
};

} // namespace tandem

/// The plug-in's entry point.
extern "C" const tandem::NetworkFactory* tandemNetworkFactory();
