"""Travel times against recorded trips, scored by the referee.

    bench model [shipped] [tomorrow] [learning] [boroughs] [guess]
"""
import csv
import gzip
import json
import math
import random
import sys
from datetime import datetime, timedelta

from common import BIN, DATA, ROOT, SHARED, STREETS, TEST_TRIPS, WEATHER, header, referee, row, run, scratch, tandem
from plot import line_plot

sys.path.insert(0, str(SHARED))
from referee import LEG_COLUMNS, scored_trips  # noqa: E402

SHIPPED = ROOT / "models/nyc/nyc.pt"
TRAINING_TRIPS = sorted(DATA.glob("trips/train-*.csv.gz"))
SAN_FRANCISCO = DATA / "san-francisco"
NEW_YORK = ("--weather", WEATHER, "--streets", STREETS)
COLUMNS = ("Time error", "Distance error", "Bias", "Under 800 m", "50-leg tour, mean / max", "Within 10th to 90th")
TOUR_COLUMNS = ("Tours of 10 legs within", "Of 50 legs")


def rows_of(*files):
    for file in files:
        with gzip.open(file, "rt") as text:
            yield from csv.DictReader(text)


def written(name, trips):
    file = scratch(name, "")
    with file.open("w") as text:
        out = csv.DictWriter(text, [*LEG_COLUMNS, "dropoff_datetime", "trip_distance"], extrasaction="ignore")
        out.writeheader()
        out.writerows(trips)
    return file


def trained(log, *flags):
    model = scratch("model.pt", "")
    tandem("train", log, "--out", model, *flags)
    return model


class Test:
    """Recorded trips that no model has learned from."""

    def __init__(self, file):
        self.file = file
        self.trips = scored_trips(str(file))
        self.legs = written(f"legs-{file.name}.csv", self.trips)

    def score(self, model, *flags):
        predicted = tandem("predict", self.legs, "--spread", "--model", model, *flags)
        score = json.loads(referee("score", self.file, scratch("predicted.csv", predicted)))
        pairs = zip(self.trips, csv.DictReader(predicted.splitlines()), strict=True)
        enclosed = sum(float(leg["p10_seconds"]) <= trip["seconds"] <= float(leg["p90_seconds"]) for trip, leg in pairs)
        return score | score["all"] | {"enclosed": f"{enclosed / len(self.trips):.1%}"}

    def cells(self, model, *flags):
        score = self.score(model, *flags)
        tour = score["tour_cost_error_percent"]["50"]["model"]
        return (f"{score['mae_seconds']} s", f"{score['mae_meters']:.0f} m", f"{score['bias_percent']:+}%",
                f"{score['under_800m']['mae_seconds']} s", f"{tour['mean']}% / {tour['max']}%", score["enclosed"])

    def tours(self, model, *weather):
        return run(BIN / "tandem-tours", model, self.file, *weather).splitlines()


def shipped():
    test = Test(TEST_TRIPS)
    header("Given", *COLUMNS)
    for name, flags in (("Weather and streets", NEW_YORK), ("Weather", NEW_YORK[:2]), ("Neither", ())):
        row(name, *test.cells(SHIPPED, *flags))
    print()
    header("New York", *TOUR_COLUMNS)
    row("The shipped model", *test.tours(SHIPPED, WEATHER))


def tomorrow():
    is_past = lambda trip: trip["pickup_datetime"] < "2015-07"  # noqa: E731
    model = trained(written("past.csv", filter(is_past, rows_of(*TRAINING_TRIPS))), *NEW_YORK)
    test = Test(written("future.csv", (trip for trip in rows_of(TEST_TRIPS) if not is_past(trip))))
    header(f"{len(test.trips):,} trips of July 2015 to June 2016", *COLUMNS, *TOUR_COLUMNS)
    for name, one in (("Trained up to June 2015", model), ("The shipped model", SHIPPED)):
        row(name, *test.cells(one, *NEW_YORK), *test.tours(one, WEATHER))


