"""Divides an estate through a client that openapi-python-client generates; see docs/clients.md."""

import sys

from crossout_client import Client
from crossout_client.api.crossout import crossout
from crossout_client.models import Dinner, NamedMorsel, Solution

client = Client(sys.argv[1] if len(sys.argv) > 1 else "http://localhost:8080")

for rug in (100, 2500):
    dinner = Dinner(
        players=["Ann", "Ben"],
        morsels=[NamedMorsel("piano", [3200, 4000]), NamedMorsel("car", [2500, 8000]), NamedMorsel("rug", [rug, 75])],
    )
    answer = crossout.sync(client=client, body=dinner)
    if isinstance(answer, Solution):
        for move in answer.moves:
            print(f"{move.player} takes the {move.morsel}")
    elif answer:
        print(f"{answer.code}: {answer.detail}")
