#pragma once

#include "app/day/Comparison.h"

#include <array>

/// The name under which a day file stores each kind. As in Members.h, these strings are the format.
namespace tandem::stored {

template <class Enum> struct Name {
    Enum value;
    const char* text;
};

// Where version 1 stored a kind by number, that number is its position here.

constexpr auto namesOf(Violation::Kind /*any*/) {
    using enum Violation::Kind;
    return std::to_array<Name<Violation::Kind>>({{Endurance, "endurance"},
                                                 {TruckLoad, "truck_load"},
                                                 {DroneLoad, "drone_load"},
                                                 {Duration, "duration"},
                                                 {Lateness, "lateness"},
                                                 {ClosedAirspace, "closed_airspace"},
                                                 {OutOfSight, "out_of_sight"},
                                                 {TruckOnly, "truck_only"},
                                                 {LateBreak, "late_break"},
                                                 {TruckVolume, "truck_volume"},
                                                 {TooManyStops, "too_many_stops"},
                                                 {NotAboard, "not_aboard"},
                                                 {Range, "range"}});
}

constexpr auto namesOf(Event::Kind /*any*/) {
    using enum Event::Kind;
    return std::to_array<Name<Event::Kind>>({{Departure, "departure"},
                                             {Travel, "travel"},
                                             {Delivery, "delivery"},
                                             {Launch, "launch"},
                                             {Landing, "landing"},
                                             {Break, "break"},
                                             {Return, "return"},
                                             {Reload, "reload"},
                                             {Finish, "finish"},
                                             {Supply, "supply"},
                                             {Attempt, "attempt"}});
}

constexpr auto namesOf(Step::Kind /*any*/) {
    using enum Step::Kind;
    return std::to_array<Name<Step::Kind>>(
        {{Serve, "serve"}, {Launch, "launch"}, {Drop, "drop"}, {Land, "land"}, {Reload, "reload"}});
}

constexpr auto namesOf(Finding::Cause /*any*/) {
    using enum Finding::Cause;
    return std::to_array<Name<Finding::Cause>>({{NotPlaced, "not_placed"},
                                                {OffStreet, "off_street"},
                                                {TooHeavy, "too_heavy"},
                                                {TruckUnavailable, "truck_unavailable"},
                                                {ClosesBeforeDeparture, "closes_before_departure"},
                                                {TooFar, "too_far"},
                                                {AlreadyUnderWay, "already_under_way"},
                                                {FitsElsewhere, "fits_elsewhere"},
                                                {LockedToTruck, "locked_to_truck"},
                                                {NoRoom, "no_room"},
                                                {OneOfMany, "one_of_many"},
                                                {Stranded, "stranded"},
                                                {FlownHome, "flown_home"},
                                                {TooLate, "too_late"},
                                                {Delivered, "delivered"},
                                                {OutlastsShift, "outlasts_shift"},
                                                {GoesByTruck, "goes_by_truck"},
                                                {Barred, "barred"},
                                                {CutOff, "cut_off"},
                                                {OnFoot, "on_foot"},
                                                {ShutIn, "shut_in"},
                                                {NoRoomToday, "no_room_today"},
                                                {DoesNotPay, "does_not_pay"},
                                                {LeftOut, "left_out"},
                                                {LeftUntried, "left_untried"},
                                                {TooBulky, "too_bulky"},
                                                {LacksSkill, "lacks_skill"},
                                                {NoTruckSuits, "no_truck_suits"},
                                                {ReadyTooLate, "ready_too_late"},
                                                {AllHaveLeft, "all_have_left"},
                                                {BroughtBack, "brought_back"},
                                                {ReadyLate, "ready_late"},
                                                {TruckStartsLate, "truck_starts_late"},
                                                {OutOfRange, "out_of_range"},
                                                {StuckAtStation, "stuck_at_station"},
                                                {Failed, "failed"},
                                                {NotFitted, "not_fitted"}});
}

constexpr auto namesOf(Obstacle::Kind /*any*/) {
    using enum Obstacle::Kind;
    return std::to_array<Name<Obstacle::Kind>>({{Ban, "ban"},
                                                {Barrier, "barrier"},
                                                {Height, "height"},
                                                {Width, "width"},
                                                {Length, "length"},
                                                {Weight, "weight"},
                                                {AxleLoad, "axle_load"},
                                                {OneWay, "one_way"}});
}

constexpr auto namesOf(Grounding::Cause /*any*/) {
    using enum Grounding::Cause;
    return std::to_array<Name<Grounding::Cause>>(
        {{Wind, "wind"}, {Rain, "rain"}, {Snow, "snow"}, {Fog, "fog"}, {Thunder, "thunder"}});
}

constexpr auto namesOf(Weather::Preset /*any*/) {
    using enum Weather::Preset;
    return std::to_array<Name<Weather::Preset>>(
        {{Clear, "clear"}, {Rain, "rain"}, {HeavyRain, "heavy_rain"}, {Snow, "snow"}, {Fog, "fog"}});
}

constexpr auto namesOf(Comparison::Kind /*any*/) {
    using Kind = Comparison::Kind;
    return std::to_array<Name<Kind>>({{Kind::Departures, "departures"},
                                      {Kind::Drones, "drones"},
                                      {Kind::Weather, "weather"},
                                      {Kind::TrafficBlind, "traffic_blind"},
                                      {Kind::SafetyMargin, "safety_margin"},
                                      {Kind::Balance, "balance"},
                                      {Kind::DroneCounts, "drone_counts"},
                                      {Kind::TruckCounts, "truck_counts"}});
}

constexpr auto namesOf(TruckSpec::Role /*any*/) {
    using Role = TruckSpec::Role;
    return std::to_array<Name<Role>>(
        {{Role::Truck, "truck"}, {Role::Station, "station"}, {Role::MicroDepot, "micro_depot"}});
}

constexpr auto namesOf(Priority /*any*/) {
    using enum Priority;
    return std::to_array<Name<Priority>>({{Normal, "normal"}, {High, "high"}, {Optional, "optional"}});
}

} // namespace tandem::stored
