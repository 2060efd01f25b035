#include "app/cli/CityInput.h"
#include "app/cli/Inputs.h"
#include "app/cli/TableInput.h"
#include "app/cli/Verbs.h"
#include "app/export/StopsCsv.h"

namespace tandem::cli {

void stops(const Arguments& arguments) {
    if (isDayFile(text(arguments.input))) {
        const Day day = readStoredDay(text(arguments.input)).state.day;
        print(stopsCsv(day.depot.place ? day.depots() : day.otherDepots, day.stops, day.depotAlias));
        return;
    }
    const StopsImport import = readStops(arguments, cityForTable(arguments));
    print(stopsCsv(import.depots(), import.stops, import.depotAlias));
}

} // namespace tandem::cli
