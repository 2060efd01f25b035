#!/usr/bin/env python3
"""Writes resources/world.bin from the GSHHG shorelines (Wessel and Smith; LGPL 3). Needs netCDF4.

  make_world.py FOLDER OUTPUT

The folder holds binned_GSHHS_i.nc and binned_GSHHS_f.nc, which ship in Debian's gmt-gshhg-low and gmt-gshhg-full.

The output is a length and a zlib stream, as qUncompress takes them, of big-endian 16-bit numbers. Each square of the globe
has its west and south edges and its side in degrees, and a count of rings. Each ring has a count of points, and each point its
steps east and north from the one before, in 4096ths of the side. Land is what the rings fill by the even-odd rule. A smaller
square replaces the part of a larger that it covers.
"""
import struct
import sys
import zlib
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from netCDF4 import Dataset

Point = tuple[int, int]
STEPS = 4096
CORNERS = [(0, 0), (STEPS, 0), (STEPS, STEPS), (0, STEPS)]
AROUND_NEW_YORK = [(west, south) for west in (-75, -74) for south in (40, 41)]


def on_rim(point: Point) -> float:
    """In sides, anticlockwise from the south-west corner."""
    x, y = point[0] / STEPS, point[1] / STEPS
    return min((y, x), (1 - x, 1 + y), (1 - y, 3 - x), (x, 4 - y))[1]


def closed(line: list[Point]) -> list[Point]:
    """Back along the square's rim, by the way that does not pass its south-west corner."""
    start, end = on_rim(line[0]), on_rim(line[-1])
    between = [CORNERS[corner] for corner in (1, 2, 3) if min(start, end) < corner < max(start, end)]
    return line + (between if end < start else between[::-1])


class Shorelines:
    def __init__(self, file: Path, least_island: float, least_lake: float) -> None:
        with Dataset(file) as data:
            data.set_auto_mask(False)
            self.data = {name: variable[:] for name, variable in data.variables.items()}
        self.side = int(self.data["Bin_size_in_minutes"][0]) // 60
        self.least = (least_island, least_lake)

    def rings(self, west: int, south: int) -> Iterator[list[Point]]:
        data = self.data
        square = (90 - south - self.side) // self.side * (360 // self.side) + west % 360 // self.side
        if data["Embedded_node_levels_in_a_bin"][square] >> 9 & 1:
            yield CORNERS
        first = data["Id_of_first_segment_in_a_bin"][square]
        for segment in range(first, first + data["N_segments_in_a_bin"][square]):
            packed = data["Embedded_npts_levels_exit_entry_for_a_segment"][segment]
            is_ring, is_inland = packed & 7 == 4, packed >> 6 & 7 > 1
            if is_ring and abs(data["The_km_squared_area_of_polygons"][data["Id_of_GSHHS_ID"][segment]]) < self.least[int(is_inland)]:
                continue
            start = data["Id_of_first_point_in_a_segment"][segment]
            east, north = (
                [round(int(step) % 65536 * STEPS / 65535) for step in data[f"Relative_{axis}_from_SW_corner_of_bin"][start : start + (packed >> 9)]]
                for axis in ("longitude", "latitude")
            )
            line = [point for point, _ in groupby(zip(east, north))]
            yield line if is_ring else closed(line)

    def numbers(self, west: int, south: int) -> list[int]:
        rings = [ring for ring in self.rings(west, south) if len(ring) > 2]
        numbers = [west, south, self.side, len(rings)]
        for ring in rings:
            numbers.append(len(ring))
            for (x, y), (next_x, next_y) in zip([(0, 0), *ring], ring):
                numbers += [next_x - x, next_y - y]
        return numbers


if __name__ == "__main__":
    coarse = Shorelines(Path(sys.argv[1]) / "binned_GSHHS_i.nc", least_island=2, least_lake=60)
    fine = Shorelines(Path(sys.argv[1]) / "binned_GSHHS_f.nc", least_island=0.05, least_lake=3)
    squares = [coarse.numbers(west, south) for south in range(-60, 85, 5) for west in range(-180, 180, 5)]
    squares += [fine.numbers(west, south) for west, south in AROUND_NEW_YORK]
    body = b"".join(struct.pack(f">{len(square)}h", *square) for square in squares if square[3] > 0)
    Path(sys.argv[2]).write_bytes(struct.pack(">I", len(body)) + zlib.compress(body, 9))
