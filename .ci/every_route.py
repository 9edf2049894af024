"""Calls each route of a spec through the client generated from it. Usage: every_route.py SPEC URL"""

import importlib
import json
import sys
from pathlib import Path
from typing import Any

import httpx


def is_part_of(parsed: object, answer: object) -> bool:
    """Whether the client kept what it knows of an answer, which may have grown since."""
    if isinstance(parsed, dict) and isinstance(answer, dict):
        return all(key in answer and is_part_of(value, answer[key]) for key, value in parsed.items())
    return parsed == answer


def main(spec: Path, url: str) -> None:
    client = importlib.import_module("crossout_client").Client(url)
    models = importlib.import_module("crossout_client.models")
    is_current = spec == Path("openapi/openapi.json")
    for path, item in json.loads(spec.read_text())["paths"].items():
        [(method, operation)] = item.items()
        module = f"crossout_client.api.{operation['tags'][0].replace(' ', '_')}.{operation['operationId']}"
        call = importlib.import_module(module).sync_detailed
        if method == "get":
            arguments: dict[str, Any] = {"code": models.Code.INTERNAL} if "{code}" in path else {}
            assert call(client=client, **arguments).status_code == 200, path
        else:
            content = operation["requestBody"]["content"]["application/json"]
            model = getattr(models, content["schema"]["$ref"].split("/")[-1])
            response = call(client=client, body=model.from_dict(content["example"]))
            direct = httpx.post(url + path, json=content["example"])
            assert (response.status_code, response.content) == (200, direct.content), path
            # The generator has no model for a picture.
            if "application/json" in operation["responses"]["200"]["content"]:
                parsed = response.parsed.to_dict()
                assert parsed == direct.json() if is_current else is_part_of(parsed, direct.json()), path
            refusal = call(client=client, body=model.from_dict(spoilt(content["example"])))
            assert isinstance(refusal.parsed, models.Problem) or path == "/crossout/batch", path
        print(f"{spec}: {path} works through the client")


def spoilt(example: dict[str, Any]) -> dict[str, Any]:
    """The example with a stranger starting each of its dinners."""
    if "dinner" in example:
        return {**example, "dinner": spoilt(example["dinner"])}
    for field in ("dinners", "beliefs"):
        if field in example:
            return {**example, field: [spoilt(entry) for entry in example[field]]}
    return {**example, "first": "a stranger"}


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
