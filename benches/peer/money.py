"""Bids with cash limits, and rents, beside HiGHS on one thread. Usage: money.py URL [SEEDS]"""

import random
import statistics
import sys
import time
from typing import Any

import highspy
import instances
from draft import call

SIZES = [(5, 15), (5, 200), (20, 1000)]
HIGHS_SECONDS = 10.0


def estate(kind: str, players: int, morsels: int, seed: int) -> dict[str, Any]:
    """A house that is half of the whole, limits that hold it back, and a price on every third morsel."""
    rng, rows = random.Random(seed), instances.KINDS[kind](players, morsels, seed)
    rows = [[round(worth) for worth in row] for row in rows]
    whole = sum(max(row) for row in rows)
    if seed % 2:
        rows[0] = [round(whole * rng.gauss(1, 0.1)) for _ in range(players)]
    # One bids high and has little cash, so that her limit always binds.
    rows = [[round(1.2 * row[0]), *row[1:]] for row in rows]
    dinner: dict[str, Any] = instances.dinner(rows)
    dinner["cash_limits"] = {name: round(rng.uniform(0, 0.2) * whole / players) for name in dinner["players"]}
    dinner["sale"] = {str(at): round(0.8 * statistics.mean(row)) for at, row in enumerate(rows) if at % 3 == 0}
    return dinner


def worst_off(dinner: dict[str, Any]) -> tuple[float, bool]:
    """The most that HiGHS finds for whoever fares worst, and whether it is proved."""
    highs: Any = highspy.Highs()
    for option, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "time_limit": HIGHS_SECONDS}.items():
        highs.setOptionValue(option, value)
    rows, level = dinner["morsels"], highs.addVariable(lb=-highspy.kHighsInf)
    gets = [[highs.addBinary() for _ in row] for row in rows]
    sold = {int(at): highs.addBinary() for at in dinner["sale"]}
    cash = [highs.addVariable(lb=-limit) for limit in dinner["cash_limits"].values()]
    for at, takers in enumerate(gets):
        highs.addConstr(highs.qsum(takers + ([sold[at]] if at in sold else [])) == 1)
    highs.addConstr(highs.qsum(cash) == highs.qsum(dinner["sale"][str(at)] * sale for at, sale in sold.items()))
    for player, own in enumerate(cash):
        highs.addConstr(
            highs.qsum(row[player] * takers[player] for row, takers in zip(rows, gets, strict=True)) + own >= level
        )
    highs.maximize(level)
    return highs.getObjectiveValue(), highs.getModelStatus() == highspy.HighsModelStatus.kOptimal


def limits(url: str, seeds: range) -> None:
    print("| estate | crossout, ms | proved | HiGHS proved | least lead |\n| --- | ---: | ---: | ---: | ---: |")
    for players, morsels in SIZES:
        for kind in ("dollars", "prices"):
            times, proved, peer_proved, leads = [], 0, 0, []
            for seed in seeds:
                dinner = estate(kind, players, morsels, seed)
                taken, answer = call(f"{url}/settlement", dinner=dinner, money="bids", unit=1e-6)
                best, is_proved = worst_off(dinner)
                times.append(taken)
                proved, peer_proved = proved + answer["proved"], peer_proved + is_proved
                leads.append(
                    min(answer["scores"][name] + answer["cash"][name] for name in answer["players"]) / best - 1
                )
            cells = [f"{statistics.median(times):.0f} ({max(times):.0f})", f"{proved} of {len(seeds)}"]
            cells += [f"{peer_proved} of {len(seeds)}", f"{min(leads):+.4%}"]
            print(f"| `{kind}` {players} × {morsels} | {' | '.join(cells)} |", flush=True)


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
    for table in (rents, limits):
        table(sys.argv[1], range(int(sys.argv[2]) if sys.argv[2:] else 4))
        print()
