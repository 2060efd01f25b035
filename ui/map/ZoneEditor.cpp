#include "ui/map/ZoneEditor.h"

#include "ui/map/MarkerLayer.h"

namespace tandem {
namespace {

bool isOnHandle(const Viewport& view, LatLon handle, QPointF point) {
    return QLineF(view.toScreen(handle), point).length() <= 8;
}

} // namespace

std::optional<int> ZoneEditor::selected() const {
    return selected_ && *selected_ < workspace_.day().zones.size() ? selected_ : std::nullopt;
}

bool ZoneEditor::selectAt(LatLon place) {
    cancel();
    const QList<Zone>& zones = workspace_.day().zones;
    for (int index = 0; index < zones.size(); ++index)
        if (zones[index].contains(place))
            selected_ = index;
    return selected_.has_value();
}

void ZoneEditor::deleteSelected() {
    const auto index = selected();
    cancel();
    if (index)
        workspace_.document.edit(tr("Delete a no-fly zone"), [&](Day& day) { day.zones.removeAt(*index); });
}

void ZoneEditor::cancel() {
    selected_.reset();
    draft_.reset();
    grip_.reset();
    draftIsCircle_ = false;
}

bool ZoneEditor::addCorner(const Viewport& view, QPointF point) {
    if (!draft_)
        draft_.emplace();
    std::vector<LatLon>& corners = draft_->corners;
    if (corners.size() >= 3 && isOnHandle(view, corners.front(), point)) {
        commit();
        return true;
    }
    if (corners.empty() || !isOnHandle(view, corners.back(), point))
        corners.push_back(view.toPlace(point));
    return false;
}

bool ZoneEditor::addCirclePoint(LatLon place) {
    if (!draft_) {
        draft_ = Zone{.corners = {place}};
        draftIsCircle_ = true;
        return false;
    }
    hover(place);
    commit();
    return true;
}

void ZoneEditor::hover(LatLon place) {
    if (draft_ && draftIsCircle_)
        draft_->radius = straightDistance(draft_->corners.front(), place);
}

bool ZoneEditor::grab(const Viewport& view, QPointF point) {
    const auto index = selected();
    if (!index)
        return false;
    const Zone& zone = workspace_.day().zones[*index];
    const std::vector<LatLon> handles = handlesOf(zone);
    const auto held = std::ranges::find_if(handles, [&](LatLon handle) { return isOnHandle(view, handle, point); });
    if (held == handles.end() && !zone.contains(view.toPlace(point)))
        return false;
    handle_ = held == handles.end() ? std::nullopt : std::optional<std::size_t>(held - handles.begin());
    draft_ = zone;
    draftIsCircle_ = zone.isCircle();
    grip_ = view.toPlace(point);
    return true;
}

void ZoneEditor::drag(LatLon place) {
    if (!draft_ || !grip_)
        return;
    if (!handle_)
        for (LatLon& corner : draft_->corners)
            corner = {.lat = corner.lat + place.lat - grip_->lat, .lon = corner.lon + place.lon - grip_->lon};
    else if (*handle_ < draft_->corners.size())
        draft_->corners[*handle_] = place;
    else
        hover(place);
    grip_ = place;
}

void ZoneEditor::commit() {
    std::optional<Zone> zone = std::exchange(draft_, std::nullopt);
    const auto index = std::exchange(grip_, std::nullopt) ? selected() : std::nullopt;
    if (!zone)
        return;
    const auto count = static_cast<int>(workspace_.day().zones.size());
    if (!index)
        zone->name = tr("Zone %1").arg(count + 1).toStdString();
    if (!std::exchange(draftIsCircle_, false) && zone->isCircle())
        zone->corners.push_back(zone->corners.front()); // So that it is refused as a polygon.
    if (!workspace_.attempt([&] { zone->validate(); }))
        return;
    selected_ = index.value_or(count);
    workspace_.document.edit(index ? tr("Reshape a no-fly zone") : tr("Add a no-fly zone"),
                             [&](Day& day) { (index ? day.zones[*index] : day.zones.emplace_back()) = *zone; });
}

} // namespace tandem
