"""The styles of the differences between two plans of a study."""
from __future__ import annotations

from palette import CAR, WALK
from qml import Rule, Style, line, marker

WIDTH = 'min(0.45 + sqrt(abs("change")) / 40, 4)'
SIZE = 'min(2.4 + sqrt(abs("change")) / 12, 8)'
CHANGES = (("More people", '"change" > 0', CAR, ""), ("Fewer people", '"change" < 0', WALK, "2;1"))


def styles() -> dict[str, Style]:
    links = Style([Rule(label, where, [line(colour, WIDTH, dash)]) for label, where, colour, dash in CHANGES])
    places = Style([Rule(label, where, [marker("diamond" if dash else "circle", colour, SIZE)]) for label, where, colour, dash in CHANGES])
    return {"vehicle_differences": links, "walk_differences": links, "connection_differences": places}
