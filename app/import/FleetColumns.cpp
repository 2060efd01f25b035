#include "app/import/FleetColumns.h"

#include "app/Failure.h"
#include "app/day/Emissions.h"
#include "app/import/Cells.h"
#include "app/import/Vocabulary.h"
#include "app/text/FieldText.h"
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
        QStringList order;
        forEachField(truckFields, [&]<class T>(const FieldOf<TruckSpec, T>& field) {
            order << QString(field.columns).split(',', Qt::SkipEmptyParts);
            if constexpr (MaybeNumeric<T>)
                addNumber(field);
        });
        addFallbacks();
        Q_ASSERT(order.size() == std::ssize(columns_));
        std::ranges::sort(columns_, {}, [&](const FleetColumn& column) { return order.indexOf(column.key); });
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

    template <class T> static T typed(double value) {
        if constexpr (requires { typename T::value_type; })
            return typed<typename T::value_type>(value);
        else if constexpr (std::is_integral_v<T>)
            return qRound(value);
        else
            return T(value);
    }

    template <class T> void addNumber(const FieldOf<TruckSpec, T>& field) {
        const DisplayUnit unit = displayUnit(field.unit, formats_);
        const auto text = [=](const TruckSpec& truck, const Cell& cell) {
            const auto value = numberOf(truck.*field.member);
            return value ? textOf(*value, cell.formats, unit, cell.isForFile ? 6 : 2) : QString();
        };
        const auto read = [=](TruckSpec& truck, const QString& cellText, const Cell& cell) {
            if (cellText.isEmpty())
                truck.*field.member = TruckSpec().*field.member;
            else
                truck.*field.member = typed<T>(numberIn(cellText, cell.formats, unit, {field.least, field.most}));
        };
        const QString title =
            unit.symbol.isEmpty() ? titleOf(field) : QString("%1 (%2)").arg(titleOf(field), unit.symbol);
        columns_.push_back({.key = field.columns, .title = title, .hint = hintOf(field), .text = text, .read = read});
    }

    /// What holds for a truck whose cell is empty, where that depends on the day.
    void addFallbacks() {
        const auto add = [this](auto member, double (*usual)(const Day&, int)) {
            forEachField(truckFields, [&](const auto& field) {
                if (!field.is(member))
                    return;
                const DisplayUnit unit = displayUnit(field.unit, formats_);
                std::ranges::find(columns_, QString(field.columns), &FleetColumn::key)->otherwise =
                    [=](int truck, const Cell& cell) { return textOf(usual(cell.day, truck), cell.formats, unit); };
            });
        };
        add(&TruckSpec::volume, [](const Day& day, int truck) { return day.roomOf(truck).volume.value(); });
        add(&TruckSpec::height, [](const Day& day, int truck) { return day.sizeOf(truck).height.value(); });
        add(&TruckSpec::width, [](const Day& day, int truck) { return day.sizeOf(truck).width.value(); });
        add(&TruckSpec::length, [](const Day& day, int truck) { return day.sizeOf(truck).length.value(); });
        add(&TruckSpec::grossWeight, [](const Day& day, int truck) { return day.sizeOf(truck).grossWeight.value(); });
        add(&TruckSpec::loading, [](const Day& day, int truck) { return day.reloadingOf(truck).value(); });
        add(&TruckSpec::co2, Emissions::factorOf);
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

    static QString word(const char* key, const QString& translated, const Cell& cell) {
        return cell.isForFile ? key : translated;
    }

    const Formats& formats_;
    std::vector<FleetColumn> columns_;
};

} // namespace

std::vector<FleetColumn> fleetColumns(const Formats& formats) { return FleetColumns(formats).all(); }

} // namespace tandem
