"""The timings of a plan's signals, laid out in rings and barriers."""
from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Mapping, Sequence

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
    laid: list[Phase] = []
    for phase_id, green in zip(plan["phase_ids"].split(";"), plan["greens_s"].split(";")):
        fields, lines = phases[phase_id]["properties"], phases[phase_id]["geometry"]["coordinates"]
        ring, barrier = fields["ring"], fields["barrier"]
        start = max((other.end for other in laid if other.barrier != barrier or other.ring == ring), default=0)
        turns, crosswalks = (len(fields[key].split(";")) if fields[key] else 0 for key in ("movement_ids", "crosswalk_ids"))
        name = f"Ø{fields['nema']}" if fields["nema"] else f"{barrier}.{ring}.{fields['position']}"
        laid.append(Phase(name, ring, barrier, start, float(green), fields["clearance_s"], lines[:turns], lines[turns:turns + crosswalks]))
    longitude, latitude = feature["geometry"]["coordinates"]
    return Signal(
        plan["name"] or plan["signal_id"], longitude, latitude, plan["offset_s"], (plan["shortest_cycle_s"], plan["longest_cycle_s"]),
        plan["source"] == "inferred", laid)
