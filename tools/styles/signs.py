"""The symbols that the network and the results share. What was inferred is hollow or dashed."""
from __future__ import annotations

from xml.etree.ElementTree import Element

from palette import BUS, CAR, GO, INK, NOTICE, RAIL, WALK, WHITE
from qml import Rule, at_end, head, letter, line, marker

INFERRED = "\"source\" = 'inferred'"
GUESSED = f"({INFERRED} OR coalesce(\"guesses\", '') <> '')"
JUNCTION_SCALE = 3000

# Traffic is drawn on its own side of the road, so that both directions show. The project sets the variable.
KERB_SIDE = "if(@gisevac_driving_side = 'left', -1, 1)"

# Kind, name, shape, colour, letter and size.
PLACES = (
    ("parking", "Car park", "square", CAR, "P", 3.2),
    ("bus", "Bus stop", "diamond", BUS, "B", 4.4),
    ("rail", "Station", "square", RAIL, "R", 3.2),
)


def sign(shape: str, colour: str, size: float, text: str = "", hollow: bool = False) -> list[Element]:
    plate = marker(shape, WHITE, size, colour, 0.45) if hollow else marker(shape, colour, size)
    return [plate, letter(text, colour if hollow else WHITE, 2.4)] if text else [plate]


def mapped_or_not(name: str, guess: str, guessed: str, shape: str, colour: str, size: float, text: str = "", where: str = "") -> list[Rule]:
    also = f"{where} AND " if where else ""
    return [
        Rule(name, f"{also}NOT coalesce({guessed}, false)", sign(shape, colour, size, text)),
        Rule(f"{name}, {guess}", f"{also}{guessed}", sign(shape, colour, size, text, hollow=True)),
    ]


def places(where: str = "") -> list[Rule]:
    also = f" AND {where}" if where else ""
    return [rule for kind, name, shape, colour, text, size in PLACES
            for rule in mapped_or_not(name, "size guessed (~)", GUESSED, shape, colour, size, text, f"\"kind\" = '{kind}'{also}")]


def gates() -> list[Rule]:
    return mapped_or_not("Gate", "inferred", INFERRED, "pentagon", WALK, 3)


def exits() -> list[Rule]:
    return mapped_or_not("Exit", "only the map's edge", "\"at_map_edge\"", "circle", GO, 3.4, "E")


def signals() -> list[Rule]:
    return mapped_or_not("Signal", "phases inferred", INFERRED, "hexagon", INK, 2.2)


def notices(name: str) -> list[Rule]:
    return [Rule(name, "", [marker("diamond", NOTICE, 4.2, INK), letter("!", INK, 2.6)])]


def arrow(colour: str, width: float, tip: float) -> list[Element]:
    offset = f"{KERB_SIDE} * 1.6"
    return [
        line(WHITE, width + 0.6, offset=offset),
        line(colour, width, level=1, offset=offset),
        at_end(head(colour, tip), 1, offset),
    ]
