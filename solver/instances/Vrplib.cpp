#include "solver/base/InputError.h"
#include "solver/instances/Instances.h"
#include "solver/instances/Lines.h"

#include <cmath>
#include <format>
#include <map>

namespace tandem::instances {
namespace {

class VrplibFile {
public:
    explicit VrplibFile(std::string_view text) {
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

    double amount(std::string_view key) const {
        const auto found = header_.find(key);
        if (found == header_.end())
            throw InputError(std::format("{} is missing", key));
        const double value = found->second.numbers(1)[0];
        if (value < 0)
            found->second.fail(std::format("{} is negative", key));
        return value;
    }

    /// A section's rows, each starting with its node's number.
    std::vector<std::vector<double>> rows(std::string_view name, int count, std::size_t columns) const {
        const auto found = sections_.find(name);
        if (found == sections_.end() || std::ssize(found->second) != count)
            throw InputError(std::format("{} must hold {} rows", name, count));
        std::vector<std::vector<double>> values;
        for (const Line& line : found->second) {
            values.push_back(line.numbers(columns + 1));
            if (values.back()[0] != static_cast<double>(values.size()))
                line.fail(std::format("expected node {}", values.size()));
        }
        return values;
    }

private:
    std::map<std::string_view, Line> header_;
    std::map<std::string_view, std::vector<Line>> sections_;
};

} // namespace

Problem readVrplib(std::string_view text) {
    const VrplibFile file(text);
    const int size = customerCount(file.amount("DIMENSION") - 1) + 1;
    const auto places = file.rows("NODE_COORD_SECTION", size, 2);
    const auto demands = file.rows("DEMAND_SECTION", size, 1);
    const auto windows = file.rows("TIME_WINDOW_SECTION", size, 2);
    const Seconds service(file.amount("SERVICE_TIME"));

    Problem problem{.departure = Seconds(windows[0][1])};
    for (int node = 1; node < size; ++node) {
        if (demands[node][1] < 0 || windows[node][1] > windows[node][2])
            throw InputError(std::format("node {} has a negative demand, or closes before it opens", node + 1));
        problem.jobs.push_back({.place = node,
                                .weight = Kilograms(demands[node][1]),
                                .window = {.opens = Seconds(windows[node][1]), .closes = Seconds(windows[node][2])},
                                .service = service});
    }
    problem.travel = std::make_shared<TravelTable>(Matrix<TravelTable::Arc>::of(size, [&](int from, int to) {
        const double exact = std::hypot(places[from][1] - places[to][1], places[from][2] - places[to][2]);
        const double length = std::floor(10 * exact) / 10;
        return TravelTable::Arc{.distance = Meters(length), .fastest = Seconds(length)};
    }));
    problem.trucks.assign(static_cast<std::size_t>(std::clamp<double>(file.amount("VEHICLES"), 1, size)),
                          {.backBy = Seconds(windows[0][2]),
                           .capacity = Kilograms(file.amount("CAPACITY")),
                           .vehicleCost = MoneyPerMeter(1)});
    return problem;
}

} // namespace tandem::instances
