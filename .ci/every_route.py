"""Calls each route of a spec through the client generated from it. Usage: every_route.py SPEC URL"""

import importlib
import io
import json
import re
import sys
from pathlib import Path
from types import ModuleType
from typing import Any

import httpx


def is_part_of(parsed: object, answer: object) -> bool:
    """Whether the client kept what it knows of an answer, which may have grown since."""
    if isinstance(parsed, dict) and isinstance(answer, dict):
        return all(key in answer and is_part_of(value, answer[key]) for key, value in parsed.items())
    return parsed == answer


# Where a body has several forms, the one that its example has.
FORMS = {"Letting": "RentRequest", "Founding": "EstateGroup"}


def body_of(content: dict[str, Any], models: ModuleType) -> object:
    [schema] = [form for form in content["schema"].get("oneOf", [content["schema"]]) if "$ref" in form]
    name = schema["$ref"].split("/")[-1]
    return getattr(models, FORMS.get(name, name)).from_dict(content["example"])


def main(spec: Path, url: str) -> None:
    requests: list[httpx.Request] = []
    client = importlib.import_module("crossout_client").Client(
        url, httpx_args={"event_hooks": {"request": [requests.append]}}
    )
    models = importlib.import_module("crossout_client.models")
    is_current = spec == Path("openapi/openapi.json")
    paths = json.loads(spec.read_text())["paths"]
    if "/groups" in paths:
        run_a_group(paths, client, models)
    if "/groups/{id}/picks" in paths:
        take_turns(paths, client, models)
    for path, item in paths.items():
        if path.startswith("/groups"):
            continue
        [(method, operation)] = item.items()
        module = f"crossout_client.api.{operation['tags'][0].replace(' ', '_')}.{operation['operationId']}"
        call = importlib.import_module(module).sync_detailed
        if method == "get":
            arguments: dict[str, Any] = {"code": models.Code.INTERNAL} if "{code}" in path else {}
            assert call(client=client, **arguments).status_code == 200, path
        elif "application/json" not in (forms := operation["requestBody"]["content"]):
            table = forms["text/csv"]["example"]
            file = importlib.import_module("crossout_client.types").File(io.BytesIO(table.encode()), "sheet.csv")
            form = forms["multipart/form-data"]["schema"]["$ref"].split("/")[-1]
            response = call(client=client, body=getattr(models, form)(file=file))
            direct = httpx.post(url + path, content=table, headers={"content-type": "text/csv"})
            assert response.parsed.to_dict() == direct.json(), path
        else:
            content = operation["requestBody"]["content"]["application/json"]
            response = call(client=client, body=body_of(content, models))
            direct = httpx.post(url + path, json=content["example"])
            assert (response.status_code, response.content) == (200, direct.content), path
            # The generator has no model for a picture.
            if "application/json" in operation["responses"]["200"]["content"]:
                parsed = response.parsed.to_dict()
                assert parsed == direct.json() if is_current else is_part_of(parsed, direct.json()), path
            refusal = call(client=client, body=body_of({**content, "example": spoilt(content["example"])}, models))
            assert isinstance(refusal.parsed, models.Problem) or path == "/crossout/batch", path
        print(f"{spec}: {path} works through the client")
    for path, item in paths.items():
        methods = {one.method.lower() for one in requests if re.fullmatch(re.sub("{.*?}", "[^/]+", path), one.url.path)}
        assert methods == item.keys(), f"{path} has a method that was not called"


