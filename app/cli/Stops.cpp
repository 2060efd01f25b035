#include "app/cli/CityInput.h"
#include "app/cli/Inputs.h"
#include "app/cli/TableInput.h"
#include "app/cli/Verbs.h"
#include "app/export/StopsCsv.h"

namespace tandem::cli {

void stops(const Arguments& arguments) {
    if (isDayFile(text(arguments.input))) {
        const Day day = readStoredDay(text(arguments.input)).state.day;
        print(stopsCsv(day.depot.place ? std::optional(day.depot) : std::nullopt, day.stops));
        return;
    }
    const StopsImport import = readStops(arguments, cityForTable(arguments));
    print(stopsCsv(import.depot, import.stops));
}

} // namespace tandem::cli
