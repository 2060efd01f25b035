#include "models/streets/OsmReader.h"

#include "models/streets/MapMaker.h"
#include "models/streets/OsmFile.h"
#include "solver/base/Cancelled.h"
#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <osmium/area/assembler.hpp>
#include <osmium/handler/node_locations_for_ways.hpp>
#include <osmium/index/map/sparse_mem_array.hpp>
#include <osmium/io/bzip2_compression.hpp>
#include <osmium/io/gzip_compression.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <osmium/storage/item_stash.hpp>

#include <unordered_set>

namespace tandem {
namespace {

using Id = osmium::object_id_type;

LatLon placeOf(osmium::Location location) { return {.lat = location.lat(), .lon = location.lon()}; }

GeoBox boxOf(const osmium::Box& box) {
    return box.valid() ? GeoBox::around(std::array{placeOf(box.bottom_left()), placeOf(box.top_right())}) : GeoBox();
}

std::vector<LatLon> ringOf(const osmium::NodeRefList& nodes) {
    std::vector<LatLon> ring;
    for (const osmium::NodeRef& node : nodes)
        ring.push_back(placeOf(node.location()));
    return ring;
}

/// Goes through a file twice, so that the order of its objects does not matter: for its nodes and relations, and then
/// for its ways.
class Collector {
public:
    Collector(const std::filesystem::path& file, const StreetReading& reading)
        // An absolute path, because libosmium would fetch a name that looks like a URL.
        : file_(std::filesystem::absolute(file).string(), osm::formatOf(file)), reading_(reading),
          deleted_(osm::deletionsIn(file, reading.stop)) {
        locations_.ignore_errors();
    }

    StreetMap collect() && {
        read(osmium::osm_entity_bits::node | osmium::osm_entity_bits::relation, 0);
        std::ranges::sort(outlineIds_);
        if (positive_.size() + negative_.size() > 0)
            read(osmium::osm_entity_bits::way, 0.5);
        std::unordered_set<Id> seen;
        for (const auto handle : relations_)
            if (auto& relation = stash_.get<osmium::Relation>(handle);
                touches(relation) && seen.insert(relation.id()).second)
                osm::areaKindOf(tagsOf(relation)) ? addArea(relation) : addRestriction(relation);
        StreetMap map = std::move(maker_).finish();
        map.extent = !reading_.crop ? map.box : boxOf(extent_);
        return map;
    }

private:
    using Index = osmium::index::map::SparseMemArray<osmium::unsigned_object_id_type, osmium::Location>;

    void read(osmium::osm_entity_bits::type kinds, double doneBefore) {
        osmium::io::Reader reader(file_, kinds, osmium::io::read_meta::no);
        if (reader.header().has_multiple_object_versions())
            throw InputError(translate("Input", "it holds changes or history, and not one state of the map"));
        if (const osmium::Box stated = reader.header().box();
            stated.valid() && reading_.crop && !reading_.crop->overlaps(boxOf(stated))) {
            extent_ = stated;
            return;
        }
        int buffers = 0;
        std::size_t position = 0;
        while (osmium::memory::Buffer buffer = reader.read()) {
            throwIfStopped(reading_.stop);
            for (auto& object : buffer.select<osmium::OSMObject>())
                if (object.visible() && !deleted_.contains({osmium::item_type_to_char(object.type()), object.id()}))
                    take(object);
            constexpr int buffersBetweenReports = 32;
            if (reading_.onProgress && buffers++ % buffersBetweenReports == 0) {
                position = std::max({position, reader.offset(), osm::readPositionIn(file_.filename())});
                reading_.onProgress(doneBefore +
                                    (0.5 * static_cast<double>(position) / static_cast<double>(reader.file_size())));
            }
        }
        reader.close();
    }

    // NOLINTBEGIN(*-static-cast-downcast): libosmium's objects are told apart by their type field.
    void take(osmium::OSMObject& object) {
        if (object.type() == osmium::item_type::node)
            takeNode(static_cast<osmium::Node&>(object));
        else if (object.type() == osmium::item_type::way)
            takeWay(static_cast<osmium::Way&>(object));
        else
            takeRelation(static_cast<osmium::Relation&>(object));
    }
    // NOLINTEND(*-static-cast-downcast)

    /// Good until the next call.
    const osm::Tags& tagsOf(const osmium::OSMObject& object) {
        tags_.all.clear();
        for (const osmium::Tag& tag : object.tags())
            tags_.all.emplace_back(tag.key(), tag.value());
        return tags_;
    }

    void takeNode(const osmium::Node& node) {
        if (!node.location().valid())
            return;
        extent_.extend(node.location());
        if (reading_.crop && !reading_.crop->contains(placeOf(node.location())))
            return;
        locations_.node(node);
        lowest_ = std::min(lowest_, node.id());
        highest_ = std::max(highest_, node.id());
        if (!node.tags().empty() && taggedNodes_.insert(node.id()).second)
            maker_.addNode(node.id(), placeOf(node.location()), tagsOf(node));
    }

