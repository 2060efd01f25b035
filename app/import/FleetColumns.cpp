#include "app/import/FleetColumns.h"

#include "app/Failure.h"
#include "app/day/Emissions.h"
#include "app/import/Cells.h"
#include "app/import/Vocabulary.h"
#include "app/text/TimeText.h"

#include <QRegularExpression>

#include <algorithm>

namespace tandem {
namespace {

class FleetColumns {
    Q_DECLARE_TR_FUNCTIONS(FleetColumns)

public:
    explicit FleetColumns(const Formats& formats) : formats_(formats) {}

    std::vector<FleetColumn> all() && {
        addName();
        addDepots();
        addHours();
        addCargo();
        addDrones();
        addSize();
        addLimits();
        addCosts();
        return std::move(columns_);
    }

private:
    using Cell = FleetColumn::Cell;

    /// In the units that the code uses.
    struct Range {
        double least = 0;
        double most = 1e6;
    };

    static double numberIn(const QString& text, const Formats& formats, const DisplayUnit& unit, Range range) {
        const QString digits = QString(text).remove(unit.symbol, Qt::CaseInsensitive).trimmed();
        QLocale locale = formats.locale;
        locale.setNumberOptions(QLocale::RejectGroupSeparator);
        bool isLocal = false;
        const double local = locale.toDouble(digits, &isLocal);
        static const QRegularExpression grouped(R"(^[1-9]\d{0,2}[.,]\d{3}$)");
        if (!isLocal && digits.contains(grouped))
            fail(tr("\"%1\" could mean thousands or a fraction. Write it without a thousands separator").arg(text));
        const auto count = isLocal && std::isfinite(local) ? local : cells::number(digits);
        if (!count || *count * unit.size < range.least * (1 - 1e-9) || *count * unit.size > range.most)
            fail(tr("\"%1\" is not a number from %2 to %3")
                     .arg(text, textOf(range.least, formats, unit), textOf(range.most, formats, unit)));
        return *count * unit.size;
    }

    static QString textOf(double value, Formats formats, const DisplayUnit& unit, int decimals = 2) {
        formats.locale.setNumberOptions(QLocale::OmitGroupSeparator);
        return formats.number(value / unit.size, decimals == 2 && value / unit.size >= 500 ? 0 : decimals);
    }

    /// Of a number, a quantity, or an optional one of either. Nothing for no value and for no limit.
    template <class T> static std::optional<double> plain(const T& value) {
        if constexpr (std::is_arithmetic_v<T>)
            return value;
        else if constexpr (requires { value.has_value(); })
            return value ? plain(*value) : std::nullopt;
        else
            return value.isLimited() ? std::optional(value.value()) : std::nullopt;
    }

    template <class T> static T typed(double value) {
        if constexpr (requires { typename T::value_type; })
            return typed<typename T::value_type>(value);
        else if constexpr (std::is_integral_v<T>)
            return qRound(value);
        else
            return T(value);
    }

    template <class T>
    FleetColumn& addNumber(const char* key, const QString& title, T TruckSpec::* member, const DisplayUnit& unit,
                           Range range) {
        return columns_.emplace_back(
            FleetColumn{.key = key,
                        .title = unit.symbol.isEmpty() ? title : QString("%1 (%2)").arg(title, unit.symbol),
                        .text =
                            [=](const TruckSpec& truck, const Cell& cell) {
                                const auto value = plain(truck.*member);
                                return value ? textOf(*value, cell.formats, unit, cell.isForFile ? 6 : 2) : QString();
                            },
                        .read =
                            [=](TruckSpec& truck, const QString& text, const Cell& cell) {
                                truck.*member = text.isEmpty() ? TruckSpec().*member
                                                               : typed<T>(numberIn(text, cell.formats, unit, range));
                            }});
    }

    void addName() {
        columns_.push_back({.key = "name",
                            .title = tr("Name"),
                            .text = [](const TruckSpec& truck, const Cell& /*cell*/) { return truck.name; },
                            .read =
                                [](TruckSpec& truck, const QString& text, const Cell& cell) {
                                    if (text.isEmpty())
                                        fail(tr("a truck needs a name"));
                                    if (text != truck.name && cell.day.fleet.indexOf(text) >= 0)
                                        fail(tr("another truck is called \"%1\"").arg(text));
                                    truck.name = text;
                                }});
    }

