from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterDefinition, QgsProcessingParameterFile

from ..outputs import PLAN_PROJECT, project_in
from .base import Algorithm, Job, plan_outputs, plan_results


class LoadResults(Algorithm):
    NAME = "load"
    TITLE = "Load results"
    HELP = "Adds a plan or a network that gisevac wrote to the project, grouped and styled, and gives a plan's figures to a model."

    def inputs(self) -> list[QgsProcessingParameterDefinition]:
        return [QgsProcessingParameterFile("FOLDER", "Plan or network folder", QgsProcessingParameterFile.Behavior.Folder)]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return plan_outputs()

    def work(self, job: Job) -> dict[str, object]:
        folder = job.path("FOLDER")
        results = plan_results(folder) if project_in(folder).name == PLAN_PROJECT else {}
        job.load(folder)
        return results
