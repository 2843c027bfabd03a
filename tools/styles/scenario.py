"""The styles of what a scenario adds. Closures are hatched or crossed, so that they need no colour."""
from __future__ import annotations

import signs
from palette import CLOSED, CONTRAFLOW, INK, WALK_RAMP, WHITE
from qml import BESIDE_LINE, IN_AREA, Label, Rule, Style, along, fill, line, marker
from results import figure, named


def styles() -> dict[str, Style]:
    since = "if(\"from_s\" > 0, 'Closed from minute ' || round(\"from_s\" / 60), 'Closed')"
    return {
        "hazards": Style(
            [Rule("Closed area", "", [fill(CLOSED, CLOSED, 0.4, "b_diagonal")])],
            Label(f'"closure" || \'\\n\' || {since}', CLOSED, 7, 9, IN_AREA, bold=True)),
        "closed_links": Style([Rule("Closed road or walkway", "", [
            line(CLOSED, 0.35), along(marker("cross2", CLOSED, 1.6, CLOSED, 0.35), 5, 2)])],
            Label(since, CLOSED, place=BESIDE_LINE, distance=1.2, within_scale=signs.JUNCTION_SCALE, keeps_clear=False)),
        "closed_places": Style(
            [Rule("Closed car park, stop or exit", "", [marker("circle", WHITE, 3.4, CLOSED), marker("cross2", CLOSED, 1.8, CLOSED, 0.5)])],
            Label(named(since), CLOSED, within_scale=6000)),
        "contraflow": Style(
            [Rule("Contraflow", "", [line(INK, "4", legend=2.2), line(CONTRAFLOW, "3.6", level=1, legend=1.8)])],
            Label("\"contraflow_lanes\" || if(\"contraflow_lanes\" = 1, ' lane', ' lanes') || ' reversed'", place=BESIDE_LINE,
                  distance=3, priority=8)),
        "groups": Style(
            [Rule("Group, at its first gate", "", signs.sign("circle", WALK_RAMP[2], 1.6))],
            Label("\"group\" || ': ' || " + figure('"evacuated"', "of ", 0) + " || " + figure('"people"', "out", 0), WALK_RAMP[2])),
    }
