"""Rents beside HiGHS on one thread. Usage: rents.py URL [SEEDS]"""

import random
import statistics
import sys
import time
from typing import Any

import highspy
import instances
from draft import call


def least_gain(worths: list[list[int]], rent: int) -> float:
    """By HiGHS: an assignment of the largest worth, and then the envy-free rents with the largest least gain."""
    highs: Any = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    people = range(len(worths))
    has = [[highs.addBinary() for _ in people] for _ in people]
    for one in people:
        highs.addConstr(highs.qsum(has[one]) == 1)
        highs.addConstr(highs.qsum(row[one] for row in has) == 1)
    highs.maximize(highs.qsum(worths[room][player] * has[room][player] for room in people for player in people))
    chosen = highs.vals(has)
    rooms = [max(people, key=lambda room: chosen[room][player]) for player in people]

    highs.clearModel()
    rents, level = [highs.addVariable() for _ in people], highs.addVariable(lb=-highspy.kHighsInf)
    highs.addConstr(highs.qsum(rents) == rent)
    for player, own in enumerate(rooms):
        highs.addConstr(level + rents[own] <= worths[own][player])
        for room in set(people) - {own}:
            highs.addConstr(rents[own] - rents[room] <= worths[own][player] - worths[room][player])
    highs.maximize(level)
    return float(highs.getObjectiveValue())


def rents(url: str, seeds: range) -> None:
    print("| people | crossout, ms | HiGHS, ms | widest gap in the least gain |\n| ---: | ---: | ---: | ---: |")
    for people in (4, 10, 20):
        ours, theirs, gaps = [], [], []
        for seed in range(5 * len(seeds)):
            rng = random.Random(seed)
            sizes = [rng.uniform(400, 1200) for _ in range(people)]
            worths = [[round(size * rng.gauss(1, 0.15)) for _ in range(people)] for size in sizes]
            taken, answer = call(f"{url}/rent", dinner=instances.dinner(worths), rent=round(sum(sizes)), unit=1e-6)
            start = time.perf_counter()
            best = least_gain(worths, round(sum(sizes)))
            theirs.append(1000 * (time.perf_counter() - start))
            ours.append(taken)
            named = enumerate(answer["players"])
            gaps.append(
                abs(best - min(worths[answer["rooms"][name]][at] - answer["rents"][name] for at, name in named))
            )
        cells = [f"{statistics.median(times):.1f} ({max(times):.1f})" for times in (ours, theirs)]
        print(f"| {people} | {' | '.join(cells)} | {max(gaps):.6f} |", flush=True)


if __name__ == "__main__":
    rents(sys.argv[1], range(int(sys.argv[2]) if sys.argv[2:] else 4))
