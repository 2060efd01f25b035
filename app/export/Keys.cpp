#include "app/export/Keys.h"

namespace tandem {

QString keyOf(const DayEvent& event) {
    using enum Event::Kind;
    switch (event.kind) {
    case Departure:
        return "departure";
    case Travel:
        return "travel";
    case Delivery:
        return event.isPickup ? "pickup" : "delivery";
    case Launch:
        return "launch";
    case Landing:
        return "landing";
    case Break:
        return "break";
    case Return:
        return "return";
    case Reload:
        return "reload";
    case Finish:
        return "finish";
    case Supply:
        return "supply";
    case Attempt:
        return "failed";
    }
    return {};
}

QString keyOf(Priority priority) {
    return priority == Priority::High ? "high" : priority == Priority::Optional ? "optional" : "";
}

QString keyOf(Violation::Kind kind) {
    using enum Violation::Kind;
    switch (kind) {
    case Endurance:
        return "endurance";
    case TruckLoad:
        return "truck_load";
    case DroneLoad:
        return "drone_load";
    case Duration:
        return "duration";
    case Lateness:
        return "lateness";
    case ClosedAirspace:
        return "closed_airspace";
    case OutOfSight:
        return "out_of_sight";
    case TruckOnly:
        return "truck_only";
    case LateBreak:
        return "late_break";
    case TruckVolume:
        return "truck_volume";
    case TooManyStops:
        return "too_many_stops";
    case NotAboard:
        return "not_aboard";
    case Range:
        return "range";
    }
    return {};
}

} // namespace tandem
