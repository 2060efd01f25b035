#include "solver/instances/VrplibFile.h"

#include "solver/base/InputError.h"

#include <algorithm>
#include <format>

namespace tandem::instances {

VrplibFile::VrplibFile(std::string_view text) {
    std::vector<Line>* section = nullptr;
    for (const Line& line : linesOf(text)) {
        if (const auto colon = line.text.find(':'); colon != std::string_view::npos)
            header_[line.text.substr(0, line.text.find_first_of(" \t:"))] = line.from(colon + 1);
        else if (line.text.ends_with("SECTION"))
            section = &sections_[line.text];
        else if (line.text == "EOF")
            break;
        else if (section != nullptr)
            section->push_back(line);
        else
            line.fail("expected \"KEY : value\" or a section");
    }
    if (const auto type = header_.find("EDGE_WEIGHT_TYPE"); type != header_.end() && type->second.text != "EUC_2D")
        type->second.fail("only EUC_2D distances are supported");
}

std::string_view VrplibFile::word(std::string_view key) const {
    const auto found = header_.find(key);
    return found != header_.end() ? found->second.text : std::string_view();
}

double VrplibFile::amount(std::string_view key, std::optional<double> otherwise) const {
    const auto found = header_.find(key);
    if (found == header_.end() && !otherwise)
        throw InputError(std::format("{} is missing", key));
    const double value = found != header_.end() ? found->second.numbers(1)[0] : *otherwise;
    if (value < 0)
        found->second.fail(std::format("{} is negative", key));
    return value;
}

std::vector<std::vector<double>> VrplibFile::rows(const std::string& section, int count,
                                                  std::optional<std::size_t> columns) const {
    const auto found = sections_.find(section + "_SECTION");
    if (found == sections_.end() || std::ssize(found->second) != count)
        throw InputError(std::format("{}_SECTION must hold {} rows", section, count));
    std::vector<std::vector<double>> values;
    for (const Line& line : found->second) {
        std::vector<double>& row = values.emplace_back(columns ? line.numbers(*columns + 1) : line.numbers());
        if (row[0] != static_cast<double>(values.size()))
            line.fail(std::format("expected node {}", values.size()));
        row.erase(row.begin());
    }
    return values;
}

std::vector<double> VrplibFile::amounts(const std::string& name, int count, std::optional<double> otherwise) const {
    std::vector<double> values;
    if (!has(name)) {
        values.assign(count, amount(name, otherwise));
        return values;
    }
    std::ranges::transform(rows(name, count, 1), std::back_inserter(values),
                           [](const std::vector<double>& row) { return row[0]; });
    if (const auto negative = std::ranges::find_if(values, [](double value) { return value < 0; });
        negative != values.end())
        throw InputError(std::format("row {} of {}_SECTION is negative", negative - values.begin() + 1, name));
    return values;
}

int VrplibFile::depotCount() const {
    int count = 0;
    if (const auto found = sections_.find("DEPOT_SECTION"); found != sections_.end()) {
        for (const Line& line : found->second) {
            if (const double node = line.numbers(1)[0]; node > 0 && node != ++count)
                line.fail("the depots must be the first nodes");
        }
    }
    return std::max(1, count);
}

} // namespace tandem::instances
