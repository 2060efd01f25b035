#!/usr/bin/env python3
"""Prints resources/shoreline.json from New York City's borough boundaries. Standard library only.

  make_shoreline.py nybb_16a.zip

The zip is published by the Department of City Planning, and ships in Debian 12's python3-geopandas.
"""
import json
import math
import struct
import sys
import zipfile
from collections.abc import Iterator

Point = tuple[float, float]
FOOT = 1200 / 3937
TOLERANCE_FEET = 15


def rings(shapes: bytes) -> Iterator[list[Point]]:
    """The rings of a shapefile of polygons."""
    record = 100
    while record < len(shapes):
        parts, count = struct.unpack_from("<2i", shapes, record + 44)
        starts = [*struct.unpack_from(f"<{parts}i", shapes, record + 52), count]
        points = list(struct.iter_unpack("<2d", shapes[record + 52 + 4 * parts :][: 16 * count]))
        yield from (points[first:end] for first, end in zip(starts, starts[1:]))
        record += 8 + 2 * struct.unpack_from(">i", shapes, record + 4)[0]


def simplified(line: list[Point]) -> list[Point]:
    """Douglas and Peucker's method."""
    (ax, ay), (bx, by) = line[0], line[-1]
    length = math.dist(line[0], line[-1])
    gaps = [abs((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / length if length else math.dist((x, y), line[0]) for x, y in line]
    furthest = gaps.index(max(gaps))
    if gaps[furthest] < TOLERANCE_FEET:
        return [line[0], line[-1]]
    return simplified(line[: furthest + 1])[:-1] + simplified(line[furthest:])


def degrees(point: Point) -> list[float]:
    """Longitude and latitude of a point in EPSG:2263, a Lambert conformal conic projection in survey feet."""
    radius, e = 6378137.0, 0.0818191910428158

    def flattening(lat: float) -> float:
        return ((1 - e * math.sin(lat)) / (1 + e * math.sin(lat))) ** (e / 2)

    def m(lat: float) -> float:
        return math.cos(lat) / math.sqrt(1 - (e * math.sin(lat)) ** 2)

    def t(lat: float) -> float:
        return math.tan(math.pi / 4 - lat / 2) / flattening(lat)

    origin, first, second = (math.radians(40 + minutes / 60) for minutes in (10, 40, 62))
    n = math.log(m(first) / m(second)) / math.log(t(first) / t(second))
    scale = radius * m(first) / (n * t(first) ** n)
    x, y = point[0] * FOOT - 300000, scale * t(origin) ** n - point[1] * FOOT
    lat = first
    for _ in range(6):
        lat = math.pi / 2 - 2 * math.atan((math.hypot(x, y) / scale) ** (1 / n) * flattening(lat))
    return [round(math.degrees(math.atan2(x, y) / n) - 74, 5), round(math.degrees(lat), 5)]


if __name__ == "__main__":
    with zipfile.ZipFile(sys.argv[1]) as archive:
        shapefile = archive.read(next(name for name in archive.namelist() if name.endswith(".shp")))
    land = [[[degrees(point) for point in ring]] for ring in map(simplified, rings(shapefile)) if len(ring) > 4]
    print(json.dumps({"type": "MultiPolygon", "coordinates": land}, separators=(",", ":")))
