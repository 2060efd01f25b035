#!/usr/bin/env python3
"""Fails if the folders of a layer include each other in a circle, or if app/day includes a sibling.

  check_includes.py LAYER...

The build already keeps the layers themselves apart. A file at the top of a layer counts as a folder of its own.
"""
import re
import sys
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

INCLUDE = re.compile(r'^#include "(.+)"', re.MULTILINE)


def folder_of(file: Path) -> Path:
    return Path(*file.parts[:2]).with_suffix("")


def includes_within(layer: Path) -> dict[Path, set[Path]]:
    graph: dict[Path, set[Path]] = defaultdict(set)
    for file in (*layer.rglob("*.h"), *layer.rglob("*.cpp")):
        included = {folder_of(Path(name)) for name in INCLUDE.findall(file.read_text())}
        graph[folder_of(file)] |= {folder for folder in included if folder.parent == layer} - {folder_of(file)}
    return graph


if __name__ == "__main__":
    for name in sys.argv[1:]:
        folders = includes_within(Path(name))
        try:
            TopologicalSorter(folders).prepare()
        except CycleError as error:
            sys.exit("These include each other: " + " <- ".join(map(str, error.args[1])))
        if siblings := [str(folder) for folder in folders[Path("app/day")] if folder.is_dir()]:
            sys.exit("app/day holds plain values, and may not include " + ", ".join(siblings))
