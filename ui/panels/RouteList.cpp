#include "ui/panels/RouteList.h"

#include "ui/Theme.h"
#include "ui/stops/StopMenu.h"
#include "ui/widgets/Labels.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QPainter>
#include <QStyledItemDelegate>

namespace tandem {
namespace {

enum RouteRole : std::uint16_t { TruckRole = Qt::UserRole, StopRole, FiguresRole, ProblemsRole };

/// Writes a route's figures and problems under its name.
class RouteDelegate : public QStyledItemDelegate {
public:
    RouteDelegate(const Workspace& workspace, QObject* parent) : QStyledItemDelegate(parent), workspace_(workspace) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index)
            .grownBy({0, 0, 0, lineHeight * static_cast<int>(linesOf(index).size())});
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QStringList lines = linesOf(index);
        const QStyleOptionViewItem head = headOf(option, index);
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect.adjusted(0, head.rect.height(), 0, 0),
                              withAlpha(workspace_.look().accent, 0.15));
        QStyledItemDelegate::paint(painter, head, index);
        if (index.column() > 0)
            return;
        painter->save();
        painter->setClipping(false);
        painter->setFont(drawingFont(11));
        QRect box(option.rect.left() + 4, head.rect.bottom() - 1, option.widget->width() - option.rect.left() - 16,
                  lineHeight);
        for (const QString& line : lines) {
            painter->setPen(line == index.data(ProblemsRole) ? workspace_.look().danger : workspace_.look().muted);
            painter->drawText(box, Qt::AlignVCenter,
                              painter->fontMetrics().elidedText(line, Qt::ElideRight, box.width()));
            box.translate(0, lineHeight);
        }
        painter->restore();
    }

    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override {
        return QStyledItemDelegate::editorEvent(event, model, headOf(option, index), index);
    }

private:
    static constexpr int lineHeight = 15;

    static QStringList linesOf(const QModelIndex& index) {
        return index.siblingAtColumn(0).data(FiguresRole).toStringList() +
               index.siblingAtColumn(0).data(ProblemsRole).toStringList();
    }

    static QStyleOptionViewItem headOf(QStyleOptionViewItem option, const QModelIndex& index) {
        option.rect.adjust(0, 0, 0, -lineHeight * static_cast<int>(linesOf(index).size()));
        return option;
    }

    const Workspace& workspace_;
};

int truckOf(const QTreeWidgetItem& item) { return item.data(0, TruckRole).toInt(); }

} // namespace

RouteList::RouteList(Workspace& workspace) : workspace_(workspace) {
    setAccessibleName(tr("Routes"));
    setItemDelegate(new RouteDelegate(workspace, this));
    setColumnCount(2);
    setHeaderHidden(true);
    setIndentation(14);
    setIconSize({14, 14});
    setVerticalScrollMode(ScrollPerPixel);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);

    connect(this, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* item) { addStops(*item); });
    connect(this, &QTreeWidget::currentItemChanged, this, &RouteList::pick);
    connect(this, &QTreeWidget::itemClicked, this, &RouteList::pick);
    connect(this, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) {
        const QSet<int> one = {truckOf(*item)};
        workspace_.hideTrucks(item->checkState(0) == Qt::Checked ? workspace_.hiddenTrucks() - one
                                                                 : workspace_.hiddenTrucks() + one);
    });
    connect(&workspace, &Workspace::hiddenTrucksChanged, this, &RouteList::showTicks);
    connect(&workspace.document, &DayDocument::changed, this, &RouteList::refresh);
    connect(&workspace, &Workspace::styleChanged, this, [this] {
        plan_.reset();
        refresh();
    });
}

void RouteList::refresh() {
    if (plan_ && plan_ == workspace_.document.plan())
        return;
    plan_ = workspace_.document.plan();
    QSet<int> open;
    for (int row = 0; row < topLevelItemCount(); ++row)
        if (topLevelItem(row)->isExpanded())
            open << truckOf(*topLevelItem(row));
    const QSignalBlocker quiet(this);
    clear();
    if (!plan_)
        return;
    const QList<PlanProblem> problems = PlanText(*plan_, workspace_.formats()).problems();
    for (const DayRoute& route : plan_->routes) {
        addRoute(route, problems);
        if (QTreeWidgetItem* item = topLevelItem(topLevelItemCount() - 1); open.contains(route.truck)) {
            addStops(*item);
            item->setExpanded(true);
        }
    }
    showTicks();
}

