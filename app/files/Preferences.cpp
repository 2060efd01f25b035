#include "app/files/Preferences.h"

#include "app/files/StoredJson.h"
#include "solver/base/InputError.h"

#include <QFileInfo>

namespace tandem {

Formats Preferences::formats() const {
    Formats formats = Formats::customaryIn(QLocale());
    const auto choose = [this](const Setting<QString>& setting, const char* yes, bool& flag) {
        flag = get(setting).isEmpty() ? flag : get(setting) == yes;
    };
    choose(settings::distanceUnit, "mi", formats.usesMiles);
    choose(settings::weightUnit, "lb", formats.usesPounds);
    choose(settings::clock, "12", formats.twelveHourClock);
    if (!get(settings::currency).isEmpty())
        formats.currency = get(settings::currency);
    return formats;
}

Fleet Preferences::defaultFleet() const {
    Day day = Day::blank(QDate::currentDate());
    try {
        stored::fromJson(get(settings::fleet).toUtf8(), day.fleet);
        day.validate();
        return day.fleet;
    } catch (const InputError&) {
        return Fleet::standard(); // None is stored yet, or it was spoilt by hand.
    }
}

void Preferences::setDefaultFleet(Fleet fleet) {
    // Its depot will not be there.
    if (fleet.truckCount() > 0)
        fleet.trucks.removeIf([](const TruckSpec& truck) {
            return truck.isStation() && !truck.start.isEmpty() && truck.start != Day::depotId;
        });
    for (TruckSpec& truck : fleet.trucks) {
        truck.routeLocked = truck.outOfService = false;
        truck.start = truck.end = QString(); // A new day has one depot.
    }
    set(settings::fleet, QString::fromUtf8(stored::toJson(fleet)));
}

void Preferences::noteRecent(const QString& file) {
    constexpr qsizetype kept = 8;
    QStringList files = QStringList(QFileInfo(file).absoluteFilePath()) + get(settings::recentFiles);
    files.removeDuplicates();
    set(settings::recentFiles, files.mid(0, kept));
}

} // namespace tandem
