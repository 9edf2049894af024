"""The searches on realistic dinners, and Nash welfare beside HiGHS. Usage: compare.py URL [SEEDS]"""

import json
import math
import random
import statistics
import sys
import time
import urllib.request
from typing import Any

import instances
import milp_peer

PROVED = [
    ("approvals", 6, 40),
    ("ratings", 3, 200),
    ("ratings", 5, 100),
    ("points", 5, 200),
    ("points", 8, 200),
    ("appraised", 3, 30),
    ("dollars", 6, 200),
    ("dollars", 4, 724),
    ("dollars", 13, 13),
    ("ratings", 20, 20),
]
SETTLED = [("dollars", 8, 100), ("dollars", 10, 50), ("dollars", 20, 200)]


def call(url: str, rows: list[list[Any]], **fields: object) -> tuple[float, dict[str, Any]]:
    """Milliseconds, and the answer. A refusal raises."""
    body = json.dumps({"dinner": instances.dinner(rows), **fields}, default=float).encode()
    start = time.perf_counter()
    with urllib.request.urlopen(url, body) as response:
        text = response.read()
    return 1000 * (time.perf_counter() - start), json.loads(text)


def spread(times: list[float]) -> str:
    return f"{statistics.median(times):,.0f} ({max(times):,.0f})"


def beside_highs(url: str, seeds: range) -> None:
    print("| dinner | crossout, ms | HiGHS, ms | HiGHS proved | least lead |\n| --- | ---: | ---: | ---: | ---: |")
    for kind, players, morsels in PROVED + SETTLED:
        ours, theirs, leads, proved = [], [], [], 0
        for seed in seeds:
            rows = instances.KINDS[kind](players, morsels, seed)
            if (kind, players, morsels) in SETTLED:
                taken, answer = call(f"{url}/settlement", rows)
            else:
                taken, answer = call(f"{url}/division", rows, procedure="max_nash_welfare")
            peer = milp_peer.solve(rows)
            ours.append(taken)
            theirs.append(1000 * peer["seconds"])
            proved += peer["proved"]
            product = math.prod(score for score in answer["scores"].values() if score)
            leads.append(math.expm1((math.log(product) - math.log(max(1, peer["welfare"][1]))) / players))
        cells = [spread(ours), spread(theirs), f"{proved} of {len(seeds)}", f"{min(leads):+.4%}"]
        print(f"| `{kind}` {players} × {morsels} | {' | '.join(cells)} |", flush=True)


def verdicts(url: str, rows: list[list[Any]], seed: int) -> float:
    """Of a random division, which is seldom efficient, so that every search runs."""
    rng, players = random.Random(seed), instances.dinner(rows)["players"]
    owners = [rng.choice(players) for _ in rows]
    bundles = {name: [morsel for morsel, owner in enumerate(owners) if owner == name] for name in players}
    taken, answer = call(f"{url}/analysis", rows, bundles=bundles)
    assert None not in answer["maximin_share"].values()
    assert all(verdict["status"] != "unknown" for verdict in answer["pareto"].values())
    return taken


def alone(url: str, seeds: range) -> None:
    print("| kind | `/analysis` | `leximin` | `max_nash_welfare` | `undercut` | `/analysis`, 5 × 20 |")
    print("| --- | ---: | ---: | ---: | ---: | ---: |")
    for kind, make in instances.KINDS.items():
        dinners = [make(2, 10_000, seed) for seed in seeds]
        columns = [[verdicts(url, rows, seed) for seed, rows in enumerate(dinners)]]
        for procedure in ("leximin", "max_nash_welfare", "undercut"):
            columns.append([call(f"{url}/division", rows, procedure=procedure)[0] for rows in dinners])
        columns.append([verdicts(url, make(5, 20, seed), seed) for seed in seeds])
        print(f"| `{kind}` | {' | '.join(map(spread, columns))} |", flush=True)


def of_crossout(url: str, seeds: range) -> None:
    """The verdicts on the crossout outcome, which is nearly efficient, and so the hardest to judge."""
    print("| kind | `/analysis` of crossout | with every verdict |\n| --- | ---: | ---: |")
    for kind, make in instances.KINDS.items():
        calls = [call(f"{url}/analysis", make(2, 10_000, 100 + seed)) for seed in range(max(20, len(seeds)))]
        known = sum(all(one["status"] != "unknown" for one in answer["pareto"].values()) for _, answer in calls)
        print(f"| `{kind}` | {spread([taken for taken, _ in calls])} | {known} of {len(calls)} |", flush=True)


if __name__ == "__main__":
    for table in (alone, of_crossout, beside_highs):
        table(sys.argv[1], range(int(sys.argv[2]) if sys.argv[2:] else 3))
        print()
