#include "ui/map/MapView.h"

#include "app/draw/MapPicture.h"

#include <QApplication>
#include <QCryptographicHash>
#include <QQmlComponent>
#include <QStandardPaths>

namespace tandem {
namespace {

/// Tile providers write "{z}/{x}/{y}", and "{s}" for any of their hosts.
QString inQtsWords(QString tileServer) {
    for (const auto& [theirs, own] :
         {std::pair("{z}", "%z"), {"{zoom}", "%z"}, {"{x}", "%x"}, {"{y}", "%y"}, {"{s}", "a"}, {"{r}", ""}})
        tileServer.replace(theirs, own, Qt::CaseInsensitive);
    return tileServer;
}

} // namespace

MapView::MapView() {
    state_.vehicles = &vehicles_;
    setResizeMode(SizeRootObjectToView);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(240, 160);
    setAccessibleName(tr("Map"));
    setAccessibleDescription(tr("The arrow keys pan, and plus and minus zoom."));

    auto* component = new QQmlComponent(engine(), "Tandem.Map", "RouteMap", this);
    QObject* root = component->createWithInitialProperties({{"mapState", QVariant::fromValue(&state_)}});
    if (root == nullptr)
        qFatal("The map cannot be shown: %s", qUtf8Printable(component->errorString()));
    setContent(component->url(), component, root);
    base_ = root->findChild<PictureLayer*>("base");
    routes_ = root->findChild<PictureLayer*>("routes");
    markers_ = root->findChild<MarkerLayer*>("markers");
}

// The QML binds to members, so it must go before they do.
MapView::~MapView() { delete rootObject(); }

void MapView::present(const Viewport& view) {
    view_ = view;
    const ScaleBar scale = ScaleBar::of(view, formats_);
    state_.centre = {view.centre().lat, view.centre().lon};
    state_.zoom = view.zoom();
    state_.scalePixels = scale.pixels;
    state_.scaleLabel = scale.label;
    Q_EMIT state_.viewChanged();
    base_->setViewport(view);
    routes_->setViewport(view);
    markers_->setViewport(view);
}

void MapView::setView(LatLon centre, double zoom) {
    fitted_.reset();
    centre.lat = std::clamp(centre.lat, -80.0, 80.0);
    const Viewport view(centre, std::clamp(zoom, Viewport::leastZoom, Viewport::mostZoom), size());
    if (view == view_)
        return;
    present(view);
    Q_EMIT viewMoved();
}

void MapView::fit(const GeoBox& box) {
    if (box.isEmpty())
        return;
    fitted_ = box;
    present(Viewport::fitting(box, size(), 26));
}

void MapView::zoomBy(double levels) { zoomAround(view_.rect().center(), levels); }

void MapView::panBy(QPointF pixels) { setView(view_.toPlace(view_.rect().center() - pixels), view_.zoom()); }

void MapView::zoomAround(QPointF point, double levels) {
    const double zoom = std::clamp(view_.zoom() + levels, Viewport::leastZoom, Viewport::mostZoom);
    const Viewport onPoint(view_.toPlace(point), zoom, size());
    setView(onPoint.toPlace(2 * view_.rect().center() - point), zoom);
}

void MapView::setBase(const BaseMap& base, const Formats& formats, const QString& tileServer) {
    if (base == baseMap_ && formats == formats_ && inQtsWords(tileServer) == state_.tileServer)
        return;
    baseMap_ = base;
    formats_ = formats;
    state_.backdrop = base.look.land;
    state_.paper = base.look.surface;
    state_.ink = base.look.text;
    state_.attribution = tileServer.isEmpty() ? base.attribution() : tr("© OpenStreetMap contributors");
    state_.tileServer = inQtsWords(tileServer);
    state_.tileCache = QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/tiles/" +
                       QCryptographicHash::hash(state_.tileServer.toUtf8(), QCryptographicHash::Sha1).toHex().left(12);
    Q_EMIT state_.styleChanged();
    base_->setPainter(tileServer.isEmpty() ? std::bind_front(&BaseMap::paint, base) : PictureLayer::Painter(), true);
    present(view_);
}

void MapView::setRoutes(const std::shared_ptr<const DayPlan>& plan, const RouteLines& style) {
    if (plan == plan_ && style == lines_)
        return;
    plan_ = plan;
    lines_ = style;
    const auto paint = [plan, style](QPainter& painter, const Viewport& view, const std::stop_token& /*stop*/) {
        style.paint(painter, view, *plan);
    };
    routes_->setPainter(plan ? paint : PictureLayer::Painter(), false);
}

void MapView::setTime(std::optional<Seconds> time) {
    auto positions = plan_ && time ? positionsAt(*plan_, *time) : std::vector<VehiclePosition>();
    std::erase_if(positions, [this](const VehiclePosition& vehicle) { return lines_.hidden.contains(vehicle.truck); });
    vehicles_.show(std::move(positions), lines_.look);
}

void MapView::setHint(const QString& hint) {
    if (std::exchange(state_.hint, hint) != hint)
        Q_EMIT state_.styleChanged();
}

void MapView::resizeEvent(QResizeEvent* event) {
    QQuickWidget::resizeEvent(event);
    if (fitted_)
        fit(*fitted_);
    else
        present({view_.centre(), view_.zoom(), size()});
}

void MapView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::RightButton)
        return;
    grip_ = event->position();
    hasDragged_ = false;
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    if (!grip_ || (!hasDragged_ && (event->position() - *grip_).manhattanLength() < QApplication::startDragDistance()))
        return;
    hasDragged_ = true;
    panBy(event->position() - *std::exchange(grip_, event->position()));
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(grip_, std::nullopt) && !hasDragged_ && event->button() == Qt::LeftButton)
        clicked(*event);
}

void MapView::mouseDoubleClickEvent(QMouseEvent* event) { zoomAround(event->position(), 1); }

void MapView::wheelEvent(QWheelEvent* event) {
    constexpr double eighthsOfDegreePerLevel = 240;
    zoomAround(event->position(), event->angleDelta().y() / eighthsOfDegreePerLevel);
}

void MapView::keyPressEvent(QKeyEvent* event) {
    constexpr double step = 80;
    const QHash<int, QPointF> pans = {
        {Qt::Key_Left, {step, 0}}, {Qt::Key_Right, {-step, 0}}, {Qt::Key_Up, {0, step}}, {Qt::Key_Down, {0, -step}}};
    if (pans.contains(event->key()))
        panBy(pans[event->key()] / (event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1));
    else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal || event->key() == Qt::Key_Minus)
        zoomBy(event->key() == Qt::Key_Minus ? -0.5 : 0.5);
    else
        event->ignore();
}

// Nothing inside the QML takes focus, so Tab moves on to the next widget.
bool MapView::focusNextPrevChild(bool next) {
    return QWidget::focusNextPrevChild(next); // NOLINT(bugprone-parent-virtual-call)
}

} // namespace tandem
