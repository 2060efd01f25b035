#pragma once

#include "models/traffic/torch/Tensors.h"

namespace tandem {

/// Another model's answers for rows of arc values, cells and moments.
using Trunk = std::function<Tensor(const Tensor&, const Tensor&, const Tensor&)>;

/// Fits the patchwork of PatchworkScript.h: to what `trunk` leaves unexplained, or to the trips themselves if it is
/// empty. Throws Cancelled.
Module fitPatchwork(const Examples& examples, std::span<const Patch> patches, const Trunk& trunk,
                    const std::stop_token& stop);

} // namespace tandem
