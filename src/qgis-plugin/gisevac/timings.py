"""The timings of a plan's signals, laid out in rings and barriers."""
from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from string import ascii_lowercase
from typing import Any, Iterator, Mapping, Sequence

from .summary import read_json

Line = Sequence[Sequence[float]]


@dataclass(frozen=True)
class Phase:
    name: str
    ring: int
    barrier: int
    start: float
    green: float
    clearance: float
    turns: Sequence[Line]
    crosswalks: Sequence[Line]

    @property
    def end(self) -> float:
        return self.start + self.green + self.clearance


@dataclass(frozen=True)
class Signal:
    name: str
    longitude: float
    latitude: float
    offset: float
    cycles: tuple[float, float]
    inferred: bool
    phases: Sequence[Phase]

    @property
    def cycle(self) -> float:
        return max(phase.end for phase in self.phases)


def read_signals(folder: Path) -> list[Signal]:
    plans = folder / "layers" / "signal_plans.geojson"
    if not plans.exists():
        return []
    phases = {phase["properties"]["phase_id"]: phase for phase in read_json(folder / "network" / "phases.geojson")["features"]}
    return [signal_of(plan, phases) for plan in read_json(plans)["features"]]


def signal_of(feature: Mapping[str, Any], phases: Mapping[str, Any]) -> Signal:
    """The plan lists its phases barrier by barrier, and ring by ring within each."""
    plan = feature["properties"]
    own = [phases[phase_id] for phase_id in plan["phase_ids"].split(";")]
    laid: list[Phase] = []
    for phase, name, green in zip(own, _names([phase["properties"]["nema"] for phase in own]), plan["greens_s"].split(";")):
        fields, lines = phase["properties"], phase["geometry"]["coordinates"]
        ring, barrier = fields["ring"], fields["barrier"]
        start = max((other.end for other in laid if other.barrier != barrier or other.ring == ring), default=0)
        turns, crosswalks = (len(fields[key].split(";")) if fields[key] else 0 for key in ("movement_ids", "crosswalk_ids"))
        laid.append(Phase(name, ring, barrier, start, float(green), fields["clearance_s"], lines[:turns], lines[turns:turns + crosswalks]))
    longitude, latitude = feature["geometry"]["coordinates"]
    return Signal(
        plan["name"] or plan["signal_id"], longitude, latitude, plan["offset_s"], (plan["shortest_cycle_s"], plan["longest_cycle_s"]),
        plan["source"] == "inferred", laid)


def _names(numbers: list[int | None]) -> Iterator[str]:
    """As in the briefing: the NEMA number, with a and b for the halves of a split phase; else a letter."""
    for index, number in enumerate(numbers):
        rounds, place = divmod(numbers[:index].count(number), len(ascii_lowercase))
        if number is None:
            yield f"{ascii_lowercase[place].upper()}{rounds + 1 if rounds else ''}"
        else:
            yield f"{number}{ascii_lowercase[place] if numbers.count(number) > 1 else ''}"
