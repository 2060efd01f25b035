#include "models/traffic/LogCells.h"

#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

namespace tandem {

std::size_t requireColumn(std::optional<std::size_t> column, std::string_view example) {
    if (!column)
        throw InputError(filled(translate("Input", "there is no column such as \"{}\""), example));
    return *column;
}

LatLon LogCells::place(std::size_t latColumn, std::size_t lonColumn) const {
    return {.lat = degrees(latColumn, 90), .lon = degrees(lonColumn, 180)};
}

void LogCells::refuseTime(std::size_t column) const {
    refuse(column, translate("Input", "a date and time such as 2016-03-13 14:05:00"));
}

void LogCells::refuse(std::size_t column, std::string_view expected) const {
    throw InputError(filled(translate("Input", "row {}: {} \"{}\" is not {}"), reader_->row(), header_[column],
                            reader_->cell(column), expected));
}

double LogCells::degrees(std::size_t column, double most) const {
    const auto number = parseNumber(reader_->cell(column));
    if (!number || std::abs(*number) > most)
        refuse(column, filled(translate("Input", "a number from -{0} to {0}"), most));
    return *number;
}

} // namespace tandem