    static QString labelOf(const QString& id, const Day& day) {
        return id == Day::depotId && !day.depotAlias.isEmpty() ? day.depotAlias : id;
    }

    static QStringList depotLabels(const Day& day) {
        QStringList labels;
        for (const DayStop& depot : day.depots())
            labels << labelOf(depot.id, day);
        return labels;
    }

    /// By its id, or else by its name.
    static QString depotNamed(const QString& text, const Day& day) {
        if (text.isEmpty() || day.findDepot(text) != nullptr)
            return text;
        for (const bool byName : {false, true})
            for (const DayStop& depot : day.depots())
                if (text.compare(byName ? depot.name : labelOf(depot.id, day), Qt::CaseInsensitive) == 0)
                    return depot.id;
        fail(tr("\"%1\" is not one of the day's depots: %2").arg(text, shortList(depotLabels(day))));
    }

    void addDepots() {
        columns_.push_back(
            {.key = "start",
             .title = tr("Starts at"),
             .hint = tr("The depot where it loads."),
             .text = [](const TruckSpec& truck, const Cell& cell) { return labelOf(truck.start, cell.day); },
             .read = [](TruckSpec& truck, const QString& text,
                        const Cell& cell) { truck.start = depotNamed(text, cell.day); },
             .otherwise = [](int truck, const Cell& cell) { return labelOf(cell.day.startOf(truck).id, cell.day); },
             .choices = depotLabels});
        columns_.push_back(
            {.key = "end",
             .title = tr("Ends at"),
             .hint = tr("With none, its day ends at its last stop."),
             .text =
                 [](const TruckSpec& truck, const Cell& cell) {
                     return truck.returns ? labelOf(truck.end, cell.day) : word("none", tr("none"), cell);
                 },
             .read =
                 [](TruckSpec& truck, const QString& text, const Cell& cell) {
                     const bool returns = text.compare("none", Qt::CaseInsensitive) != 0 && text != tr("none");
                     truck.end = returns ? depotNamed(text, cell.day) : QString();
                     truck.returns = returns;
                 },
             .otherwise = columns_.back().otherwise,
             .choices = [](const Day& day) { return depotLabels(day) << tr("none"); }});
    }

    static Seconds timeIn(const QString& text, Seconds otherwise) {
        const auto time = parseClock(text);
        if (!text.isEmpty() && (!time || mayMeanAfternoon(text, *time)))
            fail(tr("\"%1\" is not a clear time such as 13:30, 1:30 PM or 01:30").arg(text));
        return time.value_or(otherwise);
    }

    /// Hours that end before they begin go on past midnight, if that makes a shift of them.
    static Window hoursBetween(Seconds from, Seconds until) {
        if (until <= from && until + hours(24) - from > hours(16))
            fail(tr("its hours would end before they begin"));
        return {.opens = from, .closes = until <= from ? until + hours(24) : until};
    }

    void addHours() {
        columns_.push_back(
            {.key = "from",
             .title = tr("From"),
             .hint = tr("It leaves no earlier than this, nor than the day's departure."),
             .text = [](const TruckSpec& truck, const Cell& cell) { return opensText(truck.available, cell.formats); },
             .read =
                 [](TruckSpec& truck, const QString& text, const Cell& /*cell*/) {
                     truck.available = hoursBetween(timeIn(text, {}), truck.available.closes);
                 },
             .otherwise = [](int truck,
                             const Cell& cell) { return cell.formats.clock(cell.day.hoursOf(truck).opens); }});
        columns_.push_back(
            {.key = "until",
             .title = tr("Until"),
             .hint = tr("It has finished by this time."),
             .text = [](const TruckSpec& truck, const Cell& cell) { return closesText(truck.available, cell.formats); },
             .read =
                 [](TruckSpec& truck, const QString& text, const Cell& /*cell*/) {
                     truck.available =
                         hoursBetween(truck.available.opens, closingAt(timeIn(text, Seconds::unlimited())));
                 },
             .otherwise = [](int truck,
                             const Cell& cell) { return closesText(cell.day.hoursOf(truck), cell.formats); }});
    }

