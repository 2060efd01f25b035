#include "ui/panels/FleetPanel.h"

#include "ui/widgets/Labels.h"

namespace tandem {

FleetPanel::FleetPanel(Workspace& workspace) : DayForm(workspace) {
    addTrucks();
    addCosts();
    addBreak();
    QPushButton* remember = makeButton(tr("Use this fleet for new days"));
    connect(remember, &QPushButton::clicked, this, [&workspace] {
        workspace.preferences.setDefaultFleet(workspace.day().fleet);
        Q_EMIT workspace.told(tr("New days will start with these trucks and drones."));
    });
    addRow({}, remember);
}

std::optional<int> FleetPanel::chosen(const Day& day) const {
    return choice_ > 0 && choice_ <= day.fleet.trucks.size() ? std::optional(choice_ - 1) : std::nullopt;
}

template <class T> DayForm::Binding<T> FleetPanel::truck(T TruckSpec::* member) {
    return {[=, this](const Day& day) { return day.fleet.trucks[chosen(day).value_or(0)].*member; },
            [=, this](Day& day, const T& value) {
                for (int index = 0; index < day.fleet.trucks.size(); ++index)
                    if (chosen(day).value_or(index) == index)
                        day.fleet.trucks[index].*member = value;
            }};
}

void FleetPanel::addTrucks() {
    addNumber(tr("Trucks"),
              {[](const Day& day) { return static_cast<double>(day.fleet.trucks.size()); },
               [](Day& day, double count) { day.setTruckCount(qRound(count)); }},
              fixedUnit({}), {.least = 1, .most = Fleet::mostTrucks});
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
                   spec.name = first.name;
                   spec.routeLocked = first.routeLocked;
                   return spec != first;
               });
    });
    showOnlyIf(addText(tr("Name"), truck(&TruckSpec::name)),
               [this](const Day& day) { return chosen(day).has_value(); });
    addNumber(tr("Capacity"), asNumber(truck(&TruckSpec::capacity)), &Formats::weightUnit,
              {.least = 1, .most = 1e6, .step = 50});
    addNumber(tr("Shift"), asNumber(truck(&TruckSpec::shift)), fixedUnit(tr("h"), hours(1).value()),
              {.least = 0.25, .most = 24, .decimals = 2, .step = 0.5});
    const auto drone = truck(&TruckSpec::droneType);
    addChoice(tr("Drone"),
              {[=](const Day& day) { return drone.get(day).value_or(-1) + 1; },
               [=](Day& day, int index) { drone.set(day, index > 0 ? std::optional(index - 1) : std::nullopt); }},
              [](const Day& day) {
                  QStringList names = {tr("None")};
                  for (const DroneType& type : day.fleet.droneTypes)
                      names << type.name;
                  return names;
              });
    showOnlyIf(addCheck(tr("Keep its route as it is"), truck(&TruckSpec::routeLocked)),
               [this](const Day& day) { return chosen(day).has_value(); });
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
    addCheck(tr("Pay for standing time too"), setting(&DaySettings::paysStanding))
        ->setToolTip(tr("Drivers are paid from departure to return. Otherwise they are paid only while they drive."));
}

void FleetPanel::addBreak() {
    static constexpr Break lunch{.window = {.opens = hours(11.5), .closes = hours(13.5)}, .length = minutes(30)};
    const auto hasBreak = [](const Day& day) { return day.settings.driverBreak.has_value(); };
    const auto breakOf = [](const Day& day) { return day.settings.driverBreak.value_or(lunch); };
    const auto changing = [=](const std::function<void(Break&, Seconds)>& change) {
        return [=](Day& day, Seconds value) { change(day.settings.driverBreak.emplace(breakOf(day)), value); };
    };
    addHeading(tr("Break"));
    addCheck(tr("Drivers take a break"), {hasBreak, [](Day& day, bool takes) {
                                              day.settings.driverBreak = takes ? std::optional(lunch) : std::nullopt;
                                          }});
    for (QWidget* editor :
         {addTime(tr("Starts from"),
                  {[=](const Day& day) { return breakOf(day).window.opens; }, changing([](Break& rest, Seconds time) {
                       rest.window = {time, std::max(time, rest.window.closes)};
                   })}),
          addTime(tr("Starts by"),
                  {[=](const Day& day) { return breakOf(day).window.closes; }, changing([](Break& rest, Seconds time) {
                       rest.window = {std::min(time, rest.window.opens), time};
                   })}),
          addNumber(tr("Length"),
                    asNumber<Seconds>({[=](const Day& day) { return breakOf(day).length; },
                                       changing([](Break& rest, Seconds length) { rest.length = length; })}),
                    inMinutes(), {.least = 1, .most = 240, .step = 5})})
        showOnlyIf(editor, hasBreak);
}

} // namespace tandem
