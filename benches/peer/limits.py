"""Bids with a cash limit for everyone, beside HiGHS on one thread. Usage: limits.py URL [SEEDS] [FIRST_SEED]"""

import random
import statistics
import sys
import time
from typing import Any

import highspy
from draft import call

KINDS = ("house", "contents", "house and sales", "house and shares")
SIZES = [(2, 19), (3, 30), (4, 25), (6, 40), (4, 100), (5, 300), (20, 1000)]
HIGHS_SECONDS = 5.0
# HiGHS stops when it has proved as much as crossout's search sets out to.
HIGHS_GAP = 4e-4


def estate(kind: str, players: int, morsels: int, seed: int) -> dict[str, Any]:
    """Lognormal worths, bid to two digits with a spread of a quarter. The house is most of the whole."""
    rng, who = random.Random(f"{kind}/{players}/{morsels}/{seed}"), [f"P{player}" for player in range(players)]
    worths = [rng.lognormvariate(5.5, 1.5) for _ in range(morsels)]
    spreads = [0.25] * morsels
    if "house" in kind:
        worths[0], spreads[0] = rng.uniform(2e5, 5e5), 0.08
    bids = [
        [max(1, int(float(f"{worth * rng.lognormvariate(0, spread):.2g}"))) for _ in who]
        for worth, spread in zip(worths, spreads, strict=True)
    ]
    most = sum(worths) * (0.3 if "house" in kind else 0.03)
    dinner: dict[str, Any] = {"players": who, "morsels": bids}
    dinner["cash_limits"] = {name: round(rng.uniform(0, most)) for name in who}
    if "sales" in kind:
        dinner["sale"] = {str(at): round(0.7 * worth) for at, worth in enumerate(worths) if at % 3 == 1}
    if "shares" in kind:
        dinner["entitlements"] = {name: rng.randint(1, 3) for name in who}
    return dinner


def parts(dinner: dict[str, Any]) -> dict[str, float]:
    claims = dinner.get("entitlements", dict.fromkeys(dinner["players"], 1))
    return {name: claim / sum(claims.values()) for name, claim in claims.items()}


def peer(dinner: dict[str, Any]) -> tuple[float, float]:
    """The level that HiGHS finds, and its milliseconds without the building of the program."""
    highs: Any = highspy.Highs()
    options = {"output_flag": False, "threads": 1, "mip_rel_gap": HIGHS_GAP, "time_limit": HIGHS_SECONDS}
    for option, value in options.items():
        highs.setOptionValue(option, value)
    rows, prices = dinner["morsels"], dinner.get("sale", {})
    level = highs.addVariable(lb=-highspy.kHighsInf, obj=-1)
    gets = [[highs.addBinary() for _ in row] for row in rows]
    sold = {int(at): highs.addBinary() for at in prices}
    cash = [highs.addVariable(lb=-limit) for limit in dinner["cash_limits"].values()]
    for at, takers in enumerate(gets):
        highs.addConstr(highs.qsum(takers + ([sold[at]] if at in sold else [])) == 1)
    highs.addConstr(highs.qsum(cash + [-prices[str(at)] * sale for at, sale in sold.items()]) == 0)
    for player, part in enumerate(parts(dinner).values()):
        held = highs.qsum(row[player] * takers[player] for row, takers in zip(rows, gets, strict=True))
        highs.addConstr(held + cash[player] >= part * level)
    start = time.perf_counter()
    highs.run()
    return -highs.getObjectiveValue(), 1000 * (time.perf_counter() - start)


def compare(url: str, dinner: dict[str, Any]) -> tuple[float, float, float, float]:
    """Our milliseconds and the peer's, our lead, and our gap as a part of what the worst-off gets."""
    taken, answer = call(f"{url}/settlement", dinner=dinner, money="bids")
    ends = {name: answer["scores"][name] + answer["cash"][name] for name in answer["players"]}
    level = min(ends[name] / part for name, part in parts(dinner).items())
    best, peer_taken = peer(dinner)
    assert best <= (level + answer["gap"] / max(parts(dinner).values())) * (1 + 1e-5), "the gap is untrue"
    return taken, peer_taken, level / best - 1, answer["gap"] / min(ends.values())


def main(url: str, seeds: range) -> None:
    print("| people × items | crossout, ms | HiGHS, ms | times as fast | least lead | widest gap | gaps over 0.5% |")
    print("| --- | ---: | ---: | ---: | ---: | ---: | ---: |")
    for players, morsels in SIZES:
        # HiGHS takes all its time on each of the largest.
        tried = seeds[:1] if morsels >= 1000 else seeds
        runs = [compare(url, estate(kind, players, morsels, seed)) for kind in KINDS for seed in tried]
        ours, theirs, leads, gaps = zip(*runs, strict=True)
        cells = [f"{statistics.median(times):.1f} ({min(times):.1f} to {max(times):.0f})" for times in (ours, theirs)]
        cells += [f"{statistics.median(run[1] / run[0] for run in runs):.0f}", f"{min(leads):+.3%}", f"{max(gaps):.3%}"]
        cells += [f"{sum(gap > 0.005 for gap in gaps)} of {len(gaps)}"]
        print(f"| {players} × {morsels} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    count, first = (int(number) for number in [*sys.argv[2:], "0"][:2]) if sys.argv[2:] else (3, 0)
    main(sys.argv[1], range(first, first + count))