    void addCargo() {
        addNumber("capacity_kg", tr("Capacity"), &TruckSpec::capacity, formats_.weightUnit(), {.least = 0.1});
        addNumber("capacity_m3", tr("Volume"), &TruckSpec::volume, formats_.volumeUnit(), {.least = 0.01, .most = 1e4})
            .otherwise = [](int truck, const Cell& cell) {
            return textOf(cell.day.roomOf(truck).volume.value(), cell.formats, cell.formats.volumeUnit());
        };
        columns_.push_back(
            {.key = "skills",
             .title = tr("Skills"),
             .hint = tr("Such as: fridge; tail lift"),
             .text = [](const TruckSpec& truck, const Cell& /*cell*/) { return truck.skills.join("; "); },
             .read = [](TruckSpec& truck, const QString& text,
                        const Cell& /*cell*/) { truck.skills = skillsIn(text); }});
        columns_.push_back({.key = "reloads",
                            .title = tr("Reloads"),
                            .hint = tr("Whether it may come back to its depot for more."),
                            .text =
                                [](const TruckSpec& truck, const Cell& cell) {
                                    return truck.reloads ? word("yes", tr("yes"), cell) : word("no", tr("no"), cell);
                                },
                            .read =
                                [](TruckSpec& truck, const QString& text, const Cell& /*cell*/) {
                                    if (!text.isEmpty() && !vocabulary::isA("is_yes_word", text) &&
                                        !vocabulary::isA("is_no_word", text))
                                        fail(tr("\"%1\" is neither yes nor no").arg(text));
                                    truck.reloads = !vocabulary::isA("is_no_word", text);
                                },
                            .choices = [](const Day& /*day*/) { return QStringList{tr("yes"), tr("no")}; }});
    }

    /// A number, or the names of their types.
    static void readDrones(TruckSpec& truck, const QString& text, const Cell& cell) {
        const QList<DroneType>& types = cell.day.fleet.droneTypes;
        const auto typeNamed = [&](const QString& name) {
            return static_cast<int>(std::ranges::find_if(types,
                                                         [&](const DroneType& type) {
                                                             return type.name.compare(name.trimmed(),
                                                                                      Qt::CaseInsensitive) == 0;
                                                         }) -
                                    types.begin());
        };
        if (text.isEmpty() || cells::number(text)) {
            const double count = text.isEmpty() ? 1 : numberIn(text, cell.formats, {}, {.most = mostDrones});
            if (count != std::floor(count))
                fail(tr("\"%1\" is not a whole number").arg(text));
            truck.drones.removeIf([&](int type) { return type >= types.size(); });
            truck.setDroneCount(types.isEmpty() ? 0 : qRound(count));
            return;
        }
        truck.drones.clear();
        for (const QString& name : text.split(';', Qt::SkipEmptyParts))
            truck.drones << typeNamed(name);
        if (truck.drones.contains(types.size()) || truck.drones.size() > mostDrones)
            fail(tr("\"%1\" is neither a number nor up to %2 of the day's types of drone").arg(text).arg(mostDrones));
    }

    void addDrones() {
        columns_.push_back({.key = "drones",
                            .title = tr("Drones"),
                            .hint = tr("A number, or the names of their types, such as: Standard drone; Heavy lifter"),
                            .text =
                                [](const TruckSpec& truck, const Cell& cell) {
                                    QStringList names;
                                    for (const int type : truck.drones)
                                        names << cell.day.fleet.droneTypes[type].name;
                                    return truck.drones.count(0) == names.size() ? QString::number(names.size())
                                                                                 : names.join("; ");
                                },
                            .read = readDrones});
        const QStringList keys = {"truck", "station", "micro-depot"};
        const QStringList words = {tr("truck"), tr("station"), tr("micro-depot")};
        columns_.push_back(
            {.key = "role",
             .title = tr("Role"),
             .hint = tr("A station flies drones from its depot, with no truck. A micro-depot does too, once a truck "
                        "has brought the parcels."),
             .text = [=](const TruckSpec& truck,
                         const Cell& cell) { return (cell.isForFile ? keys : words)[static_cast<int>(truck.role)]; },
             .read =
                 [=](TruckSpec& truck, const QString& text, const Cell& /*cell*/) {
                     const auto isIt = [&](const QString& one) {
                         return vocabulary::folded(one) == vocabulary::folded(text);
                     };
                     const QStringList all = keys + words;
                     const auto found = std::ranges::find_if(all, isIt);
                     if (!text.isEmpty() && found == all.end())
                         fail(tr("\"%1\" is not one of: %2").arg(text, words.join(", ")));
                     truck.role = static_cast<TruckSpec::Role>((found - all.begin()) % keys.size());
                 },
             .choices = [=](const Day& /*day*/) { return QStringList(words); }});
    }

