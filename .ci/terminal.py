"""Answers the questions of `crossout settle` on a real terminal. Usage: terminal.py PROGRAM"""

import os
import pty
import select
import shlex
import subprocess
import sys
import tempfile

SHEET = """Item,Maria,David,Status
House,320000,300000,
Nationwide,120000,120000,
Savings,30000,30000,
Car,12000,15000,
Boat,20000,26000,SOLD
Piano,no,1500,
"""
PATIENCE_SECONDS = 60


def converse(command: list[str], answers: list[str]) -> tuple[int, str]:
    """The exit code and all that the terminal showed, with an answer typed at each prompt."""
    ours, theirs = pty.openpty()
    child = subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs)
    os.close(theirs)
    shown = b""
    while select.select([ours], [], [], PATIENCE_SECONDS)[0]:
        try:
            shown += os.read(ours, 4096)
        except OSError:
            break
        if shown.endswith(b"q to stop): "):
            os.write(ours, answers.pop(0).encode() + b"\n")
    assert not answers, shown
    return child.wait(PATIENCE_SECONDS), shown.decode().replace("\r\n", "\n")


def main(program: str) -> None:
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as sheet:
        sheet.write(SHEET)
        sheet.flush()
        command = [program, "settle", sheet.name]
        # Leave the boat out; a slip, and then only Nationwide is owed; it goes with the house; "no" means not wanted.
        code, shown = converse([*command, "--money", "bids"], ["1", "9", "1", "1", "1"])
        assert code == 0, shown
        for line in ["People: Maria, David", "Owed: 1 item: Nationwide", 'Left out row 6 ("Boat")']:
            assert line in shown, shown

        flags = shlex.split(shown.split("with no questions, use: ")[1].splitlines()[0])
        piped = subprocess.run([*command, *flags], capture_output=True, text=True, check=True)
        assert "pays" in piped.stdout and shown.endswith(piped.stdout), shown

        code, shown = converse(command, ["q"])
        assert code == 1 and "nothing was settled" in shown, shown
    print("the command asks on a terminal, and its flags repeat the answers")


if __name__ == "__main__":
    main(sys.argv[1])
