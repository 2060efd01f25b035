#pragma once

#include "app/Failure.h"
#include "app/files/Members.h"

#include <QCoreApplication>

#include <nlohmann/json.hpp>

/// Turns whatever Members.h describes into JSON, and back. No limit is null, and a place is [latitude, longitude].
namespace tandem::stored {

using Json = nlohmann::json;
using Line = std::vector<LatLon>;

/// A line is stored as whole steps of a ten-millionth of a degree, each from the point before.
constexpr double stepsPerDegree = 1e7;

template <class T>
concept Measured = requires { T::unlimited(); };

template <class T>
concept Nullable = requires(T value) {
    *value;
    value.reset();
};

template <class T> Json encode(const T& value);
template <class T> void decode(const Json& json, T& value);

inline Json encodeLine(const Line& line) {
    Json steps = Json::array();
    std::array<std::int64_t, 2> last = {};
    for (const LatLon point : line)
        for (const int axis : {0, 1}) {
            const std::int64_t next = std::llround((axis == 0 ? point.lat : point.lon) * stepsPerDegree);
            steps.push_back(next - std::exchange(last[axis], next));
        }
    return steps;
}

inline Line decodeLine(const Json& steps) {
    Line line;
    LatLon sum;
    for (std::size_t index = 0; index < steps.size(); index += 2) {
        sum = {.lat = sum.lat + steps.at(index).get<double>(), .lon = sum.lon + steps.at(index + 1).get<double>()};
        line.push_back({.lat = sum.lat / stepsPerDegree, .lon = sum.lon / stepsPerDegree});
    }
    return line;
}

struct Writer {
    Json json = Json::object();

    void operator()(const char* name, const auto& value) { json[name] = encode(value); }
    void line(const char* name, const Line& points) { json[name] = encodeLine(points); }
    void since(const char* name, const auto& value, const auto& /*before*/) { json[name] = encode(value); }
    static void formerly(const char* /*name*/, const auto& /*value*/) {}
    static void formerlyOne(const char* /*name*/, const auto& /*list*/) {}
};

/// A missing member keeps its default.
struct Reader {
    const Json& json;

    void operator()(const char* name, auto& value) const {
        if (const auto found = json.find(name); found != json.end())
            decode(*found, value);
    }

    void line(const char* name, Line& points) const { points = decodeLine(json.value(name, Json::array())); }

    /// A member that earlier versions lack, and for them is not its default.
    void since(const char* name, auto& value, const auto& before) const {
        value = before;
        (*this)(name, value);
    }
    /// A list of which an earlier version stored the one item, or null.
    void formerlyOne(const char* name, auto& list) const {
        if (const auto found = json.find(name); found != json.end())
            decode(found->is_null() ? Json::array() : Json::array({*found}), list);
    }
    /// Under the name that an earlier version gave it.
    void formerly(const char* name, auto& value) const {
        if (const auto found = json.find(name); found != json.end() && !found->is_null())
            decode(*found, value);
    }
};

[[noreturn]] inline void failToDecode(const Json& json) {
    fail(QCoreApplication::translate("Files", "%1 was not expected")
             .arg(QString::fromStdString(json.dump(-1, ' ', true)).left(40)));
}

template <class T> Json encode(const T& value) {
    if constexpr (std::is_arithmetic_v<T> || std::same_as<T, std::string>) {
        return value;
    } else if constexpr (std::same_as<T, TruckId>) {
        return static_cast<int>(value);
    } else if constexpr (std::is_enum_v<T>) {
        constexpr auto names = namesOf(T());
        return std::ranges::find(names, value, &Name<T>::value)->text;
    } else if constexpr (Measured<T>) {
        return value.isLimited() ? Json(value.value()) : Json();
    } else if constexpr (Nullable<T>) {
        return value ? encode(*value) : Json();
    } else if constexpr (std::same_as<T, QString>) {
        return value.toStdString();
    } else if constexpr (std::same_as<T, QDate>) {
        return encode(value.toString(Qt::ISODate));
    } else if constexpr (std::same_as<T, LatLon>) {
        return {value.lat, value.lon};
    } else if constexpr (std::ranges::range<T>) {
        Json items = Json::array();
        for (const auto& item : value)
            items.push_back(encode(item));
        return items;
    } else {
        Writer writer;
        members(writer, value);
        return std::move(writer.json);
    }
}

template <class T> T decoded(const Json& json) {
    T value{};
    decode(json, value);
    return value;
}

template <class T> void decode(const Json& json, T& value) {
    if constexpr (std::is_arithmetic_v<T> || std::same_as<T, std::string>) {
        json.get_to(value);
    } else if constexpr (std::same_as<T, TruckId>) {
        value = TruckId(json.get<int>());
    } else if constexpr (std::is_enum_v<T>) {
        constexpr auto names = namesOf(T());
        const auto found = std::ranges::find_if(
            names, [&](const Name<T>& name) { return json == name.text || json == &name - names.data(); });
        if (found == names.end())
            failToDecode(json);
        value = found->value;
    } else if constexpr (Measured<T>) {
        value = json.is_null() ? T::unlimited() : T(json.get<double>());
    } else if constexpr (Nullable<T>) {
        using Held = std::remove_cvref_t<decltype(*value)>;
        if (json.is_null())
            value.reset();
        else if constexpr (std::same_as<T, std::optional<Held>>)
            value = decoded<Held>(json);
        else
            value = std::make_shared<Held>(decoded<Held>(json));
    } else if constexpr (std::same_as<T, QString>) {
        value = QString::fromStdString(json.get<std::string>());
    } else if constexpr (std::same_as<T, QDate>) {
        value = QDate::fromString(decoded<QString>(json), Qt::ISODate);
    } else if constexpr (std::same_as<T, LatLon>) {
        value = {.lat = json.at(0), .lon = json.at(1)};
    } else if constexpr (std::ranges::range<T>) {
        if (!json.is_array())
            failToDecode(json);
        value.clear();
        for (const Json& item : json)
            value.push_back(decoded<typename T::value_type>(item));
    } else {
        if (!json.is_object())
            failToDecode(json);
        Reader reader{json};
        members(reader, value);
    }
}

} // namespace tandem::stored
