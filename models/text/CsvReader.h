#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tandem {

/// Splits delimited text into rows of trimmed cells, as RFC 4180 describes, with any line ending. It works out whether
/// commas, semicolons, tabs or bars separate the cells, and obeys Excel's "sep=" line.
class CsvReader {
public:
    /// The text must outlive the reader.
    explicit CsvReader(std::string_view text);

    /// Reads the next row that is not blank, or returns false. Throws InputError for a quote that is never closed.
    bool next();

    const std::vector<std::string>& cells() const { return cells_; }
    /// Empty beyond the end of the row.
    std::string_view cell(std::size_t column) const;
    /// The first column of this row whose headerKey() satisfies `matches`.
    std::optional<std::size_t> findColumn(const std::function<bool(const std::string&)>& matches) const;
    /// As a spreadsheet numbers it: from 1, counting blank rows.
    int row() const { return row_; }
    char delimiter() const { return delimiter_; }

private:
    CsvReader(std::string_view text, char delimiter) : rest_(text), delimiter_(delimiter) {}

    static char likeliestDelimiter(std::string_view text);
    void readCell(std::string& cell);

    std::string_view rest_;
    char delimiter_;
    int row_ = 0;
    std::vector<std::string> cells_;
};

/// A finite number with a decimal point or a decimal comma, and nothing else.
std::optional<double> parseNumber(std::string_view text);

/// A header's lower-case letters and digits, so that "Pickup_Longitude " and "pickup longitude" are the same.
std::string headerKey(std::string_view header);

} // namespace tandem