def learning():
    test = Test(SAN_FRANCISCO / "test-workday.csv.gz")
    last_days = [trip for trip in rows_of(SAN_FRANCISCO / "train.csv.gz")
                 if "2008-05-27" <= trip["pickup_datetime"] < "2008-05-31" and "07" <= trip["pickup_datetime"][11:13] < "19"]
    drawn = lambda size: written(f"log-{size}.csv", random.Random(1).sample(last_days, size))  # noqa: E731
    logs = (("100 drawn", 100, drawn(100), None), ("`log-300`", 300, SAN_FRANCISCO / "log-300.csv.gz", 112.0),
            ("1,000 drawn", 1000, drawn(1000), None), ("`log-3000`", 3000, SAN_FRANCISCO / "log-3000.csv.gz", 103.4),
            ("10,000 drawn", 10_000, drawn(10_000), None), ("`train`", 235_455, SAN_FRANCISCO / "train.csv.gz", 92.3))
    header("Trained on", "Time error", "XGBoost", "Bias", "Within 10th to 90th", *TOUR_COLUMNS)
    score = test.score(SHIPPED)
    row("Nothing", f"{score['mae_seconds']} s", "", f"{score['bias_percent']:+}%", score["enclosed"], "", "")
    errors = {"Tandem": [], "XGBoost": []}
    for name, size, log, peer in logs:
        model = trained(log, "--fine-tune")
        score = test.score(model)
        row(name, f"{score['mae_seconds']} s", f"{peer} s" if peer else "", f"{score['bias_percent']:+}%", score["enclosed"], *test.tours(model))
        errors["Tandem"].append((math.log10(size), score["mae_seconds"]))
        errors["XGBoost"] += [(math.log10(size), peer)] if peer else []
    plot = line_plot(errors, "Trips in the log", "Mean time error (s)", (2, 6, 1), (85, 120, 5), x_label=lambda power: f"{10**power:,}")
    (ROOT / "docs/images/error-by-log.svg").write_text(plot)


def boroughs():
    """No trips of today's Brooklyn are at hand, so recorded ones are slowed until the model is 12% too quick."""

    def slowed(trips):
        for trip in trips:
            places = [(float(trip[f"{end}_latitude"] or 0), float(trip[f"{end}_longitude"] or 0)) for end in ("pickup", "dropoff")]
            if "07" <= trip["pickup_datetime"][11:13] < "19" and all(40.6 < lat < 40.73 and -74 < lon < -73.9 and (lat < 40.698 or lon > -73.967) for lat, lon in places):
                start, end = (datetime.fromisoformat(trip[f"{end}_datetime"]) for end in ("pickup", "dropoff"))
                yield trip | {"dropoff_datetime": start + timedelta(seconds=round((end - start).total_seconds() / 0.88))}

    trips = list(slowed(rows_of(TEST_TRIPS)))
    known = [trip for trip in trips if int(trip["pickup_datetime"][8:10]) % 2 == 1]
    test = Test(written("brooklyn.csv", (trip for trip in trips if trip not in known)))
    header(f"{len(test.trips):,} slowed Brooklyn trips", "Time error", "Bias", "Within 10th to 90th")
    for seed in range(4):
        model = trained(written("own.csv", random.Random(seed).sample(known, 300)), "--fine-tune", *NEW_YORK) if seed else SHIPPED
        score = test.score(model, *NEW_YORK)
        row(f"Fine-tuned on 300 of other dates, draw {seed}" if seed else "The shipped model", f"{score['mae_seconds']} s", f"{score['bias_percent']:+}%", score["enclosed"])


def guess():
    vans = {66: "25 s", 174: "60 s", 464: "128 s", 1600: "333 s", 17_500: "1803 s", 63_000: ""}
    legs = "".join(f"2026-03-10 12:00,-87.7,41.8,-87.7,{41.8 + meters / 111_195}\n" for meters in vans)
    predicted = csv.DictReader(tandem("predict", scratch("chicago.csv", ",".join(LEG_COLUMNS) + "\n" + legs)).splitlines())
    header("Straight line", *(f"{meters:,} m" for meters in vans))
    row("Tandem", *(f"{float(leg['seconds']):.0f} s" for leg in predicted))
    row("Recorded vans", *vans.values())


if __name__ == "__main__":
    parts = {part.__name__: part for part in (shipped, tomorrow, learning, boroughs, guess)}
    if not set(sys.argv[1:]) <= set(parts):
        sys.exit(__doc__)
    for name in sys.argv[1:] or parts:
        parts[name]()
        print()
