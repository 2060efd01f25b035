// Writes an invented extract of about 500 MB: a square of blocks of 100 m, each with eight numbered houses.

#include <osmium/builder/attr.hpp>
#include <osmium/io/pbf_output.hpp>

#include <format>
#include <random>
#include <span>

namespace {

namespace attr = osmium::builder::attr;
using Id = osmium::object_id_type;

constexpr int side = 1650; // In blocks.
constexpr int houses = 8;
constexpr int nodesInBlock = 1 + (4 * houses);

Id cornerOf(int column, int row) { return 1 + (((static_cast<Id>(row) * side) + column) * nodesInBlock); }

void addNodes(osmium::memory::Buffer& buffer, int column, int row, std::minstd_rand& random) {
    std::uniform_real_distribution<double> jitter(-0.03, 0.03);
    Id id = cornerOf(column, row);
    const auto add = [&](double east, double north) {
        osmium::builder::add_node(buffer, attr::_id(id++),
                                  attr::_location(-98 + (0.00115 * (column + east + jitter(random))),
                                                  38 + (0.0009 * (row + north + jitter(random)))));
    };
    add(0, 0);
    for (int house = 0; house < houses; ++house)
        for (const auto& [east, north] : {std::pair(0.0, 0.0), {0.12, 0.0}, {0.12, 0.15}, {0.0, 0.15}})
            add(0.12 + (0.2 * (house % 4)) + east, (house < 4 ? 0.15 : 0.7) + north);
}

void addWays(osmium::memory::Buffer& buffer, int column, int row) {
    const Id corner = cornerOf(column, row);
    Id id = corner;
    const auto streetName = [](int line) { return std::format("Street {}", line); };
    const auto addStreet = [&](Id to, int line, const std::string& name) {
        osmium::builder::add_way(buffer, attr::_id(id++), attr::_nodes({corner, to}),
                                 attr::_tag("highway", line % 10 == 0 ? "primary" : "residential"),
                                 attr::_tag("name", name));
    };
    if (column + 1 < side)
        addStreet(cornerOf(column + 1, row), row, streetName(row));
    if (row + 1 < side)
        addStreet(cornerOf(column, row + 1), column, std::format("Avenue {}", column));
    for (int house = 0; house < houses; ++house) {
        const Id first = corner + 1 + (Id{4} * house);
        osmium::builder::add_way(
            buffer, attr::_id(id++), attr::_nodes({first, first + 1, first + 2, first + 3, first}),
            attr::_tag("building", "house"),
            attr::_tag("addr:housenumber", std::to_string((8 * column) + (2 * (house % 4)) + (house / 4))),
            attr::_tag("addr:street", streetName(row + (house / 4))));
    }
}

} // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): a full disk may end it with the runtime's own message.
int main(int argc, char** argv) {
    const std::span arguments(argv, argc);
    if (arguments.size() != 2)
        return 2;
    osmium::io::Writer writer(osmium::io::File(arguments[1], "pbf,add_metadata=false"), osmium::io::overwrite::allow);
    std::minstd_rand random(1); // NOLINT(cert-msc*): the same file each time.
    for (const bool writesNodes : {true, false}) {
        for (int row = 0; row < side; ++row) {
            osmium::memory::Buffer buffer(1 << 22, osmium::memory::Buffer::auto_grow::yes);
            for (int column = 0; column < side; ++column)
                writesNodes ? addNodes(buffer, column, row, random) : addWays(buffer, column, row);
            writer(std::move(buffer));
        }
    }
    writer.close();
    return 0;
}
