#pragma once

#include "models/traffic/torch/Tensors.h"

namespace tandem {

/// One network of AttentionScript.h, with random weights from Torch's own generator. It will never heed an input that
/// is zero in all the examples, such as the weather of a log that has none.
Module untrainedAttention(int placeEmbeddings, int pathEmbeddings, const Examples& examples);

/// Throws Cancelled.
void fitAttention(const Module& member, const Examples& examples, const FitOptions& options);

} // namespace tandem
