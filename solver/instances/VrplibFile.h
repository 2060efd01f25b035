#pragma once

#include "solver/instances/Lines.h"

#include <map>
#include <optional>

namespace tandem::instances {

/// The header and the sections of a file in VRPLIB format. Everything throws InputError.
class VrplibFile {
public:
    /// The text must outlive this.
    explicit VrplibFile(std::string_view text);

    /// Of the header; empty if it is missing.
    std::string_view word(std::string_view key) const;
    /// Of the header; never negative.
    double amount(std::string_view key, std::optional<double> otherwise = {}) const;

    bool has(const std::string& section) const { return sections_.contains(section + "_SECTION"); }
    /// Without the numbers that they start with, which must count up from 1. With no `columns`, each has any number.
    std::vector<std::vector<double>> rows(const std::string& section, int count,
                                          std::optional<std::size_t> columns) const;
    /// From the section of that name; or else the same for all, from the header. Never negative.
    std::vector<double> amounts(const std::string& name, int count, std::optional<double> otherwise = {}) const;
    int depotCount() const;

private:
    std::map<std::string_view, Line> header_;
    std::map<std::string_view, std::vector<Line>> sections_;
};

} // namespace tandem::instances
