#include "models/text/CsvReader.h"

#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cmath>
#include <map>

namespace tandem {

CsvReader::CsvReader(std::string_view text) : rest_(text), delimiter_(',') {
    constexpr std::string_view hint = "sep=";
    if (text.starts_with(hint) && text.find_first_of("\r\n") == hint.size() + 1) {
        delimiter_ = text[hint.size()];
        next();
    } else {
        delimiter_ = likeliestDelimiter(text);
    }
}

/// The one that cuts the most of the first rows into equally many cells. Commas come last, since they also sit inside
/// numbers and addresses.
char CsvReader::likeliestDelimiter(std::string_view text) {
    constexpr int sampledRows = 30;
    char best = ',';
    std::pair<int, std::size_t> bestScore;
    for (const char delimiter : {'\t', ';', '|', ','}) {
        std::map<std::size_t, int> rowsOfWidth;
        try {
            for (CsvReader sample(text, delimiter); sample.row() < sampledRows && sample.next();)
                ++rowsOfWidth[sample.cells().size()];
        } catch (const InputError&) {
            ++rowsOfWidth[0]; // The rows so far still count, and the real reading reports the quote.
        }
        for (const auto [width, rows] : rowsOfWidth) {
            if (width > 1 && std::pair(rows, width) > bestScore) {
                bestScore = {rows, width};
                best = delimiter;
            }
        }
    }
    return best;
}

bool CsvReader::next() {
    while (!rest_.empty()) {
        ++row_;
        std::size_t count = 0;
        for (bool more = true; more;) {
            if (count == cells_.size())
                cells_.emplace_back();
            readCell(cells_[count++]);
            more = rest_.starts_with(delimiter_);
            rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest_.size()));
        }
        cells_.resize(count);
        if (!std::ranges::all_of(cells_, &std::string::empty))
            return true;
    }
    return false;
}

void CsvReader::readCell(std::string& cell) {
    cell.clear();
    rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
    for (bool first = true; rest_.starts_with('"'); first = false) {
        const std::size_t close = rest_.find('"', 1);
        if (close == std::string_view::npos)
            throw InputError(filled(translate("Input", "row {}: a quotation mark is never closed"), row_));
        // A quote that follows a closing quote is one that was doubled.
        cell += first ? rest_.substr(1, close - 1) : rest_.substr(0, close);
        rest_.remove_prefix(close + 1);
    }
    const auto isEnd = [this](char next) { return next == delimiter_ || next == '\n' || next == '\r'; };
    const auto length = static_cast<std::size_t>(std::ranges::find_if(rest_, isEnd) - rest_.begin());
    cell += rest_.substr(0, length);
    rest_.remove_prefix(length);
    cell.erase(cell.find_last_not_of(" \t") + 1);
    cell.erase(0, cell.find_first_not_of(" \t"));
}

std::string_view CsvReader::cell(std::size_t column) const {
    return column < cells_.size() ? cells_[column] : std::string_view();
}

std::optional<std::size_t> CsvReader::findColumn(const std::function<bool(const std::string&)>& matches) const {
    const auto found = std::ranges::find_if(cells_, matches, headerKey);
    return found == cells_.end() ? std::nullopt : std::optional<std::size_t>(found - cells_.begin());
}

std::optional<double> parseNumber(std::string_view text) {
    std::array<char, 64> digits{};
    if (text.starts_with('+'))
        text.remove_prefix(1);
    if (text.size() > digits.size())
        return std::nullopt;
    const char* end = std::ranges::replace_copy(text, digits.data(), ',', '.').out;
    double value = 0;
    const auto [stop, error] = std::from_chars(digits.data(), end, value);
    return error == std::errc() && stop == end && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::string headerKey(std::string_view header) {
    std::string key;
    for (const unsigned char letter : header)
        if (letter < 0x80 && std::isalnum(letter) != 0)
            key += static_cast<char>(std::tolower(letter));
    return key;
}

} // namespace tandem
