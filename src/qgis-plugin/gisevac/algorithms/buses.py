from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition, QgsProcessingOutputFile, QgsProcessingOutputHtml, QgsProcessingOutputNumber, QgsProcessingOutputString,
    QgsProcessingParameterDefinition)

from ..stored import read_json
from . import parameters, scenario
from .base import Job

OPTIONS = {"WINDOW": "--window", "ROUND_TRIP": "--round-trip", "TIME_LIMIT": "--time-limit"}


class CountBuses(scenario.FromSavedLayers):
    NAME = "buses"
    TITLE = "How many buses?"
    HELP = (
        "Finds the smallest fleet that gets everyone out in the time allowed with nobody left to walk, or says what prevents that. "
        "A scenario file may stand in place of the map; then only the three times are taken from here.")

    def inputs(self) -> list[QgsProcessingParameterDefinition]:
        window = parameters.whole("WINDOW", "Time allowed (s; needed unless a scenario file gives it)", 1, optional=True)
        shared = scenario.inputs(without=("BUSES", "WALK_OUT"))
        return [*(window if parameter.name() == "WINDOW" else parameter for parameter in shared), *parameters.destination("Answer folder")]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("FLEET", "Buses needed"), QgsProcessingOutputString("ANSWER", "Answer"),
            QgsProcessingOutputFile("DISPATCH", "Dispatch table"), QgsProcessingOutputHtml("REPORT", "Report"),
        ]

    def work(self, job: Job) -> dict[str, object]:
        if scenario.is_scenario(job.path("MAP")):
            options = (f"{option}={job.number(name)}" for name, option in OPTIONS.items() if job.given(name))
            folder = job.run("buses", job.path("MAP"), *options)
        else:
            folder = job.run("buses", scenario.write(job, scenario.place_of(job), scenario.demand_of(job)))
        if (folder / "plan").is_dir():
            job.load(folder / "plan")
        answer = read_json(folder / "buses.json")
        return {
            "OUTPUT": str(folder), "FLEET": answer.number_or_none("fleet"),
            "ANSWER": "\n".join(line.text() for line in (answer["answer"], *answer["obstacles"].items())),
            "DISPATCH": str(folder / "dispatch.csv"), "REPORT": str(folder / "buses.html"),
        }
