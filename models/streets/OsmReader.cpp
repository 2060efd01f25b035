#include "models/streets/OsmReader.h"

#include "models/streets/Coastline.h"
#include "models/streets/OsmTags.h"
#include "solver/base/Cancelled.h"
#include "solver/base/Translation.h"

#include <osmium/area/assembler.hpp>
#include <osmium/area/multipolygon_manager.hpp>
#include <osmium/handler/node_locations_for_ways.hpp>
#include <osmium/index/map/flex_mem.hpp>
#include <osmium/io/bzip2_compression.hpp>
#include <osmium/io/gzip_compression.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <osmium/visitor.hpp>

#include <fstream>
#include <unordered_map>

namespace tandem {
namespace {

using Id = osmium::object_id_type;

osm::Tags tagsOf(const osmium::OSMObject& object) {
    return [&object](const char* key) { return std::string_view(object.tags().get_value_by_key(key, "")); };
}

LatLon placeOf(osmium::Location location) { return {.lat = location.lat(), .lon = location.lon()}; }

std::vector<LatLon> lineOf(const osmium::NodeRefList& nodes) {
    std::vector<LatLon> line;
    for (const osmium::NodeRef& node : nodes)
        if (node.location().valid())
            line.push_back(placeOf(node.location()));
    return line;
}

/// Goes by the first bytes, since downloads come under any name.
std::string formatOf(const std::filesystem::path& file) {
    std::string head(1024, '\0');
    std::ifstream(file, std::ios::binary).read(head.data(), std::ssize(head));
    if (head.substr(0, 20).find("OSMHeader") != std::string::npos)
        return "pbf";
    if (head.find("<osm") != std::string::npos)
        return "osm";
    if (head.starts_with("\x1f\x8b") && file.stem().extension() == ".osm")
        return "osm.gz";
    if (head.starts_with("BZh"))
        return "osm.bz2";
    refuse(file, translate("Input", "it is not an OpenStreetMap extract (.osm.pbf or .osm)"));
}

class Collector : public osmium::handler::Handler {
public:
    void node(const osmium::Node& node) {
        if (node.tags().empty() || !node.location().valid())
            return;
        const LatLon place = placeOf(node.location());
        addHouseNumber(node, place);
        const osm::Tags tags = tagsOf(node);
        if (const auto reach = osm::reachOf(tags)) {
            std::vector<std::string> names = osm::otherNamesOf(tags);
            names.emplace_back(tags("name"));
            for (const std::string& name : names)
                map_.settlements.push_back({.name = name, .place = place, .reach = *reach});
        }
    }

    void way(const osmium::Way& way) {
        const osm::Tags tags = tagsOf(way);
        if (const auto street = osm::streetOf(tags)) {
            addStreet(way, *street);
            return;
        }
        const std::vector<LatLon> line = lineOf(way.nodes());
        if (line.size() < 2)
            return;
        const GeoBox box = GeoBox::around(line);
        addHouseNumber(way, box.centre());
        if (tags("natural") == "coastline")
            coastlines_.push_back(line);
        else if (const auto kind = osm::areaKindOf(tags); kind && way.is_closed())
            map_.areas.push_back({.kind = *kind, .rings = {line}, .box = box});
    }

    void relation(const osmium::Relation& relation) {
        const auto rule = osm::restrictionOf(tagsOf(relation));
        if (!rule)
            return;
        std::map<std::string_view, std::vector<int>> streetsInRole;
        int node = -1;
        for (const osmium::RelationMember& member : relation.members()) {
            const bool isNode = member.type() == osmium::item_type::node;
            const auto& indices = isNode ? nodeIndices_ : streetIndices_;
            const auto found = indices.find(member.ref());
            if (found == indices.end())
                return; // It lies partly outside the extract, or concerns a footpath.
            if (isNode)
                node = found->second;
            else
                streetsInRole[member.role()].push_back(found->second);
        }
        for (const int from : streetsInRole["from"]) {
            for (const int to : streetsInRole["to"]) {
                TurnRestriction& added = map_.restrictions.emplace_back(*rule);
                added.node = node;
                added.streets = streetsInRole["via"];
                added.streets.insert(added.streets.begin(), from);
                added.streets.push_back(to);
            }
        }
    }

    void area(const osmium::Area& source) {
        const auto kind = osm::areaKindOf(tagsOf(source));
        if (!kind || source.num_rings().first == 0)
            return;
        Area& area = map_.areas.emplace_back(Area{.kind = *kind});
        for (const auto& outer : source.outer_rings()) {
            area.rings.push_back(lineOf(outer));
            for (const LatLon point : area.rings.back())
                area.box.extend(point);
            for (const auto& inner : source.inner_rings(outer))
                area.rings.push_back(lineOf(inner));
        }
        addHouseNumber(source, area.box.centre());
    }

