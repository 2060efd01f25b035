#pragma once

#include "app/day/NextDay.h"
#include "app/document/Autosave.h"
#include "app/import/Demo.h"
#include "app/import/RawTable.h"
#include "ui/Workspace.h"

#include <QWidget>

namespace tandem {

/// Everything that brings a day or a file in, or sends one out, with the questions that go with it.
class FileCommands : public QObject {
    Q_OBJECT

public:
    /// What becomes of a stops table that is opened.
    enum class Table : std::uint8_t { JoinsThisDay, StartsANewDay };

    FileCommands(Workspace& workspace, QWidget* window);

    /// Says whether the user let the old day go.
    bool newDay();
    void newDayFromThis(Carried carried);
    void openDemo(Demo demo);
    /// A day file, a stops table, actuals, a street map, no-fly zones or a model, by what the file is.
    void open(const QString& file, Table table = Table::JoinsThisDay);
    void askToOpen();
    void askToImport();
    void askForZones();
    void askForActuals();
    void paste();

    /// Each says whether the day was saved.
    bool save();
    bool saveAs();
    /// Asks about unsaved changes, and says whether the day may be left.
    bool mayLeave();

    /// `filter` names one format.
    void askToExport(const QString& filter);
    void askToExportEachTruck(bool forPhones);

    /// Says whether the user let the old day go, and the leftover opened.
    bool recover(const Autosave::Leftover& leftover);
    Autosave& autosave() { return autosave_; }

Q_SIGNALS:
    /// Stops have come in that the map should show.
    void imported();

private:
    bool replaceDay(const Day& day);
    void openDay(const QString& file);
    void openZones(const QString& file);
    void takeActuals(const QList<RawTable>& tables);
    /// With whatever else is amiss with the file that has just been opened.
    void warnAbout(QStringList troubles);
    void showImport(RawTable table);
    void askFor(const QString& title, const QString& filter, Table table = Table::JoinsThisDay);
    bool saveTo(const QString& file);
    /// The plan, unless the user would rather not hand out one that is stale or breaks a rule.
    std::shared_ptr<const DayPlan> planToHandOver();
    QString suggestedName() const;

    Workspace& workspace_;
    QWidget* window_;
    Autosave autosave_;
};

} // namespace tandem
