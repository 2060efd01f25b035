#pragma once

#include "models/Geo.h"
#include "models/text/CsvReader.h"

namespace tandem {

/// A log's header lies within so many rows of its top.
constexpr int mostTitleRows = 10;

/// Throws InputError if the column was not found.
std::size_t requireColumn(std::optional<std::size_t> column, std::string_view example);

/// Reads the cells of a log's present row. Each InputError names the row, the column and the cell.
class LogCells {
public:
    /// The reader must be at the header, and outlive this.
    explicit LogCells(const CsvReader& reader) : reader_(&reader), header_(reader.cells()) {}

    LatLon place(std::size_t latColumn, std::size_t lonColumn) const;
    [[noreturn]] void refuseTime(std::size_t column) const;

private:
    [[noreturn]] void refuse(std::size_t column, std::string_view expected) const;
    double degrees(std::size_t column, double most) const;

    const CsvReader* reader_;
    std::vector<std::string> header_;
};

} // namespace tandem
