from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterDefinition

from . import parameters, scenario
from .base import Job, plan_outputs, plan_results


class PlanEvacuation(scenario.FromSavedLayers):
    NAME = "plan"
    TITLE = "Plan an evacuation"
    HELP = (
        "Finds the routes, signal timings and officer posts that clear the zone soonest. Give the venue by a point or by its name; an "
        "edited network has its own. The folder also gets a QGIS project with print layouts, a web map and a briefing.")

    def inputs(self) -> list[QgsProcessingParameterDefinition]:
        return [*scenario.inputs(), *parameters.destination("Plan folder")]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return plan_outputs()

    def work(self, job: Job) -> dict[str, object]:
        folder = job.run("plan", *self.arguments(job))
        job.load(folder)
        return {"OUTPUT": str(folder), **plan_results(folder)}

    def arguments(self, job: Job) -> list[object]:
        return [scenario.write(job, scenario.place_of(job), scenario.demand_of(job))]
