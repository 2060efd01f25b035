#pragma once

#include <QString>

#include <cstdint>
#include <span>

namespace tandem {

enum class Field : std::uint8_t {
    Ignored,
    Id,
    Type,
    IsDepot,
    IsPickup,
    IsCancelled,
    Status,
    Name,
    Surname,
    Address,
    HouseNumber,
    Flat,
    Town,
    Region,
    Postcode,
    Latitude,
    Longitude,
    Coordinates,
    LonLat,
    Weight,
    ItemWeight,
    WeightUnit,
    Quantity,
    Item,
    Date,
    Opens,
    Closes,
    WholeWindow,
    Service,
    TruckOnly,
    MayFly,
    Phone,
    Notes,
    Volume,
    Skills,
    Priority,
    Value,
    Ready,
    SecondOpens,
    SecondCloses,
    SecondWindow,
};

/// What a column of a stops table means.
struct Column {
    /// Who said so.
    enum class Source : std::uint8_t { Header, Cells, User };

    Field field = Field::Ignored;
    double unit = 0; ///< The kilograms, cubic metres or seconds that a 1 stands for; zero if nobody has said.
    Source source = Source::Header;
    bool isTotal = false; ///< A weight that is the whole order's.

    bool operator==(const Column&) const = default;
};

/// A meaning that a user may give a column.
struct Meaning {
    const char* key; ///< On the command line, in the settings and in the vocabulary.
    const char* name;
    Field field;
    double unit = 0;

    QString title() const;
    Column chosen() const { return {.field = field, .unit = unit, .source = Column::Source::User, .isTotal = true}; }
};

std::span<const Meaning> meanings();
/// Null if there is none.
const Meaning* meaningNamed(const QString& key);
const Meaning& meaningOf(const Column& column);

} // namespace tandem
