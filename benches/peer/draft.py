"""What advice costs, and what it gains, in drafts against greedy opponents. Usage: draft.py URL [SEEDS]"""

import json
import statistics
import sys
import time
import urllib.error
import urllib.request
from typing import Any

import instances

DRAFTS = [(kind, 4, 100) for kind in instances.KINDS] + [
    ("dollars", 4, 200),
    ("dollars", 10, 150),
    ("prices", 4, 240),
    ("points", 10, 150),
    ("dollars", 4, 724),
    ("prices", 4, 724),
    ("dollars", 12, 180),
    ("prices", 12, 180),
]


def call(url: str, **fields: object) -> tuple[float, dict[str, Any]]:
    """Milliseconds, and the answer, which is empty for a refusal."""
    body, start = json.dumps(fields, default=float).encode(), time.perf_counter()
    try:
        with urllib.request.urlopen(url, body) as response:
            answer = json.load(response)
    except urllib.error.HTTPError:
        answer = {}
    return 1000 * (time.perf_counter() - start), answer


def drafts(url: str, seeds: range) -> None:
    print("| draft | slowest with `estimate`, ms | of them exact | mean gain over greed | short of the best |")
    print("| --- | ---: | ---: | ---: | ---: |")
    for kind, players, morsels in DRAFTS:
        times, exact, gains, gaps = [], 0, [], []
        for seed in seeds:
            dinner = instances.dinner(instances.KINDS[kind](players, morsels, seed))
            taken, advice = call(f"{url}/advice", dinner=dinner, estimate=True)
            times.append(taken)
            exact += advice["exact"]
            gains.append(advice["scores"]["P0"] / call(f"{url}/play", dinner=dinner)[1]["scores"]["P0"] - 1)
            if not advice["exact"] and morsels < 300 and (best := call(f"{url}/advice", dinner=dinner)[1]):
                gaps.append(1 - advice["scores"]["P0"] / best["scores"]["P0"])
        gap = f"{max(gaps):.2%} at worst, of {len(gaps)}" if gaps else ""
        cells = [f"{max(times):.0f}", f"{exact} of {len(seeds)}", f"{statistics.mean(gains):.1%}", gap]
        print(f"| `{kind}` {players} × {morsels} | {' | '.join(cells)} |", flush=True)


def beliefs(url: str, seeds: range) -> None:
    print("| 40 morsels, 8 beliefs | slowest exact answer, ms |\n| --- | ---: |")
    for kind, make in instances.KINDS.items():
        times = []
        for seed in seeds:
            rows = make(9, 40, seed)
            dinners = [{"morsels": [[row[0], row[his]] for row in rows]} for his in range(1, 9)]
            guesses = [{"dinner": one, "opponent": ["crossout", "greedy"][at % 2]} for at, one in enumerate(dinners)]
            taken, advice = call(f"{url}/advice/uncertain", beliefs=guesses)
            times.append(taken if advice else float("inf"))
        print(f"| `{kind}` | {max(times):.0f} |", flush=True)


if __name__ == "__main__":
    for table in (beliefs, drafts):
        table(sys.argv[1], range(int(sys.argv[2]) if sys.argv[2:] else 5))
        print()