def run_a_group(paths: dict[str, Any], client: object, models: ModuleType) -> None:
    """From its making to its erasing, with the spec's examples."""

    def call(method: str, path: str, **arguments: object) -> dict[str, Any]:
        operation = paths[path][method]
        send = importlib.import_module(f"crossout_client.api.groups.{operation['operationId']}").sync_detailed
        bodies = [body_of(content, models) for content in operation.get("requestBody", {}).get("content", {}).values()]
        response = send(client=client, **arguments, **({"body": bodies[0]} if bodies else {}))
        assert response.status_code in (200, 201, 204), response.content
        answer: dict[str, Any] = json.loads(response.content or "{}")
        assert not answer or response.parsed.to_dict().keys() == answer.keys(), path
        return answer

    group = call("post", "/groups")
    organiser = {"id": group["id"], "group_token": group["organiser"]}
    reset = call("post", "/groups/{id}/reset", **organiser)
    invitations = {**group["invitations"], reset["player"]: reset["invitation"]}.values()
    tokens = [call("post", "/groups/{id}/join", id=group["id"], group_token=token)["token"] for token in invitations]
    if "put" in paths["/groups/{id}"]:
        assert call("put", "/groups/{id}", **organiser)["revision"] == 2
        assert call("get", "/groups/{id}/invitations", **organiser)["invitations"]
    for token in tokens:
        call("put", "/groups/{id}/values", id=group["id"], group_token=token)
    assert call("post", "/groups/{id}/close", **organiser)["result"]["payments"]
    for token in tokens:
        assert call("get", "/groups/{id}", id=group["id"], group_token=token)["result"]["explanations"]
    if "put" in paths["/groups/{id}"]:
        for reply in ("decline", "accept"):
            number = call("post", "/groups/{id}/proposals", id=group["id"], group_token=tokens[0])["number"]
            path = "/groups/{id}/proposals/{number}/" + reply
            call("post", path, id=group["id"], number=number, group_token=tokens[1])
    call("delete", "/groups/{id}", **organiser)
    print("a group works through the client")


def take_turns(paths: dict[str, Any], client: object, models: ModuleType) -> None:
    """Both methods of turns, with a photo."""

    def call(method: str, path: str, **arguments: object) -> Any:  # noqa: ANN401
        module = importlib.import_module(f"crossout_client.api.groups.{paths[path][method]['operationId']}")
        response = module.sync_detailed(client=client, **arguments)
        assert response.status_code in (200, 201, 204, 304), response.content
        return response

    def start(method: str) -> list[dict[str, str]]:
        estate = {"people": [{"name": "Ann"}, {"name": "Ben"}], "items": [{"name": "house"}]}
        body = models.EstateGroup.from_dict({"method": method, "order": ["Ann", "Ben"], "estate": estate})
        group = call("post", "/groups", body=body).parsed
        joins = [
            call("post", "/groups/{id}/join", id=group.id, group_token=group.invitations[one]) for one in ("Ann", "Ben")
        ]
        return [
            {"id": group.id, "group_token": token} for token in (group.organiser, *(one.parsed.token for one in joins))
        ]

    organiser, ann, _ = start("turns")
    photo, jpeg = "/groups/{id}/items/{item}/photo", b"\xff\xd8\xff"
    file = importlib.import_module("crossout_client.types").File(io.BytesIO(jpeg))
    call("put", photo, item="house", body=file, **organiser)
    assert call("get", photo, item="house", **ann).content == jpeg
    call("delete", photo, item="house", **organiser)
    assert call("post", "/groups/{id}/start", **organiser).parsed.turn.player == "Ann"
    tag = call("get", "/groups/{id}", **ann).headers["etag"]
    assert call("get", "/groups/{id}", if_none_match=tag, prefer="wait=0", **ann).status_code == 304
    pick = body_of(paths["/groups/{id}/picks"]["post"]["requestBody"]["content"]["application/json"], models)
    assert call("post", "/groups/{id}/picks", body=pick, **ann).parsed.result.first == "Ann"
    assert "house" in call("get", "/groups/{id}/agreement", **ann).parsed

    organiser, ann, ben = start("crossout")
    for one in (ann, ben):
        call("put", "/groups/{id}/values", body=models.ValuesRequest(ranking=["house"]), **one)
    call("post", "/groups/{id}/close", **organiser)
    for one in (ann, ben):
        call("put", "/groups/{id}/board", **one)
    assert b"<svg" in call("get", "/groups/{id}/board", **ann).content
    call("delete", "/groups/{id}/board", **ben)
    print("turns work through the client")


def spoilt(example: dict[str, Any]) -> dict[str, Any]:
    """The example with a stranger starting each of its dinners, or in a trade."""
    if "estate" in example:
        return {**example, "trades": [{"item": "House", "to": "a stranger"}]}
    if "dinner" in example:
        return {**example, "dinner": spoilt(example["dinner"])}
    for field in ("dinners", "beliefs"):
        if field in example:
            return {**example, field: [spoilt(entry) for entry in example[field]]}
    return {**example, "first": "a stranger"}


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
