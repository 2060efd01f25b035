#include "ui/panels/FleetPanel.h"

#include "app/day/Emissions.h"
#include "ui/widgets/Labels.h"

namespace tandem {

FleetPanel::FleetPanel(Workspace& workspace) : DayForm(workspace) {
    addTrucks();
    addSize();
    addCosts();
    addBreak();
}

std::optional<int> FleetPanel::chosen(const Day& day) const {
    return choice_ > 0 && choice_ <= day.fleet.trucks.size() ? std::optional(choice_ - 1) : std::nullopt;
}

template <class T> DayForm::Binding<T> FleetPanel::truck(T TruckSpec::* member) {
    return {[=, this](const Day& day) { return day.fleet.trucks[chosen(day).value_or(0)].*member; },
            [=, this](Day& day, const T& value) {
                for (int index = 0; index < day.fleet.trucks.size(); ++index)
                    if (chosen(day) ? chosen(day) == index : !day.fleet.trucks[index].isStation())
                        day.fleet.trucks[index].*member = value;
            }};
}

void FleetPanel::addTrucks() {
    addNumber(tr("Trucks"),
              {[](const Day& day) { return static_cast<double>(day.fleet.truckCount()); },
               [](Day& day, double count) { day.setTruckCount(qRound(count)); }},
              fixedUnit({}), {.least = 1, .most = Fleet::mostTrucks});
    addCheck(tr("Use every driver"), setting(&DaySettings::balances))
        ->setToolTip(tr("Gives every truck about the same working hours, and says what that costs."));
    QPushButton* table = makeButton(tr("Fleet table…"));
    table->setToolTip(tr("Each truck's depots, hours, volume, skills and overtime; import and export."));
    connect(table, &QPushButton::clicked, &workspace(), &Workspace::fleetTableWanted);
    addRow({}, table);
    addChoice(tr("Edit"),
              {[this](const Day& day) { return chosen(day).value_or(-1) + 1; },
               [this](Day& /*day*/, int index) { choice_ = index; }},
              [](const Day& day) {
                  QStringList names = {tr("All trucks")};
                  for (const TruckSpec& spec : day.fleet.trucks)
                      names << spec.name;
                  return names;
              });
    QLabel* differ = makeParagraph(tr("The trucks differ. These are the first one's values; a change applies to all."));
    addRow({}, differ);
    showOnlyIf(differ, [this](const Day& day) {
        return !chosen(day) &&
               std::ranges::any_of(day.fleet.trucks, [&first = day.fleet.trucks.front()](TruckSpec spec) {
                   spec.id = first.id;
                   spec.name = first.name;
                   spec.routeLocked = first.routeLocked;
                   spec.outOfService = first.outOfService;
                   return !spec.isStation() && spec != first;
               });
    });
    showOnlyIf(addText(tr("Name"), truck(&TruckSpec::name)),
               [this](const Day& day) { return chosen(day).has_value(); });
    addNumber(tr("Capacity"), asNumber(truck(&TruckSpec::capacity)), &Formats::weightUnit,
              {.least = 1, .most = 1e6, .step = 50});
    addNumber(tr("Shift"), asNumber(truck(&TruckSpec::shift)), fixedUnit(tr("h"), hours(1).value()),
              {.least = 0.25, .most = 24, .decimals = 2, .step = 0.5});
    addDrones();
    showOnlyIf(addCheck(tr("Keep its route as it is"), truck(&TruckSpec::routeLocked)),
               [this](const Day& day) { return chosen(day).has_value(); });
    showOnlyIf(addCheck(tr("Out of service"), truck(&TruckSpec::outOfService)),
               [this](const Day& day) { return chosen(day).has_value(); });
}

void FleetPanel::addDrones() {
    const auto drones = truck(&TruckSpec::drones);
    addNumber(tr("Drones"),
              {[=](const Day& day) { return static_cast<double>(drones.get(day).size()); },
               [=](Day& day, double count) {
                   TruckSpec spec{.drones = drones.get(day)};
                   spec.setDroneCount(day.fleet.droneTypes.isEmpty() ? 0 : qRound(count));
                   drones.set(day, spec.drones);
               }},
              fixedUnit({}), {.most = mostDrones, .zeroText = tr("None")});
    for (int slot = 0; slot < mostDrones; ++slot) {
        const auto setType = [=](Day& day, int type) {
            QList<int> types = drones.get(day);
            if (slot < types.size() && type >= 0)
                types[slot] = type;
            drones.set(day, types);
        };
        QComboBox* choice =
            addChoice(tr("Drone %1").arg(slot + 1),
                      {[=](const Day& day) { return drones.get(day).value(slot); }, setType}, [](const Day& day) {
                          QStringList names;
                          for (const DroneType& type : day.fleet.droneTypes)
                              names << type.name;
                          return names;
                      });
        showOnlyIf(choice,
                   [=](const Day& day) { return day.fleet.droneTypes.size() > 1 && slot < drones.get(day).size(); });
    }
}

void FleetPanel::addSize() {
    const auto measure = [this]<class Q>(std::optional<Q> TruckSpec::* given, Q VehicleSize::* member) {
        return asNumber(Binding<Q>{[=, this](const Day& day) { return day.sizeOf(chosen(day).value_or(0)).*member; },
                                   [own = truck(given)](Day& day, Q value) { own.set(day, value); }});
    };
    const auto addSide = [&](const QString& label, const Binding<double>& side) {
        addNumber(label, side, &Formats::shortDistanceUnit, {.least = 0.5, .most = 99, .decimals = 2, .step = 0.1});
    };
    addHeading(tr("Size"));
    addCheck(tr("Vans"), setting(&DaySettings::vans))
        ->setToolTip(tr("Gives the size of a van to every truck that has none of its own. Up to 3.5 t, bans on heavy "
                        "goods vehicles do not apply."));
    addSide(tr("Height"), measure(&TruckSpec::height, &VehicleSize::height));
    addSide(tr("Width"), measure(&TruckSpec::width, &VehicleSize::width));
    addSide(tr("Length", "of a truck"), measure(&TruckSpec::length, &VehicleSize::length));
    addNumber(tr("Gross weight"), measure(&TruckSpec::grossWeight, &VehicleSize::grossWeight),
              &Formats::grossWeightUnit, {.least = 0.5, .most = 2e5, .decimals = 1, .step = 0.5});
}

void FleetPanel::addCosts() {
    addHeading(tr("Costs"));
    const auto perHour = [](const Formats& formats) {
        return DisplayUnit{formats.currency + '/' + tr("h"), 1 / hours(1).value()};
    };
    const auto perDistance = [](const Formats& formats) {
        return DisplayUnit{formats.currency + '/' + formats.distanceUnit().symbol, 1 / formats.distanceUnit().size};
    };
    addNumber(tr("Wage"), asNumber(truck(&TruckSpec::wage)), perHour, {.most = 1e6, .decimals = 2});
    addNumber(tr("Vehicle"), asNumber(truck(&TruckSpec::vehicleCost)), perDistance,
              {.most = 1e6, .decimals = 2, .step = 0.05});
    addNumber(tr("Fixed per truck"), asNumber(truck(&TruckSpec::fixedCost)),
              [](const Formats& formats) { return DisplayUnit{formats.currency}; },
              {.most = 1e7, .decimals = 2, .step = 5});
    addNumber(tr("CO₂"),
              {[this](const Day& day) { return Emissions::factorOf(day, chosen(day).value_or(0)); },
               [own = truck(&TruckSpec::co2)](Day& day, double factor) { own.set(day, factor); }},
              &Formats::emissionUnit, {.most = 50, .decimals = 2, .step = 0.05})
        ->setToolTip(tr("At first a round estimate for a diesel truck or van. It does not change the plan."));
    addCheck(tr("Pay for standing time too"), setting(&DaySettings::paysStanding))
        ->setToolTip(tr("Drivers are paid from departure to return. Otherwise they are paid only while they drive."));
}

void FleetPanel::addBreak() {
    static constexpr Window lunch{.opens = hours(11.5), .closes = hours(13.5)};
    const auto hasWindow = [](const Day& day) { return day.settings.breaks.window.has_value(); };
    const auto windowOf = [](const Day& day) { return day.settings.breaks.window.value_or(lunch); };
    const auto setOpens = [=](Day& day, Seconds time) {
        const Seconds closes = windowOf(day).closes;
        day.settings.breaks.window = {time, std::max(time, closes - time >= hours(24) ? closes - hours(24) : closes)};
    };
    const auto setCloses = [=](Day& day, Seconds time) {
        const Seconds opens = windowOf(day).opens;
        const bool crossesMidnight = opens - time > hours(18);
        day.settings.breaks.window =
            crossesMidnight ? Window{opens, time + hours(24)} : Window{std::min(time, opens), time};
    };
    const auto rule = [](Seconds BreakRules::* member) {
        return Binding<Seconds>{[=](const Day& day) { return day.settings.breaks.*member; },
                                [=](Day& day, Seconds value) { day.settings.breaks.*member = value; }};
    };
    addHeading(tr("Breaks"));
    addCheck(tr("At a set time"), {hasWindow, [](Day& day, bool takes) {
                                       day.settings.breaks.window = takes ? std::optional(lunch) : std::nullopt;
                                   }});
    showOnlyIf(addTime(tr("Starts from"), {[=](const Day& day) { return windowOf(day).opens; }, setOpens}), hasWindow);
    showOnlyIf(addTime(tr("Starts by"), {[=](const Day& day) { return windowOf(day).closes; }, setCloses}), hasWindow);
    addNumber(tr("After working"), asNumber(rule(&BreakRules::afterWork), true), fixedUnit(tr("h"), hours(1).value()),
              {.most = 24, .decimals = 1, .step = 0.5, .zeroText = tr("No limit")})
        ->setToolTip(tr("The most work before a break, and between two. Waiting for a window does not count."));
    showOnlyIf(
        addNumber(tr("Length"), asNumber(rule(&BreakRules::length)), inMinutes(), {.least = 1, .most = 240, .step = 5}),
        [](const Day& day) { return day.settings.breaks.any(); });
}

} // namespace tandem
