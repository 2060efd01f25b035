#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace tandem {

/// A square matrix, stored row by row.
template <class T> class Matrix {
public:
    Matrix() = default;
    explicit Matrix(int size) : size_(size), cells_(static_cast<std::size_t>(size) * size) {}

    /// The matrix whose cell (row, column) is `cellAt(row, column)`.
    template <class Function> static Matrix of(int size, Function cellAt) {
        Matrix matrix(size);
        for (int row = 0; row < size; ++row)
            for (int column = 0; column < size; ++column)
                matrix(row, column) = cellAt(row, column);
        return matrix;
    }

    int size() const { return size_; }
    std::size_t indexOf(int row, int column) const { return (static_cast<std::size_t>(row) * size_) + column; }

    T& operator()(int row, int column) { return cells_[indexOf(row, column)]; }
    const T& operator()(int row, int column) const { return cells_[indexOf(row, column)]; }
    std::span<const T> row(int row) const { return {&(*this)(row, 0), static_cast<std::size_t>(size_)}; }

private:
    int size_ = 0;
    std::vector<T> cells_;
};

} // namespace tandem
