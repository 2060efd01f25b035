#include "ui/panels/DayPanel.h"

#include "app/compare/ComparisonText.h"
#include "app/sky/WeatherFile.h"
#include "ui/widgets/Labels.h"

#include <QDateEdit>
#include <QFileDialog>

namespace tandem {

DayPanel::DayPanel(Workspace& workspace) : DayForm(workspace) {
    addWhen();
    addAim();
    addWeatherSources();
    addWeather();
    addTraffic();
    addDepot();
    addNotes();
}

template <class T> DayForm::Binding<T> DayPanel::weather(T Weather::* member) {
    return {[=](const Day& day) { return day.settings.weatherAt(day.settings.departure).*member; },
            [=](Day& day, T value) {
                for (Weather& hour : day.settings.weather)
                    hour.*member = value;
            }};
}

void DayPanel::addWhen() {
    auto* date = new QDateEdit;
    date->setCalendarPopup(true);
    date->setDisplayFormat("ddd d MMM yyyy");
    date->setKeyboardTracking(false);
    addRow(tr("Date"), date);
    onRefresh([=](const Day& day) { date->setDate(day.settings.date); });
    connect(date, &QDateEdit::dateChanged, this,
            [this](QDate chosen) { commit(tr("Date"), [&](Day& day) { day.settings.date = chosen; }); });

    addTime(tr("Departure"), setting(&DaySettings::departure));
    addCheck(tr("Trucks may leave later"), setting(&DaySettings::leaveAtCheapest))
        ->setToolTip(tr("Each truck leaves at its cheapest time, at or after the departure."));
}

void DayPanel::addAim() {
    const auto isDependable = [](const Day& day) { return day.settings.onTime > 0; };
    addChoice(tr("Plan to be"),
              {[=](const Day& day) { return isDependable(day) ? 0 : 1; },
               [](Day& day, int index) { day.settings.onTime = index == 0 ? DaySettings::usualOnTime : 0; }},
              [](const Day& /*day*/) { return QStringList{tr("Dependable"), tr("Cheapest")}; })
        ->setToolTip(
            tr("A dependable plan leaves room for slow traffic. The cheapest is on time only on an average day."));
    QWidget* chance = addNumber(tr("On time"), setting(&DaySettings::onTime), inPercent(),
                                {.least = 50, .most = 100 * DaySettings::mostOnTime});
    chance->setToolTip(tr("The least chance of being on time, at each stop."));
    showOnlyIf(chance, isDependable);
}

void DayPanel::addWeatherSources() {
    addHeading(tr("Weather"));
    QPushButton* get = makeButton(tr("Get the forecast"));
    get->setObjectName("getForecast");
    get->setToolTip(tr("Sends the depot's position, rounded to about 10 km, to the server in the settings."));
    addRow({}, get);
    onRefresh([=, this](const Day& day) { get->setEnabled(day.depot.place && !download_.isRunning()); });
    connect(get, &QPushButton::clicked, this, [this] {
        Q_EMIT workspace().told(tr("Getting the forecast…"));
        download_.start(QUrl(workspace().preferences.get(settings::forecastServer)), *workspace().day().depot.place);
        refresh();
    });
    connect(&download_, &ForecastDownload::failed, &workspace(), &Workspace::warned);
    connect(&download_, &ForecastDownload::failed, this, &DayPanel::refresh);
    connect(&download_, &ForecastDownload::finished, this, [this](const QByteArray& text, const QString& name) {
        takeWeather([&](Day& day) { importWeather(text.toStdString(), name, day); });
        refresh();
    });

    QPushButton* open = makeButton(tr("Use a weather file…"));
    addRow({}, open);
    connect(open, &QPushButton::clicked, this, [this] {
        const QString file = QFileDialog::getOpenFileName(
            this, tr("Hourly weather"), {},
            tr("NOAA, Open-Meteo or National Weather Service (*.csv *.gz *.json *.geojson)"));
        if (!file.isEmpty())
            takeWeather([&](Day& day) { importWeather(file, day); });
    });
}

void DayPanel::addWeather() {
    const auto presetOf = [](const Day& day) {
        const Weather calm = day.settings.weather.front().withWindOf({});
        const auto* found = std::ranges::find(Weather::presets, calm, Weather::of);
        const bool varies =
            std::ranges::any_of(day.settings.weather, [&](const Weather& hour) { return hour.withWindOf({}) != calm; });
        return static_cast<int>(varies ? std::ssize(Weather::presets) : found - Weather::presets.begin());
    };
    const auto setPreset = [](Day& day, int index) {
        if (index < std::ssize(Weather::presets)) {
            day.settings.setWeather(Weather::presets[index]);
            day.notes.weather.clear();
        }
    };
    addChoice(tr("Conditions"), {presetOf, setPreset}, [=](const Day& day) {
        QStringList names;
        for (const Weather::Preset preset : Weather::presets)
            names << nameOf(preset);
        if (presetOf(day) == names.size())
            names << (day.settings.weather.size() > 1 ? tr("Hour by hour") : tr("Custom"));
        return names;
    });
    // Fahrenheit goes with pounds. Unlike other units it has an offset, so the binding converts.
    const auto isFahrenheit = [this] { return workspace().formats().usesPounds; };
    const auto celsius = weather(&Weather::temperature);
    addNumber(tr("Temperature"),
              {[=](const Day& day) { return isFahrenheit() ? (1.8 * celsius.get(day)) + 32 : celsius.get(day); },
               [=](Day& day, double shown) { celsius.set(day, isFahrenheit() ? (shown - 32) / 1.8 : shown); }},
              [=](const Formats& /*formats*/) { return DisplayUnit{isFahrenheit() ? "°F" : "°C"}; },
              {.least = -40, .most = 120});
    addNumber(tr("Humidity"), weather(&Weather::humidity), fixedUnit("%"), {.step = 5});
    addNumber(tr("Rain"), weather(&Weather::rain), fixedUnit("mm/h"), {.decimals = 1});
    addNumber(tr("Snow"), weather(&Weather::snow), fixedUnit("mm/h"), {.most = 20, .decimals = 1, .step = 0.5})
        ->setToolTip(tr("As melted water."));
    const auto fromKilometers = [](const Formats& formats) {
        return DisplayUnit{formats.distanceUnit().symbol, formats.distanceUnit().size / 1000};
    };
    addNumber(tr("Visibility"), weather(&Weather::visibility), fromKilometers, {.most = 50, .decimals = 1});
    addCheck(tr("Fog"), weather(&Weather::fog));
    addCheck(tr("Thunder"), weather(&Weather::thunder));
    addNumber(tr("Wind"), weather(&Weather::windSpeed), &Formats::speedUnit, {.most = 200, .zeroText = tr("Calm")});
    addNumber(tr("Gusts"), weather(&Weather::gust), &Formats::speedUnit, {.most = 200, .zeroText = tr("None")});
    showOnlyIf(addNumber(tr("Wind from"), weather(&Weather::windFrom), fixedUnit("°"), {.most = 360, .step = 15}),
               [](const Day& day) { return weather(&Weather::windSpeed).get(day) > 0; });
}

void DayPanel::addTraffic() {
    addHeading(tr("Traffic"));
    addNumber(tr("Truck pace"), setting(&DaySettings::pace), fixedUnit("×"),
              {.least = 0.5, .most = 3, .decimals = 2, .step = 0.05})
        ->setToolTip(tr("How long your trucks take, as a multiple of a taxi's time."));
    addNumber(tr("Safety margin"), setting(&DaySettings::safetyMargin), inPercent(),
              {.step = 5, .zeroText = tr("None")})
        ->setToolTip(tr("Plans on driving times that are this much longer. Compare shows what that costs."));
    addCheck(tr("Serve from the stop's own kerb"), setting(&DaySettings::ownKerb))
        ->setToolTip(
            tr("On a two-way street, the truck halts on the side of the stop, so that the driver need not cross."));
    addCheck(tr("Residential shortcut"), setting(&DaySettings::residentialShortcut))
        ->setToolTip(
            tr("Times legs between residential streets by average speed. A little faster, and less accurate."));
}

void DayPanel::addDepot() {
    addHeading(tr("Depot"));
    addText(tr("Name"), {[](const Day& day) { return day.depot.name; },
                         [](Day& day, const QString& name) { day.depot.name = name; }});
    addNumber(tr("Loading"),
              asNumber(Binding<Seconds>{[](const Day& day) { return day.depot.service; },
                                        [](Day& day, Seconds time) { day.depot.service = time; }}),
              inMinutes(), {.most = 600, .step = 5, .zeroText = tr("None")})
        ->setToolTip(tr("How long before the departure loading must begin."));
    const auto closes = [](const Day& day) { return day.depot.window.closes.isLimited(); };
    addCheck(tr("It closes"), {closes, [](Day& day, bool does) {
                                   day.depot.window.closes =
                                       does ? std::max(hours(18), day.depot.window.opens) : Seconds::unlimited();
                               }});
    showOnlyIf(addTime(tr("Back by"),
                       {[=](const Day& day) { return closes(day) ? day.depot.window.closes : Seconds(); },
                        [](Day& day, Seconds time) {
                            day.depot.window.closes = time > std::max(day.settings.departure, day.depot.window.opens)
                                                          ? time
                                                          : time + hours(24);
                        }}),
               closes);
}

void DayPanel::addNotes() {
    QPushButton* clear = makeButton(tr("Clear the notes on imports"));
    clear->setToolTip(tr("Takes what was assumed in reading files off the summary and the sheets."));
    addRow({}, clear);
    showOnlyIf(clear, [](const Day& day) { return !day.notes.all().isEmpty(); });
    connect(clear, &QPushButton::clicked, this,
            [this, clear] { commit(clear->text(), [](Day& day) { day.notes = {}; }); });
}

void DayPanel::takeWeather(const std::function<void(Day&)>& import) {
    Day changed = workspace().day();
    if (!workspace().attempt([&] { import(changed); }))
        return;
    workspace().document.edit(tr("Weather"), [&](Day& day) { day = changed; });
    Q_EMIT workspace().told(changed.notes.weather.join(' '));
}

} // namespace tandem
