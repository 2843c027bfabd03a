from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition

from . import parameters, scenario
from .base import Job
from .plan import PlanEvacuation


class RunScenario(PlanEvacuation):
    NAME = "scenario"
    TITLE = "Plan from a scenario file"
    HELP = "Plans what a scenario file describes. Only a file can give groups, departure curves, trains, contraflow and named closures."
    SOURCE = "SCENARIO"

    def inputs(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.json_file("SCENARIO", "Scenario"),
            *parameters.advanced(*scenario.search_limits()),
            *parameters.destination("Plan folder"),
        ]

    def arguments(self, job: Job) -> list[object]:
        return [
            job.path("SCENARIO"),
            *(["--time-limit", job.number("TIME_LIMIT")] if job.given("TIME_LIMIT") else []),
            *(["--gap", job.number("GAP") / 100] if job.given("GAP") else []),
        ]
