#include "ui/panels/DronePanel.h"

#include "ui/widgets/Labels.h"

namespace tandem {

DronePanel::DronePanel(Workspace& workspace) : DayForm(workspace) {
    addCheck(tr("Fly drones today"), setting(&DaySettings::useDrones));
    addTypes();
    addPerformance();
    addBattery();
    addLimits();
    addNote(tr("Tandem plans flights. It does not certify that they comply with aviation rules."));
}

int DronePanel::chosen(const Day& day) const {
    return std::min(choice_, static_cast<int>(day.fleet.droneTypes.size()) - 1);
}

template <class T> DayForm::Binding<T> DronePanel::drone(T DroneType::* member) {
    return {[=, this](const Day& day) { return day.fleet.droneTypes.value(chosen(day)).*member; },
            [=, this](Day& day, const T& value) {
                if (chosen(day) >= 0)
                    day.fleet.droneTypes[chosen(day)].*member = value;
            }};
}

void DronePanel::addTypes() {
    addChoice(tr("Type"),
              {[this](const Day& day) { return chosen(day); }, [this](Day& /*day*/, int index) { choice_ = index; }},
              [](const Day& day) {
                  QStringList names;
                  for (const DroneType& type : day.fleet.droneTypes)
                      names << type.name;
                  return names;
              });
    QPushButton* add = makeButton(tr("Add a type"));
    QPushButton* remove = makeButton(tr("Remove"));
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->addWidget(add);
    row->addWidget(remove);
    addRow({}, buttons);
    onRefresh([=](const Day& day) { remove->setEnabled(day.fleet.droneTypes.size() > 1); });
    connect(add, &QPushButton::clicked, this, [this] {
        workspace().document.edit(tr("Add a type of drone"), [this](Day& day) {
            DroneType copy = day.fleet.droneTypes.value(chosen(day));
            choice_ = static_cast<int>(day.fleet.droneTypes.size());
            copy.name = tr("Drone %1").arg(choice_ + 1);
            day.fleet.droneTypes << copy;
        });
    });
    connect(remove, &QPushButton::clicked, this, [this] {
        workspace().document.edit(tr("Remove a type of drone"),
                                  [this](Day& day) { day.fleet.removeDroneType(chosen(day)); });
    });
    addText(tr("Name"), drone(&DroneType::name));
}

void DronePanel::addPerformance() {
    addNumber(tr("Payload"), asNumber(drone(&DroneType::capacity)), &Formats::weightUnit,
              {.least = 0.1, .most = 500, .decimals = 1, .step = 0.1});
    showOnlyIf(addNumber(tr("Volume"), asNumber(drone(&DroneType::volume)), &Formats::volumeUnit,
                         {.least = 0.001, .most = 100, .decimals = 3, .step = 0.01}),
               [](const Day& day) {
                   return std::ranges::any_of(day.stops,
                                              [](const DayStop& stop) { return stop.volume > CubicMeters(); });
               });
    const auto parcels = drone(&DroneType::parcels);
    addNumber(tr("Parcels"),
              {[=](const Day& day) { return static_cast<double>(parcels.get(day)); },
               [=](Day& day, double count) { parcels.set(day, qRound(count)); }},
              fixedUnit({}), {.least = 1, .most = DroneType::mostParcels})
        ->setToolTip(tr("The most in one sortie, within the payload, the volume and the battery."));
    addNumber(tr("Airspeed"), asNumber(drone(&DroneType::speed)), &Formats::speedUnit, {.least = 1, .most = 400});
    for (const auto& [label, member] :
         {std::pair(tr("Launch"), &DroneType::launch), std::pair(tr("Drop"), &DroneType::drop),
          std::pair(tr("Recovery"), &DroneType::recovery)})
        addNumber(label, asNumber(drone(member)), inMinutes(), {.most = 60, .decimals = 1, .step = 0.5});
    addNumber(tr("Cost factor"), drone(&DroneType::costFactor), fixedUnit("×"),
              {.most = 10, .decimals = 2, .step = 0.05})
        ->setToolTip(tr("A flight costs this share of what a truck would for the same time and distance."));
}

QWidget* DronePanel::addEndurance(const QString& label, std::optional<Seconds> DroneType::* member) {
    const auto own = drone(member);
    return addNumber(
        label,
        {[=](const Day& day) { return own.get(day).value_or(Seconds()).value(); },
         [=](Day& day, double time) { own.set(day, time > 0 ? std::optional(Seconds(time)) : std::nullopt); }},
        inMinutes(), {.most = 600, .zeroText = tr("The same")});
}

void DronePanel::addBattery() {
    addHeading(tr("Battery"));
    addNumber(tr("Endurance"), asNumber(drone(&DroneType::endurance)), inMinutes(), {.least = 1, .most = 600})
        ->setToolTip(tr("With no parcel, from the start of launch to the end of recovery."));
    addEndurance(tr("Fully loaded"), &DroneType::loadedEndurance)
        ->setToolTip(tr("The endurance with a full payload, from the data sheet."));
    addNumber(tr("Reserve"), drone(&DroneType::reserve), inPercent(), {.most = 90, .step = 5, .zeroText = tr("None")});
    addNumber(tr("Swap"), asNumber(drone(&DroneType::swap)), inMinutes(),
              {.most = 60, .decimals = 1, .step = 0.5, .zeroText = tr("None")})
        ->setToolTip(tr("The driver's time for a fresh battery between two sorties, on top of the launch."));

    addCheck(tr("Energy by phase"), drone(&DroneType::byPhase))
        ->setToolTip(tr("Climbing, flying, hovering and descending each draw their own power, for the load of the "
                        "moment. Otherwise a whole sortie is charged at its load at take-off."));
    const auto inSpeed = fixedUnit("m/s");
    QWidget* hover = addEndurance(tr("Hovering"), &DroneType::hoverEndurance);
    hover->setToolTip(tr("How long it can hover with no parcel, from the data sheet."));
    for (QWidget* editor : {hover,
                            addNumber(tr("Climb"), asNumber(drone(&DroneType::climbSpeed), true), inSpeed,
                                      {.most = 50, .decimals = 1, .step = 0.5, .zeroText = tr("No time")}),
                            addNumber(tr("Descent"), asNumber(drone(&DroneType::descentSpeed), true), inSpeed,
                                      {.most = 50, .decimals = 1, .step = 0.5, .zeroText = tr("No time")}),
                            addNumber(tr("Climbing power"), drone(&DroneType::climbPower), fixedUnit(tr("× hovering")),
                                      {.least = 1, .most = 10, .decimals = 1, .step = 0.1})})
        showOnlyIf(editor, drone(&DroneType::byPhase).get);

    addNumber(tr("Charge"), drone(&DroneType::wattHours), fixedUnit("Wh"), {.most = 1e6, .step = 10})
        ->setToolTip(tr("What a full battery holds. It counts only for the CO₂."));
    addNumber(tr("CO₂"), setting(&DaySettings::gridCo2), fixedUnit("kg/kWh"), {.most = 5, .decimals = 2, .step = 0.05})
        ->setToolTip(tr("Of your electricity. At first the US mean of 2022."));
}

void DronePanel::addLimits() {
    addHeading(tr("Limits"));
    addNumber(tr("Wind limit"), asNumber(drone(&DroneType::windLimit), true), &Formats::speedUnit,
              {.most = 200, .zeroText = tr("None")});
    addNumber(tr("Flying height"),
              asNumber(Binding<Meters>{[](const Day& day) { return day.settings.flyingHeight; },
                                       [](Day& day, Meters height) {
                                           day.settings.flyingHeight = std::min(height, DaySettings::highestFlight);
                                       }}),
              &Formats::shortDistanceUnit, {.least = 5, .most = 400, .step = 5})
        ->setToolTip(
            tr("Above the ground, for all drones. A zone with a ceiling is closed only to those that fly higher."));
    addNumber(tr("Line of sight"), asNumber(drone(&DroneType::sight), true), &Formats::shortDistanceUnit,
              {.most = 1e5, .step = 100, .zeroText = tr("Any distance")});
    addCheck(tr("The truck stays parked"), drone(&DroneType::truckWaits))
        ->setToolTip(tr("The drone returns to the stop that it left."));
    for (const auto& [label, member] :
         {std::pair(tr("No flying in rain"), &FlightBans::rain), std::pair(tr("No flying in snow"), &FlightBans::snow),
          std::pair(tr("No flying in fog"), &FlightBans::fog),
          std::pair(tr("No flying in thunderstorms"), &FlightBans::thunder)})
        addCheck(label, {[member](const Day& day) { return day.settings.flightBans.*member; },
                         [member](Day& day, bool banned) { day.settings.flightBans.*member = banned; }});
}

} // namespace tandem
