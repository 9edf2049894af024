"""Takes turns and settles an estate through a client that openapi-python-client generates; see docs/apps.md."""

import sys

from crossout_client import Client
from crossout_client.api.crossout import crossout
from crossout_client.api.settlement import estate
from crossout_client.models import (
    Dinner,
    Distribution,
    Estate,
    EstateRequest,
    Item,
    Kind,
    Money,
    NamedMorsel,
    Person,
    Solution,
)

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

sheet = Estate(
    people=[Person("Ann"), Person("Ben")],
    items=[
        Item("house", amount=300_000, to="Ann"),
        Item("mortgage", kind=Kind.DEBT, amount=180_000, with_="house"),
        Item("savings", kind=Kind.FUND, amount=40_000),
    ],
)
settled = estate.sync(client=client, body=EstateRequest(estate=sheet, money=Money.BIDS))
if isinstance(settled, Distribution):
    for payment in settled.payments:
        print(f"{payment.from_} pays {payment.to} {payment.amount}")
