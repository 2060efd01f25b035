#include "app/export/Keys.h"

namespace tandem {

QString keyOf(Event::Kind kind) {
    using enum Event::Kind;
    switch (kind) {
    case Departure:
        return "departure";
    case Travel:
        return "travel";
    case Delivery:
        return "delivery";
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
    }
    return {};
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
    }
    return {};
}

} // namespace tandem