    StreetMap finish() && {
        map_.box = GeoBox::around(map_.nodes);
        if (auto sea = seaOf(std::move(coastlines_), map_.box))
            map_.areas.push_back(std::move(*sea));
        std::ranges::stable_sort(map_.areas, {}, &Area::kind);
        return std::move(map_);
    }

private:
    void addHouseNumber(const osmium::OSMObject& object, LatLon place) {
        const char* number = object.tags()["addr:housenumber"];
        const char* street = object.tags().get_value_by_key("addr:street", object.tags()["addr:place"]);
        if (number != nullptr && street != nullptr)
            map_.houseNumbers.push_back({.number = number,
                                         .street = street,
                                         .town = object.tags().get_value_by_key("addr:city", ""),
                                         .state = object.tags().get_value_by_key("addr:state", ""),
                                         .postcode = object.tags().get_value_by_key("addr:postcode", ""),
                                         .place = place});
    }

    void addStreet(const osmium::Way& way, const Street& blank) {
        Street piece = blank;
        const auto endPiece = [&] {
            if (piece.nodes.size() >= 2) {
                streetIndices_[way.id()] = static_cast<int>(map_.streets.size());
                map_.streets.push_back(piece);
            }
            piece = blank;
        };
        for (const osmium::NodeRef& node : way.nodes()) {
            if (!node.location().valid()) {
                endPiece();
                continue;
            }
            const auto [entry, isNew] = nodeIndices_.try_emplace(node.ref(), static_cast<int>(map_.nodes.size()));
            if (isNew)
                map_.nodes.push_back(placeOf(node.location()));
            if (piece.nodes.empty() || piece.nodes.back() != entry->second)
                piece.nodes.push_back(entry->second);
            piece.box.extend(map_.nodes[entry->second]);
        }
        endPiece();
    }

    StreetMap map_;
    std::unordered_map<Id, int> nodeIndices_;
    std::unordered_map<Id, int> streetIndices_;
    std::vector<std::vector<LatLon>> coastlines_;
};

StreetMap collect(const osmium::io::File& file, const std::stop_token& stop) {
    osmium::area::Assembler::config_type relationsOnly;
    relationsOnly.create_way_polygons = false;
    osmium::TagsFilter wanted(false);
    for (const char* key : {"natural", "waterway", "leisure", "landuse", "building"})
        wanted.add_rule(true, key);
    osmium::area::MultipolygonManager<osmium::area::Assembler> multipolygons(relationsOnly, wanted);
    osmium::relations::read_relations(file, multipolygons);

    using Index = osmium::index::map::FlexMem<osmium::unsigned_object_id_type, osmium::Location>;
    Index positive;
    Index negative; // Editors number new nodes below zero.
    osmium::handler::NodeLocationsForWays<Index, Index> locations(positive, negative);
    locations.ignore_errors();

    Collector collector;
    auto& assembler = multipolygons.handler([&](osmium::memory::Buffer&& areas) {
        const osmium::memory::Buffer assembled = std::move(areas);
        osmium::apply(assembled, collector);
    });
    osmium::io::Reader reader(file, osmium::io::read_meta::no);
    while (osmium::memory::Buffer buffer = reader.read()) {
        throwIfStopped(stop);
        osmium::apply(buffer, locations, collector);
        // The assembler insists on sorted ids, which only files with multipolygons need to have.
        if (multipolygons.relations_database().size() > 0)
            osmium::apply(buffer, assembler);
    }
    reader.close();
    return std::move(collector).finish();
}

} // namespace

StreetMap readStreetMap(const std::filesystem::path& file, const std::stop_token& stop) {
    requireReadable(file, largestStreetFile);
    const std::string format = formatOf(file);
    StreetMap map;
    try {
        // An absolute path, because libosmium would fetch a name that looks like a URL.
        map = collect(osmium::io::File(std::filesystem::absolute(file).string(), format), stop);
    } catch (const Cancelled&) {
        throw;
    } catch (const osmium::out_of_order_error&) {
        refuse(file, translate("Input", "its objects are not in order. Sort it with \"osmium sort\""));
    } catch (const std::exception& error) {
        refuse(file, filled(translate("Input", "it is damaged or cut short ({})"), error.what()));
    }
    if (map.streets.empty())
        refuse(file, translate("Input", "it holds no roads"));
    return map;
}

} // namespace tandem
