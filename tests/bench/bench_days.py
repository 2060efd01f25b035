"""How far a real day's plan is left to luck, and what its dependability costs. Days are made, on the streets of New York.

Arguments: the sets to run (seeds, margin, departures; default: all).
"""
import json
import sys
import time
from statistics import fmean

from common import STREETS, header, made_day, note, plan_day, row, tandem


def trucks_for(stops):
    return max(4, stops * 6 // 100)


def plan(stops, seed, *flags, threads=2):
    return plan_day(made_day(stops, seed), trucks_for(stops), "--streets", STREETS, "--threads", threads, *flags)


def compare(stops, seed, *flags):
    return json.loads(tandem("compare", made_day(stops, seed), "--date", "2026-03-10", "--trucks", trucks_for(stops), "--json",
                             "--streets", STREETS, "--threads", 2, *flags))


def above(one, other):
    if not (one["feasible"] and other["feasible"]):
        sys.exit("A plan breaks a limit, so its cost says nothing.")
    note(f"{one['cost']:.1f} against {other['cost']:.1f}")
    return 100 * (one["cost"] / other["cost"] - 1)


def summary(percents):
    return f"mean {fmean(percents):+.1f}%, from {min(percents):+.1f} to {max(percents):+.1f}"


def least_chance(planned):
    return min(visit["on_time_chance"] for route in planned["routes"] for visit in route["visits"])


def seeds():
    for title, days, seconds in (("50 to 200 stops", ((50, 21), (100, 22), (200, 23), (200, 24)), 90), ("1,000 stops", ((1000, 25),), 120)):
        percents = []
        for day in days:
            long = plan(*day, "--seconds", seconds)
            percents += [above(plan(*day, "--seconds", 10, "--seed", seed), long) for seed in (2, 3)]
        row(f"10 s above {seconds} s, {title}", summary(percents))


def margin():
    for stops in (50, 200):
        ours, flat, margins = [], [], []
        for seed in (11, 12, 13):
            dependable = plan(stops, seed, "--seconds", 10, threads=1)
            for percent in (10, 20, 30, 50):
                on_means, padded = compare(stops, seed, "--against", "margin", "--margin", percent, "--on-time", 0, "--seconds", 10)
                if least_chance(padded) >= 0.9:
                    break
            margins.append(f"{percent}%" if least_chance(padded) >= 0.9 else f"over {percent}%")
            ours.append(above(dependable, on_means))
            flat.append(above(padded, on_means))
        row(f"90% on time above mean times, {stops} stops", summary(ours))
        row(f"The least flat margin that does as well ({', '.join(margins)})", summary(flat))


def departures(days=((50, 30, (1, 2, 3)), (150, 60, (1,)))):
    for stops, step, tries in days:
        times = [f"{minute // 60:02}:{minute % 60:02}" for minute in range(6 * 60, 12 * 60 + 1, step)]
        alone = [plan(stops, 1, "--seconds", 10, "--depart", depart) for depart in times]
        began = time.perf_counter()
        compared = [compare(stops, 1, "--departures", ",".join(times), "--seed", seed) for seed in tries]
        each = (time.perf_counter() - began) / len(tries) / len(times)
        pairs = [(one, other) for plans in compared for one, other in zip(plans, alone) if other["feasible"]]
        percents = [above(one, other) for one, other in pairs if one["feasible"]]
        result = f"{summary(percents)}; {sum(percent <= 1 for percent in percents)} of {len(pairs)} within 1%; {each:.1f} s a departure"
        row(f"{len(times)} departures above separate 10 s solves, {stops} stops", result)


if __name__ == "__main__":
    sets = {run.__name__: run for run in (seeds, margin, departures)}
    header("What", "Measured")
    for name in sys.argv[1:] or sets:
        sets[name]()
