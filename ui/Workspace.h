#pragma once

#include "app/city/CityLoader.h"
#include "app/document/DayDocument.h"
#include "app/document/Planner.h"
#include "app/document/Playback.h"
#include "app/draw/Look.h"
#include "app/files/Preferences.h"
#include "ui/CityKeeper.h"

#include <QSet>

namespace tandem {

/// What all the views of one window share. They know it, and not each other.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(Day day);

    const Day& day() const { return document.day(); }
    City shownCity() const { return city.shownFor(day()); }
    const Formats& formats() const { return formats_; }
    const Look& look() const { return look_; }
    SearchOptions searchOptions() const;

    /// Ids of stops, or of depots.
    const QSet<QString>& selection() const { return selection_; }
    void select(const QSet<QString>& ids);
    /// The truck that serves the one selected stop, or that was picked by itself.
    std::optional<int> focusedTruck() const { return focusedTruck_; }
    void focusTruck(std::optional<int> truck);
    /// The selected stops, in the order of the table and with no depot.
    QStringList selectedStops() const;
    /// The trucks that the map and the timeline leave out.
    const QSet<int>& hiddenTrucks() const { return hiddenTrucks_; }
    void hideTrucks(const QSet<int>& trucks);
    /// A place that was searched for. It shows until the selection changes.
    std::optional<LatLon> pin() const { return pin_; }
    void setPin(LatLon place);

    /// Adds a stop and selects it. Tells the user if the day is full.
    void addStop(LatLon place, const QString& address = {});
    void deleteSelection();
    /// Adds a depot and selects it. On a day that is not planned yet, the trucks are shared out.
    void addDepot(LatLon place);
    /// At the depot with that id, or else at a new one.
    void addStation(TruckSpec::Role role, LatLon place, const QString& depot = {});
    /// Tells the user what changed, or that the model knows none.
    void useServiceTimesOf(const TrafficModel& model);

    /// Runs `action`. If it throws InputError, tells the user and returns false.
    bool attempt(const std::function<void()>& action);

    Preferences preferences;
    DayDocument document;
    CityLoader city;
    CityKeeper cities{document, city, preferences};
    Planner planner{document, city};
    Playback playback;

Q_SIGNALS:
    void selectionChanged();
    /// The theme or the units.
    void styleChanged();
    /// For the message bar.
    void told(const QString& message);
    void warned(const QString& message);
    /// The same, with one thing that the user may do about it.
    void offered(const QString& message, const QString& title, const std::function<void()>& action);
    void hiddenTrucksChanged();
    /// Asks the window for the dialog that marks the selected stops.
    void marksWanted(bool haveFailed);
    /// Asks the map to put the selected stop where it is clicked next.
    void placingWanted();
    /// Asks the window for the dialog that plans a day in progress.
    void replanWanted();
    /// Asks the window for the dialog with all that can be said of the selected stops.
    void detailsWanted();
    /// The same for the fleet table.
    void fleetTableWanted();
    /// Asks the map to bring a place into view.
    void revealed(tandem::LatLon place);

private:
    void restyle();
    /// Of the stops that have no place yet.
    void findAddresses();

    Formats formats_;
    Look look_;
    QSet<QString> selection_;
    std::optional<int> focusedTruck_;
    QSet<int> hiddenTrucks_;
    std::optional<LatLon> pin_;
    const DayPlan* colouredFor_ = nullptr; ///< Only compared.
};

} // namespace tandem
