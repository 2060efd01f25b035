#include "ui/map/DayMap.h"

#include "ui/Theme.h"
#include "ui/stops/StopMenu.h"
#include "ui/stops/StopTip.h"

#include <QApplication>
#include <QToolTip>

namespace tandem {

DayMap::DayMap(Workspace& workspace) : workspace_(workspace), zones_(workspace) {
    connect(&workspace.planner, &Planner::changed, this, &DayMap::refresh);
    connect(&workspace, &Workspace::styleChanged, this, &DayMap::refresh);
    connect(&workspace.preferences, &Preferences::changed, this, &DayMap::refresh);
    connect(&workspace.playback, &Playback::changed, this, &DayMap::refreshVehicles);
    connect(&workspace, &Workspace::selectionChanged, this, [this] {
        if (!workspace_.selection().isEmpty())
            zones_.cancel();
        if (!workspace_.selection().contains(displaced_))
            displaced_.clear();
        refresh();
    });
    connect(&workspace.document, &DayDocument::replaced, this, [this] {
        setTool(workspace_.day().depot.place ? Tool::Select : Tool::SetDepot);
        fitDay();
    });
    connect(&workspace, &Workspace::revealed, this, [this](LatLon place) {
        if (tool_ == Tool::SetDepot && workspace_.day().depot.place == place) // The search box has done its job.
            setTool(Tool::Select);
        if (workspace_.pin() == place && viewport().zoom() < 15 && workspace_.shownCity().streets)
            setView(place, 15);
        else if (!viewport().rect().adjusted(20, 20, -20, -20).contains(viewport().toScreen(place)))
            setView(place, viewport().zoom());
    });
    connect(&workspace, &Workspace::hiddenTrucksChanged, this, &DayMap::refresh);
    connect(&workspace, &Workspace::placingWanted, this, [this] {
        displaced_ = workspace_.selection().values().value(0);
        setTool(Tool::Select);
        setFocus();
    });
    connect(&workspace.cities, &CityKeeper::wentTo, this, &DayMap::fit);
    refresh();
    fitDay();
}

void DayMap::setTool(Tool tool) {
    tool_ = tool;
    if (tool != Tool::Select || zones_.draft())
        zones_.cancel();
    setCursor(tool == Tool::Select ? Qt::ArrowCursor : Qt::CrossCursor);
    refresh();
    Q_EMIT toolChanged();
}

void DayMap::setLayer(bool Layers::* layer, bool shown) {
    layers_.*layer = shown;
    refresh();
}

void DayMap::fitDay() {
    const GeoBox box = GeoBox::around(workspace_.day().places());
    const auto streets = workspace_.shownCity().streets;
    if (box.isEmpty() && streets && !streets->map->box.overlaps(viewport().box()))
        fit(streets->map->box);
    else if (box.isEmpty() && viewport().zoom() == Viewport::leastZoom)
        setView({.lat = 40.755, .lon = -73.98}, 13);
    else
        fit(box);
}

void DayMap::deleteSelection() {
    if (zones_.selected())
        zones_.deleteSelected();
    else
        workspace_.deleteSelection();
}

bool DayMap::isUnfamiliar(LatLon place) {
    const auto& model = workspace_.city.city().model;
    if (std::exchange(judgedBy_, model) != model || unfamiliar_.size() > 4 * std::size_t{maxCustomers})
        unfamiliar_.clear();
    const auto [entry, isNew] = unfamiliar_.try_emplace(place);
    if (isNew)
        entry->second = model && model->history.familiarity(place) != Familiarity::Known;
    return entry->second;
}

void DayMap::refresh() {
    const Look& look = workspace_.look();
    const Preferences& preferences = workspace_.preferences;
    const auto& plan = workspace_.planner.shownPlan();
    setBase({.city = workspace_.shownCity(),
             .look = look.isDark ? Look::dark() : Look::light(),
             .showsTrips = layers_.trips,
             .showsResidential = layers_.residential},
            workspace_.formats(),
            preferences.get(settings::onlineTiles) ? preferences.get(settings::tileServer) : QString());
    setRoutes(plan, {.look = look,
                     .focus = workspace_.focusedTruck(),
                     .bySpeed = layers_.speeds,
                     .isFaded = workspace_.planner.isStale(),
                     .hidden = workspace_.hiddenTrucks()});

    std::vector<Marker> markers = markersOf(workspace_.day(), plan.get(), look);
    std::erase_if(markers, [this](const Marker& marker) {
        return marker.truck && workspace_.hiddenTrucks().contains(*marker.truck) &&
               !workspace_.selection().contains(marker.id);
    });
    // Where the whole day is abroad, one line in the summary says so better than a badge on every stop.
    if (!std::ranges::all_of(markers, [this](const Marker& marker) { return isUnfamiliar(marker.place); }) ||
        markers.size() < 3)
        for (Marker& marker : markers)
            if (marker.flag == Marker::Flag::None && isUnfamiliar(marker.place))
                marker.flag = Marker::Flag::Warning;
    QSet<int> openZones;
    for (int index = 0; index < workspace_.day().zones.size(); ++index)
        if (!workspace_.day().isClosed(workspace_.day().zones[index]))
            openZones << index;
    setMarks({.look = look,
              .markers = std::move(markers),
              .selection = workspace_.selection(),
              .focus = workspace_.focusedTruck(),
              .zones = workspace_.day().zones,
              .openZones = openZones,
              .selectedZone = zones_.selected(),
              .draft = zones_.draft(),
              .lasso = lasso_,
              .pin = workspace_.pin()});
    setHint(hint());
    refreshVehicles();
}

void DayMap::refreshVehicles() {
    const Playback& clock = workspace_.playback;
    setTime(clock.time() > clock.span().opens ? std::optional(clock.time()) : std::nullopt);
}

const DayStop* DayMap::stopToPlace() const {
    const DayStop* stop =
        workspace_.selection().size() == 1 ? workspace_.day().find(*workspace_.selection().begin()) : nullptr;
    return stop != nullptr && (!stop->place || stop->id == displaced_) ? stop : nullptr;
}

QString DayMap::hint() const {
    switch (tool_) {
    case Tool::AddStop:
        return tr("Click to add stops. Press Esc when you are done.");
    case Tool::SetDepot:
        return tr("Click where the trucks start and end.");
    case Tool::DrawPolygon:
        return tr("Click each corner of the no-fly zone, then the first one again.");
    case Tool::DrawCircle:
        return tr("Click the centre of the no-fly zone, then its edge.");
    case Tool::Lasso:
        return tr("Draw around the stops to select. Then right-click one to move them all.");
    case Tool::Select:
        break;
    }
    if (const DayStop* stop = stopToPlace())
        return (stop->place ? tr("Click the new place of %1.") : tr("Click where %1 is, or search for it."))
            .arg(stop->address.isEmpty() ? stop->title() : stop->address);
    if (zones_.selected())
        return tr("Drag the zone or its handles. Delete removes it.");
    return workspace_.day().stops.isEmpty() ? tr("Add stops with the pin tool, or drop a spreadsheet here.")
                                            : QString();
}

void DayMap::moveStop(const QString& id, LatLon place, const QString& gesture) {
    if (const DayStop* stop = workspace_.day().find(id))
        workspace_.document.edit(
            tr("Place %1").arg(stop->title()), [&](Day& day) { day.find(id)->place = place; }, gesture);
}

void DayMap::useTool(QPointF point) {
    const LatLon place = viewport().toPlace(point);
    if (tool_ == Tool::AddStop) {
        workspace_.addStop(place);
    } else if (tool_ == Tool::SetDepot) {
        moveStop(Day::depotId, place);
        setTool(workspace_.day().stops.isEmpty() ? Tool::AddStop : Tool::Select);
    } else if (tool_ == Tool::DrawPolygon || tool_ == Tool::DrawCircle) {
        if (tool_ == Tool::DrawCircle ? zones_.addCirclePoint(place) : zones_.addCorner(viewport(), point))
            setTool(Tool::Select);
    } else if (const DayStop* stop = stopToPlace()) {
        displaced_.clear();
        moveStop(QString(stop->id), place);
    } else if (const auto cluster = markers().clusterAt(point)) {
        setView(cluster->centre(), viewport().zoom() + 1.5);
    } else {
        workspace_.focusTruck(std::nullopt);
        zones_.selectAt(place);
    }
    refresh();
}

void DayMap::clicked(const QMouseEvent& event) { useTool(event.position()); }

void DayMap::mousePressEvent(QMouseEvent* event) {
    const bool picks = event->button() == Qt::LeftButton && tool_ == Tool::Select && stopToPlace() == nullptr;
    const Marker* marker = picks ? markers().markerAt(event->position()) : nullptr;
    const bool lassos =
        tool_ == Tool::Lasso || (picks && marker == nullptr && event->modifiers().testFlag(Qt::ShiftModifier));
    if (lassos && event->button() == Qt::LeftButton) {
        lasso_ = {event->position()};
    } else if (marker != nullptr) {
        heldStop_ = marker->id;
        pressedAt_ = event->position();
        const QSet<QString> one = {heldStop_};
        const QSet<QString>& selection = workspace_.selection();
        if (!event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier))
            workspace_.select(one);
        else
            workspace_.select(selection.contains(one) ? selection - one : selection + one);
    } else if (!picks || !zones_.grab(viewport(), event->position())) {
        MapView::mousePressEvent(event);
    }
}

