"""The search against published results. The referee confirms every plan of a public instance.

Arguments: the sets to run (small, large, solomon, thousand, timed, days, clusters; default: all), and --jobs N to
run N one-thread instances at once, which is quicker and leaves each less of the machine.
"""
import argparse
import json
import random
from concurrent.futures import ThreadPoolExecutor
from statistics import fmean

from common import DATA, header, made_day, note, plan_day, referee, row, scratch, tandem

PEER_SIX = ("C104", "C204", "R108", "R208", "RC108", "RC208")


def instances(folder, keep=lambda name: True):
    return sorted(file for file in (DATA / "benchmarks" / folder / "instances").iterdir() if keep(file.stem))


def gaps(files, seconds, threads, jobs):
    """Percent above the reference, by instance."""

    def gap(file):
        plan = tandem("solve", file, "--seconds", seconds, "--threads", threads, "--json")
        found = json.loads(referee("plan", file, scratch(file.name + ".plan", plan)))["gap_percent"]
        note(f"{file.stem}: {found:+.2f}%")
        return file.stem, found

    with ThreadPoolExecutor(jobs if threads == 1 else 1) as pool:
        return dict(pool.map(gap, files))


def customers(name):
    return int(name.split(".")[0])


def small(jobs):
    found = gaps(instances("sacramento", lambda name: customers(name) <= 12), 1, 1, jobs)
    # The references are rounded to five decimals.
    row("Sacramento, up to 12 customers", "1 s, 1 thread", f"{sum(gap < 0.002 for gap in found.values())} of {len(found)} optima", "all")


def large(jobs):
    found = gaps(instances("sacramento", lambda name: customers(name) >= 50), 10, 2, jobs).values()
    result = f"mean {fmean(found):+.2f}%, worst {max(found):+.2f}%, {sum(gap < -0.002 for gap in found)} of {len(found)} better"
    row("Sacramento, 50 to 200", "10 s, 2 threads", result, "mean −1%, worst +1.5%")


def solomon(jobs):
    found = gaps(instances("vrptw", lambda name: "_" not in name), 5, 1, jobs)
    result = f"mean {fmean(found.values()):+.2f}%; the peers' six {fmean(found[name] for name in PEER_SIX):+.2f}%"
    row(f"Solomon, all {len(found)}", "5 s, 1 thread", result, "+0.2%; +0.4%")


def thousand(jobs):
    found = gaps(instances("vrptw", lambda name: "_10_" in name), 30, 1, jobs)
    result = f"mean {fmean(found.values()):+.2f}%; R1_10_1 {found['R1_10_1']:+.2f}%, RC2_10_1 {found['RC2_10_1']:+.2f}%"
    row("Gehring-Homberger, 1,000", "30 s, 1 thread", result, "+3%; PyVRP's +6.95%, +3.96%")


def timed(jobs):
    found = gaps(instances("tdvrptw"), 5, 1, jobs).values()
    row(f"Time-dependent, all {len(found)}", "5 s, 1 thread", f"mean {fmean(found):+.2f}%, worst {max(found):+.2f}%", "mean +0.5%")


def days(jobs):
    for stops, trucks in ((50, 4), (200, 12)):

        def plans(*flags):
            with ThreadPoolExecutor(jobs) as pool:
                return list(pool.map(lambda seed: plan_day(made_day(stops, seed), trucks, "--seconds", 10, "--threads", 1, *flags), range(1, 6)))

        ours, paper, trucks_only = plans(), plans("--search", "paper"), plans("--no-drones")
        below_paper, below_trucks = ([100 * (1 - a["cost"] / b["cost"]) for a, b in zip(ours, other)] for other in (paper, trucks_only))
        result = (f"{sum(plan['feasible'] for plan in ours)} of 5 feasible; {fmean(below_paper):.1f}% below the paper's search"
                  f" ({sum(plan['feasible'] for plan in paper)} of 5 feasible); {min(below_trucks):.1f} to {max(below_trucks):.1f}% below no drones")
        row(f"Made days, {stops} stops, {trucks} trucks", "10 s, 1 thread", result, "all; 5%; 0%")


def clustered_instance(seed):
    """120 customers in seven villages, under Sacramento's rules. They need more than one route."""
    draw = random.Random(seed)
    villages = [(draw.uniform(-25, 25), draw.uniform(-25, 25)) for _ in range(7)]
    rows = (f"{draw.gauss(x, 1.2)} {draw.gauss(y, 1.2)} {draw.uniform(0, 2.3) if draw.random() < 0.8 else draw.uniform(5, 150)}"
            for x, y in draw.choices(villages, k=120))
    return scratch(f"villages-{seed}.txt", "Customers 120\nx y kg\n" + "\n".join(rows))


def clusters(_jobs):
    spreads = []
    for file in map(clustered_instance, (1, 2, 3)):
        costs = [json.loads(tandem("solve", file, "--seconds", 4, "--threads", 2, "--seed", seed, "--json"))["cost"] for seed in (1, 2, 3)]
        spreads.append(100 * (max(costs) / min(costs) - 1))
    row("Three clustered instances of our own", "4 s, 2 threads", f"three seeds differ by at most {max(spreads):.2f}%", "")


if __name__ == "__main__":
    sets = {run.__name__: run for run in (small, large, solomon, thousand, timed, days, clusters)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="*", choices=sets)
    parser.add_argument("--jobs", type=int, default=1)
    arguments = parser.parse_args()
    header("Set", "Budget", "Result", "Target")
    for name in arguments.sets or sets:
        sets[name](arguments.jobs)