    void takeWay(osmium::Way& way) {
        if (std::ranges::none_of(way.nodes(),
                                 [&](const auto& node) { return node.ref() >= lowest_ && node.ref() <= highest_; }))
            return;
        locations_.way(way);
        if (std::ranges::none_of(way.nodes(), &osmium::Location::valid,
                                 [](const auto& node) { return node.location(); }) ||
            !ways_.insert(way.id()).second)
            return;
        std::vector<MapMaker::WayNode> nodes;
        for (const osmium::NodeRef& node : way.nodes())
            nodes.push_back(
                {.id = node.ref(),
                 .place = node.location().valid() ? std::optional(placeOf(node.location())) : std::nullopt});
        maker_.addWay(way.id(), nodes, tagsOf(way));
        if (std::ranges::binary_search(outlineIds_, way.id()))
            outlines_[way.id()] = stash_.add_item(way);
    }

    void takeRelation(const osmium::Relation& relation) {
        const osm::Tags& tags = tagsOf(relation);
        const bool isArea = tags("type") == "multipolygon" && osm::areaKindOf(tags);
        if (isArea || tags("type").starts_with("restriction"))
            relations_.push_back(stash_.add_item(relation));
        for (const osmium::RelationMember& member : relation.members())
            if (isArea && member.type() == osmium::item_type::way)
                outlineIds_.push_back(member.ref());
    }

    bool touches(const osmium::Relation& relation) const {
        return std::ranges::any_of(relation.members(), [&](const osmium::RelationMember& member) {
            return member.type() == osmium::item_type::way && ways_.contains(member.ref());
        });
    }

    void addRestriction(const osmium::Relation& relation) {
        std::vector<MapMaker::Member> members;
        for (const osmium::RelationMember& member : relation.members())
            members.push_back(
                {.id = member.ref(), .isNode = member.type() == osmium::item_type::node, .role = member.role()});
        maker_.addRestriction(members, tagsOf(relation));
    }

    void addArea(osmium::Relation& relation) {
        std::vector<const osmium::Way*> ways;
        for (osmium::RelationMember& member : relation.members()) {
            if (member.type() != osmium::item_type::way)
                member.set_ref(0); // Which tells the assembler to pass it over.
            else if (const auto found = outlines_.find(member.ref()); found != outlines_.end())
                ways.push_back(&stash_.get<osmium::Way>(found->second));
            else
                return;
        }
        osmium::area::Assembler::config_type config;
        config.ignore_invalid_locations = true;
        osmium::memory::Buffer assembled(1024, osmium::memory::Buffer::auto_grow::yes);
        osmium::area::Assembler{config}(relation, ways, assembled);
        std::vector<std::vector<LatLon>> rings;
        for (const osmium::Area& area : assembled.select<osmium::Area>()) {
            for (const auto& outer : area.outer_rings()) {
                rings.push_back(ringOf(outer));
                for (const auto& inner : area.inner_rings(outer))
                    rings.push_back(ringOf(inner));
            }
        }
        maker_.addArea(std::move(rings), tagsOf(relation));
    }

    osmium::io::File file_;
    const StreetReading& reading_;
    osm::Deletions deleted_;
    Index positive_;
    Index negative_; ///< Editors number new nodes below zero.
    osmium::handler::NodeLocationsForWays<Index, Index> locations_{positive_, negative_};
    Id lowest_ = std::numeric_limits<Id>::max(); ///< Of the nodes that are kept.
    Id highest_ = std::numeric_limits<Id>::min();
    std::unordered_set<Id> taggedNodes_;
    std::unordered_set<Id> ways_;
    osmium::ItemStash stash_;
    std::vector<osmium::ItemStash::handle_type> relations_;
    std::vector<Id> outlineIds_; ///< The ways that areas are made of.
    std::unordered_map<Id, osmium::ItemStash::handle_type> outlines_;
    osmium::Box extent_;
    osm::Tags tags_;
    MapMaker maker_;
};

} // namespace

StreetMap readStreetMap(const std::filesystem::path& file, const StreetReading& reading) {
    requireReadable(file, largestStreetFile);
    osm::formatOf(file);
    StreetMap map;
    try {
        map = Collector(file, reading).collect();
    } catch (const Cancelled&) {
        throw;
    } catch (const InputError& error) {
        refuse(file, error.what());
    } catch (const std::exception& error) {
        refuse(file, filled(translate("Input", "it is damaged or cut short ({})"), error.what()));
    }
    if (map.streets.empty() && !reading.crop)
        refuse(file, translate("Input", "it holds no roads"));
    return map;
}

} // namespace tandem
