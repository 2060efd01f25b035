#include "models/traffic/TrafficModel.h"

#include "models/text/TextFile.h"
#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <nlohmann/json.hpp>
#include <zlib.h>

#include <bit>
#include <charconv>
#include <format>

template <> struct nlohmann::adl_serializer<tandem::LocalDate> {
    static void to_json(json& value, tandem::LocalDate date) { value = date.time_since_epoch().count(); }
    static void from_json(const json& value, tandem::LocalDate& date) {
        date = tandem::LocalDate(std::chrono::days(value.get<int>()));
    }
};

template <> struct nlohmann::adl_serializer<tandem::CellGrid> {
    static void to_json(json& value, const tandem::CellGrid& grid) {
        value = {{"size", grid.size()}, {"keys", grid.keys()}, {"counts", grid.counts()}};
    }
    static void from_json(const json& value, tandem::CellGrid& grid) {
        grid = tandem::CellGrid(value.at("size").get<double>(), value.at("keys").get<std::vector<std::uint32_t>>(),
                                value.at("counts").get<std::vector<int>>());
    }
};

// The origin is spelled out, because day files give LatLon another form and a program may define only one.
template <> struct nlohmann::adl_serializer<tandem::Atlas> {
    static void to_json(json& value, const tandem::Atlas& atlas) {
        value = {{"origin", {{"lat", atlas.origin.lat}, {"lon", atlas.origin.lon}}},
                 {"places", atlas.places},
                 {"paths", atlas.paths}};
    }
    static void from_json(const json& value, tandem::Atlas& atlas) {
        value.at("origin").at("lat").get_to(atlas.origin.lat);
        value.at("origin").at("lon").get_to(atlas.origin.lon);
        value.at("places").get_to(atlas.places);
        value.at("paths").get_to(atlas.paths);
    }
};

template <> struct nlohmann::adl_serializer<tandem::Trip> {
    static void to_json(json& value, const tandem::Trip& trip) {
        const auto& [start, from, to] = trip.leg;
        value = {start.time_since_epoch().count(), from.lat, from.lon, to.lat, to.lon, trip.duration.value()};
        if (trip.distance)
            value.push_back(trip.distance->value());
    }
    static void from_json(const json& value, tandem::Trip& trip) {
        trip = {.leg = {.start = tandem::LocalTime(std::chrono::seconds(value.at(0).get<std::int64_t>())),
                        .from = {.lat = value.at(1), .lon = value.at(2)},
                        .to = {.lat = value.at(3), .lon = value.at(4)}},
                .duration = tandem::Seconds(value.at(5).get<double>())};
        if (value.size() > 6)
            trip.distance = tandem::Meters(value.at(6).get<double>());
    }
};

template <> struct nlohmann::adl_serializer<tandem::Halt> {
    static void to_json(json& value, const tandem::Halt& halt) {
        value = {halt.start.time_since_epoch().count(), halt.place.lat, halt.place.lon, halt.duration.value()};
    }
    static void from_json(const json& value, tandem::Halt& halt) {
        halt = {.start = tandem::LocalTime(std::chrono::seconds(value.at(0).get<std::int64_t>())),
                .place = {.lat = value.at(1), .lon = value.at(2)},
                .duration = tandem::Seconds(value.at(3).get<double>())};
    }
};

namespace tandem {

// These member names are the file format.

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Scores, trips, seconds, meters, bias, enclosed)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(ModelCard, region, timeZone, trainingTrips, tunedUntil, heldOut,
                                                sharedSpread)

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(History, atlas, coverage, usHolidays, detour, speedByHour, firstDate, seasonLevel,
                                   weekLevel)

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Experience, trips, halts)

namespace {

// A model file is a zip archive. Its comment, which ends the file, is a seal with the format version and a checksum
// of all that comes before. Torch checks no checksums, and would load flipped bits as weights.
constexpr std::string_view sealStart = "Tandem model ";
constexpr std::size_t commentLengthBytes = 2;

std::string sealOf(std::string_view body, int version) {
    const auto checksum = crc32_z(0, std::bit_cast<const Bytef*>(body.data()), body.size());
    return std::format("{}{:04} {:08x}", sealStart, version, checksum);
}

void checkSeal(std::string_view bytes) {
    const std::size_t length = sealOf("", 0).size();
    const std::string_view seal = bytes.substr(bytes.size() - std::min(length, bytes.size()));
    if (seal.size() < length || !seal.starts_with(sealStart))
        throw InputError(translate("Input", "it is not a Tandem traffic model, or it is cut short"));
    int version = 0;
    std::from_chars(&seal[sealStart.size()], std::to_address(seal.end()), version);
    if (version > TrafficModel::formatVersion)
        throw InputError(translate("Input", "the model was made by a newer version of Tandem"));
    if (seal != sealOf(bytes.substr(0, bytes.size() - length), version))
        throw InputError(translate("Input", "the model is damaged: its checksum does not match"));
}

} // namespace

double TrafficModel::sharedSpreadOn(LocalDate date) const {
    if (!history.knowsSeasons || (date >= history.firstDate && date <= history.lastDate()))
        return card.sharedSpread;
    double squares = 0;
    for (std::size_t day = 0; day < history.weekLevel.size(); ++day)
        squares += std::pow(history.weekLevel[day] - history.seasonLevel[day], 2);
    return std::hypot(card.sharedSpread, std::sqrt(squares / static_cast<double>(history.weekLevel.size())));
}

TrafficModel TrafficModel::fromBytes(const std::string& bytes) {
    checkSeal(bytes);
    const NetworkFactory& factory = NetworkFactory::instance();
    try {
        std::string attachment;
        TrafficModel model{.network = factory.load(bytes, attachment)};
        const auto data = nlohmann::json::from_cbor(attachment);
        data.at("card").get_to(model.card);
        data.at("history").get_to(model.history);
        model.history.knowsRoutes = data.value("knowsRoutes", false);
        model.history.knowsSeasons = data.value("knowsSeasons", true);
        model.history.taught = data.value("taught", CellGrid());
        model.memory = data.value("memory", Experience());
        if (!model.history.seasonLevel.empty() && model.history.seasonLevel.size() == model.history.weekLevel.size())
            return model;
    } catch (const std::exception&) {
        throw InputError(translate("Input", "the model is damaged: its contents cannot be read"));
    }
    throw InputError(translate("Input", "the model is damaged: it has no dates"));
}

TrafficModel TrafficModel::load(const std::filesystem::path& file) {
    const std::string bytes = readBytes(file, 256 * megabyte);
    try {
        return fromBytes(bytes);
    } catch (const InputError& error) {
        refuse(file, error.what());
    }
}

std::string TrafficModel::toBytes() const {
    std::string attachment;
    nlohmann::json::to_cbor({{"card", card},
                             {"history", history},
                             {"knowsRoutes", history.knowsRoutes},
                             {"knowsSeasons", history.knowsSeasons},
                             {"taught", history.taught},
                             {"memory", memory}},
                            attachment);
    std::string bytes = network->save(attachment);
    bytes[bytes.size() - commentLengthBytes] = static_cast<char>(sealOf("", 0).size());
    return bytes + sealOf(bytes, formatVersion);
}

} // namespace tandem
