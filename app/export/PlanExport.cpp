#include "app/export/PlanExport.h"

#include "app/Failure.h"
#include "app/export/GeoExport.h"
#include "app/export/RouteSheet.h"
#include "app/export/SheetsPdf.h"
#include "app/files/AtomicFile.h"

namespace tandem {

void requirePlanName(const QString& file) {
    if (!QStringList{"csv", "pdf", "geojson", "gpx"}.contains(QFileInfo(file).suffix(), Qt::CaseInsensitive))
        failOn(file, QCoreApplication::translate("Files", "the name must end in .csv, .pdf, .geojson or .gpx"));
}

void writePlan(const QString& file, const DayPlan& plan, const City& city, const Formats& formats, bool isStale) {
    requirePlanName(file);
    const QString ending = QFileInfo(file).suffix().toLower();
    if (ending == "csv")
        writeAtomically(file, routeSheetCsv(plan, isStale));
    else if (ending == "pdf")
        writeAtomically(file, sheetsPdf(plan, city, formats, isStale));
    else
        writeAtomically(file, ending == "gpx" ? planGpx(plan) : planGeoJson(plan));
}

} // namespace tandem
