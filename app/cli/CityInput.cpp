#include "app/cli/CityInput.h"

#include "app/Failure.h"
#include "app/city/Towns.h"
#include "app/cli/TableInput.h"
#include "app/cli/Verbs.h"
#include "app/files/MovedFile.h"
#include "app/import/Cells.h"

namespace tandem::cli {
namespace {

/// Where the table's rows may lie. Nothing if neither they nor a flag has a position.
std::optional<GeoBox> areaOfTable(const Arguments& arguments, const City& city) {
    constexpr Meters reachOfAddresses = kilometers(15);
    const StopsImport glance = glanceAtStops(arguments, city);
    GeoBox area;
    for (const DayStop& stop : glance.stops + glance.depots())
        if (stop.place)
            area.extend(*stop.place);
    if (const auto depot = cells::position(text(arguments.depot)))
        area.extend(*depot);
    if (const QString around = text(arguments.around); !around.isEmpty()) {
        const std::vector<const KnownTown*> towns = findTowns(around);
        const auto place = towns.empty() ? cells::position(around) : towns.front()->place;
        if (!place || !place->isValid())
            fail(QString("--around: \"%1\" is neither a town that Tandem knows nor LAT,LON").arg(around));
        area.extend(*place);
    }
    if (area.isEmpty())
        return std::nullopt;
    const bool isAllPlaced =
        std::ranges::all_of(glance.stops, [](const DayStop& stop) { return stop.place.has_value(); });
    return isAllPlaced && glance.badRows.isEmpty() ? area : area.widened(reachOfAddresses);
}

} // namespace

std::shared_ptr<const Streets> readStreets(const QString& file, std::optional<GeoBox> around) {
    if (file.isEmpty())
        return nullptr;
    int told = 0;
    const auto onProgress = [&, isLarge = Streets::isLarge(file)](double share) {
        if (const int percent = 20 * static_cast<int>(5 * share); isLarge && percent > told)
            tell(QString("Reading %1: %2%").arg(QFileInfo(file).fileName(), QString::number(told = percent)));
    };
    return Streets::load(file, {.around = around, .onProgress = onProgress});
}

CityFiles cityFilesFor(const Arguments& arguments, const DayState& stored) {
    const auto choose = [&](const std::string& flagged, const QString& remembered, const QString& otherwise) {
        if (!flagged.empty())
            return QFileInfo(text(flagged)).absoluteFilePath();
        const QString found = whereFileIsNow(remembered, text(arguments.input));
        if (found.isEmpty() && !remembered.isEmpty())
            fail(QString("This day was planned with %1, which is no longer there. %2").arg(remembered, otherwise));
        return found;
    };
    const CityFiles remembered = stored.city.value_or(CityFiles());
    return {.streets = arguments.streets == "none"
                           ? QString()
                           : choose(arguments.streets, remembered.streets, "Pass --streets FILE, or --streets none."),
            .model = arguments.model == "shipped"
                         ? QString()
                         : choose(arguments.model, remembered.model, "Pass --model FILE, or --model shipped.")};
}

City cityForTable(const Arguments& arguments) {
    const CityFiles files = cityFilesFor(arguments, {});
    City city{.model = loadModel(files.model)};
    const bool isLarge = !files.streets.isEmpty() && Streets::isLarge(files.streets);
    const auto area = isLarge ? areaOfTable(arguments, city) : std::nullopt;
    if (isLarge && !area)
        tell("No row has a position. Pass --around with a town, so that only that part of the street map is read.");
    city.streets = readStreets(files.streets, area);
    return city;
}

} // namespace tandem::cli
