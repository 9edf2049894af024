"""Opens agreements in LibreOffice, which must find their sums, and no other formula. Usage: spreadsheets.py PROGRAM"""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

NAMES = ["=1+1", "x;=3+3;y", "a\n=4+4", "b\t=5+5", 'c;"=6+6', " +7+7", "d,=8+8", "e\r-9+9"]
# LibreOffice's options for CSV: the separators, the quote, UTF-8, the first line, no column formats, and the language.
ENGLISH, GERMAN = "44,34,76,1,,1033", "59,34,76,1,,1031"
ANY_SEPARATOR = "44/59/9,34,76,1,,1031"
# By language, the separator and the locale of a spreadsheet there.
LOCALES = {"de": (59, 1031), "de-CH": (59, 2055), "fr": (59, 1036), "es": (59, 3082), "es-MX": (44, 2058)}


def opened(path: Path, options: str | None) -> str:
    """As LibreOffice reads it, in its flat XML."""
    folder = path.parent
    reading = [f"--infilter=Text - txt - csv (StarCalc):{options}"] if options else []
    command = ["soffice", f"-env:UserInstallation=file://{folder}/profile", "--headless", *reading]
    locale = {"LANG": "de_DE.UTF-8"} if options == GERMAN else {}
    subprocess.run(
        [*command, "--convert-to", "fods", "--outdir", folder, path],
        check=True,
        capture_output=True,
        env={**os.environ, **locale},
    )
    converted = path.with_suffix(".fods")
    text = converted.read_text()
    converted.unlink()
    return text


def formulas(path: Path, options: str | None) -> int:
    """How many cells LibreOffice takes for formulas, apart from sums of cells."""
    text = opened(path, options)
    return text.count("table:formula=") - len(re.findall(r'table:formula="of:=SUM\([\[\].B0-9:;]+\)"', text))


def main(program: str, folder: Path) -> None:
    # Quotes alone do not protect this file, which shows that the check can fail.
    unsafe = folder / "unsafe.csv"
    unsafe.write_text('item,"x;=3+3;y",,"Ann",4,\r\n')
    assert formulas(unsafe, GERMAN) > 0

    values = {person: {name: 1 + (at + len(person)) % 3 for at, name in enumerate(NAMES)} for person in NAMES[:3]}
    for ending, readings in (("csv", [ENGLISH, GERMAN, ANY_SEPARATOR]), ("xlsx", [None])):
        path = folder / f"agreement.{ending}"
        command = [program, "settle", "--money", "bids", "--title", "=2+2;=2+3", "--output", str(path)]
        subprocess.run(command, input=json.dumps({"valuations": values}).encode(), check=True)
        for options in readings:
            assert formulas(path, options) == 0, (ending, options)
    print("LibreOffice runs no text of an agreement")

    house = json.dumps({"valuations": {"Ana": {"house": 2469.25}, "Ben": {"house": 1}}}).encode()
    for language, (separator, locale) in LOCALES.items():
        path = folder / f"{language}.csv"
        command = [program, "settle", "--money", "bids", "--language", language, "--output", str(path)]
        subprocess.run(command, input=house, check=True)
        assert 'office:value="2469.25"' in opened(path, f"{separator},34,76,1,,{locale}"), language
    print("and reads the sums of each language's CSV")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1], Path(scratch))
