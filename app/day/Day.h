#pragma once

#include "app/day/Fleet.h"
#include "models/air/Zone.h"
#include "models/traffic/Calendar.h"
#include "models/traffic/DayClock.h"
#include "models/traffic/Weather.h"
#include "solver/problem/Problem.h"

#include <QDate>
#include <QHash>
#include <QList>
#include <QString>

#include <optional>

namespace tandem {

/// One row of the stops table: a parcel for a customer, or the depot.
struct DayStop {
    QString id;
    QString name;
    QString address;
    QString phone;
    QString notes;
    std::optional<LatLon> place; ///< Missing until somebody puts it on the map.
    Kilograms weight;            ///< Zero if it is not known.
    Window window;
    Seconds service = minutes(3);
    bool truckOnly = false;
    std::optional<int> truck;    ///< Locked to this one.
    std::optional<LatLon> guess; ///< Where its address was estimated to be.

    /// The name, or else the id.
    QString title() const { return name.isEmpty() ? id : name; }
    bool hasWeight() const { return weight > Kilograms(); }
    bool isApproximate() const { return place && place == guess; }
    bool operator==(const DayStop&) const = default;
};

/// Weather in which drones stay on their trucks.
struct FlightBans {
    bool rain = false;
    bool snow = false;
    bool fog = false;
    bool thunder = false;

    bool operator==(const FlightBans&) const = default;
};

struct DaySettings {
    static constexpr double usualOnTime = 0.9;
    static constexpr double mostOnTime = 0.99;
    static constexpr Meters highestFlight{121.92}; ///< 400 ft.

    QDate date;
    Seconds departure = hours(8);
    bool leaveAtCheapest = false; ///< Each truck leaves at its best time, within one shift of the departure.
    bool paysStanding = true;
    BreakRules breaks{.length = minutes(30)};

    QList<Weather> weather = {Weather()}; ///< One for the whole day, or one for each hour from midnight.
    QDate weatherDate;                    ///< That those hours were read for.
    bool useDrones = true;
    FlightBans flightBans;
    Meters flyingHeight = Meters(60); ///< Above the ground.

    bool vans = false;       ///< See TruckSpec::sizeAs().
    bool ownKerb = false;    ///< On a two-way street, a stop is served from the kerb on its own side.
    double pace = 1;         ///< A truck's time over a taxi's.
    double safetyMargin = 0; ///< Plans on times that are longer by this share.
    double onTime = 0;       ///< The least chance of being on time at each stop. With none, it plans on mean times.
    bool residentialShortcut = false;

    const Weather& weatherAt(Seconds time) const;
    /// For the whole day. A preset says nothing of wind, so that of each hour stays.
    void setWeather(Weather::Preset preset);
    LocalDate localDate() const;
    bool operator==(const DaySettings&) const = default;
};

/// What was assumed or skipped in the files that a day was made from, as the user was told it.
struct ImportNotes {
    QStringList stops;
    QStringList weather;
    QStringList zones;

    QStringList all() const { return stops + weather + zones; }
    bool operator==(const ImportNotes&) const = default;
};

/// Everything that the dispatcher decides. A plain value, and cheap to copy. Its times are readings of the clock.
struct Day {
    static constexpr QLatin1StringView depotId{"depot"};

    DayStop depot{.id = depotId,
                  .service = Seconds()}; ///< Trucks load for its service, and are back by its window's end.
    QList<DayStop> stops;
    DaySettings settings;
    Fleet fleet;
    QList<Zone> zones;
    std::optional<GeoBox> zoneArea; ///< Beyond it, a file's zones were dropped.
    qint64 lastNumber = 0;          ///< No id of the form "S12" that a stop has ever had here is higher.
    ImportNotes notes;

    /// With no stops and the standard fleet.
    static Day blank(QDate date);

    /// The stop's row, or -1.
    int rowOf(const QString& id) const;
    /// The stop or the depot, or null.
    const DayStop* find(const QString& id) const;
    DayStop* find(const QString& id);
    QHash<QString, int> rowsById() const;
    /// An id that no stop of this day has had, so that no plan or log takes the new stop for an old one.
    QString takeId();
    /// Keeps the ids of an earlier state of the day from being given out again.
    void retireIdsOf(const Day& earlier);
    /// Of the depot and every stop that has one.
    std::vector<LatLon> places() const;

    /// Whether the zone is in force during this day, at the height that drones fly.
    bool isClosed(const Zone& zone) const;
    QList<Zone> closedZones() const;
    void clearZones();

    VehicleSize sizeOf(int truck) const { return fleet.trucks[truck].sizeAs(settings.vans); }
    Seconds longestShift() const;
    /// From the departure to the latest end of a shift.
    Window workingHours() const;
    /// A window that has closed by the departure means that of the next day, if a shift reaches it.
    Window meantBy(Window window) const;
    /// The same for a stop, whose window need not open.
    Window dueOf(const DayStop& stop) const;

    /// Also frees the stops that were locked to a truck which goes.
    void setTruckCount(int count);

    /// Whether a plan for the one is a plan for the other: they differ only in wording and in locks.
    bool plansLike(const Day& other) const;
    /// Throws InputError for a value that no editor allows, as a damaged file might hold.
    void validate() const;

    bool operator==(const Day&) const = default;
};

} // namespace tandem
