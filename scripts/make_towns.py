#!/usr/bin/env python3
"""Prints resources/towns.csv from the GeoNames gazetteer (CC BY 4.0). Standard library only.

  make_towns.py FOLDER

The folder holds cities15000.txt, admin1Codes.txt and countryInfo.txt, which ship in Debian's libtimezonemap-data. Each
region has a row of time zone, country, country code, name and abbreviation, with an empty first cell. A row for each of
its towns follows: name, latitude, longitude and thousands of people.
"""
import csv
import sys
from collections import defaultdict
from pathlib import Path


def rows(file: Path) -> list[list[str]]:
    return [line.split("\t") for line in file.read_text(encoding="utf-8-sig").splitlines() if not line.startswith("#")]


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    countries = {row[0]: row[4] for row in rows(folder / "countryInfo.txt") if len(row) > 4}
    names = {row[0]: row[1] for row in rows(folder / "admin1Codes.txt") if len(row) > 1}
    regions: dict[tuple[str, ...], list[tuple[str, float, float, int]]] = defaultdict(list)
    for town in rows(folder / "cities15000.txt"):
        code, part = town[8], town[10]
        region = ("", town[17], countries.get(code, code), code, names.get(f"{code}.{part}", ""), part if part.isalpha() else "")
        regions[region].append((town[1], round(float(town[4]), 3), round(float(town[5]), 3), int(town[14]) // 1000))
    output = csv.writer(sys.stdout, lineterminator="\n")
    for region, towns in sorted(regions.items()):
        output.writerows([region, *sorted(towns)])
