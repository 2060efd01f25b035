#pragma once

#include <array>

namespace tandem {

/// A patchwork: a model whose log time and log distance are sums of many small terms, each with one weight. Being
/// linear, it can be fitted exactly, with a prior that holds each weight near zero until trips speak for it.
///
/// `guess` is what carries over between cities. A patchwork that corrects another model has `stands_alone` at zero, and
/// does without it. `design` has a block for each kind of term. Its last is a product of something from the arc with
/// something from the moment, so `tabulation` gets every pairing from one matrix product.
///
/// The columns of `values` and `moments` are those of Features.cpp. Outputs are as the attention network's.
constexpr const char* patchworkScript = R"(
def size_of(self, values):
    ends = torch.sinh(values[:, 4:8]) * 3000.0
    length = (ends[:, 2:] - ends[:, :2]).square().sum(1, True).sqrt().clamp_min(20.0)
    return ends, length, torch.log(length.clamp(100.0, 20000.0) / 2000.0)

def route_of(self, values):
    detour = values[:, 1:2] / 3.0 + 0.3
    pace = detour - values[:, 2:3] / 4.0 + torch.log(1.3 / 6.0)
    return values[:, 0:1] * torch.cat([detour - torch.log(1.3), pace - values[:, 19:20]], 1)

def guess_of_arc(self, values):
    ends, length, size = self.size_of(values)
    route = self.route_of(values)
    gap = torch.exp(-0.15 * size.clamp(-2.0, 1.0))
    return self.stands_alone * torch.cat([torch.log(1.3) + route[:, 0:1],
                                          values[:, 19:20] + 0.5 * route[:, 1:2] + self.calibration[0],
                                          0.4 * gap * self.calibration[1], 0.3 * gap * self.calibration[2]], 1)

def guess_of_moment(self, moments):
    return self.stands_alone * (0.5 * moments[:, 52] + 0.035 * moments[:, 4] + 0.11 * moments[:, 5])

def bell(self, x):
    return torch.exp(-0.5 * x.square().clamp_max(24.0))

def terms_of_arc(self, values):
    ends, length, size = self.size_of(values)
    heading = values[:, 13:19]
    east = (self.patches[0] - ends[:, 0:1]) / self.patches[2]
    north = (self.patches[1] - ends[:, 1:2]) / self.patches[2]
    along = east * heading[:, 0:1] + north * heading[:, 1:2]
    across = self.bell(east * heading[:, 1:2] - north * heading[:, 0:1])
    widths = length / self.patches[2]
    beyond = along - widths
    # The mean of each bell along the straight line. The sigmoid stands in for the normal distribution function.
    crossed = torch.sigmoid(1.7 * along.clamp_min(-7.0)) - torch.sigmoid(1.7 * beyond.clamp_min(-7.0))
    crossed = crossed * across * 2.5 / widths
    leaves = across * self.bell(along)
    enters = across * self.bell(beyond)
    shortness = torch.exp(-0.35 * size)
    busy = crossed[:, :80]
    outward = leaves[:, :80] - enters[:, :80]
    steps = torch.tanh(1.5 * (size - torch.arange(-2.0, 2.5)))
    terms = [torch.ones_like(size), size, steps, heading,
             torch.cat([values[:, 0:1], self.route_of(values), 0.2 * values[:, 3:4]], 1),
             crossed, (leaves + enters) * shortness, outward * shortness, busy * steps[:, 2:3],
             (heading.unsqueeze(2) * busy.unsqueeze(1)).flatten(1)]
    return terms, torch.cat([heading[:, :2], size, 1.5 * crossed[:, :20], outward[:, :12]], 1)

def terms_of_moment(self, moments):
    slowdown = moments[:, 52:53]
    workday = moments[:, 36:37]
    hour = moments[:, 23:35] / torch.arange(1.0, 7.0).sqrt().repeat_interleave(2)
    terms = [slowdown, hour * workday, torch.cat([torch.ones_like(workday), hour], 1) * (1.0 - workday),
             torch.cat([moments[:, 4:6], moments[:, 16:23]], 1)]
    return terms, torch.cat([3.0 * slowdown, 1.0 - workday, moments[:, 23:29] * workday], 1)

def design(self, values, moments):
    of_arc, where = self.terms_of_arc(values)
    of_moment, when = self.terms_of_moment(moments)
    return of_arc + of_moment + [(where.unsqueeze(2) * when.unsqueeze(1)).flatten(1)]

def encode(self, values, moments):
    of_arc, where = self.terms_of_arc(values)
    of_moment, when = self.terms_of_moment(moments)
    of_arcs = torch.cat(of_arc, 1)
    of_moments = torch.cat(of_moment, 1)
    first = of_arcs.size(1)
    last = first + of_moments.size(1)
    arc = self.guess_of_arc(values)
    arc[:, 0] += torch.mv(of_arcs, self.distance_weights)
    arc[:, 1] += torch.mv(of_arcs, self.time_weights[:first])
    moment = self.guess_of_moment(moments) + torch.mv(of_moments, self.time_weights[first:last])
    return arc, moment, torch.mm(where, self.time_weights[last:].view(where.size(1), -1)), when

def forward(self, values, moments):
    arc, moment, where, when = self.encode(values, moments)
    pace = arc[:, 1] + moment + (where * when).sum(1)
    return torch.exp(torch.stack([arc[:, 0], pace, pace - arc[:, 2], pace + arc[:, 3]], 1))

def tabulation(self, values, moments):
    arc, moment, where, when = self.encode(values, moments[:-3])
    pace = arc[:, 1:2] + moment + torch.mm(where, when.t())
    return torch.cat([torch.exp(torch.cat([arc[:, 0:1], pace], 1)), arc[:, 2:3] + arc[:, 3:4]], 1)
)";

/// For each block of the design, the standard deviation that its weights are expected to have before any trip is seen.
constexpr std::array termDeviations = {
    0.5,   // The fleet's level.
    0.15,  // Length.
    0.04,  // Steps in length.
    0.02,  // Heading.
    0.2,   // The route: that there is one, its detour, its road classes and its turns.
    0.06,  // Crossing a patch.
    0.025, // Starting or ending in one.
    0.015, // Starting there rather than ending.
    0.04,  // Crossing one on a long trip.
    0.028, // Crossing one in some direction.
    0.12,  // The strength of the usual rush hours.
    0.035, // The hour of a workday.
    0.04,  // The hour of a day of rest.
    0.012, // Rain, snow and the weekday.
    0.012, // Heading, length and patch, at some hour.
};
/// The first blocks, which depend on the arc alone. Distance has only these.
constexpr std::size_t arcTermCount = 10;

} // namespace tandem