void DayMap::mouseMoveEvent(QMouseEvent* event) {
    const LatLon place = viewport().toPlace(event->position());
    if (!lasso_.isEmpty()) {
        lasso_ << event->position();
        refresh();
        return;
    }
    if (!heldStop_.isEmpty()) {
        isDraggingStop_ =
            isDraggingStop_ || (event->position() - pressedAt_).manhattanLength() >= QApplication::startDragDistance();
        // Once a stop is in a plan, a slip of the hand must not move its address.
        if (const auto& plan = workspace_.document.plan();
            isDraggingStop_ && plan && plan->day.find(heldStop_) != nullptr) {
            heldStop_.clear();
            Q_EMIT workspace_.offered(tr("A planned stop does not follow a drag, which would change its address."),
                                      tr("Change its place"), [this] { Q_EMIT workspace_.placingWanted(); });
        } else if (isDraggingStop_) {
            moveStop(heldStop_, place, "drag");
        }
        return;
    }
    if (zones_.isDragging())
        zones_.drag(place);
    else
        zones_.hover(place);
    if (zones_.draft())
        refresh();
    MapView::mouseMoveEvent(event);
}

void DayMap::closeLasso(Qt::KeyboardModifiers modifiers) {
    const QPolygonF lasso = std::exchange(lasso_, {});
    QSet<QString> ids = modifiers.testFlag(Qt::ControlModifier) ? workspace_.selection() : QSet<QString>();
    for (const Marker& marker : markers().marks().markers)
        if (!marker.isDepot && lasso.containsPoint(viewport().toScreen(marker.place), Qt::WindingFill))
            ids << marker.id;
    workspace_.select(ids);
    setTool(Tool::Select);
}

