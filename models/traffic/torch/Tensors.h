#pragma once

#include "models/traffic/Network.h"

#include <torch/script.h>

/// Torch's headers are slow to compile and clash with Qt's, so only this folder includes them.
namespace tandem {

using torch::Tensor;
using torch::jit::Module;

/// A view of plain rows as a matrix. Torch only reads it, but takes no pointer to const.
template <class Row> Tensor viewOf(std::span<const Row> rows, torch::Dtype type) {
    void* data = const_cast<Row*>(rows.data()); // NOLINT(cppcoreguidelines-pro-type-const-cast)
    const auto columns = static_cast<std::int64_t>(sizeof(Row) / c10::elementSize(type));
    return torch::from_blob(data, {std::ssize(rows), columns}, type);
}

template <class Row> Tensor floatsOf(const std::vector<Row>& rows) { return viewOf(std::span(rows), torch::kFloat); }

inline Tensor cellsOf(const ArcBatch& arcs) { return viewOf(std::span(arcs.cells), torch::kInt); }

/// The share by which a trip was slower than predicted. Its mean is zero at the mean time, but no freak trip pulls
/// harder than one that is about half off. Calibration removes the bias that this leaves.
inline Tensor robustMiss(const Tensor& actualOverPredicted) { return (actualOverPredicted - 1).clamp(-0.35, 0.56); }

} // namespace tandem
