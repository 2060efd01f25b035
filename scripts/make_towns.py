#!/usr/bin/env python3
"""Prints resources/towns.csv from the GeoNames gazetteer (CC BY 4.0). Standard library only.

  make_towns.py FOLDER

The folder holds cities15000.txt and countryInfo.txt, which ship in Debian's libtimezonemap-data. A town is dropped if a
larger one in its time zone is near. Each time zone has a row with its country, and then a row for each of its towns.
"""
import csv
import sys
from collections import defaultdict
from pathlib import Path

NEAR_DEGREES = 0.2


def rows(file: Path) -> list[list[str]]:
    return [line.split("\t") for line in file.read_text(encoding="utf-8-sig").splitlines() if not line.startswith("#")]


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    countries = {row[0]: row[4] for row in rows(folder / "countryInfo.txt") if len(row) > 4}
    kept: dict[tuple[str, str], list[tuple[str, float, float]]] = defaultdict(list)
    for town in sorted(rows(folder / "cities15000.txt"), key=lambda row: -int(row[14])):
        others, lat, lon = kept[town[17], countries.get(town[8], town[8])], float(town[4]), float(town[5])
        if all(max(abs(lat - other[1]), abs(lon - other[2])) > NEAR_DEGREES for other in others):
            others.append((town[1], round(lat, 2), round(lon, 2)))
    output = csv.writer(sys.stdout, lineterminator="\n")
    for zone, towns in sorted(kept.items()):
        output.writerows([zone, *towns])
