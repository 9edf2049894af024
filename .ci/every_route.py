"""Posts each route's example through the generated client, and checks that nothing is lost either way."""

import importlib
import json
import sys
from pathlib import Path

import httpx


def main(url: str) -> None:
    client = importlib.import_module("crossout_client").Client(url)
    models = importlib.import_module("crossout_client.models")
    for path, item in json.loads(Path("openapi/openapi.json").read_text())["paths"].items():
        if operation := item.get("post"):
            content = operation["requestBody"]["content"]["application/json"]
            body = getattr(models, content["schema"]["$ref"].split("/")[-1]).from_dict(content["example"])
            module = f"crossout_client.api.{operation['tags'][0].replace(' ', '_')}.{operation['operationId']}"
            response = importlib.import_module(module).sync_detailed(client=client, body=body)
            direct = httpx.post(url + path, json=content["example"])
            assert (response.status_code, response.content) == (200, direct.content), path
            # The generator has no model for a picture.
            if "application/json" in operation["responses"]["200"]["content"]:
                assert response.parsed.to_dict() == direct.json(), path
            print(f"{path}: the same through the client")


if __name__ == "__main__":
    main(sys.argv[1])
