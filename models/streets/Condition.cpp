#include "models/streets/Condition.h"

#include "models/streets/OsmUnits.h"

#include <string>

namespace tandem::osm {
namespace {

std::string_view unbracketed(std::string_view text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of("( ")));
    return text.substr(0, text.find_last_not_of(") ") + 1);
}

/// How far the traveller's measure lies above the amount. Nothing if either is not understood.
std::optional<double> leadOver(std::string_view amount, std::string_view measure, const VehicleSize& size) {
    if (const auto weight = parseWeight(amount); weight && isOneOf(measure, {"weight", "weightrating", "maxweight"}))
        return (size.grossWeight - *weight).value();
    const auto length = parseLength(amount);
    if (!length)
        return std::nullopt;
    if (isOneOf(measure, {"height", "width", "length"}))
        return ((measure == "height" ? size.height : measure == "width" ? size.width : size.length) - *length).value();
    if (isOneOf(measure, {"occupants", "axles"}))
        return (measure == "axles" ? 2 : 1) - length->value();
    return std::nullopt;
}

/// Whether a term such as "weight>7.5" is true. Nothing if it is of another kind.
std::optional<bool> comparisonIn(std::string_view term, const VehicleSize& size) {
    const std::size_t sign = term.find_first_of("<>=");
    const std::size_t amount = term.find_first_not_of("<>=", sign);
    if (amount == std::string_view::npos)
        return std::nullopt;
    const auto lead = leadOver(term.substr(amount), unbracketed(term.substr(0, sign)), size);
    if (!lead)
        return std::nullopt;
    const char relation = std::abs(*lead) < 1e-3 ? '=' : *lead > 0 ? '>' : '<';
    return term.substr(sign, amount - sign).find(relation) != std::string_view::npos;
}

} // namespace

bool meansDelivery(std::string_view word) { return isOneOf(word, {"destination", "delivery", "customers", "loading"}); }

Condition::Condition(std::string_view text, const Traveller& traveller) {
    for (const std::string_view some : partsOf(unbracketed(text), " AND "))
        for (const std::string_view term : partsOf(some, " and "))
            add(unbracketed(term), traveller);
}

void Condition::add(std::string_view term, const Traveller& traveller) {
    if (std::ranges::any_of(partsOf(term, ";"), meansDelivery))
        needsDelivery_ = true;
    else if (const auto holds = comparisonIn(term, traveller.size))
        isForOthers_ |= !*holds;
    else if (const auto hours = OpeningHours::parse(term == "winter" ? "Nov-Apr" : term == "summer" ? "May-Oct" : term))
        hours_.push_back(*hours);
    else if (isOneOf(term, {"hgv", "goods"}))
        isForOthers_ |= !traveller.carriesGoods || traveller.size.isHeavy() != (term == "hgv");
    else if (isOneOf(term, {"agricultural", "forestry", "emergency", "bus", "psv", "taxi", "disabled", "permit",
                            "private", "residents", "hazmat", "trailer", "wet", "snow", "ice", "flood", "flooding"}))
        isForOthers_ = true;
    else
        hasUnreadTerm_ = true;
}

bool Condition::holdsIn(const Situation& situation) const {
    return !isForOthers_ && (!needsDelivery_ || situation.isDelivering) &&
           (!hasUnreadTerm_ || situation.believesUnread) && std::ranges::all_of(hours_, [&](const OpeningHours& hours) {
               return situation.time && hours.includes(*situation.time);
           });
}

} // namespace tandem::osm
