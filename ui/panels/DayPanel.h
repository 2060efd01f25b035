#pragma once

#include "app/sky/ForecastDownload.h"
#include "ui/panels/DayForm.h"

namespace tandem {

/// When the day happens, in what weather, and how its traffic is predicted.
class DayPanel : public DayForm {
    Q_OBJECT

public:
    explicit DayPanel(Workspace& workspace);

private:
    /// One value of the weather. It shows as at the departure, and an edit sets it for every hour.
    template <class T> static Binding<T> weather(T Weather::* member);

    void addWhen();
    void addAim();
    void addWeather();
    void addTraffic();
    void addDepot();
    void addWeatherSources();
    void addNotes();
    /// Runs an importer on a copy of the day, and takes its weather.
    void takeWeather(const std::function<void(Day&)>& import);

    ForecastDownload download_;
};

} // namespace tandem