void RouteList::addRoute(const DayRoute& route, const QList<PlanProblem>& problems) {
    const Formats& formats = workspace_.formats();
    const std::vector<int> stops = route.deliveries();
    const auto count = static_cast<int>(stops.size());
    const auto done = std::ranges::count_if(stops, [&](int event) { return event < plan_->pastOf(route.truck); });
    const Kilograms heaviest = std::ranges::max_element(route.events, {}, &DayEvent::load)->load;
    const QStringList figures = {PlanText(*plan_, formats).window({route.departure(), route.end()}) + " · " +
                                     formats.duration(route.totals.duration),
                                 QStringList{plan_->log ? tr("%1 of %n stop(s) done", nullptr, count).arg(done)
                                                        : tr("%n stop(s)", nullptr, count),
                                             formats.distance(route.totals.mileage.driven), formats.weight(heaviest)}
                                     .join(" · ")};
    const auto hasTried = [&](const QString& id) {
        return std::ranges::any_of(route.events,
                                   [&](const DayEvent& event) { return event.isCall() && event.stop == id; });
    };
    QStringList troubles;
    for (const PlanProblem& problem : problems)
        if (problem.truck ? problem.truck == route.truck : hasTried(problem.stopId))
            troubles << problem.subject + ": " + problem.text;

    auto* item = new QTreeWidgetItem(
        this, {plan_->day.fleet.trucks[route.truck].name, formats.money(route.totals.cost.total())});
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    item->setFont(0, bold);
    item->setIcon(0, swatch(workspace_.look().truck(route.truck)));
    item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
    item->setData(0, TruckRole, route.truck);
    item->setData(0, FiguresRole, figures);
    item->setData(0, Qt::AccessibleDescriptionRole, (figures + troubles).join('\n'));
    item->setToolTip(0, plainTip(troubles.mid(0, 10).join('\n')));
    if (!troubles.isEmpty())
        item->setData(0, ProblemsRole,
                      tr("%n problem(s)", nullptr, static_cast<int>(troubles.size())) + " · " + troubles.front());
}

void RouteList::addStops(QTreeWidgetItem& item) {
    if (item.childCount() > 0)
        return;
    const QSignalBlocker quiet(this);
    const PlanText words(*plan_, workspace_.formats());
    const DayRoute& route = *plan_->routeOf(truckOf(item));
    const auto visits = plan_->visits();
    const QHash<QString, int> rows = plan_->day.rowsById();
    for (const int event : route.deliveries()) {
        const int row = rows[route.events[event].stop];
        const Visit& visit = *visits[row];
        const QString title = QString("%1. %2").arg(QString::number(visit.number), plan_->day.stops[row].title());
        auto* child = new QTreeWidgetItem(
            &item, {visit.isFlown ? title + " · " + words.droneName(route.truck, visit.drone) : title,
                    words.clock(visit.start)});
        child->setData(0, TruckRole, route.truck);
        child->setData(0, StopRole, plan_->day.stops[row].id);
        child->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        const Look& look = workspace_.look();
        for (const int column : {0, 1})
            child->setForeground(column, visit.isTroubled    ? look.danger
                                         : visit.isDone      ? look.muted
                                         : visit.isFragile() ? look.warning
                                                             : look.text);
    }
}

void RouteList::showTicks() {
    const QSignalBlocker quiet(this);
    for (int row = 0; row < topLevelItemCount(); ++row)
        topLevelItem(row)->setCheckState(
            0, workspace_.hiddenTrucks().contains(truckOf(*topLevelItem(row))) ? Qt::Unchecked : Qt::Checked);
}

void RouteList::pick(const QTreeWidgetItem* item) {
    const DayStop* stop = item != nullptr ? workspace_.day().find(item->data(0, StopRole).toString()) : nullptr;
    if (stop != nullptr && stop->place) {
        workspace_.select({stop->id});
        Q_EMIT workspace_.revealed(*stop->place);
    } else if (item != nullptr) {
        workspace_.focusTruck(truckOf(*item));
    }
}

void RouteList::contextMenuEvent(QContextMenuEvent* event) {
    const QTreeWidgetItem* item = event->reason() == QContextMenuEvent::Keyboard ? currentItem() : itemAt(event->pos());
    if (item != nullptr && item->parent() != nullptr) {
        showStopMenu(workspace_, item->data(0, StopRole).toString(), event->globalPos(), this);
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (item != nullptr) {
        QSet<int> others;
        for (int truck = 0; truck < plan_->day.fleet.trucks.size(); ++truck)
            others << truck;
        others.remove(truckOf(*item));
        menu->addAction(tr("Show &only this route"), this, [this, others] { workspace_.hideTrucks(others); });
    }
    menu->addAction(tr("Show &all routes"), this, [this] { workspace_.hideTrucks({}); });
    menu->popup(event->globalPos());
}

void RouteList::paintEvent(QPaintEvent* event) {
    QTreeWidget::paintEvent(event);
    if (topLevelItemCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(workspace_.look().muted);
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                     tr("Plan the day to see its routes here."));
}

} // namespace tandem
