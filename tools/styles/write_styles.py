"""Writes styles/*.qml, or into the folder given. The files are committed, so that building the program needs no Python."""
import sys
from pathlib import Path

import network
import qml
import results
import scenario
import study
from forms import FORMS


def write(folder: Path) -> None:
    of_results = {**results.whole_plan(), **results.timed(), **scenario.styles(), **study.styles()}
    for name, style in {**network.backdrop(), **network.network(), **of_results}.items():
        (folder / f"{name}.qml").write_bytes(qml.document(style, FORMS.get(name, {})).encode())


if __name__ == "__main__":
    write(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parents[2] / "styles")
