"""Runs deploy/nginx.conf before two replicas on loopback, and restarts each in turn under load."""

import collections
import http.client
import json
import socket
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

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


def start(command: list[str], port: int, cleanup: ExitStack) -> subprocess.Popen[bytes]:
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    cleanup.callback(process.wait)
    cleanup.callback(process.terminate)
    for _ in range(200):
        if call(port, "/readyz")[0] == 200:
            return process
        time.sleep(0.05)
    sys.exit(f"{command[0]} did not start")


def configuration(folder: str, proxy: int, replicas: list[int]) -> str:
    """The shipped file, with only its addresses and its folder changed."""
    text = Path("deploy/nginx.conf").read_text().replace("/tmp/", f"{folder}/")
    text = text.replace("listen 8080", f"listen 127.0.0.1:{proxy}")
    for number, port in enumerate(replicas, 1):
        text = text.replace(f"replica-{number}:8080", f"127.0.0.1:{port}")
    Path(folder).chmod(0o755)
    Path(folder, "nginx.conf").write_text(text)
    return f"{folder}/nginx.conf"


def client(port: int, body: bytes, expected: bytes, done: threading.Event) -> collections.Counter[bool]:
    """How many answers were right, and how many not."""
    end = time.monotonic() + MOST_SECONDS
    tally: collections.Counter[bool] = collections.Counter()
    while not done.is_set() and time.monotonic() < end:
        tally[call(port, "/crossout", body) == (200, expected)] += 1
    return tally


def main(program: str) -> None:
    proxy, ports = free_port(), [free_port(), free_port()]
    dinners = [json.dumps({"morsels": [[m, -m] for m in range(size)]}).encode() for size in (14, 20_000)]
    done = threading.Event()
    with ExitStack() as cleanup:
        folder = cleanup.enter_context(tempfile.TemporaryDirectory())
        commands = [[program, "--port", str(port)] for port in ports]
        replicas = [start(command, port, cleanup) for command, port in zip(commands, ports, strict=True)]
        start(["nginx", "-e", "stderr", "-g", "daemon off;", "-c", configuration(folder, proxy, ports)], proxy, cleanup)
        answers = [call(ports[0], "/crossout", dinner)[1] for dinner in dinners]

        pool = cleanup.enter_context(ThreadPoolExecutor(CLIENTS))
        cleanup.callback(done.set)
        clients = [pool.submit(client, proxy, dinners[n % 2], answers[n % 2], done) for n in range(CLIENTS)]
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
        assert json.loads(call(proxy, "/crossout", dinners[0])[1])["code"] == "overloaded"


if __name__ == "__main__":
    main(sys.argv[1])
