"""Line plots as SVG, so that the benchmarks need nothing beyond Python's standard library."""

COLOURS = ("#0072b2", "#009e73", "#e69f00", "#d55e00")
LEFT, RIGHT, TOP, BOTTOM = 56, 460, 16, 270


def line_plot(series, x_title, y_title, x_axis, y_axis, x_label=str):
    """`series` maps names to points. An axis is (first, last, step)."""

    def x(value):
        return round(LEFT + (RIGHT - LEFT) * (min(value, x_axis[1]) - x_axis[0]) / (x_axis[1] - x_axis[0]), 1)

    def y(value):
        return round(BOTTOM - (BOTTOM - TOP) * (value - y_axis[0]) / (y_axis[1] - y_axis[0]), 1)

    parts = ['<rect width="700" height="320" fill="#fff"/>']
    for tick in range(y_axis[0], y_axis[1] + 1, y_axis[2]):
        parts.append(f'<path d="M{LEFT} {y(tick)}H{RIGHT}" stroke="#e3e7ed"/><text x="{LEFT - 8}" y="{y(tick) + 4}" text-anchor="end">{tick}</text>')
    for tick in range(x_axis[0], x_axis[1] + 1, x_axis[2]):
        parts.append(f'<text x="{x(tick)}" y="{BOTTOM + 18}" text-anchor="middle">{x_label(tick)}</text>')
    parts.append(f'<text x="{(LEFT + RIGHT) / 2}" y="{BOTTOM + 40}" text-anchor="middle">{x_title}</text>')
    parts.append(f'<text transform="translate(16 {(TOP + BOTTOM) / 2}) rotate(-90)" text-anchor="middle">{y_title}</text>')
    for index, (colour, (name, points)) in enumerate(zip(COLOURS, series.items())):
        line = " ".join(f"{x(a)},{y(b)}" for a, b in [*points[:: max(1, len(points) // 150)], points[-1]])
        parts.append(f'<polyline points="{line}" fill="none" stroke="{colour}" stroke-width="2"/>')
        parts.append(f'<path d="M476 {28 + 22 * index}h16" stroke="{colour}" stroke-width="3"/><text x="498" y="{32 + 22 * index}">{name}</text>')
    opening = '<svg xmlns="http://www.w3.org/2000/svg" width="700" height="320" font-family="sans-serif" font-size="12" fill="#333">'
    return "\n".join([opening, *parts, "</svg>\n"])
