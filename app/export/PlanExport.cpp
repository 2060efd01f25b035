#include "app/export/PlanExport.h"

#include "app/Failure.h"
#include "app/export/GeoExport.h"
#include "app/export/PhonePage.h"
#include "app/export/RouteSheet.h"
#include "app/export/SheetsPdf.h"
#include "app/files/AtomicFile.h"

namespace tandem {

void requirePlanName(const QString& file) {
    if (!QStringList{"csv", "pdf", "html", "geojson", "gpx"}.contains(QFileInfo(file).suffix(), Qt::CaseInsensitive))
        failOn(file, QCoreApplication::translate("Files", "the name must end in .csv, .pdf, .html, .geojson or .gpx"));
}

void writePlan(const QString& file, const DayPlan& plan, const City& city, const Formats& formats, bool isStale) {
    requirePlanName(file);
    const QString ending = QFileInfo(file).suffix().toLower();
    if (ending == "csv")
        writeAtomically(file, routeSheetCsv(plan, isStale));
    else if (ending == "html")
        writeAtomically(file, phonePage(PlanText(plan, formats, isStale)));
    else if (ending == "pdf")
        writeAtomically(file, sheetsPdf(plan, city, formats, isStale));
    else
        writeAtomically(file, ending == "gpx" ? planGpx(plan) : planGeoJson(plan));
}

QStringList writePageForEachTruck(const PlanText& words, const QString& folder) {
    const DayPlan& plan = words.plan();
    QStringList files;
    for (int truck = 0; truck < plan.day.fleet.trucks.size(); ++truck) {
        const QString file = sheetFileFor(plan, folder, truck) + ".html";
        // An earlier export's page is emptied, so that no driver is handed stops that are now another's.
        if (plan.routeOf(truck) != nullptr || QFileInfo::exists(file))
            writeAtomically(file, phonePage(words, truck));
        if (plan.routeOf(truck) != nullptr)
            files << file;
    }
    return files;
}

} // namespace tandem
