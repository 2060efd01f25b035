#include "ui/timeline/TimelineLayout.h"

#include "app/text/PlanText.h"

#include <QCoreApplication>

#include <algorithm>

namespace tandem {
namespace {

Block::Kind kindOf(const DayEvent& event) {
    switch (event.kind) {
    case DayEvent::Kind::Travel:
        return event.byDrone ? Block::Kind::Flying : Block::Kind::Driving;
    case DayEvent::Kind::Delivery:
        return Block::Kind::Service;
    case DayEvent::Kind::Attempt:
    case DayEvent::Kind::Launch:
    case DayEvent::Kind::Landing:
        return Block::Kind::Handling;
    case DayEvent::Kind::Reload:
        return Block::Kind::Loading;
    case DayEvent::Kind::Supply:
        return Block::Kind::Supplying;
    case DayEvent::Kind::Break:
        return Block::Kind::Break;
    default:
        return Block::Kind::Waiting;
    }
}

class LaneFiller {
public:
    LaneFiller(const PlanText& words, TimelineLayout& layout)
        : words_(words), layout_(layout), rows_(words.plan().day.rowsById()), visits_(words.plan().visits()) {}

    /// Fills the layout's last lane.
    void fill(const DayRoute& route, bool tellsOfDrones) {
        const DayEvent* future = route.events.constData() + words_.plan().pastOf(route.truck);
        const bool isDrone = layout_.lanes.back().isDrone;
        std::optional<Seconds> free;
        for (const DayEvent& event : route.events) {
            isDone_ = &event < future;
            if (event.byDrone && tellsOfDrones)
                addProblems(event, route.truck);
            if (event.byDrone && event.needsDriver() && !isDrone) // The driver's hands are full.
                add({.kind = Block::Kind::Handling, .from = event.start, .to = event.end});
            if (event.byDrone != isDrone || event.drone != layout_.lanes.back().drone)
                continue;
            add({.kind = Block::Kind::Waiting, .from = free.value_or(event.start), .to = event.start});
            free = event.kind == DayEvent::Kind::Landing ? std::nullopt : std::optional(event.end);
            add(blockOf(event));
            addProblems(event, route.truck);
        }
    }

private:
    void addProblems(const DayEvent& event, int truck) {
        QStringList problems;
        for (const Violation& violation : event.violations)
            problems << words_.describe(violation, event, truck);
        if (event.kind == DayEvent::Kind::Attempt)
            problems << QCoreApplication::translate("Timeline", "Failed");
        for (const QString& problem : std::as_const(problems)) {
            layout_.lanes.back().isTroubled = true;
            add({.kind = Block::Kind::Problem,
                 .from = event.start,
                 .to = event.start,
                 .stop = event.stop,
                 .problem = problem});
        }
    }

    Block blockOf(const DayEvent& event) const {
        Block block{.kind = kindOf(event), .from = event.start, .to = event.end, .stop = event.stop};
        if (block.kind == Block::Kind::Service) {
            block.row = rows_[event.stop];
            block.visit = *visits_[block.row];
        }
        return block;
    }

    void add(Block block) {
        block.isDone = isDone_;
        block.lane = static_cast<int>(layout_.lanes.size()) - 1;
        if (block.to > block.from || block.kind >= Block::Kind::Loading)
            layout_.blocks.push_back(block);
    }

    const PlanText& words_;
    TimelineLayout& layout_;
    QHash<QString, int> rows_;
    std::vector<std::optional<Visit>> visits_;
    bool isDone_ = false; ///< The event at hand.
};

} // namespace

TimelineLayout TimelineLayout::of(const DayPlan& plan, const Formats& formats, const QSet<int>& hidden,
                                  std::optional<int> focus) {
    constexpr qsizetype mostRoomyRoutes = 8;
    TimelineLayout layout{.isCompact = std::ranges::count_if(plan.routes, [&](const DayRoute& route) {
                                           return !hidden.contains(route.truck);
                                       }) > mostRoomyRoutes};
    const PlanText words(plan, formats);
    LaneFiller filler(words, layout);
    for (int truck = 0; truck < plan.day.fleet.trucks.size(); ++truck) {
        if (hidden.contains(truck))
            continue;
        layout.lanes.push_back({.truck = truck});
        const DayRoute* route = plan.routeOf(truck);
        if (route == nullptr)
            continue;
        const bool showsDrones = !layout.isCompact || truck == focus;
        filler.fill(*route, !showsDrones);
        const qsizetype carried = plan.day.settings.useDrones ? plan.day.fleet.trucks[truck].drones.size() : 0;
        for (int drone = 0; showsDrones && drone < std::max<qsizetype>(carried, route->droneCount()); ++drone) {
            layout.lanes.push_back({.truck = truck, .isDrone = true, .drone = drone});
            filler.fill(*route, false);
        }
    }
    // Services and problems are drawn last, on top of the rest.
    std::ranges::stable_sort(layout.blocks, {}, &Block::kind);
    return layout;
}

} // namespace tandem