    void addSize() {
        const auto add = [this]<class Q>(const char* key, const QString& title, std::optional<Q> TruckSpec::* given,
                                         Q VehicleSize::* usual, const DisplayUnit& unit, Range range) {
            addNumber(key, title, given, unit, range).otherwise = [=](int truck, const Cell& cell) {
                return textOf((cell.day.sizeOf(truck).*usual).value(), cell.formats, unit);
            };
        };
        const DisplayUnit side = formats_.shortDistanceUnit();
        add("height_m", tr("Height"), &TruckSpec::height, &VehicleSize::height, side, {.least = 1, .most = 6});
        add("gross_tonnes", tr("Gross weight"), &TruckSpec::grossWeight, &VehicleSize::grossWeight,
            formats_.grossWeightUnit(), {.least = 100, .most = 1e5});
        add("width_m", tr("Width"), &TruckSpec::width, &VehicleSize::width, side, {.least = 0.5, .most = 5});
        add("length_m", tr("Length"), &TruckSpec::length, &VehicleSize::length, side, {.least = 1, .most = 40});
    }

    void addLimits() {
        addNumber("shift_hours", tr("Shift"), &TruckSpec::shift, inHours(), {.least = 900, .most = hours(24).value()})
            .hint = tr("The longest that it may be out.");
        FleetColumn& loading = addNumber("loading_minutes", tr("Loading"), &TruckSpec::loading, {tr("min"), 60},
                                         {.most = hours(10).value()});
        loading.hint = tr("Of each trip. If it is longer than its depot's, the truck leaves that much later.");
        loading.otherwise = [](int truck, const Cell& cell) {
            return textOf(cell.day.reloadingOf(truck).value(), cell.formats, {.size = 60});
        };
        addNumber("most_stops", tr("Most stops"), &TruckSpec::mostStops, {}, {.least = 1, .most = maxCustomers}).hint =
            tr("With those of its drones.");
    }

    void addCosts() {
        const DisplayUnit distance = formats_.distanceUnit();
        addNumber("wage_per_hour", tr("Wage"), &TruckSpec::wage,
                  {formats_.currency + '/' + tr("h"), 1 / hours(1).value()}, {.most = 1e6 / hours(1).value()});
        addNumber("overtime_after_hours", tr("Overtime after"), &TruckSpec::overtimeAfter, inHours(),
                  {.most = hours(24).value()})
            .hint = tr("Time beyond this is paid more. The shift still limits it.");
        addNumber("overtime_factor", tr("Overtime pay"), &TruckSpec::overtimeFactor, {"×"}, {.least = 1, .most = 10});
        addNumber("cost_per_km", tr("Vehicle"), &TruckSpec::vehicleCost,
                  {formats_.currency + '/' + distance.symbol, 1 / distance.size}, {.most = 1e3});
        addNumber("fixed_cost", tr("Fixed cost"), &TruckSpec::fixedCost, {formats_.currency}, {.most = 1e7});
        const DisplayUnit emitted = formats_.emissionUnit();
        addNumber("co2_kg_per_km", tr("CO₂"), &TruckSpec::co2, emitted, {.most = 100}).otherwise =
            [=](int truck, const Cell& cell) {
                return textOf(Emissions::factorOf(cell.day, truck), cell.formats, emitted);
            };
    }

    static DisplayUnit inHours() { return {tr("h"), hours(1).value()}; }
    static QString word(const char* key, const QString& translated, const Cell& cell) {
        return cell.isForFile ? key : translated;
    }

    const Formats& formats_;
    std::vector<FleetColumn> columns_;
};

} // namespace

std::vector<FleetColumn> fleetColumns(const Formats& formats) { return FleetColumns(formats).all(); }

} // namespace tandem
