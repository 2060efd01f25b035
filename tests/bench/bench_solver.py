"""The search against published results. The referee confirms every plan of a public instance.

Arguments: the sets to run (small, large, solomon, thousand, timed, fleets, drones, more, days, paper, clusters; default: all), and --jobs N to
run N one-thread instances at once, which is quicker and leaves each less of the machine.
"""
import argparse
import json
import random
from concurrent.futures import ThreadPoolExecutor
from statistics import fmean

from common import DATA, header, made_day, note, plan_day, referee, row, scratch, tandem

PEER_SIX = ("C104", "C204", "R108", "R208", "RC108", "RC208")
# Seconds, and PyVRP 0.14's mean gap in that time.
FLEET_SETS = {"mdvrptw": (10, 4.49), "mtvrptwr": (10, 2.72), "sdvrptw": (10, 3.17), "hfvrp": (10, 1.11), "pcvrptw": (30, 1.05),
              "vrpspd": (10, 0.59), "ovrp": (10, 1.00)}
MADE_DAYS = ((50, 4), (200, 12))  # Stops and trucks.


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
    row("Sacramento, up to 12 customers", "1 s, 1 thread", f"{sum(gap < 0.002 for gap in found.values())} of {len(found)} optima")


def large(jobs):
    found = gaps(instances("sacramento", lambda name: customers(name) >= 50), 10, 2, jobs).values()
    result = f"mean {fmean(found):+.2f}%, worst {max(found):+.2f}%, {sum(gap < -0.002 for gap in found)} of {len(found)} better"
    row("Sacramento, 50 to 200", "10 s, 2 threads", result)


def solomon(jobs):
    found = gaps(instances("vrptw", lambda name: "_" not in name), 5, 1, jobs)
    result = f"mean {fmean(found.values()):+.2f}%; the peers' six {fmean(found[name] for name in PEER_SIX):+.2f}%"
    row(f"Solomon, all {len(found)}", "5 s, 1 thread", result)


def thousand(jobs):
    found = gaps(instances("vrptw", lambda name: "_10_" in name), 30, 1, jobs)
    result = f"mean {fmean(found.values()):+.2f}%; " + ", ".join(f"{name} {gap:+.2f}%" for name, gap in found.items())
    row("Gehring-Homberger, 1,000", "30 s, 1 thread", result)


def timed(jobs):
    found = gaps(instances("tdvrptw"), 5, 1, jobs).values()
    row(f"Time-dependent, all {len(found)}", "5 s, 1 thread", f"mean {fmean(found):+.2f}%, worst {max(found):+.2f}%")


def fleets(jobs):
    for folder, (seconds, peer) in FLEET_SETS.items():
        found = gaps(instances(folder), seconds, 1, jobs).values()
        row(f"`{folder}`, all {len(found)}", f"{seconds} s, 1 thread", f"mean {fmean(found):+.2f}%, worst {max(found):+.2f}%; PyVRP {peer:+.2f}%")


def drones(jobs):
    found = gaps(instances("mfstsp", lambda name: name.startswith("8-")), 1, 1, jobs).values()
    row("Several drones, 8 customers", "1 s, 1 thread", f"{sum(gap < 0.002 for gap in found)} of {len(found)} optima")
    found = gaps(instances("mfstsp", lambda name: not name.startswith("8-")), 5, 1, jobs).values()
    row("Several drones, 25 to 100", "5 s, 1 thread", f"mean {fmean(found):+.2f}%, worst {max(found):+.2f}%")


def more(jobs):
    """Each step allows all that the one before does, and is planned afresh."""
    steps = (("--drones", 0), ("--drones", 1), ("--drones", 2), ("--drones", 4), ("--drones", 4, "--parcels", 3))
    for stops, trucks in MADE_DAYS:
        plans = [plans_of(stops, trucks, jobs, *flags) for flags in steps]
        for flags, these, fewer in zip(steps[1:], plans[1:], plans):
            result = f"{span(percent_above(these, fewer))}; {sum(plan['feasible'] for plan in these)} of 5 feasible"
            row(f"Made days of {stops} stops, `{' '.join(map(str, flags))}`, against the step before", "10 s, 1 thread", result)


def plans_of(stops, trucks, jobs, *flags):
    """Of five days that no parameter was chosen on."""
    with ThreadPoolExecutor(jobs) as pool:
        return list(pool.map(lambda seed: plan_day(made_day(stops, seed), trucks, "--seconds", 10, "--threads", 1, *flags), range(11, 16)))


def percent_above(plans, others, member="cost"):
    return [100 * (plan[member] / other[member] - 1) for plan, other in zip(plans, others)]


def span(percents):
    return f"{fmean(percents):+.1f}% ({min(percents):+.1f} to {max(percents):+.1f})"


def paper(jobs):
    for stops, trucks in MADE_DAYS:
        ours, theirs = (plans_of(stops, trucks, jobs, "--driving-only", "--on-time", 0, "--search", name) for name in ("tandem", "paper"))
        kept = [sum(plan["feasible"] for plan in plans) for plans in (ours, theirs)]
        result = f"Z {span(percent_above(ours, theirs, 'operating_cost'))}; {kept[0]} and {kept[1]} of 5 feasible"
        row(f"Made days of {stops} stops, against the paper's search", "10 s, 1 thread", result)


def days(jobs):
    for stops, trucks in MADE_DAYS:
        usual, on_means, trucks_only = (plans_of(stops, trucks, jobs, *flags) for flags in ((), ("--on-time", 0), ("--no-drones",)))
        routes = [route for plan in usual for route in plan["routes"]]
        on_time = min(visit["on_time_chance"] for route in routes for visit in route["visits"])
        flat = max(sortie["overrun_chance"] for route in routes for sortie in route["sorties"])
        result = (f"{sum(plan['feasible'] for plan in usual)} of 5 feasible; least chance of being on time {on_time:.1%}, greatest of a flat battery {flat:.2%};"
                  f" cost {span(percent_above(usual, on_means))} against mean times, {span(percent_above(usual, trucks_only))} against no drones")
        row(f"Made days of {stops} stops", "10 s, 1 thread", result)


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
    row("Three clustered instances of our own", "4 s, 2 threads", f"three seeds differ by at most {max(spreads):.2f}%")


if __name__ == "__main__":
    sets = {run.__name__: run for run in (small, large, solomon, thousand, timed, fleets, drones, more, days, paper, clusters)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="*", choices=sets)
    parser.add_argument("--jobs", type=int, default=1)
    arguments = parser.parse_args()
    header("Set", "Budget", "Result")
    for name in arguments.sets or sets:
        sets[name](arguments.jobs)
