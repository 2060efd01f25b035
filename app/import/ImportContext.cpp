#include "app/import/ImportContext.h"

#include "app/city/City.h"
#include "app/day/Day.h"

namespace tandem {

ImportContext ImportContext::of(const Day& day, const City& city) {
    return {.date = day.settings.date,
            .reach = std::max(hours(24), day.workingHours().closes),
            .depot = day.depot.place,
            .streets = city.streets ? city.streets->gazetteer.get() : nullptr,
            .isKnown = [&city](LatLon place) {
                return place.isValid() &&
                       ((city.streets && city.streets->map->box.contains(place)) ||
                        (city.model && city.model->history.familiarity(place) != Familiarity::Outside));
            }};
}

} // namespace tandem
