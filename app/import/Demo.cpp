#include "app/import/Demo.h"

#include "app/import/StopsImport.h"

#include <QResource>

namespace tandem {

Day demoDay(Demo demo, QDate today) {
    const QResource file(demo == Demo::Manhattan  ? ":/demo-manhattan.csv"
                         : demo == Demo::RushHour ? ":/demo-rush-hour.csv"
                                                  : ":/demo-three-drones.csv");
    const RawTable table = RawTable::fromText(file.uncompressedData().toStdString(), file.fileName());
    Day day = Day::blank(today);
    while (day.settings.date.dayOfWeek() > Qt::Friday || isUsHoliday(day.settings.localDate()))
        day.settings.date = day.settings.date.addDays(1);
    importStops(table, TableLayout::guess(table)).replaceStopsOf(day);
    day.notes = {};
    day.setTruckCount(demo == Demo::Manhattan ? 4 : demo == Demo::RushHour ? 3 : 1);
    day.fleet.setDroneCount(demo == Demo::ThreeDrones ? 3 : 1);
    // A short round, so that each departure meets its own hour's traffic.
    if (demo == Demo::RushHour)
        for (TruckSpec& truck : day.fleet.trucks)
            truck.shift = hours(2);
    return day;
}

bool isDemo(const Day& day) {
    return day.depot == demoDay(Demo::Manhattan, day.settings.date).depot ||
           day.depot == demoDay(Demo::ThreeDrones, day.settings.date).depot;
}

} // namespace tandem
