from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsProcessingOutputDefinition, QgsProcessingOutputFile, QgsProcessingOutputHtml, QgsProcessingParameterDefinition, QgsVectorLayer)

from ..outputs import Entry, Output
from . import parameters
from .base import Algorithm, Job

DIFFERENCES = {"connection_differences": "Car parks and stops", "walk_differences": "Walkers", "vehicle_differences": "Vehicles"}


class RunStudy(Algorithm):
    NAME = "study"
    TITLE = "Run a study"
    HELP = (
        "Plans every variant that a study file describes, and adds the comparison table and the differences between plans. "
        "After a cancelled run, give the same folder to go on where it stopped.")

    def inputs(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.json_file("STUDY", "Study"),
            *parameters.advanced(parameters.whole("JOBS", "Variants planned at once (one a core if not set)", 1, optional=True)),
            *parameters.destination("Study folder"),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputFile("TABLE", "Comparison table"), QgsProcessingOutputHtml("REPORT", "Report")]

    def work(self, job: Job) -> dict[str, object]:
        folder = job.run("study", job.path("STUDY"), *(["--jobs", job.number("JOBS")] if job.given("JOBS") else []))
        comparison = folder / "comparison"
        job.show(lambda: Output(folder, Entry(f"Study ({folder.name})", entries=_entries(comparison))))
        return {"OUTPUT": str(folder), "TABLE": str(comparison / "study.csv"), "REPORT": str(comparison / "study.html")}


def _entries(comparison: Path) -> list[Entry]:
    def entry(path: Path, title: str) -> Entry:
        return Entry(title, layer=QgsVectorLayer(str(path), title, "ogr"))

    def group(pair: Path) -> list[Entry]:
        return [entry(path, title) for name, title in DIFFERENCES.items() if (path := pair / f"{name}.geojson").exists()]

    pairs = sorted(comparison.glob("differences/*"), key=lambda pair: (len(pair.name), pair.name))
    groups = [Entry(pair.name, shown=index == 0, entries=group(pair)) for index, pair in enumerate(pairs)]
    return [entry(comparison / "study.csv", "Comparison"), Entry("Differences", expanded=True, entries=groups, one_at_a_time=True)]
