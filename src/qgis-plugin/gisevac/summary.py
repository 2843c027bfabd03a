"""A plan's summary.json, and its figures in words."""
from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Mapping

from qgis.core import QgsProcessingException

from .stored import Value, read_json

FORMAT_VERSION = 1
MODES = {"car": "by car", "bus": "by bus", "rail": "by train", "walk": "on foot"}


def _outcome(case: Value) -> dict[str, object]:
    return {
        "evacuated": case["evacuated"].number(), "t90_s": case.number_or_none("t90_s"), "clearance_s": case.number_or_none("clearance_s"),
        "curve": [[figure.number() for figure in point.pair()] for point in case["curve"].items()],
    }


def duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours} h {minutes:02} min {rest:02} s" if hours else f"{minutes} min {rest:02} s" if minutes else f"{rest} s"


@dataclass(frozen=True)
class Summary:
    fields: Mapping[str, Any]

    @staticmethod
    def read(folder: Path) -> Summary:
        """Checks here all that the dock will show, where a fault can still be reported."""
        stored = read_json(folder / "summary.json")
        if stored.number_or_none("format_version") != FORMAT_VERSION:
            raise QgsProcessingException(f"{stored.path} is not in format version {FORMAT_VERSION}. Update the plugin, or plan again.")
        baseline = stored.optional("baseline")
        return Summary({
            **_outcome(stored), "baseline": None if baseline is None else _outcome(baseline),
            "people": stored["people"].number(least=1), "gap": stored["gap"].number(most=1),
            "evacuated_by_mode": {mode: stored["evacuated_by_mode"][mode].number() for mode in MODES},
            "times_to_map_edge": str(stored["times_to_map_edge"].raw).lower() not in ("false", "0"),
            "guesses": [guess.text() for guess in stored["guesses"].items()],
            "warnings": [warning["message"].text() for warning in stored["warnings"].items()],
        })

    def headline(self) -> str:
        people, evacuated, clearance = (self.fields[key] for key in ("people", "evacuated", "clearance_s"))
        if clearance is None:
            left = max(1, round(people - evacuated))
            return f"{left:,} of {people:,.0f} people are NOT out"
        return f"{people:,.0f} people out in {duration(clearance)}"

    def comparison(self) -> list[tuple[str, ...]]:
        """Rows of a name and the plan's figure, and then the baseline's if there is one."""
        cases = [self.fields, *([self.fields["baseline"]] if self.fields.get("baseline") else [])]

        def times(key: str) -> list[str]:
            return ["not reached" if case[key] is None else duration(case[key]) for case in cases]

        return [
            ("", "With the plan", "Unmanaged")[:len(cases) + 1],
            ("People out", *(f"{case['evacuated']:,.0f}" for case in cases)),
            ("90% out", *times("t90_s")),
            ("All out", *times("clearance_s")),
        ]

    def details(self) -> list[str]:
        by_mode = self.fields["evacuated_by_mode"]
        return [
            ", ".join(f"{by_mode[mode]:,.0f} {how}" for mode, how in MODES.items() if by_mode[mode] >= 0.5) + ".",
            *(["Times are to the edge of the map, which ends inside the zone."] if self.fields["times_to_map_edge"] else []),
            f"Within {math.ceil(self.fields['gap'] * 1000) / 10:g}% of the best possible. It is a best case: everyone follows the plan.",
        ]

    def cautions(self) -> list[str]:
        return [*self.fields["guesses"], *self.fields["warnings"]]
