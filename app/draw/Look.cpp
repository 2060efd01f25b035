#include "app/draw/Look.h"

#include "app/day/DayPlan.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace tandem {

namespace {

constexpr int hueCount = 7;

} // namespace

Look Look::light() {
    return {.window = 0xf3f5f8,
            .surface = 0xffffff,
            .border = 0xd9dee6,
            .text = 0x1b2430,
            .muted = 0x5f6b7c,
            .accent = 0x1f5fd6,
            .danger = 0xc62828,
            .warning = 0x9a5b00,
            .success = 0x1b7a4b,
            .land = 0xe9e8e3,
            .water = 0xc9dcea,
            .park = 0xd5e6cf,
            .building = 0xdedcd5,
            .road = 0xffffff,
            .majorRoad = 0xfff6dc,
            .roadEdge = 0xd2cfc6,
            .trips = 0x737d8f};
}

Look Look::dark() {
    return {.isDark = true,
            .window = 0x161b22,
            .surface = 0x1e252e,
            .border = 0x343e4b,
            .text = 0xe6ebf2,
            .muted = 0x9aa7b8,
            .accent = 0x5b9bff,
            .danger = 0xff7b72,
            .warning = 0xe8b04b,
            .success = 0x56c98c,
            .land = 0x232a33,
            .water = 0x111a26,
            .park = 0x213529,
            .building = 0x2a323d,
            .road = 0x3b4553,
            .majorRoad = 0x505a68,
            .roadEdge = 0x1c222a,
            .trips = 0x8493a8};
}

QColor Look::truck(int index) const {
    constexpr std::array<QRgb, hueCount> onLight = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                                    0xe69f00, 0x56b4e9, 0x4a3b8f};
    constexpr std::array<QRgb, hueCount> onDark = {0x3d9be9, 0xf0762b, 0x1fc496, 0xe28fbf,
                                                   0xf0b429, 0x9ad8f7, 0xa99bf0};
    const int number = hues.value(index, index);
    const QColor base((isDark ? onDark : onLight)[number % hueCount]);
    const int round = (number / hueCount) % 3;
    if (round == 2)
        return QColor::fromHslF(base.hslHueF(), 0.45F * base.hslSaturationF(), 0.6F);
    return round == 0 ? base : base.darker(isDark ? 135 : 155);
}

Look Look::coloured(const DayPlan& plan) const {
    Look look = *this;
    look.hues.clear();
    if (plan.routes.size() <= hueCount)
        return look;
    look.hues.resize(plan.day.fleet.trucks.size());
    std::iota(look.hues.begin(), look.hues.end(), 0);
    const LocalPlane plane(plan.routes.front().events.front().place);
    std::array<std::vector<Point>, hueCount> middles; // Of the routes that have each hue.
    for (const DayRoute& route : plan.routes) {
        const std::vector<int> stops = route.deliveries();
        Point middle;
        for (const int stop : stops)
            middle = middle + (plane.project(route.events[stop].place) * (1 / static_cast<double>(stops.size())));
        const auto crowding = [&](const std::vector<Point>& others) {
            double sum = 0;
            for (const Point other : others)
                sum += 1 / (1 + (other - middle).dot(other - middle));
            return sum;
        };
        auto* const freest = std::ranges::min_element(middles, {}, crowding);
        look.hues[route.truck] = static_cast<int>((freest - middles.begin()) + (hueCount * std::ssize(*freest)));
        freest->push_back(middle);
    }
    return look;
}

QColor Look::series(std::size_t index) const {
    constexpr std::array<QRgb, 6> onLight = {0x2b4c8c, 0x6f9bdb, 0xe2a93b, 0xb9c6d9, 0x8d5fa8, 0xa8553a};
    constexpr std::array<QRgb, 6> onDark = {0x4f7fd9, 0x9dc0f5, 0xe8b04b, 0x5a687c, 0xb58ad1, 0xd98a6f};
    return (isDark ? onDark : onLight)[index % onLight.size()];
}

QColor Look::ofSpeed(Speed speed) {
    // From dark red to blue by way of amber: it never asks anyone to tell red from green.
    constexpr std::array<QRgb, 4> stops = {0xb2182b, 0xef8a3c, 0x7fb8d8, 0x2166ac};
    const double place = (stops.size() - 1) * std::clamp((speed - slowest) / (fastest - slowest), 0.0, 0.999);
    const QColor from(stops[static_cast<std::size_t>(place)]);
    const QColor to(stops[static_cast<std::size_t>(place) + 1]);
    const auto share = static_cast<float>(place - std::floor(place));
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), share), std::lerp(from.greenF(), to.greenF(), share),
                            std::lerp(from.blueF(), to.blueF(), share));
}

QColor inkOn(const QColor& background) { return qGray(background.rgb()) > 150 ? QColor(0x10151c) : QColor(Qt::white); }

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

QFont drawingFont(int pixels, QFont::Weight weight) {
    QFont font;
    font.setFamilies({"Inter", font.family()});
    font.setPixelSize(pixels);
    font.setWeight(weight);
    // Inter would give a time or an id its own colon and hyphen, which no search of a PDF finds.
    font.setFeature("calt", 0);
    return font;
}

} // namespace tandem
