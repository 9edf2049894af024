"""Runs deploy/nginx.conf before two replicas on loopback, and restarts each in turn under load."""

import collections
import http.client
import json
import re
import socket
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from pathlib import Path

SHIPPED = Path("deploy/nginx.conf")
ROUNDS = 3
CLIENTS = 8
MOST_SECONDS = 120


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as server:
        return int(server.getsockname()[1])


def call(port: int, path: str, body: bytes | None = None) -> tuple[int, bytes]:
    """The status and the body; status 0 if the connection failed."""
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=30)
    try:
        connection.request("POST" if body else "GET", path, body)
        response = connection.getresponse()
        return response.status, response.read()
    except (OSError, http.client.HTTPException):
        return 0, b""
    finally:
        connection.close()


def assert_refused(port: int, headers: dict[str, str], code: str) -> None:
    """A refusal of the proxy's own is a problem that a page can read, and that has an id."""
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
        body = None if "Content-Length" in headers else b" " * 500_000
        connection.request("POST", "/crossout", body, {"X-Request-Id": "mine", **headers})
        response = connection.getresponse()
        assert json.loads(response.read())["code"] == code
        names = ["Content-Type", "X-Request-Id", "Access-Control-Allow-Origin", "Retry-After"]
        expected = ["application/problem+json", "mine", "*", "1" if code == "overloaded" else None]
        assert [response.getheader(name) for name in names] == expected, response.getheaders()


def check_refusals(port: int, folder: str) -> None:
    assert_refused(port, {"Content-Length": str(65 << 20)}, "body_too_large")
    with ExitStack() as uploads:
        for _ in range(16):
            upload = uploads.enter_context(socket.create_connection(("127.0.0.1", port)))
            upload.sendall(b"POST /crossout HTTP/1.1\r\nHost: test\r\nContent-Length: 60000000\r\n\r\n")
        time.sleep(0.3)
        assert_refused(port, {"Content-Length": "60000000"}, "overloaded")
        assert call(port, "/livez")[0] == 200
    founded = [call(port, "/groups", b"{}") for _ in range(22)]
    assert [status for status, _ in founded] == [422] * 21 + [429], founded
    assert json.loads(founded[-1][1])["code"] == "too_many_groups"
    # With nowhere to keep a body, as when the disk is full.
    Path(folder, "body").rename(Path(folder, "away"))
    assert_refused(port, {}, "internal")
    Path(folder, "away").rename(Path(folder, "body"))


def start(command: list[str], port: int, cleanup: ExitStack, base: str = "") -> subprocess.Popen[bytes]:
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    cleanup.callback(process.wait)
    cleanup.callback(process.terminate)
    for _ in range(200):
        if call(port, f"{base}/readyz")[0] == 200:
            return process
        time.sleep(0.05)
    sys.exit(f"{command[0]} did not start")


def start_proxy(text: str, replicas: list[int], cleanup: ExitStack, base: str = "") -> tuple[int, str]:
    """Starts nginx with only the addresses and the folder of this configuration changed. Gives its port and folder."""
    proxy, folder = free_port(), cleanup.enter_context(tempfile.TemporaryDirectory())
    text = text.replace("/tmp/", f"{folder}/")
    text = text.replace("listen 8080", f"listen 127.0.0.1:{proxy}")
    for number, port in enumerate(replicas, 1):
        text = text.replace(f"replica-{number}:8080", f"127.0.0.1:{port}")
    Path(folder).chmod(0o755)
    Path(folder, "nginx.conf").write_text(text)
    start(["nginx", "-e", "stderr", "-g", "daemon off;", "-c", f"{folder}/nginx.conf"], proxy, cleanup, base)
    return proxy, folder


def check_advice(program: str) -> None:
    """The changes that docs/operations.md gives for an app's server, and for serving under a path."""
    text = SHIPPED.read_text().replace("default 0;", "default 0; 127.0.0.1 1;")
    text = re.sub(r"(location (?:= )?)/", r"\1/fair/", text).replace('"/problems', '"/fair/problems')
    for ending in ["/", "/groups"]:
        text = text.replace("http://crossout;", f"http://crossout{ending};", 1)
    with ExitStack() as cleanup:
        port = free_port()
        start([program, "--port", str(port), "--base-path", "/fair", "--drain-delay", "0"], port, cleanup)
        proxy, _ = start_proxy(text, [port, port], cleanup, "/fair")
        assert call(proxy, "/fair/settle")[0] == 200
        for _ in range(30):
            assert json.loads(call(proxy, "/fair/groups", b"{}")[1])["type"] == "/fair/problems/invalid_request"
        assert json.loads(call(proxy, "/fair/metrics")[1])["type"] == "/fair/problems/not_found"


def client(port: int, request: tuple[str, bytes], expected: bytes, done: threading.Event) -> collections.Counter[bool]:
    """How many answers were right, and how many not."""
    end = time.monotonic() + MOST_SECONDS
    tally: collections.Counter[bool] = collections.Counter()
    while not done.is_set() and time.monotonic() < end:
        tally[call(port, *request) == (200, expected)] += 1
    return tally


def main(program: str) -> None:
    ports = [free_port(), free_port()]
    small, large = ({"morsels": [[m, -m] for m in range(size)]} for size in (14, 20_000))
    three = {"players": ["A", "B", "C"], "morsels": [[m, m * 7 % 31, m * 11 % 31] for m in range(30)]}
    bodies = [
        ("/crossout", small),
        ("/crossout", large),
        ("/settlement", {"dinner": three}),
        ("/settlement", {"dinner": large, "money": "bids"}),
        ("/advice", {"dinner": three}),
        ("/advice/uncertain", {"beliefs": [{"dinner": small}, {"dinner": small, "opponent": "greedy"}]}),
    ]
    requests = [(path, json.dumps(body).encode()) for path, body in bodies]
    done = threading.Event()
    with ExitStack() as cleanup:
        commands = [[program, "--port", str(port)] for port in ports]
        replicas = [start(command, port, cleanup) for command, port in zip(commands, ports, strict=True)]
        proxy, folder = start_proxy(SHIPPED.read_text(), ports, cleanup)
        answers = [call(ports[0], *request)[1] for request in requests]
        check_refusals(proxy, folder)

        pool = cleanup.enter_context(ThreadPoolExecutor(CLIENTS))
        cleanup.callback(done.set)
        kinds = [n % len(requests) for n in range(CLIENTS)]
        clients = [pool.submit(client, proxy, requests[kind], answers[kind], done) for kind in kinds]
        for which in [0, 1] * ROUNDS:
            time.sleep(0.5)
            replicas[which].terminate()
            assert replicas[which].wait(10) == 0
            time.sleep(0.3)
            replicas[which] = start(commands[which], ports[which], cleanup)
        done.set()
        tally = sum((future.result() for future in clients), collections.Counter[bool]())
        print(f"{2 * ROUNDS} restarts: {tally[True]} requests answered, {tally[False]} lost")
        assert tally[True] > 0 and tally[False] == 0

        # With no replica left, the proxy's own answer is a problem too.
        for replica in replicas:
            replica.kill()
            replica.wait()
        assert_refused(proxy, {}, "overloaded")


if __name__ == "__main__":
    check_advice(sys.argv[1])
    main(sys.argv[1])
