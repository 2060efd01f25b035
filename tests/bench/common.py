"""What the benchmarks share: the programs, the public data, and Markdown tables."""
import json
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BIN = ROOT / "build/release/bin"
SHARED = ROOT.parent / "shared"
DATA = SHARED / "data"
STREETS = DATA / "map/nyc.osm.pbf"
WEATHER = DATA / "trips/weather-jfk.csv.gz"
TEST_TRIPS = DATA / "trips/test.csv.gz"

_scratch = tempfile.TemporaryDirectory()


def scratch(name, text):
    file = Path(_scratch.name) / name
    file.write_text(text)
    return file


def run(*command):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def tandem(*arguments):
    return run(BIN / "tandem-cli", *arguments)


def referee(*arguments):
    return run(sys.executable, SHARED / "referee.py", *arguments)


def made_day(stops, seed):
    return scratch(f"day-{stops}-{seed}.csv", run(sys.executable, SHARED / "make_day.py", stops, seed))


def plan_day(file, trucks, *flags):
    return json.loads(tandem("solve", file, "--date", "2026-03-10", "--trucks", trucks, "--json", *flags))


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*titles):
    row(*titles)
    print("|---" * len(titles) + "|")


def note(text):
    print(text, file=sys.stderr, flush=True)
