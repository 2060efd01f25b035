#pragma once

namespace tandem {

/// Widths of the network's layers. The script below depends on `heads`, `keyWidth` and `valueWidth`.
struct Widths {
    static constexpr int placeEmbedding = 8;
    static constexpr int pathEmbedding = 16;
    static constexpr int arc = 144;
    static constexpr int time = 96;
    static constexpr int weather = 16;
    static constexpr int spread = 32;
    static constexpr int heads = 2;
    static constexpr int keyWidth = 8;
    static constexpr int valueWidth = 16;
    static constexpr int token = heads * (keyWidth + valueWidth);
};

/// Gated spatial-temporal attention, after Khaled et al. (2022).
///
/// Three encoders, each behind a gate that weighs its own inputs, make a place, a time and a weather token for one
/// trip. The place token asks, and attends over all three. Each score and value is a dot product of something from
/// the arc with something from the moment, so `tabulation` gets every pairing from two matrix products.
///
/// An arc token is [2 heads x (8 query + 16 value), 2 own scores, 2 own values, log pace, log detour, 32 for spread].
/// A time or weather token is [2 heads x (8 key + 16 value)]. `kept` drops embeddings in training.
/// Outputs are multiples of the straight distance.
constexpr const char* memberScript = R"(
def gated(self, x, weight, bias):
    return x * 2.0 * torch.sigmoid(torch.linear(x, weight, bias))

def encode_arc(self, values, cells, kept: Optional[Tensor]):
    rows = values.size(0)
    places = torch.embedding(self.place_embedding, cells[:, :8])
    if kept is not None:
        places = places * kept
    path = torch.embedding(self.path_embedding, cells[:, 8:]).sum(1) * 0.4
    x = torch.cat([values, places.reshape(rows, -1), path], 1)
    x = self.gated(x, self.arc_gate_weight, self.arc_gate_bias)
    h = torch.silu(torch.linear(x, self.arc_in_weight, self.arc_in_bias))
    h = h + torch.glu(torch.linear(h, self.arc_first_weight, self.arc_first_bias), 1)
    h = h + torch.silu(torch.linear(h, self.arc_second_weight, self.arc_second_bias))
    return torch.linear(h, self.arc_out_weight, self.arc_out_bias)

def encode_moment(self, moments):
    w = self.gated(moments[:, :16], self.weather_gate_weight, self.weather_gate_bias)
    w = torch.silu(torch.linear(w, self.weather_in_weight, self.weather_in_bias))
    t = self.gated(moments[:, 16:], self.time_gate_weight, self.time_gate_bias)
    t = torch.silu(torch.linear(t, self.time_in_weight, self.time_in_bias))
    t = t + torch.silu(torch.linear(t, self.time_first_weight, self.time_first_bias))
    both = torch.cat([t, w], 1)
    time = torch.linear(t, self.time_out_weight, self.time_out_bias).view(-1, 2, 24)
    weather = torch.linear(w, self.weather_out_weight, self.weather_out_bias).view(-1, 2, 24)
    return time, weather, both

def attend(self, own_score, own_value, time_score, time_value, weather_score, weather_value):
    to_time = torch.exp((time_score - own_score).clamp(-20.0, 20.0))
    to_weather = torch.exp((weather_score - own_score).clamp(-20.0, 20.0))
    return (own_value + to_time * time_value + to_weather * weather_value) / (to_time + to_weather + 1.0)

def forward(self, values, cells, moments, kept: Optional[Tensor]):
    arc = self.encode_arc(values, cells, kept)
    time, weather, both = self.encode_moment(moments)
    asking = arc[:, :48].view(-1, 2, 24)
    with_time = asking * time
    with_weather = asking * weather
    attended = self.attend(arc[:, 48:50], arc[:, 50:52], with_time[:, :, :8].sum(2), with_time[:, :, 8:].sum(2),
                           with_weather[:, :, :8].sum(2), with_weather[:, :, 8:].sum(2))
    pace = arc[:, 52] + attended.sum(1) + self.calibration[0]
    spread = torch.silu(arc[:, 54:] + torch.linear(both, self.spread_in_weight, self.spread_in_bias))
    gaps = torch.softplus(torch.linear(spread, self.spread_out_weight, self.spread_out_bias) - 1.0)
    fast = pace.detach() - gaps[:, 0] * self.calibration[1]
    slow = pace.detach() + gaps[:, 1] * self.calibration[2]
    return torch.exp(torch.stack([arc[:, 53], pace, fast, slow], 1))
)";

/// Uses only what every released member has, so it is added to one that was saved without it. The last column is the
/// logarithm of the 90th percentile over the 10th: the widest at the last three moments, which serve only that.
constexpr const char* tabulationScript = R"(
def tabulation(self, values, cells, moments):
    arc = self.encode_arc(values, cells, None)
    time, weather, both = self.encode_moment(moments)
    asking = arc[:, :48].view(-1, 2, 24).transpose(0, 1)
    query = asking[:, :, :8]
    reading = asking[:, :, 8:]
    time = time[:-3].permute(1, 2, 0)
    weather = weather[:-3].permute(1, 2, 0)
    attended = self.attend(arc[:, 48:50].t().unsqueeze(2), arc[:, 50:52].t().unsqueeze(2),
                           torch.bmm(query, time[:, :8]), torch.bmm(reading, time[:, 8:]),
                           torch.bmm(query, weather[:, :8]), torch.bmm(reading, weather[:, 8:]))
    pace = arc[:, 52:53] + attended.sum(0) + self.calibration[0]
    spread = torch.silu(arc[:, 54:] + torch.linear(both[-3:], self.spread_in_weight, self.spread_in_bias).unsqueeze(1))
    gaps = torch.softplus(torch.linear(spread, self.spread_out_weight, self.spread_out_bias) - 1.0)
    widest = (gaps[:, :, 0] * self.calibration[1] + gaps[:, :, 1] * self.calibration[2]).amax(0)
    return torch.cat([torch.exp(torch.cat([arc[:, 53:54], pace], 1)), widest.unsqueeze(1)], 1)
)";

} // namespace tandem
