#include "ui/shell/FileCommands.h"

#include "app/Failure.h"
#include "app/export/PlanExport.h"
#include "app/export/RouteSheet.h"
#include "app/files/DayFile.h"
#include "app/import/ActualsFile.h"
#include "app/sky/ZoneFile.h"
#include "app/text/RiskText.h"
#include "ui/dialogs/ImportDialog.h"
#include "ui/widgets/FileChoice.h"
#include "ui/widgets/Typing.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMessageBox>
#include <QPushButton>
#include <QStandardPaths>

namespace tandem {

FileCommands::FileCommands(Workspace& workspace, QWidget* window)
    : workspace_(workspace), window_(window),
      autosave_(workspace.document, QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/autosave") {
    connect(&autosave_, &Autosave::failed, this,
            [this](const QString& cause) { Q_EMIT workspace_.warned(tr("Autosave failed. %1").arg(cause)); });
}

bool FileCommands::replaceDay(const Day& day) {
    if (!mayLeave())
        return false;
    workspace_.document.reset({.day = day});
    return true;
}

bool FileCommands::newDay() {
    Day day = Day::blank(QDate::currentDate());
    day.fleet = workspace_.preferences.defaultFleet();
    return replaceDay(day);
}

void FileCommands::newDayFromThis(Carried carried) {
    const auto plan = workspace_.document.plan();
    const bool isFollowed = carried == Carried::LeftOvers && plan && !workspace_.day().actuals.isEmpty();
    const int unmarked = isFollowed ? plan->pendingCount() : 0;
    if (replaceDay(nextDay(workspace_.document.state(), carried)) && unmarked > 0)
        Q_EMIT workspace_.warned(tr(
            "%n stop(s) came along that had no mark, and may yet be delivered on the day before.", nullptr, unmarked));
}

void FileCommands::openDemo(Demo demo) { replaceDay(demoDay(demo, QDate::currentDate())); }

void FileCommands::open(const QString& file, Table table) {
    const auto endsIn = [&](const QStringList& endings) {
        return std::ranges::any_of(endings,
                                   [&](const QString& ending) { return file.endsWith(ending, Qt::CaseInsensitive); });
    };
    workspace_.attempt([&] {
        if (isDayFile(file)) {
            openDay(file);
        } else if (endsIn({".pbf", ".osm", ".osm.gz", ".osm.bz2"})) {
            workspace_.city.loadStreets(file);
        } else if (endsIn({".pt"})) {
            workspace_.city.loadModel(file);
        } else if (endsIn({".geojson", ".json", ".kml", ".kmz"})) {
            openZones(file);
        } else if (RawTable read = RawTable::fromFile(file); holdsActuals(read)) {
            takeActuals({read});
        } else if (table == Table::JoinsThisDay || newDay()) {
            showImport(std::move(read));
        }
    });
}

void FileCommands::openZones(const QString& file) {
    Day changed = workspace_.day();
    const qsizetype noted = changed.notes.zones.size();
    importZones(file, changed);
    const QString added =
        tr("Added %n no-fly zone(s).", nullptr, static_cast<int>(changed.zones.size() - workspace_.day().zones.size()));
    workspace_.document.edit(tr("Import no-fly zones"), [&](Day& day) { day = changed; });
    if (changed.notes.zones.size() > noted)
        Q_EMIT workspace_.warned(added + '\n' + changed.notes.zones.mid(noted).join('\n'));
    else
        Q_EMIT workspace_.told(added);
}

void FileCommands::takeActuals(const QList<RawTable>& tables) {
    const auto plan = workspace_.document.plan();
    if (!plan)
        failOn(tables.front().name, tr("actuals need the day's plan. Open that first"));
    QList<Actual> read;
    for (const RawTable& table : tables)
        read << readActuals(table, *plan);
    Q_EMIT workspace_.told(tr("Read %n mark(s).", nullptr, static_cast<int>(read.size())));
    workspace_.planner.mark(tr("Import actuals"), [&](QList<Actual>& actuals) {
        for (const Actual& actual : std::as_const(read))
            record(actuals, actual);
    });
}

void FileCommands::askForActuals() {
    workspace_.attempt([this] {
        QList<RawTable> tables;
        for (const QString& file :
             QFileDialog::getOpenFileNames(window_, tr("Import actuals"), {}, tr("Actuals (*.csv *.tsv *.txt *.xlsx)")))
            tables << RawTable::fromFile(file);
        if (!tables.isEmpty())
            takeActuals(tables);
    });
}

void FileCommands::openDay(const QString& file) {
    openDayFile(file); // A file that will not open is no reason to ask about unsaved changes.
    if (!mayLeave())
        return;
    const OpenedDay opened = openDayFile(file);
    workspace_.document.open(opened, file);
    workspace_.preferences.noteRecent(file);
    warnAbout(opened.losses);
}

bool FileCommands::recover(const Autosave::Leftover& leftover) {
    return mayLeave() && workspace_.attempt([&] { warnAbout(autosave_.recover(leftover)); });
}

void FileCommands::warnAbout(QStringList troubles) {
    const DayDocument& document = workspace_.document;
    if (!troubles.isEmpty())
        troubles << tr("The stops and settings are whole.");
    if (document.claim().isShared())
        troubles << tr("It is open in another window too. Neither will see the other's changes.");
    if (!troubles.isEmpty())
        Q_EMIT workspace_.warned(QFileInfo(document.file()).fileName() + ": " + troubles.join(' '));
}

void FileCommands::showImport(RawTable table) {
    auto* dialog = new ImportDialog(workspace_, std::move(table), window_);
    connect(dialog, &QDialog::accepted, this, &FileCommands::imported);
    dialog->open();
}

void FileCommands::askToOpen() {
    askFor(tr("Open"), tr("Days and stops tables (*.tandem *.csv *.tsv *.txt *.xlsx)"), Table::StartsANewDay);
}

void FileCommands::askToImport() { askFor(tr("Import stops"), tr("Stops tables (*.csv *.tsv *.txt *.xlsx)")); }

void FileCommands::askForZones() {
    askFor(tr("Import no-fly zones"), tr("GeoJSON, KML, ED-269 or ED-318 (*.geojson *.json *.kml *.kmz)"));
}

void FileCommands::askFor(const QString& title, const QString& filter, Table table) {
    if (const QString file = QFileDialog::getOpenFileName(window_, title, {}, filter + ";;" + tr("All files (*)"));
        !file.isEmpty())
        open(file, table);
}

void FileCommands::paste() {
    const QString name = tr("the clipboard");
    try {
        showImport(RawTable::fromText(QGuiApplication::clipboard()->text().toStdString(), name));
    } catch (const InputError& error) {
        Q_EMIT workspace_.warned(name + ": " + messageOf(error));
    }
}

QString FileCommands::suggestedName() const {
    const QFileInfo own(workspace_.document.file());
    return own.fileName().isEmpty() ? workspace_.day().settings.date.toString(Qt::ISODate)
                                    : own.dir().filePath(own.completeBaseName());
}

bool FileCommands::saveTo(const QString& file) {
    finishTyping();
    if (file.isEmpty())
        return false;
    const bool hasChanged = workspace_.document.claim().wouldOverwriteChanges(file);
    if (hasChanged) {
        QMessageBox box(QMessageBox::Warning, tr("Changed on disk"),
                        tr("%1 has been changed by another window or program since this day was read from it.")
                            .arg(QFileInfo(file).fileName()),
                        QMessageBox::Cancel, window_);
        box.setTextFormat(Qt::PlainText);
        QPushButton* copy = box.addButton(tr("Save under another name…"), QMessageBox::AcceptRole);
        const QPushButton* replace = box.addButton(tr("Replace those changes"), QMessageBox::DestructiveRole);
        box.setDefaultButton(copy);
        box.exec();
        if (box.clickedButton() != replace)
            return box.clickedButton() == copy && saveAs();
    }
    if (!workspace_.attempt([&] { workspace_.document.save(file, hasChanged); }))
        return false;
    workspace_.preferences.noteRecent(file);
    Q_EMIT workspace_.told(tr("Saved %1.").arg(QFileInfo(file).fileName()));
    return true;
}

bool FileCommands::save() {
    return workspace_.document.file().isEmpty() ? saveAs() : saveTo(QString(workspace_.document.file()));
}

bool FileCommands::saveAs() {
    return saveTo(chooseFileToWrite(window_, tr("Save the day"), suggestedName(), {tr("Tandem day (*.tandem)")}));
}

bool FileCommands::mayLeave() {
    finishTyping();
    if (!workspace_.document.isModified())
        return true;
    const auto answer =
        QMessageBox::question(window_, tr("Unsaved changes"), tr("Save the changes to this day?"),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

std::shared_ptr<const DayPlan> FileCommands::planToHandOver() {
    finishTyping();
    auto plan = workspace_.planner.shownPlan();
    const PlanText words(*plan, workspace_.formats(), workspace_.planner.hasDayChanged());
    QStringList troubles = words.alarms();
    const bool isStale = workspace_.planner.isStale();
    if (isStale && !words.isStale())
        troubles << tr("This plan is stale: %1.").arg(workspace_.planner.whyStale());
    if (const auto count = static_cast<int>(words.problems().size()); count > 0)
        troubles << tr("The plan has %n problem(s), which the route sheets will show.", nullptr, count);
    const PlanProblem frailest = RiskText(*plan, workspace_.formats()).fragilities().value(0);
    if (frailest.isAlarm)
        troubles << frailest.subject + ": " + frailest.text;
    if (!isStale && words.problems().isEmpty() && !frailest.isAlarm)
        return plan;
    QMessageBox box(QMessageBox::Warning, tr("Export"), troubles.join("\n\n"), QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* anyway = box.addButton(tr("Export anyway"), QMessageBox::AcceptRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == anyway ? plan : nullptr;
}

void FileCommands::askToExport(const QString& filter) {
    const auto plan = planToHandOver();
    const QString file =
        plan ? chooseFileToWrite(window_, tr("Export"), tr("%1 routes").arg(suggestedName()), {filter}) : QString();
    if (!file.isEmpty() && workspace_.attempt([&] {
            writePlan(file, *plan, workspace_.shownCity(), workspace_.formats(), workspace_.planner.hasDayChanged());
        }))
        Q_EMIT workspace_.told(tr("Exported %1.").arg(QFileInfo(file).fileName()));
}

void FileCommands::askToExportEachTruck(bool forPhones) {
    const auto plan = planToHandOver();
    const QString folder =
        plan ? QFileDialog::getExistingDirectory(window_, tr("Folder for the route sheets")) : QString();
    if (folder.isEmpty())
        return;
    workspace_.attempt([&] {
        const bool isStale = workspace_.planner.hasDayChanged();
        const QStringList files = forPhones
                                      ? writePageForEachTruck(PlanText(*plan, workspace_.formats(), isStale), folder)
                                      : writeSheetForEachTruck(*plan, folder, isStale);
        Q_EMIT workspace_.told(tr("Exported %n route sheet(s).", nullptr, static_cast<int>(files.size())));
    });
}

} // namespace tandem
