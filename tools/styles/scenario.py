"""The styles of what a scenario adds: its groups, closures and contraflow."""
from __future__ import annotations

from palette import INK, VENUE_EDGE
from qml import IN_AREA, Label, Rule, Style, fill, line, marker

CLOSED = "#C2185B"
HAZARD = "#F6D5E1"
CONTRAFLOW = "#B9A7E0"
FROM = """"closure" || if("from_s" > 0, ', from ' || round("from_s" / 60, 1) || ' min', '')"""


def styles() -> dict[str, Style]:
    return {
        "groups": Style([Rule("Group", "", [marker("diamond", VENUE_EDGE, 3.4)])], Label('"group"', INK)),
        "closed_places": Style([Rule("Closed", "", [marker("cross_fill", CLOSED, 3.2)])]),
        "closed_links": Style([
            Rule("Closed from the start", '"from_s" = 0', [line(CLOSED, 0.7)]),
            Rule("Closes later", '"from_s" > 0', [line(CLOSED, 0.7, "2;2")]),
        ]),
        "hazards": Style([Rule("Hazard", "", [fill(HAZARD, CLOSED)])], Label(FROM, CLOSED, 7.5, 8.5, IN_AREA, bold=True)),
        "contraflow": Style([Rule("Contraflow", "", [line(CONTRAFLOW, 3)])]),
    }
