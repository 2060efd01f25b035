#pragma once

#include "app/day/Actual.h"
#include "app/day/DayStop.h"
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
    bool balances = false; ///< Every truck drives, for about as long as the others.
    /// Kilograms a kilowatt-hour. US Energy Information Administration: the national mean of 2022.
    double gridCo2 = 0.39;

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
    QStringList fleet;

    QStringList all() const { return stops + fleet + weather + zones; }
    bool operator==(const ImportNotes&) const = default;
};

/// Everything that the dispatcher decides. A plain value, and cheap to copy. Its times are readings of the clock.
struct Day {
    static constexpr QLatin1StringView depotId{"depot"};
    static constexpr int mostDepots = 50;
    /// Of a truck that comes back for more or waits for a parcel, where nobody has said how long loading takes.
    static constexpr Seconds usualLoading = minutes(15);
    /// The same, of a truck that supplies a micro-depot.
    static constexpr Seconds usualSupplying = minutes(5);

    DayStop depot{.id = depotId,
                  .service = Seconds()}; ///< Trucks load for its service, and are back by its window's end.
    QList<DayStop> stops;
    DaySettings settings;
    Fleet fleet;
    QList<Zone> zones;
    std::optional<GeoBox> zoneArea; ///< Beyond it, a file's zones were dropped.
    qint64 lastNumber = 0;          ///< No id of the form "S12" that a stop has ever had here is higher.
    ImportNotes notes;
    QList<DayStop> otherDepots; ///< Every parcel can be loaded at any depot.
    QString depotAlias;         ///< The id that the first depot had in its table.
    QList<Actual> actuals;      ///< Once there are any, a stop that has none is not delivered.

    /// With no stops and the standard fleet.
    static Day blank(QDate date);

    /// The stop's row, or -1.
    int rowOf(const QString& id) const;
    /// A stop or a depot, or null.
    const DayStop* find(const QString& id) const;
    DayStop* find(const QString& id);
    QHash<QString, int> rowsById() const;
    /// An id that no stop of this day has had, so that no plan or log takes the new stop for an old one.
    QString takeId();
    /// Keeps the ids of an earlier state of the day from being given out again.
    void retireIdsOf(const Day& earlier);
    /// Of every depot and stop that has one.
    std::vector<LatLon> places() const;

    QList<DayStop> depots() const { return QList{depot} + otherDepots; }
    /// Null if no depot has the id.
    const DayStop* findDepot(const QString& id) const;
    /// As programs are told it: among several depots, the first goes by its alias.
    QString publicId(const QString& id) const;
    /// Returns its id.
    QString addDepot(LatLon place);
    /// The next takes its place, if there is one.
    void removeFirstDepot();
    /// Trucks that started or ended at a depot which is gone do so at the first.
    void forgetLostDepots();
    /// Gives the trucks the depots in turn, unless some truck has been given one already. Says whether it did.
    bool shareOutDepots();

    const DayStop& startOf(int truck) const;
    /// Null for a truck that has no end.
    const DayStop* endOf(int truck) const;
    /// From when the truck can leave to when it must have finished, by its own hours and those of its depots.
    Window hoursOf(int truck) const;
    /// Zero if nobody has said.
    Seconds loadingOf(int truck) const { return fleet.trucks[truck].loading.value_or(startOf(truck).service); }
    Seconds reloadingOf(int truck) const;
    Load roomOf(int truck) const { return fleet.trucks[truck].roomAs(settings.vans); }

    /// Whether the zone is in force during this day, at the height that drones fly.
    bool isClosed(const Zone& zone) const;
    QList<Zone> closedZones() const;
    void clearZones();

    /// A station has that of the first truck, so that it needs no roads of its own.
    VehicleSize sizeOf(int truck) const;
    /// Whether it is a station that flies only what a truck has brought.
    bool needsSupply(int truck) const;
    Seconds longestShift() const;
    /// When the last truck can leave, by its hours and by when the parcels are ready.
    Seconds lastStart() const;
    /// From the departure to the latest end of a shift.
    Window workingHours() const;
    /// A window that has closed by the departure means that of the next day, if a shift reaches it.
    Window meantBy(Window window) const;
    /// The same for a stop's windows, which need not open: one or two, in order and apart.
    QList<Window> windowsOf(const DayStop& stop) const;
    /// From the opening of the first to the close of the last.
    Window dueOf(const DayStop& stop) const;
    /// On a night shift, a small hour means the next morning.
    Seconds readyOf(const DayStop& stop) const;

    /// Drops trucks from the end, or adds more like the last; stations stay. Stops that were locked to a truck which
    /// goes are freed.
    void setTruckCount(int count);
    /// Trucks that have no id are new. Stops that were locked to a truck which goes are freed.
    void setTrucks(const QList<TruckSpec>& trucks);

    /// The row of the truck that the stop is locked to.
    std::optional<int> lockOf(const DayStop& stop) const;

    /// Whether a plan for the one is a plan for the other: they differ only in wording, locks and emission factors.
    bool plansLike(const Day& other) const;
    /// Throws InputError for a value that no editor allows, as a damaged file might hold.
    void validate() const;

    bool operator==(const Day&) const = default;
};

} // namespace tandem