void DayMap::mouseReleaseEvent(QMouseEvent* event) {
    if (!lasso_.isEmpty())
        closeLasso(event->modifiers());
    heldStop_.clear();
    isDraggingStop_ = false;
    workspace_.document.endGesture();
    if (zones_.isDragging()) {
        zones_.commit();
        refresh();
    }
    MapView::mouseReleaseEvent(event);
}

void DayMap::mouseDoubleClickEvent(QMouseEvent* event) {
    if (tool_ == Tool::Select && markers().markerAt(event->position()) != nullptr &&
        !workspace_.selection().isEmpty()) {
        Q_EMIT workspace_.detailsWanted();
    } else if (tool_ == Tool::Select) {
        MapView::mouseDoubleClickEvent(event);
    } else if (tool_ == Tool::DrawPolygon) {
        zones_.commit();
        setTool(Tool::Select);
    }
}

void DayMap::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape) {
        zones_.cancel();
        workspace_.focusTruck(std::nullopt);
        setTool(Tool::Select);
    } else if (isEnter) { // The keyboard's click, in the middle of the map.
        useTool(viewport().rect().center());
    } else if (event->key() == Qt::Key_M && workspace_.selection().size() == 1) {
        moveStop(QString(*workspace_.selection().begin()), viewport().toPlace(viewport().rect().center()));
    } else {
        MapView::keyPressEvent(event);
    }
}

void DayMap::contextMenuEvent(QContextMenuEvent* event) {
    const LatLon place = viewport().toPlace(event->pos());
    if (const Marker* marker = markers().markerAt(event->pos())) {
        showStopMenu(workspace_, QString(marker->id), event->globalPos(), this);
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(themedIcon("stop"), tr("Add a stop here"), this, [this, place] { workspace_.addStop(place); });
    menu->addAction(themedIcon("depot"), tr("Put the depot here"), this,
                    [this, place] { moveStop(Day::depotId, place); });
    if (workspace_.day().depot.place) {
        menu->addAction(tr("Add another depot here"), this, [this, place] { workspace_.addDepot(place); });
        menu->addAction(tr("Add a micro-depot for drones here"), this,
                        [this, place] { workspace_.addStation(TruckSpec::Role::MicroDepot, place); });
    }
    if (zones_.selectAt(place))
        menu->addAction(tr("Delete this no-fly zone"), this, [this] { zones_.deleteSelected(); });
    refresh();
    menu->popup(event->globalPos());
}

bool DayMap::event(QEvent* event) {
    if (const auto* help = event->type() == QEvent::ToolTip ? dynamic_cast<QHelpEvent*>(event) : nullptr) {
        const Marker* marker = markers().markerAt(help->pos());
        QToolTip::showText(help->globalPos(), marker != nullptr ? stopTip(workspace_, marker->id) : QString(), this);
        return true;
    }
    // The QML has nothing to drop on, and the window opens dropped files.
    if (event->type() == QEvent::DragEnter) {
        event->ignore();
        return false;
    }
    return MapView::event(event);
}

} // namespace tandem
