from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterDefinition, QgsProcessingParameterFileDestination, QgsProcessingParameterPoint, QgsProcessingParameterString)

from .. import settings
from . import parameters
from .base import Algorithm, Job


class DownloadMap(Algorithm):
    NAME = "download"
    TITLE = "Download a map"
    HELP = "Gets the OpenStreetMap data of a square from an Overpass server. Take 500 m more than the radius of the zone to clear."

    def inputs(self) -> list[QgsProcessingParameterDefinition]:
        return [
            QgsProcessingParameterPoint("AT", "The middle of the area"),
            parameters.whole("RADIUS", "Half the side of the square (m)", 1, 1500),
            *parameters.advanced(QgsProcessingParameterString("ENDPOINT", "Overpass server", optional=True)),
            QgsProcessingParameterFileDestination("OUTPUT", "Map", "OpenStreetMap XML (*.osm)"),
        ]

    def work(self, job: Job) -> dict[str, object]:
        server = job.text("ENDPOINT") or settings.get(settings.OVERPASS)

        # As in all of Processing, choosing the file was the consent to replace it.
        path = job.run(
            "download", "--at={:.7f},{:.7f}".format(*job.place("AT")), "--radius", job.number("RADIUS"), "--overwrite",
            *(["--endpoint", server] if server else []))
        return {"OUTPUT": str(path)}
