"""The shipped model on the test trips, scored by the referee."""
import csv
import json
import sys

from common import SHARED, STREETS, TEST_TRIPS, WEATHER, header, referee, row, scratch, tandem

sys.path.insert(0, str(SHARED))
from referee import scored_trips  # noqa: E402

if __name__ == "__main__":
    legs = scratch("legs.csv", referee("legs", TEST_TRIPS))
    trips = scored_trips(str(TEST_TRIPS))
    header("Given", "Time error", "Distance error", "Bias", "Under 800 m", "50-leg tour, mean / max", "Within 10th to 90th")
    for name, flags in (("Weather and streets", ("--weather", WEATHER, "--streets", STREETS)), ("Weather", ("--weather", WEATHER)), ("Neither", ())):
        predicted = tandem("predict", legs, "--spread", *flags)
        score = json.loads(referee("score", TEST_TRIPS, scratch("predicted.csv", predicted)))
        pairs = zip(trips, csv.DictReader(predicted.splitlines()), strict=True)
        enclosed = sum(float(leg["p10_seconds"]) <= trip["seconds"] <= float(leg["p90_seconds"]) for trip, leg in pairs) / len(trips)
        whole, tour = score["all"], score["tour_cost_error_percent"]["50"]["model"]
        row(name, f"{whole['mae_seconds']} s", f"{whole['mae_meters']:.0f} m", f"{whole['bias_percent']:+}%",
            f"{score['under_800m']['mae_seconds']} s", f"{tour['mean']}% / {tour['max']}%", f"{enclosed:.1%}")
