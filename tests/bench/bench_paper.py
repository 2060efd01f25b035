"""The experiments of the paper's section 6, with recorded test trips in place of its Google Maps figures.

A tour is a number of recorded daytime legs of one date, chosen as the referee chooses them. Writes two plots to
docs/images.
"""
import csv
import itertools
import sys
from statistics import fmean

from common import BIN, ROOT, SHARED, STREETS, TEST_TRIPS, WEATHER, header, referee, row, run, scratch, tandem
from plot import line_plot

sys.path.insert(0, str(SHARED))
from referee import COST_PER_METER, STATIC, WAGE_PER_SECOND, is_tour_leg, scored_trips  # noqa: E402

SIZES = (10, 20, 30, 40, 50)


def cost(seconds, meters):
    return float(seconds) * WAGE_PER_SECOND + float(meters) * COST_PER_METER


def tours(trips, size):
    """Lists of indices into `trips`."""
    legs = sorted((index for index, trip in enumerate(trips) if is_tour_leg(trip)), key=lambda index: trips[index]["start"])
    for _, group in itertools.groupby(legs, key=lambda index: trips[index]["start"].date()):
        day = list(group)
        count = len(day) // size
        yield from (day[first::count][:size] for first in range(count))


def errors(trips, estimates, size):
    """The percent error of each tour's cost."""
    actual = [cost(trip["seconds"], trip["meters"]) for trip in trips]
    return [100 * abs(sum(estimates[leg] for leg in tour) / sum(actual[leg] for leg in tour) - 1) for tour in tours(trips, size)]


def predicted_costs(legs, *flags):
    rows = csv.DictReader(tandem("predict", legs, "--weather", WEATHER, "--streets", STREETS, *flags).splitlines())
    return [cost(leg["seconds"], leg["meters"]) for leg in rows]


if __name__ == "__main__":
    trips = scored_trips(str(TEST_TRIPS))
    legs = scratch("legs.csv", referee("legs", TEST_TRIPS))
    blind = {name: [trip["straight"] * cost(seconds, meters) for trip in trips] for name, (meters, seconds) in STATIC.items()}
    methods = {"Tandem": predicted_costs(legs), "Tandem, residential shortcut": predicted_costs(legs, "--residential"),
               "Blind: fitted detour and speed": blind["fitted"], "Blind: straight at 35 mph": blind["haversine_35mph"]}
    found = {name: {size: errors(trips, estimates, size) for size in SIZES} for name, estimates in methods.items()}

    header("Cost error of a tour", *(f"{size} legs" for size in SIZES), "Worst at 50")
    for name, by_size in found.items():
        row(name, *(f"{fmean(by_size[size]):.1f}%" for size in SIZES), f"{max(by_size[50]):.1f}%")
    print()
    header("Tandem at 50 legs, against", "Mean error lower by", "Worst error lower by")
    for name in list(methods)[1:]:
        row(name, *(f"{1 - measure(found['Tandem'][50]) / measure(found[name][50]):.1%}" for measure in (fmean, max)))
    print()
    header("Computing time", "Measured", "Target")
    print(run(BIN / "tandem-timings", "residential"))

    images = ROOT / "docs/images"
    shares = {name: [(error, 100 * rank / len(by_size[50])) for rank, error in enumerate(sorted(by_size[50]), 1)] for name, by_size in found.items()}
    (images / "cost-error.svg").write_text(line_plot(shares, "Cost error of a 50-leg tour (%)", "Tours within it (%)", (0, 80, 10), (0, 100, 20)))
    means = {name: [(size, fmean(by_size[size])) for size in SIZES] for name, by_size in found.items()}
    (images / "error-by-size.svg").write_text(line_plot(means, "Legs in the tour", "Mean cost error (%)", (10, 50, 10), (0, 80, 20)))
